package org.upliftexplorer.io.formats.ucjl;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CostCurve;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.tolerance.Price;

/** A thermal unit's curve of cost against output, which also gives its minimum and maximum. */
final class ProductionCurve {
  private static final String MW = "Production cost curve (MW)";
  private static final String COST = "Production cost curve ($)";
  private static final int MOST_POINTS = 1000;

  private final Part part;
  private final Draft draft;
  private final List<Series> outputs;
  private final List<Series> costs;

  ProductionCurve(Part part, Draft draft) throws CaseException {
    this.part = part;
    this.draft = draft;
    outputs =
        points(MW, Range.NOT_NEGATIVE).stream().map(point -> point.map(CaseTree::decimal)).toList();
    costs = points(COST, Range.ANY);
    if (costs.size() != outputs.size()) {
      throw part.fault(
          COST,
          "it has %s, but \"%s\" has %s"
              .formatted(Words.count(costs.size(), "point"), MW, outputs.size()));
    }
  }

  Series minMw() {
    return outputs.get(0);
  }

  Series maxMw() {
    return outputs.get(outputs.size() - 1);
  }

  /** Gives a unit its limits and its costs. */
  void putIn(ObjectNode unit) throws CaseException {
    if (Stream.concat(outputs.stream(), costs.stream()).anyMatch(Series::isPerPeriod)) {
      putByPeriod(unit);
    } else {
      unit.put("minMw", minMw().at(0));
      CostCurve.offerAsNearly(curve(0), unit, draft.changes, part.where(COST) + ": ");
    }
  }

  /** Blocks are the same in every period, so a curve that changes becomes one line in each. */
  private void putByPeriod(ObjectNode unit) throws CaseException {
    double[] marginal = new double[draft.periods];
    double[] operating = new double[draft.periods];
    for (int t = 0; t < draft.periods; t++) {
      List<Step> curve = curve(t);
      Step first = curve.get(0);
      Step last = curve.get(curve.size() - 1);
      double slope =
          curve.size() > 1
              ? CostCurve.slope(first, last)
              : first.size() > 0 ? first.cost() / first.size() : 0;
      double constant = first.cost() - slope * first.size();
      boolean isNegative = constant < -Price.UNIQUE;
      if (isNegative && first.size() == 0) {
        CostCurve.countNegativeConstant(draft.changes, part.name());
      } else if (isNegative) {
        slope = last.cost() / last.size();
      }
      if (curve.size() > 2 || (isNegative && first.size() > 0)) {
        draft.changes.add(
            "Cost curve with several slopes that changes with time",
            "In each period it is one straight line, with the same limits and the same cost at the maximum.",
            part.name());
      }
      marginal[t] = decimal(slope);
      operating[t] = constant < Price.UNIQUE ? 0 : decimal(constant);
    }
    draft.put(unit, "minMw", minMw());
    draft.put(unit, "maxMw", maxMw());
    unit.set("marginalCost", CaseTree.series(marginal));
    unit.set("operatingCost", CaseTree.series(operating));
  }

  /** A period's points of output and cost per hour, where no slope is below the one before it. */
  private List<Step> curve(int period) throws CaseException {
    Step before = point(0, period);
    List<Step> curve = new ArrayList<>(List.of(before));
    double steepest = Double.NEGATIVE_INFINITY;
    double raisedBy = 0;
    for (int k = 1; k < outputs.size(); k++) {
      Step point = point(k, period);
      double width = point.size() - before.size();
      if (width < 0) {
        throw part.fault(
            MW,
            "point %s is below the one before it%s"
                .formatted(
                    k + 1,
                    outputs.get(k).isPerPeriod() || outputs.get(k - 1).isPerPeriod()
                        ? " in time step " + (period + 1)
                        : ""));
      } else if (width > 0) {
        double slope = CostCurve.slope(before, point);
        if (slope < steepest - Price.EXPLAINED) {
          draft.changes.add(
              "Cost curve that is not convex",
              "A slope that falls is raised to the one before it, as in UnitCommitment.jl.",
              part.name());
        }
        steepest = Math.max(steepest, slope);
        raisedBy += (steepest - slope) * width;
        curve.add(new Step(point.size(), point.cost() + raisedBy));
        before = point;
      }
    }
    CostCurve.checkSize(curve, part.where(COST) + ": ");
    return CostCurve.convexBelow(curve);
  }

  private Step point(int index, int period) {
    return new Step(
        outputs.get(index).at(period), costs.get(index).at(period) * draft.stepsPerHour);
  }

  private List<Series> points(String key, Range range) throws CaseException {
    JsonNode list = part.get(key);
    if (!list.isArray() || list.isEmpty() || list.size() > MOST_POINTS) {
      throw part.fault(
          key, "must be a list in [ ] of 1 to " + Numbers.brief(MOST_POINTS) + " points");
    }
    List<Series> points = new ArrayList<>();
    for (JsonNode point : list) {
      points.add(part.series(key, point, ", point " + (points.size() + 1), range, draft.periods));
    }
    return points;
  }
}
