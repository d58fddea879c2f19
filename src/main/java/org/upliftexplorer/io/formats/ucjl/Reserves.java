package org.upliftexplorer.io.formats.ucjl;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.UnitLimits;

/** Restates the reserves, each open to the thermal units that name it. */
final class Reserves {
  private static final String AMOUNT = "Amount (MW)";
  private static final String ELIGIBILITY = "Reserve eligibility";

  private final Draft draft;
  private final List<ThermalUnit> units;

  Reserves(Draft draft, List<ThermalUnit> units) {
    this.draft = draft;
    this.units = units;
  }

  void add(List<Part> reserves) throws CaseException {
    Map<String, Set<ThermalUnit>> holders = new HashMap<>();
    reserves.forEach(reserve -> holders.put(reserve.name(), new LinkedHashSet<>()));
    for (ThermalUnit unit : units) {
      for (JsonNode name : unit.part().list(ELIGIBILITY)) {
        unit.part().named(ELIGIBILITY, name, holders, "Reserves").add(unit);
      }
    }
    for (Part reserve : reserves) {
      add(reserve, requireNonNull(holders.get(reserve.name())), reserves.size() == 1);
    }
  }

  private void add(Part reserve, Set<ThermalUnit> holders, boolean isAlone) throws CaseException {
    String name = reserve.name();
    String type = reserve.text("Type").toLowerCase(Locale.ROOT);
    Series mw = reserve.series(AMOUNT, Range.NOT_NEGATIVE, draft.periods);
    Series penalties = reserve.series("Shortfall penalty ($/MW)", Range.ANY, draft.periods, -1);
    double penalty =
        Draft.least(penalties) < 0
            ? -1
            : draft.mean(penalties, "Shortfall penalty", name) * draft.stepsPerHour;
    if (penalty < 0 && Draft.most(penalties) >= 0) {
      draft.changes.add(
          "Reserve that is firm in only some periods", "It is firm throughout.", name);
    }
    if (!type.equals("spinning") && !type.equals("flexiramp")) {
      throw reserve.fault("Type", "must be \"spinning\" or \"flexiramp\"");
    } else if (holders.isEmpty() && penalty < 0 && !mw.isZero()) {
      throw reserve.fault(
          AMOUNT, "cannot be met, as no unit names this reserve in its \"" + ELIGIBILITY + "\"");
    } else if (holders.isEmpty()) {
      draft.changes.add("Reserve that no unit may hold", "It is left out, with its penalty.", name);
    } else if (type.equals("flexiramp")) {
      draft.changes.add(
          "Flexible ramping reserve",
          "It is an upward and a downward reserve, each within what a unit ramps in a period. They do not look ahead to the next period's commitment.",
          name);
      product(name + " up", mw, holders, penalty);
      product(name + " down", mw, holders, penalty).put("direction", "down");
    } else {
      addSpinning(name, mw, holders, penalty, isAlone);
    }
  }

  private void addSpinning(
      String name, Series mw, Set<ThermalUnit> holders, double penalty, boolean isAlone) {
    boolean sharesRamps = holders.stream().anyMatch(ThermalUnit::hasTightRamp);
    if (sharesRamps
        && isAlone
        && penalty < 0
        && units.stream().allMatch(unit -> holders.contains(unit) || !unit.hasRoom())) {
      // Only the case's own spinning reserve counts against the upward ramp.
      draft.put(draft.tree.root(), "reserveMw", mw);
      draft.changes.add(
          "Reserve that also uses up the downward ramp",
          "It is the case's spinning reserve, which uses up only the upward ramp.",
          name);
    } else {
      product(name, mw, holders, penalty);
      if (sharesRamps) {
        draft.changes.add(
            "Reserve that shares a unit's ramps with its output",
            "A unit may hold what it ramps in a period, however its output moves.",
            name);
      }
    }
    for (ThermalUnit unit : holders) {
      if (unit.hasTightStop() && !unit.hasTightRamp()) {
        draft.changes.add(
            "Reserve above the shut-down limit",
            "Just before a stop, output and reserve together stay within that limit.",
            unit.name());
      }
    }
  }

  private ObjectNode product(String name, Series mw, Set<ThermalUnit> holders, double penalty) {
    ObjectNode product = draft.add(Section.RESERVES, name).put("minutes", 60 / draft.stepsPerHour);
    draft.put(product, "mw", mw);
    ArrayNode names = product.putArray("units");
    holders.forEach(unit -> names.add(unit.name()));
    if (penalty >= 0) {
      CaseTree.putSteps(product, Field.SHORTAGE, List.of(new Step(UnitLimits.NO_LIMIT, penalty)));
    }
    return product;
  }
}
