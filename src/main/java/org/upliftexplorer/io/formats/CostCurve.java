package org.upliftexplorer.io.formats;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.validation.Checks;
import org.upliftexplorer.tolerance.Mw;
import org.upliftexplorer.tolerance.Price;

/**
 * Turns a curve of total cost into an offer. Such a curve starts at the minimum output and an offer
 * at zero, so the cost of the minimum is split into a first block and an operating cost that is not
 * negative.
 */
@API(status = API.Status.INTERNAL)
public final class CostCurve {
  /** The most blocks that a unit may have. */
  public static final int MOST_BLOCKS = 100;

  private CostCurve() {}

  /**
   * Gives a unit its operating cost, and its blocks or else its maximum and marginal cost.
   *
   * @param curve points of output and cost per hour, from the minimum up
   * @param where what a message starts with, to name the curve
   */
  public static void offer(List<Step> curve, double min, double max, ObjectNode unit, String where)
      throws CaseException {
    offer(curve, min, max, unit, where, price -> price);
  }

  private static void offer(
      List<Step> curve,
      double min,
      double max,
      ObjectNode unit,
      String where,
      DoubleUnaryOperator round)
      throws CaseException {
    if (Math.abs(curve.get(0).size() - min) > Mw.AT_LIMIT || min > max) {
      throw new CaseException(
          where + "must start at the minimum output, which must not be above the maximum");
    }
    List<Step> blocks = new ArrayList<>();
    for (int k = 1; k < curve.size(); k++) {
      Step from = curve.get(k - 1);
      double size = decimal(Math.min(curve.get(k).size(), max) - (k == 1 ? min : from.size()));
      double slope = round.applyAsDouble(slope(from, curve.get(k)));
      double before = blocks.isEmpty() ? slope : blocks.get(blocks.size() - 1).cost();
      if (size < 0 || slope < before - Price.UNIQUE) {
        throw new CaseException(
            where + "point " + (k + 1) + " must lie beyond the one before it, on a convex curve");
      } else if (size > 0) {
        blocks.add(new Step(size, Math.max(slope, before)));
      }
    }
    double atMinimum = curve.get(0).cost();
    double first =
        min == 0
            ? 0
            : Math.min(
                round.applyAsDouble(atMinimum / min),
                blocks.isEmpty() ? Double.POSITIVE_INFINITY : blocks.get(0).cost());
    if (!blocks.isEmpty() && first == blocks.get(0).cost()) {
      blocks.set(0, new Step(decimal(min + blocks.get(0).size()), first));
    } else if (min > 0 || blocks.isEmpty()) {
      blocks.add(0, new Step(min, first));
    }
    double operating = decimal(atMinimum - first * min);
    // Above a minimum, only rounding can make it tiny or negative.
    unit.put("operatingCost", min > 0 && operating < Price.UNIQUE ? 0 : operating);
    if (blocks.size() == 1) {
      unit.put("maxMw", blocks.get(0).size()).put("marginalCost", blocks.get(0).cost());
    } else {
      CaseTree.putSteps(unit, Field.BLOCKS, blocks);
    }
  }

  /**
   * Gives a unit the offer of a convex curve from its minimum to its maximum, and counts where an
   * offer cannot be quite the same.
   */
  public static void offerAsNearly(
      List<Step> curve, ObjectNode unit, Substitutions changes, String where) throws CaseException {
    String name = unit.path("name").asText();
    List<Step> points = new ArrayList<>(curve);
    double min = points.get(0).size();
    while (points.size() > MOST_BLOCKS + (min == 0 ? 1 : 0)) {
      points.remove(straightest(points));
      changes.add(
          "Cost curve with more than " + MOST_BLOCKS + " pieces",
          "The points that matter least are left out.",
          name);
    }
    double constant = points.get(0).cost();
    if (min == 0 && constant < 0) {
      points.replaceAll(point -> new Step(point.size(), point.cost() - constant));
      if (constant < -Price.UNIQUE) {
        countNegativeConstant(changes, name);
      }
    }
    offer(points, min, points.get(points.size() - 1).size(), unit, where, CaseTree::decimal);
  }

  /** Notes that a unit's cost was raised so that it is not negative at no output. */
  public static void countNegativeConstant(Substitutions changes, String name) {
    changes.add(
        "Negative cost at 0 MW",
        "The curve is raised to start at 0, so production cost is that much higher.",
        name);
  }

  /** Refuses a curve with a cost or a slope that no case may hold. */
  public static void checkSize(List<Step> curve, String where) throws CaseException {
    for (int k = 0; k < curve.size(); k++) {
      double slope = k == 0 ? 0 : slope(curve.get(k - 1), curve.get(k));
      if (!(Math.abs(slope) <= Checks.MAX_MAGNITUDE
          && Math.abs(curve.get(k).cost()) <= Checks.MAX_MAGNITUDE * Checks.MAX_MAGNITUDE)) {
        throw new CaseException(
            where
                + "the cost at "
                + Numbers.brief(curve.get(k).size())
                + " MW is too large: the limit is "
                + Numbers.brief(Checks.MAX_MAGNITUDE)
                + " per MWh");
      }
    }
  }

  /** The marginal cost between two points. */
  public static double slope(Step from, Step to) {
    return (to.cost() - from.cost()) / (to.size() - from.size());
  }

  public static boolean isConvex(List<Step> curve) {
    return IntStream.range(2, curve.size())
        .allMatch(k -> bend(curve.get(k - 2), curve.get(k - 1), curve.get(k)) >= -Price.UNIQUE);
  }

  /** The highest convex curve that is nowhere above a curve, with a point only where it bends. */
  public static List<Step> convexBelow(List<Step> curve) {
    List<Step> hull = new ArrayList<>();
    for (Step point : curve) {
      while (hull.size() > 1
          && bend(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point) <= Price.NOISE) {
        hull.remove(hull.size() - 1);
      }
      hull.add(point);
    }
    return hull;
  }

  private static double bend(Step before, Step point, Step after) {
    return slope(point, after) - slope(before, point);
  }

  /** The inner point that lies least far below the line between its neighbours. */
  private static int straightest(List<Step> curve) {
    return IntStream.range(1, curve.size() - 1)
        .boxed()
        .min(
            Comparator.comparingDouble(
                k ->
                    (slope(curve.get(k - 1), curve.get(k + 1))
                            - slope(curve.get(k - 1), curve.get(k)))
                        * (curve.get(k).size() - curve.get(k - 1).size())))
        .orElseThrow();
  }
}
