package org.upliftexplorer.io.formats;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.tolerance.Mw;
import org.upliftexplorer.tolerance.Price;

/**
 * Turns a curve of total cost into an offer. Such a curve starts at the minimum output and an offer
 * at zero, so the cost of the minimum is split into a first block and an operating cost that is not
 * negative.
 */
@API(status = API.Status.INTERNAL)
public final class CostCurve {
  private CostCurve() {}

  /**
   * Gives a unit its operating cost, and its blocks or else its maximum and marginal cost.
   *
   * @param curve points of output and cost per hour, from the minimum up
   * @param where what a message starts with, to name the curve
   */
  public static void offer(List<Step> curve, double min, double max, ObjectNode unit, String where)
      throws CaseException {
    if (Math.abs(curve.get(0).size() - min) > Mw.AT_LIMIT || min > max) {
      throw new CaseException(
          where + "must start at the minimum output, which must not be above the maximum");
    }
    List<Step> blocks = new ArrayList<>();
    for (int k = 1; k < curve.size(); k++) {
      Step from = curve.get(k - 1);
      double size = decimal(Math.min(curve.get(k).size(), max) - (k == 1 ? min : from.size()));
      double slope = (curve.get(k).cost() - from.cost()) / (curve.get(k).size() - from.size());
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
                atMinimum / min,
                blocks.isEmpty() ? Double.POSITIVE_INFINITY : blocks.get(0).cost());
    if (!blocks.isEmpty() && first == blocks.get(0).cost()) {
      blocks.set(0, new Step(decimal(min + blocks.get(0).size()), first));
    } else if (min > 0 || blocks.isEmpty()) {
      blocks.add(0, new Step(min, first));
    }
    unit.put("operatingCost", decimal(atMinimum - first * min));
    if (blocks.size() == 1) {
      unit.put("maxMw", blocks.get(0).size()).put("marginalCost", blocks.get(0).cost());
    } else {
      CaseTree.putSteps(unit, Field.BLOCKS, blocks);
    }
  }
}
