package org.upliftexplorer.io.formats.rts;

import static org.upliftexplorer.io.formats.rts.Thermal.MAX;
import static org.upliftexplorer.io.formats.rts.Thermal.MIN;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CsvFolder;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.CsvTable;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Words;

/** The rows of gen.csv, each as a generator or a store. */
final class Fleet {
  /** A generator or store of the case, with what decides which reserves it may hold. */
  record Member(String name, String bus, String category, boolean isStore) {}

  private static final Set<String> RENEWABLES =
      Set.of("WIND", "PV", "RTPV", "HYDRO", "ROR", "CSP", "SOLAR");
  private static final String INFLOW = "Natural_Inflow";
  private static final double MWH_A_GWH = 1000;

  /** A unit that must run for longer than this is taken to be on when the day begins. */
  private static final double SLOW_HOURS = 4;

  private final Map<String, CsvRow> units;
  private final CsvTable storage;
  private final CsvTable initial;
  private final Grid grid;
  private final DayAhead series;
  private final Substitutions substitutions;
  private final List<Member> members = new ArrayList<>();
  private boolean assumedStates;

  Fleet(CsvFolder folder, Grid grid, DayAhead series, Substitutions substitutions)
      throws CaseException {
    units = folder.required("gen.csv").byName("GEN UID");
    storage = folder.optional("storage.csv");
    initial = folder.optional("initial_status.csv");
    this.grid = grid;
    this.series = series;
    this.substitutions = substitutions;
  }

  int rows() {
    return units.size();
  }

  List<Member> members() {
    return members;
  }

  void addTo(CaseTree tree, List<String> notes) throws CaseException {
    Map<String, List<CsvRow>> reservoirs = new HashMap<>();
    for (CsvRow row : storage.rows()) {
      reservoirs
          .computeIfAbsent(
              row.reference("GEN UID", units.keySet(), "gen.csv"), key -> new ArrayList<>())
          .add(row);
    }
    for (Map.Entry<String, CsvRow> unit : units.entrySet()) {
      add(
          tree,
          unit.getKey(),
          unit.getValue(),
          reservoirs.getOrDefault(unit.getKey(), List.of()).stream()
              .filter(row -> !row.text("position").equalsIgnoreCase("tail"))
              .findFirst()
              .orElse(null));
    }
    if (!initial.rows().isEmpty()) {
      notes.add("Units begin as initial_status.csv says, whichever day is read.");
    }
    if (assumedStates) {
      notes.add(
          "The data does not say how units begin. Those with a minimum up time of more than 4 hours begin on, and the others off. Each is free to start or stop at once, at any output.");
    }
  }

  private void add(CaseTree tree, String name, CsvRow row, @Nullable CsvRow reservoir)
      throws CaseException {
    String type = row.text(row.table().required("Unit Type")).toUpperCase(Locale.ROOT);
    String bus = grid.bus(row, "Bus ID");
    if (!series.has(name, MAX) && row.amount(MAX) == 0) {
      substitutions.add(
          type.equals("SYNC_COND") ? "Synchronous condenser" : "Unit with no capacity",
          "It gives no real power, and is left out.",
          name);
      return;
    }
    boolean isStore =
        type.equals("STORAGE")
            || row.text("Fuel").equalsIgnoreCase("Storage")
            || (reservoir != null && row.amount("Pump Load MW", 0) > 0);
    String category = Words.oneLine(row.text(row.isBlank("Category") ? "Unit Type" : "Category"));
    ObjectNode unit =
        tree.add(isStore ? Section.STORAGE : Section.GENERATORS, name)
            .put("bus", bus)
            .put("technology", category);
    members.add(new Member(name, bus, category, isStore));
    if (isStore) {
      store(unit, name, row, reservoir);
    } else if (RENEWABLES.contains(type)) {
      renewable(unit, name, row, type, reservoir);
    } else {
      new Thermal(name, row, substitutions).describe(unit, series);
      begin(unit, name, row);
    }
  }

