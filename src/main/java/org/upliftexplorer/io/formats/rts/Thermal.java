package org.upliftexplorer.io.formats.rts;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CostCurve;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Step;

/** A unit that burns fuel: its heat-rate curve, its starts and its limits. */
final class Thermal {
  static final String MAX = "PMax MW";
  static final String MIN = "PMin MW";
  static final String MIN_UP = "Min Up Time Hr";
  private static final String MIN_DOWN = "Min Down Time Hr";

  /** The shares in the file have nine digits, so a point of the curve is rounded to this. */
  private static final double POINT_MW = 1e-4;

  private final String name;
  private final CsvRow row;
  private final Substitutions substitutions;
  private final double min;
  private final double max;
  private final double fuelPrice;

  Thermal(String name, CsvRow row, Substitutions substitutions) throws CaseException {
    this.name = name;
    this.row = row;
    this.substitutions = substitutions;
    min = row.amount(MIN, 0);
    max = row.amount(MAX);
    fuelPrice = row.amount("Fuel Price $/MMBTU");
    if (max == 0) {
      throw row.error(MAX, "must be more than 0, as the heat-rate curve is in shares of it");
    } else if (min > max) {
      throw row.error(MIN, "is above " + MAX);
    }
  }

  void describe(ObjectNode unit, DayAhead series) throws CaseException {
    double[] least = series.series(name, MIN, name, max).orElseGet(() -> series.constant(min));
    List<Step> curve = curve();
    CostCurve.offer(curve, min, max, unit, row.place() + ", the heat-rate curve: ");
    unit.set("minMw", CaseTree.series(least));
    derate(
        unit,
        curve,
        least,
        series.series(name, MAX, name, max).orElseGet(() -> series.constant(max)));
    unit.put("minUpHours", row.amount(MIN_UP, 0)).put("minDownHours", row.amount(MIN_DOWN, 0));
    double ramp = decimal(60 * row.amount("Ramp Rate MW/Min", 0));
    if (ramp > 0) {
      unit.put("rampUpMwPerHour", ramp).put("rampDownMwPerHour", ramp);
      double reach =
          Math.max(Arrays.stream(least).max().orElse(min), decimal(ramp * series.periodHours()));
      if (reach < max) {
        unit.put("startupMaxMw", reach).put("shutdownMaxMw", reach);
      }
    }
    CaseTree.putStartupCosts(unit, tiers());
    unit.put("shutdownCost", row.amount("Non Fuel Shutdown Cost $", 0));
  }

  /** A maximum that changes cannot have blocks, unless it is only ever all or nothing. */
  private void derate(ObjectNode unit, List<Step> curve, double[] least, double[] most)
      throws CaseException {
    if (IntStream.range(0, most.length).anyMatch(t -> most[t] == 0 || most[t] < least[t])) {
      ArrayNode available = unit.putArray("available");
      for (int t = 0; t < most.length; t++) {
        boolean out = most[t] == 0 || most[t] < least[t];
        available.add(!out);
        most[t] = out ? Math.max(max, least[t]) : most[t];
      }
    }
    if (Arrays.stream(most).anyMatch(mw -> mw != max)) {
      if (unit.remove("blocks") != null) {
        CostCurve.offer(
            List.of(curve.get(0), curve.get(curve.size() - 1)), min, max, unit, row.place() + ": ");
        if (unit.remove("blocks") != null) {
          unit.put("operatingCost", 0)
              .put("marginalCost", curve.get(curve.size() - 1).cost() / max);
        }
        substitutions.add(
            "Heat-rate curve of a unit whose maximum changes",
            "The unit has one marginal cost, which gives the curve's cost at full output.",
            name);
      }
      unit.set("maxMw", CaseTree.series(most));
    }
  }

