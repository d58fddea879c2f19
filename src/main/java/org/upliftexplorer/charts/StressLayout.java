package org.upliftexplorer.charts;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Places buses so that distances follow the number of lines between them (stress majorization). In
 * a large network each bus heeds only its nearest buses and the {@link Pivots}, so the work grows
 * with the number of buses and not with its square. The same network always gets the same places.
 */
final class StressLayout {
  private static final int MOST_FROM_A_CIRCLE = 12;
  private static final int NEAREST = 120;

  /** Among buses that have coordinates, a line's length says little beyond the next few. */
  private static final int NEAREST_ON_A_MAP = 10;

  private static final int MOST_ROUNDS = 150;

  /** How many pulls are worked out in all, which takes about half a second. */
  private static final int MOST_WORK = 30_000_000;

  private static final double TOUCHING = 1e-9;

  private final BusGraph graph;
  private final double[] x;
  private final double[] y;

  /** The buses from which one bus should keep a distance, and how much each matters. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Pulls(int bus, int[] others, double[] distances, double[] weights) {}

  private StressLayout(BusGraph graph) {
    this.graph = graph;
    x = new double[graph.size()];
    y = new double[graph.size()];
  }

  /** Places for all buses, where a line is about 1 long. */
  static List<Point2D> of(BusGraph graph) {
    StressLayout layout = new StressLayout(graph);
    Pivots pivots = new Pivots(graph);
    int count = graph.size();
    if (count <= MOST_FROM_A_CIRCLE) {
      Arrays.setAll(layout.x, bus -> -StrictMath.cos(2 * Math.PI * bus / count));
      Arrays.setAll(layout.y, bus -> -StrictMath.sin(2 * Math.PI * bus / count));
    } else {
      layout.startFrom(pivots);
    }
    double share = (double) count / pivots.buses.length;
    return layout.settle(
        IntStream.range(0, count)
            .mapToObj(bus -> layout.withPivots(layout.nearest(bus, NEAREST, 1), pivots, share))
            .toList());
  }

  /** Places for all buses, of which some are given and stay where they are. */
  static List<Point2D> around(BusGraph graph, Map<Integer, Point2D> given) {
    StressLayout layout = new StressLayout(graph);
    given.forEach(
        (bus, at) -> {
          layout.x[bus] = at.getX();
          layout.y[bus] = at.getY();
        });
    double length = layout.usualLength(given.keySet());
    List<Integer> order = new ArrayList<>(new TreeSet<>(given.keySet()));
    Set<Integer> started = new HashSet<>(order);
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < order.size(); k++) {
      int from = order.get(k);
      for (int bus : graph.neighboursOf(from)) {
        if (started.add(bus)) {
          order.add(bus);
          layout.x[bus] = layout.x[from] + length * (random.nextDouble() - 0.5);
          layout.y[bus] = layout.y[from] + length * (random.nextDouble() - 0.5);
        }
      }
    }
    int nearest = 2 * given.size() > graph.size() ? NEAREST_ON_A_MAP : NEAREST;
    return layout.settle(
        order.stream()
            .skip(given.size())
            .map(bus -> layout.nearest(bus, nearest, length))
            .toList());
  }

  /** The median length of a line, going by the distance from each given bus to the next. */
  private double usualLength(Set<Integer> given) {
    double[] lengths =
        given.stream()
            .flatMapToDouble(
                bus -> {
                  BusGraph.Walk walk =
                      graph.walk(bus, given.size() < NEAREST ? graph.size() : NEAREST);
                  return IntStream.range(1, walk.buses().length)
                      .filter(k -> given.contains(walk.buses()[k]))
                      .mapToDouble(k -> distance(bus, walk.buses()[k]) / walk.hops()[k])
                      .filter(length -> length > 0)
                      .limit(1);
                })
            .sorted()
            .toArray();
    return lengths.length == 0 ? 1 : lengths[lengths.length / 2];
  }

  /** A little noise parts the buses that the pivots cannot tell apart. */
  private void startFrom(Pivots pivots) {
    double[][] axes = pivots.axes();
    DoubleSummaryStatistics across = Arrays.stream(axes[0]).summaryStatistics();
    double scale =
        Arrays.stream(pivots.hops[1]).max().orElse(1)
            / Math.max(TOUCHING, across.getMax() - across.getMin());
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(x, bus -> scale * axes[0][bus] + random.nextDouble(0.1));
    Arrays.setAll(y, bus -> scale * axes[1][bus] + random.nextDouble(0.1));
  }

  private Pulls nearest(int bus, int most, double lineLength) {
    BusGraph.Walk walk = graph.walk(bus, most + 1);
    return new Pulls(
        bus,
        Arrays.stream(walk.buses()).skip(1).toArray(),
        Arrays.stream(walk.hops()).skip(1).mapToDouble(hops -> lineLength * hops).toArray(),
        Arrays.stream(walk.hops()).skip(1).mapToDouble(hops -> 1.0 / (hops * hops)).toArray());
  }

  /** Each pivot beyond the nearest buses pulls for its share of all the buses. */
  private Pulls withPivots(Pulls near, Pivots pivots, double share) {
    double reach = Arrays.stream(near.distances).max().orElse(0);
    int[] far =
        IntStream.range(0, pivots.buses.length)
            .filter(k -> pivots.hops[k][near.bus] > reach)
            .toArray();
    double[] hops = Arrays.stream(far).mapToDouble(k -> pivots.hops[k][near.bus]).toArray();
    return new Pulls(
        near.bus,
        IntStream.concat(Arrays.stream(near.others), Arrays.stream(far).map(k -> pivots.buses[k]))
            .toArray(),
        DoubleStream.concat(Arrays.stream(near.distances), Arrays.stream(hops)).toArray(),
        DoubleStream.concat(
                Arrays.stream(near.weights), Arrays.stream(hops).map(d -> share / (d * d)))
            .toArray());
  }

  private List<Point2D> settle(List<Pulls> all) {
    int work = all.stream().mapToInt(pulls -> pulls.others.length).sum();
    for (int round = 0; work > 0 && round < Math.min(MOST_ROUNDS, MOST_WORK / work); round++) {
      all.forEach(this::move);
    }
    return IntStream.range(0, x.length)
        .<Point2D>mapToObj(bus -> new Point2D.Double(x[bus], y[bus]))
        .toList();
  }

  /** Moves a bus to the mean of the places where the others would have it. */
  private void move(Pulls pulls) {
    int bus = pulls.bus;
    double sumX = 0;
    double sumY = 0;
    double total = 0;
    for (int k = 0; k < pulls.others.length; k++) {
      int other = pulls.others[k];
      double stretch = pulls.distances[k] / Math.max(TOUCHING, distance(bus, other));
      sumX += pulls.weights[k] * (x[other] + stretch * (x[bus] - x[other]));
      sumY += pulls.weights[k] * (y[other] + stretch * (y[bus] - y[other]));
      total += pulls.weights[k];
    }
    x[bus] = sumX / total;
    y[bus] = sumY / total;
  }

  private double distance(int one, int other) {
    double across = x[one] - x[other];
    double down = y[one] - y[other];
    return Math.sqrt(across * across + down * down);
  }
}
