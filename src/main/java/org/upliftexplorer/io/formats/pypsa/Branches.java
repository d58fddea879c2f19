package org.upliftexplorer.io.formats.pypsa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CsvFolder;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.CsvTable;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.validation.Checks;

/** Lines and transformers, whose flows follow their reactances. */
final class Branches {
  /** PyPSA's per-unit values are on a base of 1 MVA, and a case's on this. */
  private static final double BASE_MVA = 100;

  /** What stands for no reactance, as a share of the least that there is. */
  private static final double ALMOST_NONE = 0.001;

  private record Branch(Component part, double reactance, double limitMw, double shiftDegrees) {}

  private final Draft draft;
  private final NetworkFiles files;
  private final Map<String, CsvRow> lineTypes;
  private final Map<String, CsvRow> transformerTypes;

  Branches(Draft draft, NetworkFiles files, CsvFolder folder) throws CaseException {
    this.draft = draft;
    this.files = files;
    lineTypes = types(folder, "line_types.csv");
    transformerTypes = types(folder, "transformer_types.csv");
  }

  void add(List<Component> parts) throws CaseException {
    List<Branch> branches = new ArrayList<>();
    for (Component part : parts) {
      boolean typed = !part.row().isBlank("type");
      double capacity = draft.capacities.of(part);
      if (part.bus().equals(part.bus("bus1"))) {
        draft.countIf(true, part, "Branch from a bus to itself", "It is left out.");
      } else if ((typed && part.row().amount("num_parallel", 1) == 0)
          || (capacity == 0 && draft.capacities.isExtendable(part))) {
        draft.countIf(true, part, "Branch that is not built", "It is left out.");
      } else {
        branches.add(
            part.kind() == Kind.LINES ? line(part, capacity) : transformer(part, capacity));
      }
    }
    OptionalDouble least =
        branches.stream()
            .mapToDouble(branch -> Math.abs(branch.reactance()))
            .filter(x -> x > 0)
            .min();
    for (Branch branch : branches) {
      Component part = branch.part();
      ObjectNode row =
          draft
              .add(least.isPresent() ? Section.LINES : Section.LINKS, part.name(), part.kind().noun)
              .put("from", part.bus())
              .put("to", part.bus("bus1"));
      if (branch.limitMw() <= Checks.MAX_MAGNITUDE) {
        row.put("limitMw", Values.tidy(branch.limitMw()));
      }
      if (least.isPresent()) {
        row.put(
                "reactance",
                branch.reactance() == 0 ? ALMOST_NONE * least.getAsDouble() : branch.reactance())
            .put("shiftDegrees", branch.shiftDegrees());
      }
      draft.countIf(
          branch.reactance() == 0,
          part,
          "Branch with no reactance",
          least.isPresent()
              ? "It has a thousandth of the network's least."
              : "It is a link, whose flow the market chooses.");
    }
  }

  private Branch line(Component part, double capacity) throws CaseException {
    CsvRow row = part.row();
    String attribute = impedance(part);
    double ohms =
        row.isBlank("type")
            ? row.number(attribute, 0)
            : type(part, lineTypes, "line_types.csv").number(attribute + "_per_length", 0)
                * row.amount("length", 0)
                / row.amount("num_parallel", 1);
    CsvRow bus = requireNonNull(files.buses().get(part.bus()));
    double kv = bus.amount("v_nom", 1);
    if (kv == 0) {
      throw bus.error("v_nom", "must be more than 0 at a bus with a line");
    }
    return new Branch(part, BASE_MVA * ohms / (kv * kv), limit(part, capacity), 0);
  }

  private Branch transformer(Component part, double capacity) throws CaseException {
    CsvRow row = part.row();
    draft.countIf(
        row.number("phase_shift_min", 0) < row.number("phase_shift_max", 0),
        part,
        "Phase shift that PyPSA optimizes",
        "It stays at phase_shift.");
    if (row.isBlank("type")) {
      // An extended transformer keeps the reactance of its present rating.
      double rating = part.bound("s_nom", 0) > 0 ? part.bound("s_nom", 0) : capacity;
      if (rating == 0) {
        throw row.error("s_nom", "must be more than 0, as the reactance is per unit of it");
      }
      return new Branch(
          part,
          BASE_MVA * row.number(impedance(part), 0) * row.amount("tap_ratio", 1) / rating,
          limit(part, capacity),
          draft.mean(part, "phase_shift", 0));
    }
    CsvRow type = type(part, transformerTypes, "transformer_types.csv");
    double rating = type.amount("s_nom");
    double square = Math.pow(type.amount("vsc"), 2) - Math.pow(type.amount("vscr", 0), 2);
    if (rating == 0 || square < 0) {
      throw type.error("s_nom must be more than 0, and vscr not above vsc");
    }
    double tap =
        1
            + (row.number("tap_position", 0) - type.number("tap_neutral", 0))
                * type.number("tap_step", 0)
                / 100;
    return new Branch(
        part,
        BASE_MVA * Math.sqrt(square) / 100 / row.amount("num_parallel", 1) * tap / rating,
        limit(part, draft.capacities.isExtendable(part) ? capacity : rating),
        type.number("phase_shift", 0));
  }

  /** Flows follow resistance in a network that is not AC. */
  private String impedance(Component part) throws CaseException {
    String carrier = requireNonNull(files.buses().get(part.bus())).text("carrier");
    return carrier.isEmpty() || carrier.equals("AC") ? "x" : "r";
  }

  private double limit(Component part, double capacity) throws CaseException {
    Series share = part.series("s_max_pu", 1);
    if (Values.least(share) < 0) {
      throw part.error("s_max_pu", 0, "cannot be negative");
    }
    draft.countIf(
        Values.varies(share), part, "Changing limit of a branch", "The lowest holds throughout.");
    return Values.least(share) == 0 ? 0 : capacity * Values.least(share);
  }

  private static CsvRow type(Component part, Map<String, CsvRow> types, String file)
      throws CaseException {
    return requireNonNull(
        types.get(
            part.row().reference("type", types.keySet(), "PyPSA's standard types or " + file)));
  }

  /** The standard types of PyPSA 1.3, and over them the folder's own. */
  private static Map<String, CsvRow> types(CsvFolder folder, String file) throws CaseException {
    try (InputStream in = requireNonNull(Branches.class.getResourceAsStream(file))) {
      Map<String, CsvRow> types =
          new HashMap<>(
              CsvTable.parse(file, new String(in.readAllBytes(), UTF_8), Long.MAX_VALUE).byName(0));
      types.putAll(folder.optional(file).byName(0));
      return types;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
