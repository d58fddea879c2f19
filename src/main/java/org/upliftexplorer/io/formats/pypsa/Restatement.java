package org.upliftexplorer.io.formats.pypsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CsvFolder;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.Restated;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.market.validation.Checks;
import org.upliftexplorer.tolerance.Mw;

/** Turns a network's components into the rows of a case. */
final class Restatement {
  /**
   * An unlimited capacity becomes this many times the peak load, or this many MW if that is more.
   */
  private static final double AMPLE_TIMES = 100;

  private static final double AMPLE_MW = 1e5;

  private final CsvFolder folder;
  private final Substitutions substitutions = new Substitutions();
  private final NetworkFiles files;
  private final Draft draft;
  private final Set<Component> parts = new LinkedHashSet<>();

  /** The buses that stand for a fuel or for the inside of a store. */
  private final Set<String> folded = new HashSet<>();

  Restatement(CsvFolder folder) throws CaseException {
    this.folder = folder;
    files = new NetworkFiles(folder, substitutions);
    draft = new Draft(files, substitutions);
    for (Kind kind : Kind.values()) {
      parts.addAll(files.active(kind));
    }
  }

  Restated read() throws CaseException {
    checkReadable();
    List<String> notes = new ArrayList<>();
    draft
        .tree
        .root()
        .put("name", files.title())
        .put("description", "A network from PyPSA, as a market with the capacities that it has.");
    draft.snapshots.describe(draft.tree.root(), notes, substitutions);
    Map<Component, Series> loads = new LinkedHashMap<>();
    for (Component load : of(Kind.LOADS)) {
      double sign = load.row().number("sign", -1);
      loads.put(load, load.series("p_set", 0).map(mw -> -sign * mw));
    }
    double peak =
        loads.values().stream()
            .mapToDouble(mw -> Math.max(Values.most(mw), -Values.least(mw)))
            .sum();
    double ampleMw =
        Math.min(Checks.MAX_MAGNITUDE, Math.max(AMPLE_MW, Math.ceil(AMPLE_TIMES * peak)));
    Layout layout = new Layout(List.copyOf(parts));
    boolean mostlyBuilt = addGenerators(layout, ampleMw);
    addStorage(layout, new Stores(draft, ampleMw));
    for (Map.Entry<Component, Series> load : loads.entrySet()) {
      draft.addDemand(load.getKey().name(), "load", load.getKey().bus(), load.getValue());
    }
    boolean hasBuyers = draft.tree.root().has("demands");
    new Branches(draft, files, folder)
        .add(Stream.concat(of(Kind.LINES).stream(), of(Kind.TRANSFORMERS).stream()).toList());
    new Links(draft, ampleMw).add(of(Kind.LINKS));
    addBuses();
    countTheRest();
    if (draft.capacities.areUndecided() && !mostlyBuilt) {
      throw unplanned("most of its generators have no capacity yet");
    } else if (!hasBuyers || !draft.tree.root().has("generators")) {
      throw new CaseException(
          hasBuyers
              ? "generators.csv: a market needs an active generator with some capacity"
              : "loads.csv: a market needs an active load");
    }
    Market market = draft.tree.toMarket();
    if (draft.capacities.areUndecided()) {
      checkSupply(market);
    }
    notes.add(
        "As in PyPSA's linear optimization, lines are lossless, and only committable generators are switched on and off.");
    notes.addAll(folder.notes());
    return new Restated(market, notes, substitutions.entries());
  }

  private void checkReadable() throws CaseException {
    if (!folder.optional("processes.csv").rows().isEmpty()) {
      throw new CaseException(
          "processes.csv: processes convert between carriers, and only a network of electricity can be priced");
    }
    for (String name : folder.csvNames()) {
      if (name.endsWith("-pw.csv")
          && !name.equals(CostPieces.FILE)
          && !name.contains("capital_cost")
          && !name.startsWith("generators-efficiency")) {
        throw new CaseException(
            Words.oneLine(name)
                + ": only a generator's marginal cost may be piecewise. Give this attribute one value");
      }
    }
    int most = MarketValidator.mostPeriods(parts.size() + files.buses().size());
    if (draft.snapshots.periods() > most) {
      throw new CaseException(
          "snapshots.csv: a network of this size may have at most %s, and this has %s. Export fewer snapshots"
              .formatted(Words.count(most, "period"), Numbers.brief(draft.snapshots.periods())));
    }
    for (Component link : of(Kind.LINKS)) {
      Links.checkSimple(link);
    }
  }

