package org.upliftexplorer.io.formats.rts;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CsvFolder;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.CsvTable;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Section;

/** The buses with their loads, the branches and the DC lines. */
final class Grid {
  private static final String LOAD = "MW Load";
  private static final String FROM = "From Bus";
  private static final String TO = "To Bus";

  private final Map<String, CsvRow> buses;
  private final Map<String, CsvRow> branches;
  private final CsvTable dcLines;

  Grid(CsvFolder folder) throws CaseException {
    buses = folder.required("bus.csv").byName("Bus ID");
    CsvTable table =
        buses.size() > 1 ? folder.required("branch.csv") : folder.optional("branch.csv");
    branches = table.byName(table.spelling("UID", "ID"));
    dcLines = folder.optional("dc_branch.csv");
  }

  /** The most rows that it adds to the case's tables. */
  int rows() throws CaseException {
    int loads = 0;
    for (CsvRow bus : buses.values()) {
      loads += bus.number(LOAD, 0) == 0 ? 0 : 1;
    }
    return buses.size() + loads + branches.size() + dcLines.rows().size();
  }

  /** The bus that a cell names. */
  String bus(CsvRow row, String heading) throws CaseException {
    return row.reference(heading, buses.keySet(), "bus.csv");
  }

  Set<String> buses() {
    return buses.keySet();
  }

  String area(String bus) {
    return requireNonNull(buses.get(bus)).text("Area").replaceFirst("\\.0$", "");
  }

  void addTo(CaseTree tree, DayAhead series, Substitutions substitutions) throws CaseException {
    Map<String, DoubleSummaryStatistics> areas = new HashMap<>();
    for (Map.Entry<String, CsvRow> bus : buses.entrySet()) {
      CsvRow row = bus.getValue();
      if (row.isBlank("lat") || row.isBlank("lng")) {
        tree.addBus(bus.getKey());
      } else {
        tree.addBus(bus.getKey(), row.number("lng"), row.number("lat"));
      }
      row.table().required(LOAD);
      areas
          .computeIfAbsent(area(bus.getKey()), key -> new DoubleSummaryStatistics())
          .accept(row.number(LOAD, 0));
    }
    for (Map.Entry<String, CsvRow> bus : buses.entrySet()) {
      addLoad(
          tree,
          bus.getKey(),
          bus.getValue(),
          requireNonNull(areas.get(area(bus.getKey()))),
          series,
          substitutions);
    }
    for (Map.Entry<String, CsvRow> branch : branches.entrySet()) {
      addBranch(
          ends(tree.add(Section.LINES, branch.getKey()), branch.getValue()), branch.getValue());
    }
    if (dcLines.has("Variable")) {
      addListedDcLine(tree);
      return;
    }
    for (Map.Entry<String, CsvRow> line : dcLines.byName("UID").entrySet()) {
      String name = line.getKey() + (branches.containsKey(line.getKey()) ? " (DC)" : "");
      ends(tree.add(Section.LINKS, name), line.getValue())
          .put("limitMw", Math.abs(line.getValue().number(LOAD)));
    }
  }

  /** A bus takes the share of its area's series that it has of the area's load in bus.csv. */
  private void addLoad(
      CaseTree tree,
      String bus,
      CsvRow row,
      DoubleSummaryStatistics areaLoads,
      DayAhead series,
      Substitutions substitutions)
      throws CaseException {
    double mw = row.number(LOAD, 0);
    double shuntMw = row.number("MW Shunt G", 0);
    double areaMw = areaLoads.getSum();
    String area = area(bus);
    boolean ownSeries = series.has(bus, LOAD) && !series.isArea(bus, LOAD);
    Optional<double[]> total =
        ownSeries
            ? series.series(bus, LOAD, bus, mw)
            : series.isArea(area, LOAD)
                ? series.series(area, LOAD, area, areaMw)
                : series.series("Load", "Requirement", area, areaMw);
    double[] values = total.orElseGet(() -> series.constant(mw));
    boolean isIdle = Arrays.stream(values).allMatch(value -> value == 0);
    boolean whole = ownSeries || total.isEmpty() || areaLoads.getCount() == 1;
    if (total.isEmpty() && mw != 0) {
      substitutions.add(
          "Load whose area has no series", "It takes its MW Load of bus.csv in every period.", bus);
    } else if (!whole && !isIdle && areaMw == 0) {
      throw row.error(
          LOAD,
          "the loads of its area add up to 0, so the area's series cannot be shared among them");
    }
    double share = whole ? 1 : areaMw == 0 ? 0 : mw / areaMw;
    if (mw != 0 || shuntMw != 0 || (whole && !isIdle)) {
      Arrays.setAll(values, t -> CaseTree.decimal(values[t] * share + shuntMw));
      tree.add(Section.DEMANDS, "Load " + bus)
          .put("bus", bus)
          .set("maxMw", CaseTree.series(values));
    }
  }

  private static void addBranch(ObjectNode line, CsvRow row) throws CaseException {
    double ratio = row.amount("Tr Ratio", 0);
    double reactance = row.number("X");
    if (reactance == 0) {
      throw row.error("X", "cannot be 0. If two buses are one point, merge them");
    }
    line.put("reactance", ratio == 0 ? reactance : CaseTree.decimal(reactance * ratio));
    row.table().required("Cont Rating");
    double rating = row.amount("Cont Rating", 0);
    double shortTerm = row.amount("STE Rating", 0);
    if (rating > 0) {
      line.put("limitMw", rating);
    }
    if (rating > 0 && shortTerm > rating) {
      line.put("emergencyLimitMw", shortTerm);
    }
  }

  /** Before 2019 the file described one line, with a row for each of its properties. */
  private void addListedDcLine(CaseTree tree) throws CaseException {
    List<String> ends =
        dcLines.rows().stream()
            .map(row -> row.text("Filter"))
            .filter(filter -> filter.startsWith("Converter bus"))
            .map(filter -> filter.substring(filter.indexOf('=') + 1).strip())
            .distinct()
            .toList();
    List<CsvRow> power =
        dcLines.rows().stream()
            .filter(row -> row.text("Variable").startsWith("Power demand"))
            .toList();
    if (ends.size() != 2 || !buses.keySet().containsAll(ends) || power.size() != 1) {
      throw dcLines.error(
          "it must give one power demand, and two converter buses that are in bus.csv");
    }
    tree.add(Section.LINKS, "DC " + String.join("-", ends))
        .put("from", ends.get(0))
        .put("to", ends.get(1))
        .put("limitMw", power.get(0).amount("Value"));
  }

  private ObjectNode ends(ObjectNode branch, CsvRow row) throws CaseException {
    String from = bus(row, FROM);
    if (from.equals(bus(row, TO))) {
      throw row.error(TO, "a branch cannot end at the bus where it starts");
    }
    return branch.put("from", from).put("to", bus(row, TO));
  }
}
