package org.upliftexplorer.io.formats.ucjl;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CostCurve;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.market.validation.Checks;
import org.upliftexplorer.tolerance.Mw;

/** Restates a thermal unit, as the default formulation of UnitCommitment.jl has it. */
final class ThermalUnit {
  private static final String STATUS = "Initial status (h)";
  private static final String POWER = "Initial power (MW)";
  private static final String DELAYS = "Startup delays (h)";
  private static final String COSTS = "Startup costs ($)";
  private static final String COMMITMENT = "Commitment status";

  private final Part part;
  private final Draft draft;
  private final ObjectNode unit;
  private final ProductionCurve curve;
  private final double minUp;
  private final double minDown;
  private final double rampUp;
  private final double rampDown;

  /** The hours that it has been on, or less than zero the hours that it has been off. */
  private final double status;

  /** Adds the unit to the case. */
  ThermalUnit(Part part, Draft draft) throws CaseException {
    this.part = part;
    this.draft = draft;
    unit = draft.addAtBus(Section.GENERATORS, part);
    curve = new ProductionCurve(part, draft);
    minUp = part.number("Minimum uptime (h)", Range.NOT_NEGATIVE, 1);
    minDown = part.number("Minimum downtime (h)", Range.NOT_NEGATIVE, 1);
    rampUp = limit("Ramp up limit (MW)");
    rampDown = limit("Ramp down limit (MW)");
    status =
        part.has(STATUS) || part.has(POWER)
            ? part.number(STATUS, Range.ANY)
            : Double.NEGATIVE_INFINITY;
    unit.put("minUpHours", minUp).put("minDownHours", minDown);
    curve.putIn(unit);
    putInitialState();
    putStartupCosts();
    putCommitment();
    putRamps();
  }

  Part part() {
    return part;
  }

  /** Its name in the case. */
  String name() {
    return unit.path("name").asText();
  }

  /** Whether it has room between its minimum and its maximum. */
  boolean hasRoom() {
    return Draft.most(curve.maxMw()) > Draft.least(curve.minMw());
  }

  /** Whether a ramp could limit the reserve that it holds. */
  boolean hasTightRamp() {
    return Math.min(rampUp, rampDown) < Draft.most(curve.maxMw()) - Draft.least(curve.minMw());
  }

  /** Whether its limit before a stop is below its maximum. */
  boolean hasTightStop() {
    return unit.path("shutdownMaxMw").asDouble(UnitLimits.NO_LIMIT) < Draft.most(curve.maxMw());
  }

  private void putInitialState() throws CaseException {
    if (Double.isInfinite(status)) {
      draft.changes.add(
          "Unit with no initial status",
          "It starts off, and has been off long enough to start at once.",
          part.name());
      return;
    }
    double power = part.number(POWER, Range.ANY);
    if (status == 0) {
      throw part.fault(
          STATUS, "cannot be 0. It is the hours on, or with a minus sign the hours off");
    } else if (power < -Mw.VISIBLE) {
      throw part.fault(POWER, "cannot be negative");
    } else if (status < 0 && power > Mw.VISIBLE) {
      throw part.fault(POWER, "must be 0, since \"" + STATUS + "\" says that the unit is off");
    }
    unit.put("initiallyOn", status > 0).put("initialHours", Math.abs(status));
    if (status > 0) {
      unit.put("initialMw", Math.max(0, power));
    }
  }

  private void putStartupCosts() throws CaseException {
    List<Double> delays = numbers(DELAYS, 1);
    List<Double> costs = numbers(COSTS, 0);
    if (delays.size() != costs.size()) {
      throw part.fault(
          COSTS,
          "it has %s, but \"%s\" has %s"
              .formatted(Words.count(costs.size(), "value"), DELAYS, delays.size()));
    } else if (delays.size() > CostCurve.MOST_BLOCKS) {
      throw part.fault(DELAYS, "may have at most " + CostCurve.MOST_BLOCKS + " values");
    }
    double step = 1.0 / draft.stepsPerHour;
    List<Step> tiers = new ArrayList<>(List.of(new Step(delays.get(0), costs.get(0))));
    for (int k = 1; k < delays.size(); k++) {
      Step before = tiers.get(k - 1);
      if (delays.get(k) <= before.size() || costs.get(k) < before.cost()) {
        draft.changes.add(
            "Start-up delays or costs that do not rise",
            "They are raised, as in UnitCommitment.jl.",
            part.name());
      }
      tiers.add(
          new Step(
              delays.get(k) > before.size() ? delays.get(k) : before.size() + step,
              Math.max(costs.get(k), before.cost())));
    }
    if (delays.get(0) > Math.max(minDown, step)
        && tiers.get(tiers.size() - 1).cost() > costs.get(0)) {
      draft.changes.add(
          "First start-up delay above the minimum downtime",
          "An earlier start costs the first tier, where UnitCommitment.jl charges the last.",
          part.name());
    }
    CaseTree.putStartupCosts(unit, tiers);
  }

