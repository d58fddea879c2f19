package org.upliftexplorer.io.formats.matpower;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.upliftexplorer.io.formats.CostCurve;
import org.upliftexplorer.tolerance.Mw;
import org.upliftexplorer.tolerance.Price;

/**
 * Cuts a curved cost into blocks that follow it to within 0.01%. If that takes more blocks than a
 * unit may have, they grow longer away from the output at which it is likely to run.
 */
final class PolynomialBlocks {
  private static final double CLOSENESS = 0.0001;

  /** Near a cost of zero no share can be kept, so it is taken of this part of the greatest cost. */
  private static final double LEAST_PART = 0.01;

  private final DoubleUnaryOperator cost;
  private final double from;
  private final double to;
  private final double likelyMw;
  private final double greatest;
  private final double floor;

  PolynomialBlocks(DoubleUnaryOperator cost, double from, double to, double likelyMw) {
    this.cost = cost;
    this.from = from;
    this.to = to;
    this.likelyMw = likelyMw;
    greatest =
        Math.max(Price.UNIQUE, Math.max(size((from + to) / 2), Math.max(size(from), size(to))));
    floor = Math.max(CLOSENESS * greatest, Math.min(LEAST_PART * greatest, size(likelyMw)));
  }

  /** The outputs at which the blocks start and end. */
  List<Double> corners() {
    for (double looseness = 0; ; looseness = Math.max(LEAST_PART, 1.5 * looseness)) {
      List<Double> corners = new ArrayList<>(List.of(from));
      double mw = from;
      double width = to - from;
      // Room is left for a block below these and one above them.
      while (mw < to && corners.size() < CostCurve.MOST_BLOCKS - 1) {
        width = Math.min(to - mw, 2 * width);
        while (width > Mw.VISIBLE && !isClose(mw, width, looseness)) {
          width *= 0.9;
        }
        mw = width >= to - mw ? to : decimal(mw + shortened(width));
        corners.add(mw);
      }
      if (mw >= to || !Double.isFinite(greatest * looseness)) {
        return corners;
      }
    }
  }

  private boolean isClose(double start, double width, double looseness) {
    double end = start + width;
    double away = Math.max(0, Math.max(start - likelyMw, likelyMw - end)) / (to - from);
    double allowed =
        CLOSENESS
            * (Math.max(floor, Math.min(size(start), size(end)))
                + looseness * greatest * away * away * away * away);
    for (int quarter = 1; quarter < 4; quarter++) {
      double line =
          (cost.applyAsDouble(start) * (4 - quarter) + cost.applyAsDouble(end) * quarter) / 4;
      if (Math.abs(line - cost.applyAsDouble(start + width * quarter / 4)) > allowed) {
        return false;
      }
    }
    return true;
  }

  private double size(double mw) {
    return Math.abs(cost.applyAsDouble(mw));
  }

  /** A width cut to two digits, which reads better in a table. */
  private static double shortened(double width) {
    double step = StrictMath.pow(10, Math.floor(StrictMath.log10(width)) - 1);
    return Math.floor(width / step) * step;
  }
}
