package org.upliftexplorer.io.formats.ucjl;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.tolerance.Mw;

/** Restates a storage unit as a linear store, whose limits and costs are the same throughout. */
final class StorageUnit {
  private static final String MIN_LEVEL = "Minimum level (MWh)";
  private static final String LAST_MIN = "Last period minimum level (MWh)";

  private final Part part;
  private final Draft draft;

  StorageUnit(Part part, Draft draft) {
    this.part = part;
    this.draft = draft;
  }

  void add() throws CaseException {
    ObjectNode store = draft.addAtBus(Section.STORAGE, part);
    double charge =
        mean(part.series("Maximum charge rate (MW)", Range.NOT_NEGATIVE, draft.periods));
    double discharge =
        mean(part.series("Maximum discharge rate (MW)", Range.NOT_NEGATIVE, draft.periods));
    double into = mean(part.series("Charge efficiency", Range.EFFICIENCY, draft.periods, 1));
    double outOf = mean(part.series("Discharge efficiency", Range.EFFICIENCY, draft.periods, 1));
    double chargeCost = mean(draft.price(part, "Charge cost ($/MW)"));
    double dischargeCost = mean(draft.price(part, "Discharge cost ($/MW)"));
    store
        .put("chargeMw", charge)
        .put("dischargeMw", discharge)
        .put("chargeEfficiency", into)
        .put("dischargeEfficiency", outOf)
        .put("marginalCost", decimal(dischargeCost + chargeCost / (into * outOf)));
    putLevels(store, charge * into * draft.periods / draft.stepsPerHour);
    countIf(
        chargeCost != 0,
        "Cost of charging a store",
        "It is paid when that energy is discharged, which is the same if the store ends at its initial level.");
    countIf(
        !part.series("Loss factor", Range.SHARE, draft.periods, 0).isZero(),
        "Store that loses energy as it stands",
        "It loses none.");
    Series leastCharge =
        part.series("Minimum charge rate (MW)", Range.NOT_NEGATIVE, draft.periods, 0);
    Series leastDischarge =
        part.series("Minimum discharge rate (MW)", Range.NOT_NEGATIVE, draft.periods, 0);
    countIf(
        !leastCharge.isZero() || !leastDischarge.isZero(),
        "Store with a minimum rate",
        "It may charge and discharge at any rate up to its maximum.");
    Series both =
        part.series("Allow simultaneous charging and discharging", Range.FLAG, draft.periods, 1);
    countIf(
        Draft.least(both) == 0,
        "Store that may not charge and discharge at once",
        "It may share a period between the two, which pays only at a negative price.");
    countIf(
        Draft.most(both) == 1 && into * outOf < 1,
        "Store that may charge and discharge in full at once",
        "It shares a period between the two, which matters only at a negative price.");
  }

  private void putLevels(ObjectNode store, double mostGainMwh) throws CaseException {
    Series min = part.series(MIN_LEVEL, Range.NOT_NEGATIVE, draft.periods, 0);
    Series max = part.series("Maximum level (MWh)", Range.NOT_NEGATIVE, draft.periods);
    int last = draft.periods - 1;
    double initial = part.number("Initial level (MWh)", Range.NOT_NEGATIVE, 0);
    double lastMin = Math.max(min.at(last), part.number(LAST_MIN, Range.NOT_NEGATIVE, 0));
    double lastMax =
        part.number("Last period maximum level (MWh)", Range.NOT_NEGATIVE, max.at(last));
    if (IntStream.range(0, draft.periods).anyMatch(t -> min.at(t) > max.at(t))) {
      throw part.fault(MIN_LEVEL, "is above \"Maximum level (MWh)\"");
    } else if (lastMin > Math.min(lastMax, max.at(last))) {
      throw part.fault(LAST_MIN, "is above the maximum level of that period");
    } else if (lastMin > initial + mostGainMwh + Mw.NOISE) {
      throw part.fault(
          part.has(LAST_MIN) ? LAST_MIN : MIN_LEVEL,
          "cannot be reached from the initial level, even by charging throughout");
    }
    double floor = Math.min(initial, Draft.least(min));
    double capacity = Math.max(initial, Draft.most(max));
    store
        .put("minMwh", floor)
        .put("capacityMwh", capacity)
        .put("initialMwh", initial)
        .put("finalMwh", lastMin);
    countIf(
        floor < Draft.most(min) || capacity > Draft.least(max),
        "Store whose level limits change with time, or exclude its initial level",
        "The widest range holds throughout.");
    countIf(
        lastMax < max.at(last),
        "Upper limit on a store's last level",
        "It may end as full as it can be.");
  }

  private double mean(Series values) {
    return draft.mean(values, "Store's rate, cost or efficiency", part.name());
  }

  private void countIf(boolean applies, String what, String instead) {
    if (applies) {
      draft.changes.add(what, instead, part.name());
    }
  }
}
