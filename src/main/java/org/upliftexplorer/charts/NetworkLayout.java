package org.upliftexplorer.charts;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Coordinates;
import org.upliftexplorer.market.Network;

/**
 * Where the buses stand: at their coordinates, or else by the lines between them.
 *
 * @param places in the unit square, from its top left corner
 * @param aspect a map's width over its height. A layout without coordinates has none, and takes any
 *     shape
 * @param unplaced how many of a map's buses have no coordinates
 */
record NetworkLayout(List<Point2D> places, OptionalDouble aspect, int unplaced) {
  /**
   * The least width and height of a layout, in lines, or a straight chain would be blown up into a
   * zigzag.
   */
  private static final double LEAST_SPREAD = 0.8;

  /** The least width and height of a map, as a share of the other. */
  private static final double LEAST_MAP_SPREAD = 0.05;

  /** A layout of more buses than this is crowded in its middle. */
  private static final int MOST_UNCROWDED = 200;

  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** The window draws one network again and again, so the last layout is kept. */
  private static final AtomicReference<Map.@Nullable Entry<Wiring, NetworkLayout>> LAST =
      new AtomicReference<>();

  /** All that a layout depends on. */
  private record Wiring(int count, List<List<Integer>> ends, Map<Integer, Coordinates> given) {}

  static NetworkLayout of(Network network) {
    Wiring wiring =
        new Wiring(
            network.busCount(),
            Stream.concat(
                    network.lines().stream().map(line -> List.of(line.from(), line.to())),
                    network.links().stream().map(link -> List.of(link.from(), link.to())))
                .map(names -> names.stream().map(network::indexOf).toList())
                .toList(),
            network.coordinates().entrySet().stream()
                .collect(
                    Collectors.toMap(
                        each -> network.indexOf(each.getKey()),
                        Map.Entry::getValue,
                        (one, other) -> one)));
    Map.Entry<Wiring, NetworkLayout> last = LAST.get();
    if (last == null || !last.getKey().equals(wiring)) {
      last = Map.entry(wiring, of(wiring));
      LAST.set(last);
    }
    return last.getValue();
  }

  /** The box that the unit square takes when all of it is shown in some room. */
  Rectangle2D fittedTo(Rectangle2D room) {
    double shape = aspect.orElse(room.getWidth() / room.getHeight());
    double width = Math.min(room.getWidth(), shape * room.getHeight());
    return new Rectangle2D.Double(
        room.getCenterX() - width / 2, room.getCenterY() - width / shape / 2, width, width / shape);
  }

  private static NetworkLayout of(Wiring wiring) {
    BusGraph graph = new BusGraph(wiring.count, wiring.ends);
    Map<Integer, Point2D> given = projected(withoutStandIns(wiring.given));
    if (Set.copyOf(given.values()).size() < 2) {
      List<Point2D> places = evened(StressLayout.of(graph));
      return new NetworkLayout(
          within(bounds(places, LEAST_SPREAD), places), OptionalDouble.empty(), 0);
    }
    List<Point2D> places = parted(StressLayout.around(graph, given));
    Rectangle2D bounds = bounds(places, LEAST_MAP_SPREAD * side(places));
    return new NetworkLayout(
        within(bounds, places),
        OptionalDouble.of(bounds.getWidth() / bounds.getHeight()),
        wiring.count - given.size());
  }

  /** Widens a large layout where it is crowded, and keeps the buses' order in each direction. */
  private static List<Point2D> evened(List<Point2D> places) {
    if (places.size() <= MOST_UNCROWDED) {
      return places;
    }
    DoubleUnaryOperator across = towardsRank(places.stream().mapToDouble(Point2D::getX));
    DoubleUnaryOperator down = towardsRank(places.stream().mapToDouble(Point2D::getY));
    return places.stream()
        .<Point2D>map(
            at ->
                new Point2D.Double(across.applyAsDouble(at.getX()), down.applyAsDouble(at.getY())))
        .toList();
  }

