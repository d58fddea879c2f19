package org.upliftexplorer.io.formats.rts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CsvFolder;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Section;

/** The reserve products of the day-ahead market, and who may hold each. */
final class Reserves {
  private static final String REQUIREMENT = "Requirement";

  private final Map<String, CsvRow> products;
  private final Grid grid;
  private final DayAhead series;
  private final Substitutions substitutions;

  Reserves(CsvFolder folder, Grid grid, DayAhead series, Substitutions substitutions)
      throws CaseException {
    products = folder.optional("reserves.csv").byName("Reserve Product");
    this.grid = grid;
    this.series = series;
    this.substitutions = substitutions;
  }

  int rows() {
    return products.size();
  }

  void addTo(CaseTree tree, List<Fleet.Member> fleet) throws CaseException {
    Optional<Set<String>> scheduled = series.setting("Reserve_Products").map(Reserves::items);
    for (Map.Entry<String, CsvRow> product : products.entrySet()) {
      String name = product.getKey();
      String lower = name.toLowerCase(Locale.ROOT);
      // "Spin_Up" in the list stands for the products of all regions, such as "Spin_Up_R1".
      if (series.has(name, REQUIREMENT)
          || scheduled.isEmpty()
          || scheduled.get().stream()
              .anyMatch(kind -> lower.equals(kind) || lower.startsWith(kind + "_r"))) {
        add(tree, name, product.getValue(), fleet);
      } else {
        substitutions.add(
            "Reserve that simulation_objects.csv does not schedule a day ahead",
            "It is left out.",
            name);
      }
    }
  }

  private void add(CaseTree tree, String name, CsvRow row, List<Fleet.Member> fleet)
      throws CaseException {
    Optional<double[]> given =
        series.series(name, REQUIREMENT, name, row.amount("Requirement (MW)", 0));
    double[] mw = given.isPresent() ? given.get() : series.constant(row.amount("Requirement (MW)"));
    Set<String> regions =
        row.isBlank("Eligible Regions") && name.matches(".*_R[0-9]+")
            ? Set.of(name.substring(name.lastIndexOf("_R") + 2))
            : items(row.text("Eligible Regions"));
    Set<String> zone =
        grid.buses().stream()
            .filter(
                bus ->
                    regions.isEmpty() || regions.contains(grid.area(bus).toLowerCase(Locale.ROOT)))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> categories =
        items(
            row.text(
                row.table()
                    .spelling(
                        "Eligible Device SubCategories",
                        "Eligible Gen Categories",
                        "Eligible Gen Types")));
    List<String> holders =
        fleet.stream()
            .filter(member -> zone.contains(member.bus()))
            .filter(
                member ->
                    categories.isEmpty()
                        || categories.contains(member.category().toLowerCase(Locale.ROOT)))
            .map(Fleet.Member::name)
            .toList();
    if (holders.isEmpty()) {
      if (Arrays.stream(mw).anyMatch(value -> value > 0)) {
        throw row.error(
            "no unit of gen.csv is in the eligible regions and categories of "
                + CsvRow.quote(name));
      }
      substitutions.add(
          "Reserve that is not needed and that no unit may hold", "It is left out.", name);
      return;
    }
    ObjectNode reserve = tree.add(Section.RESERVES, name).put("direction", direction(name, row));
    reserve.set("mw", CaseTree.series(mw));
    double seconds = row.amount("Timeframe (sec)", 0);
    if (seconds > 0) {
      reserve.put("minutes", seconds / 60);
    }
    if (zone.size() < grid.buses().size()) {
      zone.forEach(reserve.putArray("buses")::add);
    }
    if (!categories.isEmpty()) {
      holders.forEach(reserve.putArray("units")::add);
    }
  }

  /** Older files have no such column, and say it in the product's name. */
  private static String direction(String name, CsvRow row) throws CaseException {
    if (row.isBlank("Direction")) {
      return name.toLowerCase(Locale.ROOT).contains("down") ? "down" : "up";
    }
    String direction = row.text("Direction").toLowerCase(Locale.ROOT);
    if (!direction.equals("up") && !direction.equals("down")) {
      throw row.error(
          "Direction", "must be Up or Down, not " + CsvRow.quote(row.text("Direction")));
    }
    return direction;
  }

  /** The items of a list such as "(Gas CT,Coal)", in lower case. */
  private static Set<String> items(String list) {
    return Stream.of(list.toLowerCase(Locale.ROOT).split("[(),]", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .collect(Collectors.toSet());
  }
}
