package org.upliftexplorer.io.formats.matpower;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CostCurve;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.tolerance.Mw;
import org.upliftexplorer.tolerance.Price;

/** A row of gencost: the cost per hour of an output, as a polynomial or in straight pieces. */
final class CostFunction {
  private static final int MOST_TERMS = 20;
  private static final int MOST_POINTS = 1000;

  /** Blocks follow a polynomial to within this share of its cost. */
  private static final double CLOSENESS = 0.0001;

  /** Near a cost of zero no share can be kept, so it is taken of this part of the greatest cost. */
  private static final double LEAST_PART = 0.01;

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
  List<Step> between(double from, double to, double reachMw) {
    List<Double> corners =
        isCurved()
            ? closeCorners(
                Math.max(from, Math.min(to, -reachMw)), Math.min(to, Math.max(from, reachMw)))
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
      corners.add(decimal(corner));
      top = next;
    }
  }

  /** Corners close enough for the polynomial, or as close as the limit on blocks lets them be. */
  private List<Double> closeCorners(double from, double to) {
    double greatest =
        Math.max(Math.abs(at((from + to) / 2)), Math.max(Math.abs(at(from)), Math.abs(at(to))));
    for (double floor = Math.max(Price.UNIQUE, LEAST_PART * greatest); ; floor *= 1.5) {
      List<Double> corners = new ArrayList<>(List.of(from));
      double mw = from;
      // Room is left for a block up to the minimum and for one beyond the reach.
      while (mw < to && corners.size() < CostCurve.MOST_BLOCKS - 1) {
        double size = longestBlock(mw, to - mw, floor);
        mw = size >= to - mw ? to : decimal(mw + size);
        corners.add(mw);
      }
      if (mw >= to || !Double.isFinite(floor)) {
        return corners;
      }
    }
  }

  private double longestBlock(double from, double most, double floor) {
    double size = most;
    while (size > Mw.VISIBLE && !isClose(from, size, floor)) {
      size = Numbers.roundTo(0.9 * size, Numbers.roundStep(size / 20));
    }
    return size;
  }

  private boolean isClose(double from, double size, double floor) {
    double start = at(from);
    double end = at(from + size);
    double allowed = CLOSENESS * Math.max(floor, Math.min(Math.abs(start), Math.abs(end)));
    return DoubleStream.of(0.25, 0.5, 0.75)
        .allMatch(
            part -> Math.abs(start + part * (end - start) - at(from + part * size)) <= allowed);
  }

  private double line(int piece, double mw) {
    return points.get(piece).cost() + slope(piece) * (mw - points.get(piece).size());
  }

  private double slope(int piece) {
    return CostCurve.slope(points.get(piece - 1), points.get(piece));
  }
}
