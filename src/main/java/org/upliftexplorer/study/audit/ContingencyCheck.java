package org.upliftexplorer.study.audit;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.tolerance.Audit;

/**
 * Audits that the lines survive each listed loss. Losing a line is like sending from one of its
 * ends to the other just so much that the line itself carries all of it.
 */
final class ContingencyCheck {
  private ContingencyCheck() {}

  static void check(Market market, Schedule schedule, List<String> faults) {
    List<String> buses = market.network().buses();
    List<TransmissionLine> lines =
        market.network().lines().stream().filter(TransmissionLine::inService).toList();
    Set<String> listed = Set.copyOf(market.network().contingencies());
    int[] lost =
        IntStream.range(0, lines.size())
            .filter(l -> listed.contains(lines.get(l).name()))
            .toArray();
    if (lost.length == 0) {
      return;
    }
    int[] from = lines.stream().mapToInt(line -> buses.indexOf(line.from())).toArray();
    int[] to = lines.stream().mapToInt(line -> buses.indexOf(line.to())).toArray();
    List<Series> flows = lines.stream().map(schedule::flowMw).toList();
    double[][] angles = anglesPerMw(buses.size(), lines, from, to);
    for (int k : lost) {
      IntToDoubleFunction share =
          l ->
              (angles[from[l]][from[k]]
                      - angles[from[l]][to[k]]
                      - angles[to[l]][from[k]]
                      + angles[to[l]][to[k]])
                  / lines.get(l).reactance();
      double elsewhere = 1 - share.applyAsDouble(k);
      // With no other path the loss splits the network, and is left out.
      for (int l = 0; l < lines.size() && Math.abs(elsewhere) > Audit.NO_PATH; l++) {
        double limitMw =
            requireNonNullElse(lines.get(l).emergencyLimitMw(), lines.get(l).limitMw());
        double moved = share.applyAsDouble(l) / elsewhere;
        for (int t = 0; t < market.periods() && l != k; t++) {
          if (Math.abs(flows.get(l).at(t) + moved * flows.get(k).at(t)) > limitMw + Audit.FLOW_MW) {
            faults.add(
                lines.get(l).name()
                    + " would overload if "
                    + lines.get(k).name()
                    + " were lost in "
                    + market.periodName(t));
          }
        }
      }
    }
  }

  /**
   * Each bus's angle for a MW at each bus. One bus of each island is tied to the ground, which
   * carries nothing of a transfer within it.
   */
  private static double[][] anglesPerMw(
      int count, List<TransmissionLine> lines, int[] from, int[] to) {
    double[][] rows = new double[count][2 * count];
    int[] island = IntStream.range(0, count).toArray();
    for (int l = 0; l < lines.size(); l++) {
      double susceptance = 1 / lines.get(l).reactance();
      rows[from[l]][from[l]] += susceptance;
      rows[to[l]][to[l]] += susceptance;
      rows[from[l]][to[l]] -= susceptance;
      rows[to[l]][from[l]] -= susceptance;
      int joined = island[from[l]];
      int kept = island[to[l]];
      Arrays.setAll(island, bus -> island[bus] == joined ? kept : island[bus]);
    }
    for (int bus = 0; bus < count; bus++) {
      rows[bus][bus] += island[bus] == bus ? 1 + Math.abs(rows[bus][bus]) : 0;
      rows[bus][count + bus] = 1;
    }
    for (int column = 0; column < count; column++) {
      eliminate(rows, column);
    }
    return Arrays.stream(rows)
        .map(row -> Arrays.copyOfRange(row, count, 2 * count))
        .toArray(double[][]::new);
  }

  /** One step of Gauss-Jordan elimination, on the largest pivot. */
  private static void eliminate(double[][] rows, int column) {
    int largest =
        IntStream.range(column, rows.length)
            .boxed()
            .max(Comparator.comparingDouble(row -> Math.abs(rows[row][column])))
            .orElseThrow();
    double size = rows[largest][column];
    double[] pivot = Arrays.stream(rows[largest]).map(value -> value / size).toArray();
    rows[largest] = rows[column];
    rows[column] = pivot;
    for (int row = 0; row < rows.length; row++) {
      double factor = row == column ? 0 : rows[row][column];
      for (int k = column; k < pivot.length && factor != 0; k++) {
        rows[row][k] -= factor * pivot[k];
      }
    }
  }
}