  /** Takes a value halfway to where it would be if all were evenly spaced. */
  private static DoubleUnaryOperator towardsRank(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    double step = (sorted[sorted.length - 1] - sorted[0]) / sorted.length;
    return value -> (value + step * Arrays.binarySearch(sorted, value)) / 2;
  }

  /** Other programs write 0, 0 for a place that they do not know, which lies far off a real map. */
  private static Map<Integer, Coordinates> withoutStandIns(Map<Integer, Coordinates> given) {
    Map<Integer, Coordinates> others = new HashMap<>(given);
    others.values().removeIf(at -> at.x() == 0 && at.y() == 0);
    List<Point2D> places =
        others.values().stream().<Point2D>map(at -> new Point2D.Double(at.x(), at.y())).toList();
    double side = side(places);
    return places.size() > 2
            && areDegrees(others.values())
            && places.stream().allMatch(at -> at.distance(0, 0) > 2 * side)
        ? others
        : given;
  }

  /** North is up, and a degree of longitude is as long as it is at the map's middle. */
  private static Map<Integer, Point2D> projected(Map<Integer, Coordinates> given) {
    DoubleSummaryStatistics north =
        given.values().stream().mapToDouble(Coordinates::y).summaryStatistics();
    double shrink =
        areDegrees(given.values())
            ? Math.cos(Math.toRadians((north.getMin() + north.getMax()) / 2))
            : 1;
    Map<Integer, Point2D> places = new TreeMap<>();
    given.forEach(
        (bus, at) -> places.put(bus, new Point2D.Double(shrink * at.x() + 0.0, 0.0 - at.y())));
    return places;
  }

  /** Whole numbers are somebody's sketch, and not places on the Earth. */
  private static boolean areDegrees(Collection<Coordinates> all) {
    return all.stream().allMatch(at -> at.x() >= -180 && at.x() <= 360 && Math.abs(at.y()) < 85)
        && all.stream().anyMatch(at -> at.x() % 1 != 0 || at.y() % 1 != 0);
  }

  /**
   * Buses on one spot or all but, such as the two sides of a transformer, are set around the first
   * of them.
   */
  private static List<Point2D> parted(List<Point2D> places) {
    double step = side(places) * Math.min(0.3, 1.5 / places.size() + 0.004);
    List<Point2D> spots = new ArrayList<>();
    Map<Point2D, Integer> uses = new HashMap<>();
    List<Point2D> parted = new ArrayList<>();
    for (Point2D place : places) {
      Point2D spot =
          spots.stream()
              .filter(each -> each.distanceSq(place) < step * step / 25)
              .findFirst()
              .orElse(place);
      int before = uses.merge(spot, 1, Integer::sum) - 1;
      if (before == 0) {
        spots.add(spot);
      }
      double radius = step * Math.sqrt(before);
      parted.add(
          new Point2D.Double(
              spot.getX() + radius * Math.cos(GOLDEN_ANGLE * before),
              spot.getY() + radius * Math.sin(GOLDEN_ANGLE * before)));
    }
    return parted;
  }

  private static double side(List<Point2D> places) {
    Rectangle2D bounds = bounds(places, 0);
    return Math.max(bounds.getWidth(), bounds.getHeight());
  }

  private static Rectangle2D bounds(List<Point2D> places, double leastSide) {
    DoubleSummaryStatistics x = places.stream().mapToDouble(Point2D::getX).summaryStatistics();
    DoubleSummaryStatistics y = places.stream().mapToDouble(Point2D::getY).summaryStatistics();
    double width = Math.max(leastSide, x.getMax() - x.getMin());
    double height = Math.max(leastSide, y.getMax() - y.getMin());
    return new Rectangle2D.Double(
        (x.getMin() + x.getMax() - width) / 2,
        (y.getMin() + y.getMax() - height) / 2,
        width,
        height);
  }

  private static List<Point2D> within(Rectangle2D bounds, List<Point2D> places) {
    return places.stream()
        .<Point2D>map(
            at ->
                new Point2D.Double(
                    (at.getX() - bounds.getX()) / bounds.getWidth(),
                    (at.getY() - bounds.getY()) / bounds.getHeight()))
        .toList();
  }
}
