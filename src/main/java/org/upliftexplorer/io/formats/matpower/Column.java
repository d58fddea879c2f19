package org.upliftexplorer.io.formats.matpower;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The columns that are read, by MATPOWER's names for them and their places, counted from 1. */
enum Column {
  BUS_I(1, "bus"),
  BUS_TYPE(2, "bus"),
  PD(3, "bus"),
  GS(5, "bus"),
  GEN_BUS(1, "gen"),
  GEN_STATUS(8, "gen"),
  PMAX(9, "gen"),
  PMIN(10, "gen"),
  F_BUS(1, "branch"),
  T_BUS(2, "branch"),
  BR_X(4, "branch"),
  RATE_A(6, "branch"),
  RATE_C(8, "branch"),
  TAP(9, "branch"),
  SHIFT(10, "branch"),
  BR_STATUS(11, "branch"),
  ANGMIN(12, "branch"),
  ANGMAX(13, "branch"),
  MODEL(1, "gencost"),
  STARTUP(2, "gencost"),
  SHUTDOWN(3, "gencost"),
  NCOST(4, "gencost"),
  COST(5, "gencost"),
  DC_STATUS(3, "dcline"),
  DC_PMIN(10, "dcline"),
  DC_PMAX(11, "dcline"),
  LOSS0(16, "dcline"),
  LOSS1(17, "dcline");

  /** The names of columns that are never read, by matrix. */
  private static final Map<String, Set<String>> UNUSED =
      Map.of(
          "bus", Set.of("QD", "BS", "BUS_AREA", "VM", "VA", "BASE_KV", "ZONE", "VMAX", "VMIN"),
          "gen",
              Set.of(
                  "PG",
                  "QG",
                  "QMAX",
                  "QMIN",
                  "VG",
                  "MBASE",
                  "RAMP_AGC",
                  "RAMP_10",
                  "RAMP_30",
                  "RAMP_Q",
                  "APF"),
          "branch", Set.of("BR_R", "BR_B", "RATE_B"));

  final int place;
  private final String matrix;

  Column(int place, String matrix) {
    this.place = place;
    this.matrix = matrix;
  }

  String label() {
    return name().replace("DC_STATUS", "BR_STATUS").replace("DC_", "");
  }

  /** Whether a subscript, as it is written, is plainly a column that is never read. */
  static boolean isUnused(String matrix, String subscript) {
    Set<String> names = UNUSED.get(matrix);
    return names != null
        && (names.contains(subscript)
            || (subscript.matches("[1-9][0-9]?")
                && Stream.of(values())
                    .noneMatch(
                        column ->
                            column.matrix.equals(matrix)
                                && column.place == Integer.parseInt(subscript))));
  }
}
