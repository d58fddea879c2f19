package org.upliftexplorer.io.formats.matpower;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CostCurve;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.io.formats.UniqueNames;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.market.validation.Checks;

/** Restates the generators. What one may produce is an offer, and what it may take is bids. */
final class Fleet {
  private final CaseScript script;
  private final CaseTree tree;
  private final Substitutions changes;
  private final UniqueNames participants;
  private final Grid grid;
  private final List<Row> rows;

  /** Twice the most that could be taken, which is more than any output or flow could be. */
  private double reachMw;

  /** The same for what could be produced. */
  private double supplyMw;

  /** The price that would clear the case if it had no network. */
  private double likelyPrice;

  /** A generator in service, with finite limits. */
  private record Unit(
      String name,
      String bus,
      String technology,
      double min,
      double max,
      Row costRow,
      CostFunction cost) {}

  Fleet(
      CaseScript script, CaseTree tree, Substitutions changes, UniqueNames participants, Grid grid)
      throws CaseException {
    this.script = script;
    this.tree = tree;
    this.changes = changes;
    this.participants = participants;
    this.grid = grid;
    rows = script.matrix("gen");
    reachMw = grid.loadMw();
    supplyMw = grid.loadMw();
    for (Row row : rows) {
      if (row.get(Column.GEN_STATUS) > 0) {
        reachMw += finitePart(-row.limit(Column.PMIN));
        supplyMw += finitePart(row.limit(Column.PMAX));
      }
    }
    reachMw = Math.ceil(2 * reachMw);
    supplyMw = Math.ceil(2 * supplyMw);
  }

  double reachMw() {
    return reachMw;
  }