  private void renewable(
      ObjectNode unit, String name, CsvRow row, String type, @Nullable CsvRow reservoir)
      throws CaseException {
    double rated = row.amount(MAX, 0);
    String inflowOwner =
        reservoir == null || series.has(name, INFLOW) ? name : reservoir.text("Storage");
    Optional<double[]> most = series.series(name, MAX, name, rated);
    Optional<double[]> inflow =
        series
            .series(inflowOwner, INFLOW, name, rated)
            .map(values -> Arrays.stream(values).map(mw -> Math.min(mw, rated)).toArray());
    double[] max = most.or(() -> inflow).orElseGet(() -> series.constant(rated));
    double floor = type.equals("CSP") ? 0 : row.amount(MIN, 0);
    double[] min = series.series(name, MIN, name, rated).orElseGet(() -> series.constant(floor));
    for (int t = 0; t < min.length; t++) {
      if (min[t] > max[t]) {
        min[t] = max[t];
        substitutions.add(
            "Minimum above the power available", "The minimum is lowered to it.", name);
      }
    }
    if (most.isEmpty() && inflow.isEmpty()) {
      substitutions.add(
          "Renewable unit with no series", "It may give its PMax MW in every period.", name);
    } else if (type.equals("CSP")) {
      substitutions.add(
          "Solar thermal storage",
          "The plant may sell its inflow as it arrives, up to its maximum. It stores nothing, and has no minimum and no start-up cost.",
          name);
    } else if (reservoir != null) {
      substitutions.add(
          "Hydro reservoir",
          "The unit follows its series, and moves no water from one period to another.",
          name);
    }
    double fuel = row.amount("Fuel Price $/MMBTU", 0) * row.amount("HR_avg_0", 0) / 1000;
    unit.put("marginalCost", CaseTree.decimal(fuel + row.number("VOM", 0)))
        .put("renewable", true)
        .put("mustRun", true)
        .put("initiallyOn", true);
    unit.set("minMw", CaseTree.series(min));
    unit.set("maxMw", CaseTree.series(max));
  }

  private void store(ObjectNode store, String name, CsvRow row, @Nullable CsvRow reservoir)
      throws CaseException {
    if (reservoir == null) {
      throw row.error(
          CsvRow.quote(name) + " is a store, but storage.csv has no row that gives its volume");
    }
    String efficiency = "Storage Roundtrip Efficiency";
    double percent = row.amount(efficiency, 100);
    if (percent <= 1 || percent > 100) {
      throw row.error(efficiency, "must be a percentage, above 1 and at most 100");
    }
    double capacity = reservoir.amount("Max Volume GWh");
    double level = reservoir.amount("Initial Volume GWh", 0);
    if (level > capacity) {
      throw reservoir.error("Initial Volume GWh", "is above Max Volume GWh");
    }
    double pump = row.amount("Pump Load MW", 0);
    store
        .put("dischargeMw", row.amount(MAX))
        .put("chargeMw", pump > 0 ? pump : row.amount(MAX))
        .put("capacityMwh", CaseTree.decimal(capacity * MWH_A_GWH))
        .put("initialMwh", CaseTree.decimal(level * MWH_A_GWH))
        .put("chargeEfficiency", CaseTree.decimal(percent / 100))
        .put("marginalCost", row.number("VOM", 0));
    if (row.number(MIN, 0) > 0) {
      substitutions.add(
          "Minimum output of a store",
          "The store may discharge any amount up to its maximum.",
          name);
    }
  }

  /**
   * Prescient's initial_status.csv has a row of hours on (or off, if negative), then one of
   * outputs.
   */
  private void begin(ObjectNode unit, String name, CsvRow row) throws CaseException {
    List<CsvRow> states = initial.rows();
    if (states.isEmpty() || states.get(0).isBlank(name)) {
      assumedStates = true;
      unit.put("initiallyOn", row.amount(Thermal.MIN_UP, 0) > SLOW_HOURS);
      return;
    }
    double hours = states.get(0).number(name);
    unit.put("initiallyOn", hours > 0).put("initialHours", Math.abs(hours));
    if (hours > 0 && states.size() > 1 && !states.get(1).isBlank(name)) {
      unit.put("initialMw", states.get(1).amount(name));
    }
  }
}