  private void putCommitment() throws CaseException {
    Series mustRun = part.series("Must run?", Range.FLAG, draft.periods, 0);
    Series fixed = part.series(COMMITMENT, Range.FLAG_OR_NULL, draft.periods, Double.NaN);
    int on = 0;
    int off = 0;
    for (int t = 0; t < draft.periods; t++) {
      if (mustRun.at(t) == 1 && fixed.at(t) == 0) {
        throw part.fault(
            COMMITMENT, "is false in time step " + (t + 1) + ", where \"Must run?\" is true");
      }
      on += mustRun.at(t) == 1 || fixed.at(t) == 1 ? 1 : 0;
      off += fixed.at(t) == 0 ? 1 : 0;
    }
    if (on > 0 && on + off == draft.periods) {
      unit.put("mustRun", true);
    } else if (on > 0) {
      draft.changes.add(
          "Unit that must run in only some of the periods in which it may",
          "The market chooses whether it runs in those too.",
          part.name());
    }
    if (off > 0) {
      ArrayNode available = unit.putArray("available");
      IntStream.range(0, draft.periods).forEach(t -> available.add(fixed.at(t) != 0));
      boolean couldBeHeldOn =
          minUp * draft.stepsPerHour > 1
              || Math.min(limit("Shutdown limit (MW)"), Draft.least(curve.minMw()) + rampDown)
                  < Draft.most(curve.maxMw());
      if (couldBeHeldOn && (status > 0 || off < draft.periods)) {
        draft.changes.add(
            "Unit that is held off, and has a minimum uptime or a limit on stopping",
            "Those periods are an outage, which it enters without regard to either.",
            part.name());
      }
    }
  }

  /** Ramps there limit the output above the minimum, so they also bind at a start and a stop. */
  private void putRamps() throws CaseException {
    double startup = limit("Startup limit (MW)");
    double shutdown = limit("Shutdown limit (MW)");
    if (startup < Draft.most(curve.minMw())) {
      startup = Draft.most(curve.minMw());
      draft.changes.add(
          "Start-up limit below the minimum output",
          "It is raised to the minimum, as in UnitCommitment.jl.",
          part.name());
    }
    if (!curve.minMw().isPerPeriod()) {
      double min = curve.minMw().at(0);
      // A start in the first period is free of the ramp there, and some units have no other.
      boolean startsOnlyAtFirst =
          draft.periods == 1 || (unit.has("mustRun") && !unit.has("available"));
      if (min + rampUp < startup && !startsOnlyAtFirst) {
        if (-status >= minDown && min + rampUp < curve.maxMw().at(0)) {
          draft.changes.add(
              "Unit that may start in the first period, beyond its ramp",
              "Its minimum plus its ramp limits that start too, as it does every later one.",
              part.name());
        }
        startup = decimal(min + rampUp);
      }
      shutdown = min + rampDown < shutdown ? decimal(min + rampDown) : shutdown;
    }
    putLimit("startupMaxMw", startup);
    putLimit("shutdownMaxMw", shutdown);
    putLimit("rampUpMwPerHour", rampUp * draft.stepsPerHour);
    putLimit("rampDownMwPerHour", rampDown * draft.stepsPerHour);
  }

  private void putLimit(String key, double value) {
    if (value < Checks.MAX_MAGNITUDE) {
      unit.put(key, value);
    }
  }

  private double limit(String key) throws CaseException {
    return part.number(key, Range.LIMIT, UnitLimits.NO_LIMIT);
  }

  private List<Double> numbers(String key, double whenMissing) throws CaseException {
    List<Double> numbers = new ArrayList<>();
    for (JsonNode value : part.list(key)) {
      numbers.add(part.check(key, value, ", value " + (numbers.size() + 1), Range.NOT_NEGATIVE));
    }
    return numbers.isEmpty() ? List.of(whenMissing) : numbers;
  }
}