  void addUnits() throws CaseException {
    List<Row> costs = script.rows("gencost");
    if (costs.isEmpty()) {
      throw new CaseException(
          script.nameOf("gencost")
              + ": it is missing or empty, so this is a case for power flow only. Without the generators' costs there are no prices. Add a row of costs for each generator");
    } else if (costs.size() != rows.size() && costs.size() != 2 * rows.size()) {
      throw new CaseException(
          "line %s, %s: it has %s, but %s has %s. It needs one for each generator, or two with costs of reactive power"
              .formatted(
                  costs.get(0).line(),
                  script.nameOf("gencost"),
                  Words.count(costs.size(), "row"),
                  script.nameOf("gen"),
                  rows.size()));
    }
    List<String> names = script.labels("gen_name", rows.size());
    List<String> fuels = script.labels("genfuel", rows.size());
    List<String> types = script.labels("gentype", rows.size());
    List<Unit> units = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      String name = participants.claim(names.get(k).isEmpty() ? "G" + (k + 1) : names.get(k));
      if (row.get(Column.GEN_STATUS) <= 0) {
        changes.add("Generator out of service", "It is left out, as in MATPOWER.", name);
      } else if (!grid.bus(row, Column.GEN_BUS).isEmpty()) {
        units.add(unit(row, costs.get(k), name, (fuels.get(k) + " " + types.get(k)).strip()));
        if (costs.size() > rows.size()) {
          changes.add("Cost of reactive power", "It is left out, as in MATPOWER's DC model.", name);
        }
      }
    }
    if (units.stream().anyMatch(unit -> unit.cost().isCurved())) {
      likelyPrice =
          CostFunction.firstWhere(
              -Checks.MAX_MAGNITUDE,
              Checks.MAX_MAGNITUDE,
              price ->
                  units.stream()
                          .mapToDouble(unit -> unit.cost().outputAt(price, unit.min(), unit.max()))
                          .sum()
                      >= grid.netLoadMw());
    }
    for (Unit unit : units) {
      add(unit);
    }
  }

  private Unit unit(Row row, Row costRow, String name, String technology) throws CaseException {
    double min = row.limit(Column.PMIN);
    double max = row.limit(Column.PMAX);
    if (min > max || (min == max && Double.isInfinite(min))) {
      throw row.fault(
          Column.PMIN,
          "the minimum (%s MW) must be finite and not above PMAX (%s MW)"
              .formatted(Numbers.exact(min), Numbers.exact(max)));
    } else if (Double.isInfinite(max - min)) {
      changes.add(
          "Unlimited output",
          "The limit is twice what the rest of the system could take or give.",
          name);
      min = Double.isFinite(min) ? min : Math.min(max, -supplyMw);
      max = Double.isFinite(max) ? max : Math.max(min, reachMw);
    }
    return new Unit(
        name,
        grid.bus(row, Column.GEN_BUS),
        technology,
        decimal(min),
        decimal(max),
        costRow,
        new CostFunction(costRow));
  }

  private void add(Unit source) throws CaseException {
    String name = source.name();
    double min = source.min();
    double max = source.max();
    Row costRow = source.costRow();
    CostFunction cost = source.cost();
    if (min < 0) {
      addBids(
          max > 0 ? participants.claim(name + " load") : name,
          source.bus(),
          curve(source, min, Math.min(max, 0)));
      if (max > 0) {
        changes.add(
            "Generator with a negative minimum",
            "It is a generator from 0 MW up, and a buyer for the rest. What it takes counts as that buyer's value, and not against production cost.",
            name);
      } else if (cost.at(0) != 0) {
        changes.add(
            "Constant in the cost of a dispatchable load",
            "It is left out, which moves no dispatch or price.",
            name);
      }
    }
    if (min == 0 && max == 0 && cost.at(0) == 0) {
      changes.add(
          "Generator with no real power, such as a synchronous condenser",
          "It is left out, which changes nothing.",
          name);
    } else if (max > 0 || min == 0) {
      ObjectNode unit =
          tree.add(Section.GENERATORS, name)
              .put("bus", source.bus())
              .put("technology", source.technology())
              .put("minMw", Math.max(min, 0))
              .put("mustRun", true)
              .put("initiallyOn", true);
      unit.put("startupCost", switchingCost(costRow, Column.STARTUP, name))
          .put("shutdownCost", switchingCost(costRow, Column.SHUTDOWN, name));
      CostCurve.offerAsNearly(
          curve(source, Math.max(min, 0), max), unit, changes, costRow.where() + ": ");
    }
  }

  /** A buyer for each block of a curve that lies below 0 MW, the keenest first. */
  private void addBids(String name, String bus, List<Step> curve) {
    grid.addLoad(name + " fixed", bus, -curve.get(curve.size() - 1).size());
    for (int k = curve.size() - 1; k > 0; k--) {
      tree.add(
              Section.DEMANDS,
              curve.size() == 2 ? name : participants.claim(name + " block " + (curve.size() - k)))
          .put("bus", bus)
          .put("maxMw", decimal(curve.get(k).size() - curve.get(k - 1).size()))
          .put("bid", decimal(CostCurve.slope(curve.get(k - 1), curve.get(k))));
    }
  }

  private List<Step> curve(Unit unit, double from, double to) throws CaseException {
    String name = unit.name();
    CostFunction cost = unit.cost();
    List<Step> curve =
        cost.between(from, to, Math.max(reachMw, from < 0 ? supplyMw : 0), likelyPrice);
    CostCurve.checkSize(curve, unit.costRow().where() + ": ");
    if (cost.hasFallingPieces()) {
      changes.add(
          "Piecewise cost that is not convex",
          "The cost is the highest of its pieces' lines, as in MATPOWER.",
          name);
    } else if (!CostCurve.isConvex(curve)) {
      changes.add(
          "Polynomial cost that is not convex",
          "The nearest convex curve below it takes its place.",
          name);
    } else if (cost.isCurved() && to > from) {
      changes.add(
          "Quadratic or higher cost",
          "Up to 100 blocks follow it, within 0.01% of the cost around the unit's likely output, so prices move in small steps.",
          name);
    }
    return CostCurve.convexBelow(curve);
  }

  private double switchingCost(Row costRow, Column column, String name) throws CaseException {
    if (costRow.get(column) < 0) {
      changes.add("Negative start-up or shut-down cost", "It is 0.", name);
    }
    return Math.max(0, costRow.get(column));
  }

  private static double finitePart(double mw) {
    return Double.isFinite(mw) ? Math.max(0, mw) : 0;
  }
}
