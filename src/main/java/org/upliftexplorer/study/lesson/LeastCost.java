package org.upliftexplorer.study.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.tolerance.Mw;

/** The least cost of each total output of some units, and its convex hull. */
final class LeastCost {
  private static final int SAMPLES = 600;

  private final List<Map.Entry<UnitChoice, Long>> groups;
  private final List<Offer> offers = new ArrayList<>();
  private final List<Point> hull = new ArrayList<>();

  private record Offer(int group, Step step) {}

  /** The work grows with {@link #commitments}. */
  LeastCost(List<UnitChoice> units) {
    groups = List.copyOf(grouped(units).entrySet());
    for (int g = 0; g < groups.size(); g++) {
      for (Step step : groups.get(g).getKey().steps()) {
        offers.add(new Offer(g, step));
      }
    }
    offers.sort(Comparator.comparingDouble(offer -> offer.step().cost()));
    addHulls(units.stream().map(unit -> lowerHull(unit.corners())).toList());
  }

  /**
   * How many different choices of which units are on there are. Like units are counted, not told
   * apart.
   */
  static double commitments(List<UnitChoice> units) {
    return grouped(units).entrySet().stream()
        .filter(group -> group.getKey().canSwitch())
        .mapToDouble(group -> group.getValue() + 1)
        .reduce(1, (a, b) -> a * b);
  }

  /** The hull's corners, from left to right. */
  List<Point> hull() {
    return List.copyOf(hull);
  }

  /**
   * The cost at even steps, at one chosen output, and just before, at and after every place where
   * it can jump.
   */
  List<Point> curve(double alsoAtMw) {
    double from = hull.get(0).mw();
    double to = hull.get(hull.size() - 1).mw();
    TreeSet<Double> places = new TreeSet<>(List.of(alsoAtMw));
    IntStream.range(0, SAMPLES).forEach(k -> places.add(from + k * (to - from) / SAMPLES));
    hull.forEach(corner -> places.add(corner.mw()));
    forEachCommitment(
        0,
        new long[groups.size()],
        on -> {
          double low = least(on).mw();
          double high =
              low
                  + offers.stream()
                      .mapToDouble(offer -> on[offer.group()] * offer.step().size())
                      .sum();
          for (double aside :
              new double[] {-CostOfDemand.JUMP_MW / 2, 0, CostOfDemand.JUMP_MW / 2}) {
            places.add(low + aside);
            places.add(high + aside);
          }
        });
    double[] mw =
        places.stream()
            .mapToDouble(place -> place)
            .filter(place -> place >= from - Mw.AT_CORNER && place <= to + Mw.AT_CORNER)
            .toArray();
    double[] cost = new double[mw.length];
    Arrays.fill(cost, Double.NaN);
    forEachCommitment(0, new long[groups.size()], on -> lower(on, mw, cost));
    return IntStream.range(0, mw.length).mapToObj(k -> new Point(mw[k], cost[k])).toList();
  }

  private void lower(long[] on, double[] mw, double[] best) {
    Point least = least(on);
    double edge = least.mw();
    double cost = least.cost();
    int next = 0;
    for (int k = 0; k < mw.length; k++) {
      double slope = 0;
      while (next < offers.size()) {
        Offer offer = offers.get(next);
        double size = on[offer.group()] * offer.step().size();
        slope = offer.step().cost();
        if (edge + size >= mw[k]) {
          break;
        }
        edge += size;
        cost += size * slope;
        next++;
      }
      double here = cost + slope * Math.max(0, mw[k] - edge);
      boolean reached =
          mw[k] >= least.mw() - Mw.AT_CORNER
              && (next < offers.size() || mw[k] <= edge + Mw.AT_CORNER);
      if (reached && !(best[k] <= here)) {
        best[k] = here;
      }
    }
  }

  private Point least(long[] on) {
    double mw = 0;
    double cost = 0;
    for (int g = 0; g < on.length; g++) {
      UnitChoice unit = groups.get(g).getKey();
      long off = groups.get(g).getValue() - on[g];
      mw += on[g] * unit.lowMw();
      cost += (on[g] == 0 ? 0 : on[g] * unit.onCost()) + (off == 0 ? 0 : off * unit.offCost());
    }
    return new Point(mw, cost);
  }

  private void forEachCommitment(int from, long[] on, Consumer<long[]> action) {
    for (int g = from; g < on.length; g++) {
      long size = groups.get(g).getValue();
      if (groups.get(g).getKey().canSwitch()) {
        for (on[g] = 0; on[g] <= size; on[g]++) {
          forEachCommitment(g + 1, on, action);
        }
        return;
      }
      on[g] = groups.get(g).getKey().isOn() ? size : 0;
    }
    action.accept(on);
  }

  /** The hull of a sum is made of the pieces of its parts' hulls, the flattest first. */
  private void addHulls(List<List<Point>> parts) {
    List<Point> pieces = new ArrayList<>();
    for (List<Point> part : parts) {
      for (int k = 1; k < part.size(); k++) {
        pieces.add(
            new Point(
                part.get(k).mw() - part.get(k - 1).mw(),
                part.get(k).cost() - part.get(k - 1).cost()));
      }
    }
    pieces.sort(Comparator.comparingDouble(piece -> piece.cost() / piece.mw()));
    Point corner =
        new Point(
            parts.stream().mapToDouble(part -> part.get(0).mw()).sum(),
            parts.stream().mapToDouble(part -> part.get(0).cost()).sum());
    hull.add(corner);
    for (Point piece : pieces) {
      corner = new Point(corner.mw() + piece.mw(), corner.cost() + piece.cost());
      hull.add(corner);
    }
  }

  /** The lower convex hull of points that run from left to right. */
  static List<Point> lowerHull(List<Point> points) {
    List<Point> kept = new ArrayList<>();
    for (Point point : points) {
      if (!kept.isEmpty() && point.mw() <= kept.get(kept.size() - 1).mw()) {
        if (point.cost() >= kept.get(kept.size() - 1).cost()) {
          continue;
        }
        kept.remove(kept.size() - 1);
      }
      while (kept.size() > 1
          && slope(kept.get(kept.size() - 2), kept.get(kept.size() - 1))
              >= slope(kept.get(kept.size() - 1), point)) {
        kept.remove(kept.size() - 1);
      }
      kept.add(point);
    }
    return kept;
  }

  private static double slope(Point from, Point to) {
    return (to.cost() - from.cost()) / (to.mw() - from.mw());
  }

  private static Map<UnitChoice, Long> grouped(List<UnitChoice> units) {
    return units.stream()
        .collect(
            Collectors.groupingBy(
                unit ->
                    unit.canSwitch()
                        ? new UnitChoice(
                            true, unit.offCost(), unit.onCost(), unit.lowMw(), unit.steps())
                        : unit,
                LinkedHashMap::new,
                Collectors.counting()));
  }
}