  /**
   * Cost per hour from the minimum to the maximum. A heat rate in Btu/kWh is 1,000 times MMBtu/MWh.
   */
  private List<Step> curve() throws CaseException {
    double vom = row.number("VOM", 0);
    double mw = row.isBlank("Output_pct_0") ? min : point(0);
    double average =
        row.amount("HR_avg_0", fuelPrice == 0 ? 0 : Double.NaN) * fuelPrice / 1000 + vom;
    if (Double.isNaN(average)) {
      throw row.error("HR_avg_0", "a unit with a fuel price needs a heat rate");
    }
    List<Step> points = new ArrayList<>(List.of(new Step(mw, mw * average)));
    for (int k = 1; !row.isBlank("Output_pct_" + k); k++) {
      Step last = points.get(points.size() - 1);
      mw = point(k);
      if (mw > last.size()) {
        double slope = row.amount("HR_incr_" + k) * fuelPrice / 1000 + vom;
        points.add(new Step(mw, last.cost() + (mw - last.size()) * slope));
      } else if (mw != 0 && mw != last.size()) {
        throw row.error("Output_pct_" + k, "is below the point before it");
      }
    }
    if (points.size() == 1) {
      points.add(new Step(points.get(0).size() + 1, points.get(0).cost() + average));
    }
    List<Step> curve = new ArrayList<>();
    DoubleStream.concat(
            DoubleStream.of(min, max),
            points.stream().mapToDouble(Step::size).filter(at -> at > min && at < max))
        .sorted()
        .distinct()
        .forEach(at -> curve.add(new Step(at, costAt(points, at))));
    if (CostCurve.isConvex(curve)) {
      return curve;
    }
    substitutions.add(
        "Heat-rate curve whose increments fall",
        "The increments are averaged until none falls, which keeps the cost at the minimum and at the maximum.",
        name);
    return CostCurve.convexBelow(curve);
  }

  /** The first and last pieces carry on beyond the points. */
  private static double costAt(List<Step> points, double mw) {
    int k = 1;
    while (k < points.size() - 1 && points.get(k).size() < mw) {
      k++;
    }
    Step from = points.get(k - 1);
    return from.cost() + (mw - from.size()) * CostCurve.slope(from, points.get(k));
  }

  private double point(int k) throws CaseException {
    double share = row.amount("Output_pct_" + k);
    if (share > 1.5) {
      throw row.error("Output_pct_" + k, "is a share of " + MAX + ": write 40% as 0.4");
    }
    double mw = Numbers.roundTo(share * max, POINT_MW);
    return Math.abs(mw - min) <= POINT_MW ? min : Math.abs(mw - max) <= POINT_MW ? max : mw;
  }

  /** A state that is reached within the minimum down time gives way to a colder one that is too. */
  private List<Step> tiers() throws CaseException {
    double minDown = row.amount(MIN_DOWN, 0);
    double fixed = row.amount("Non Fuel Start Cost $", 0);
    List<Step> tiers = new ArrayList<>();
    for (String state : List.of("Hot", "Warm", "Cold")) {
      String heat =
          row.table().spelling("Start Heat " + state + " MBTU", "Start Heat " + state + " MMBTU");
      if (row.isBlank(heat)) {
        continue;
      }
      double hours = Math.max(minDown, row.amount("Start Time " + state + " Hr", 0));
      tiers.removeIf(warmer -> warmer.size() >= hours);
      tiers.add(new Step(hours, decimal(row.amount(heat) * fuelPrice + fixed)));
    }
    List<Step> rising = new ArrayList<>();
    for (Step tier : tiers) {
      double before = rising.isEmpty() ? -1 : rising.get(rising.size() - 1).cost();
      if (tier.cost() > before) {
        rising.add(rising.isEmpty() ? new Step(minDown, tier.cost()) : tier);
      } else if (tier.cost() < before) {
        substitutions.add(
            "Colder start that costs less than a warmer one",
            "It costs as much as the warmer one.",
            name);
      }
    }
    return rising.isEmpty() ? List.of(new Step(0, fixed)) : rising;
  }
}
