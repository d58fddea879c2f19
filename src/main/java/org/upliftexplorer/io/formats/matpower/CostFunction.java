package org.upliftexplorer.io.formats.matpower;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CostCurve;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.validation.Checks;
import org.upliftexplorer.tolerance.Mw;

/** A row of gencost: the cost per hour of an output, as a polynomial or in straight pieces. */
final class CostFunction {
  private static final int MOST_TERMS = 20;
  private static final int MOST_POINTS = 1000;
  private static final int HALVINGS = 50;

  /** From the highest power down, without leading zeros. */
  private final List<Double> terms = new ArrayList<>();

  private final List<Step> points = new ArrayList<>();

  CostFunction(Row row) throws CaseException {
    double model = row.get(Column.MODEL);
    if (model != 1 && model != 2) {
      throw row.fault(Column.MODEL, "must be 1 (piecewise linear) or 2 (polynomial)");
    }
    double count = row.get(Column.NCOST);
    int least = model == 1 ? 2 : 0;
    int most = model == 1 ? MOST_POINTS : MOST_TERMS;
    if (count != Math.rint(count) || count < least || count > most) {
      throw row.fault(
          Column.NCOST, "must be a whole number from " + least + " to " + Numbers.brief(most));
    }
    for (int k = 0; k < count; k++) {
      if (model == 1) {
        addPoint(row, k);
      } else if (!terms.isEmpty() || row.get(Column.COST, k) != 0) {
        terms.add(row.get(Column.COST, k));
      }
    }
    if (points.size() == 1) {
      terms.add(points.remove(0).cost());
    }
  }

  boolean isCurved() {
    return terms.size() > 2;
  }

  boolean isZero() {
    return terms.isEmpty() && points.stream().allMatch(point -> point.cost() == 0);
  }

  /** Whether it is in pieces whose slope falls somewhere. */
  boolean hasFallingPieces() {
    return !CostCurve.isConvex(points);
  }

  /** As in MATPOWER, pieces cost the highest of their lines, which go on past the end points. */
  double at(double mw) {
    double cost = points.isEmpty() ? 0 : Double.NEGATIVE_INFINITY;
    for (double term : terms) {
      cost = cost * mw + term;
    }
    for (int k = 1; k < points.size(); k++) {
      cost = Math.max(cost, line(k, mw));
    }
    return cost;
  }

  /**
   * Points of output and cost between two outputs, with straight lines between them.
   *
   * @param reachMw the output, either way, beyond which a polynomial need not be followed closely
   */
  List<Step> between(double from, double to, double reachMw, double likelyPrice) {
    List<Double> corners =
        isCurved()
            ? new PolynomialBlocks(
                    this::at,
                    Math.max(from, Math.min(to, -reachMw)),
                    Math.min(to, Math.max(from, reachMw)),
                    outputAt(likelyPrice, from, to))
                .corners()
            : corners(from);
    List<Step> curve = new ArrayList<>(List.of(new Step(from, at(from))));
    for (double mw : corners) {
      if (mw > curve.get(curve.size() - 1).size() + Mw.AT_LIMIT && mw < to - Mw.AT_LIMIT) {
        curve.add(new Step(mw, at(mw)));
      }
    }
    if (to > from) {
      curve.add(new Step(to, at(to)));
    }
    return curve;
  }

  /** The output, between two, at which its marginal cost reaches a price. */
  double outputAt(double price, double from, double to) {
    return firstWhere(from, to, mw -> at(mw + Mw.VISIBLE) - at(mw) >= price * Mw.VISIBLE);
  }

  /** About where in a range something becomes true, found by halving. */
  static double firstWhere(double from, double to, DoublePredicate holds) {
    double low = from;
    double high = to;
    for (int k = 0; k < HALVINGS && high - low > Mw.VISIBLE; k++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private void addPoint(Row row, int k) throws CaseException {
    Step point = new Step(row.get(Column.COST, 2 * k), row.get(Column.COST, 2 * k + 1));
    Step before = points.isEmpty() ? null : points.get(points.size() - 1);
    if (before == null || point.size() > before.size()) {
      points.add(point);
    } else if (!point.equals(before)) {
      throw row.fault(
          Column.COST,
          2 * k,
          "the output of point " + (k + 1) + " must be above that of the one before it");
    }
  }

  /** Where the highest line changes, from some output up. */
  private List<Double> corners(double from) {
    if (!hasFallingPieces()) {
      return points.stream().limit(Math.max(0, points.size() - 1)).skip(1).map(Step::size).toList();
    }
    List<Double> corners = new ArrayList<>();
    int top =
        IntStream.range(1, points.size())
            .boxed()
            .max(Comparator.comparingDouble(k -> line(k, from)))
            .orElseThrow();
    while (true) {
      int next = top;
      double corner = Double.POSITIVE_INFINITY;
      for (int k = 1; k < points.size(); k++) {
        double steeper = slope(k) - slope(top);
        double crossing = from + (line(top, from) - line(k, from)) / steeper;
        if (steeper > 0 && crossing < corner) {
          corner = crossing;
          next = k;
        }
      }
      if (next == top) {
        return corners;
      }
      corners.add(Math.abs(corner) < Checks.MAX_MAGNITUDE ? decimal(corner) : corner);
      top = next;
    }
  }

  private double line(int piece, double mw) {
    return points.get(piece).cost() + slope(piece) * (mw - points.get(piece).size());
  }

  private double slope(int piece) {
    return CostCurve.slope(points.get(piece - 1), points.get(piece));
  }
}