  /** Returns whether at least half of them have some capacity. */
  private boolean addGenerators(Layout layout, double ampleMw) throws CaseException {
    List<Unit> units = new ArrayList<>();
    for (Component part : of(Kind.GENERATORS)) {
      Optional<Layout.FuelBus> fuel = layout.fuelBus(part, draft.capacities);
      double sign = part.row().number("sign", 1);
      if (Math.abs(sign) < 1 / Checks.MAX_MAGNITUDE) {
        throw part.row().error("sign", "cannot be 0");
      } else if (fuel.isEmpty()) {
        units.add(new Unit(draft, part, part.bus(), sign, Series.ZERO, ampleMw));
        continue;
      }
      folded.add(part.bus());
      for (Component link : fuel.get().burners()) {
        parts.remove(link);
        units.add(
            new Unit(
                draft,
                link,
                link.bus("bus1"),
                draft.mean(link, "efficiency", 1),
                part.series("marginal_cost", 0),
                ampleMw));
        draft.countIf(
            true,
            link,
            "Link that burns a fuel",
            "It is a generator whose cost includes the fuel, of which there is always enough.");
      }
    }
    int built = 0;
    for (Unit unit : units) {
      built += unit.add() ? 1 : 0;
    }
    return 2 * built >= units.size();
  }

  private void addStorage(Layout layout, Stores stores) throws CaseException {
    for (Component part : of(Kind.STORAGE_UNITS)) {
      stores.addStorageUnit(part);
    }
    for (Component part : of(Kind.STORES)) {
      Optional<Layout.LinkedStore> linked = layout.linkedStore(part);
      if (linked.isEmpty()) {
        stores.addStore(part);
      } else {
        folded.add(part.bus());
        parts.remove(linked.get().in());
        parts.remove(linked.get().out());
        stores.addStore(part, linked.get().in(), linked.get().out());
      }
    }
  }

  /** PyPSA puts a bus at 0, 0 unless told, so a network with all of them there has no map. */
  private void addBuses() throws CaseException {
    boolean mapped = false;
    for (CsvRow bus : files.buses().values()) {
      mapped |= bus.number("x", 0) != 0 || bus.number("y", 0) != 0;
    }
    for (Map.Entry<String, CsvRow> bus : files.buses().entrySet()) {
      if (folded.contains(bus.getKey())) {
        continue;
      }
      if (mapped) {
        draft.tree.addBus(
            bus.getKey(), bus.getValue().number("x", 0), bus.getValue().number("y", 0));
      } else {
        draft.tree.addBus(bus.getKey());
      }
    }
  }

  private void countTheRest() throws CaseException {
    for (Component shunt : of(Kind.SHUNT_IMPEDANCES)) {
      draft.countIf(true, shunt, "Shunt impedance", "It is left out, as in PyPSA's optimization.");
    }
    for (String name : folder.optional("global_constraints.csv").byName(0).keySet()) {
      substitutions.add(
          "Global constraint, such as a cap on emissions",
          "It is not imposed, and adds nothing to prices.",
          name);
    }
    for (CsvRow period : folder.optional("investment_periods.csv").rows()) {
      if (period.number("objective", 1) != 1) {
        substitutions.add(
            "Weighting of an investment period",
            "Costs are those of the snapshots alone.",
            Words.oneLine(period.text(0)));
      }
    }
  }

  /** Refuses a plan whose present capacities fall short at some bus, or in the whole network. */
  private static void checkSupply(Market market) throws CaseException {
    Map<String, Double> imports = new HashMap<>();
    BiConsumer<List<String>, Double> join =
        (ends, mw) -> ends.forEach(bus -> imports.merge(bus, mw, Double::sum));
    market
        .network()
        .lines()
        .forEach(line -> join.accept(List.of(line.from(), line.to()), line.limitMw()));
    market
        .network()
        .links()
        .forEach(link -> join.accept(List.of(link.from(), link.to()), link.limitMw()));
    for (int t = 0; t < market.periods(); t++) {
      int period = t;
      Map<String, Double> spare = new TreeMap<>();
      market
          .generators()
          .forEach(unit -> spare.merge(unit.bus(), unit.maxMw().at(period), Double::sum));
      market.storage().forEach(store -> spare.merge(store.bus(), store.dischargeMw(), Double::sum));
      market.demands().stream()
          .filter(Demand::isFixed)
          .forEach(load -> spare.merge(load.bus(), -load.maxMw().at(period), Double::sum));
      if (spare.values().stream().mapToDouble(mw -> mw).sum() < -Mw.AT_LIMIT) {
        throw unplanned("its present capacities cannot meet the load in " + market.periodName(t));
      }
      for (Map.Entry<String, Double> bus : spare.entrySet()) {
        if (bus.getValue() + imports.getOrDefault(bus.getKey(), 0.0) < -Mw.AT_LIMIT) {
          throw unplanned(
              "its present capacities cannot meet the load at bus "
                  + CsvRow.quote(bus.getKey())
                  + " in "
                  + market.periodName(t));
        }
      }
    }
  }

  private static CaseException unplanned(String reason) {
    return new CaseException(
        "this network is a plan for new capacity that has not been optimized: "
            + reason
            + ". Run n.optimize() and export it again, and the capacities that PyPSA chose will be read");
  }

  private List<Component> of(Kind kind) {
    return parts.stream().filter(part -> part.kind() == kind).toList();
  }
}
