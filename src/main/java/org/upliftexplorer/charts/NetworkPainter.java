package org.upliftexplorer.charts;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.tolerance.Mw;

/**
 * Draws the part of a network that is on view. The more room each bus has, the more is shown: dots
 * and lines, then arrows and the labels that fit, and at last each price in a box.
 */
final class NetworkPainter {
  /** The share of one more MWh that earns a line its label in a large network. */
  private static final double MAIN_PATH = 0.3;

  /** The room for each bus, as the side of a square in pixels, from which these are shown. */
  private static final double ROOM_FOR_ARROWS = 42;

  private static final double ROOM_FOR_NAMES = 42;
  private static final double ROOM_FOR_PRICES = 68;
  private static final double ROOM_FOR_FLOWS = 125;

  static final int MOST_BOXED = 60;

  private final Pen pen;
  private final NetworkPeriod shown;
  private final PriceScale scale;
  private final List<Point2D> at;
  private final List<Integer> buses;
  private final List<BranchMark> lines;
  private final boolean small;
  private final double room;

  /** The size of the marks, which is 1 unless they are crowded. */
  private final double weight;

  private final LabelRoom labels;

  /** The buses that have their prices in boxes. */
  private final Map<Integer, Rectangle2D> boxes = new LinkedHashMap<>();

  /** The places are those of all buses, in pixels. */
  NetworkPainter(
      Pen pen, NetworkPeriod shown, PriceScale scale, List<Branch> branches, List<Point2D> at) {
    this.pen = pen;
    this.shown = shown;
    this.scale = scale;
    this.at = at;
    small = NetworkChart.isSmall(shown.network());
    buses =
        IntStream.range(0, at.size())
            .filter(bus -> pen.area.contains(at.get(bus)))
            .boxed()
            .sorted(Comparator.comparingDouble(shown::price))
            .toList();
    room =
        roomForEach(
            branches.stream()
                .filter(
                    line ->
                        pen.area.intersectsLine(
                            new Line2D.Double(
                                at.get(shown.network().indexOf(line.from())),
                                at.get(shown.network().indexOf(line.to())))))
                .count());
    weight = small ? 1 : Math.max(0.4, Math.min(1, room / 70));
    labels = new LabelRoom(pen);
    lines = marks(branches).stream().filter(BranchMark::isInView).toList();
  }

  void paint() {
    chooseBoxes();
    List<BranchMark> binding = lines.stream().filter(line -> line.branch.binds()).toList();
    List<BranchMark> free = lines.stream().filter(line -> !line.branch.binds()).toList();
    Set<Integer> atBinding =
        binding.stream()
            .flatMap(line -> Stream.of(line.branch.from(), line.branch.to()))
            .map(shown.network()::indexOf)
            .collect(Collectors.toSet());
    Map<Boolean, List<Integer>> onTop =
        buses.stream()
            .collect(
                Collectors.partitioningBy(
                    bus -> atBinding.contains(bus) || boxes.containsKey(bus)));
    free.forEach(this::draw);
    onTop.getOrDefault(false, List.of()).forEach(this::draw);
    if (weight < 1) {
      binding.forEach(BranchMark::drawHalo);
    }
    binding.forEach(this::draw);
    onTop.getOrDefault(true, List.of()).forEach(this::draw);
    buses.forEach(
        bus ->
            pen.hotspot(
                boxes.containsKey(bus)
                    ? mark(bus)
                    : LessonCharts.dot(pen, at.get(bus).getX(), at.get(bus).getY(), radius() + 1.5),
                () -> shown.tooltip(bus),
                new Target.Bus(shown.period(), bus)));
    label(binding, free);
  }

  /**
   * The side of each bus's share of the box around those in view. Two lines crowd it as much as a
   * bus.
   */
  private double roomForEach(long linesInView) {
    DoubleSummaryStatistics x =
        buses.stream().mapToDouble(bus -> at.get(bus).getX()).summaryStatistics();
    DoubleSummaryStatistics y =
        buses.stream().mapToDouble(bus -> at.get(bus).getY()).summaryStatistics();
    double area =
        small || buses.size() < at.size()
            ? pen.area.getWidth() * pen.area.getHeight()
            : (x.getMax() - x.getMin() + pen.look.px(40))
                * (y.getMax() - y.getMin() + pen.look.px(40));
    return Math.sqrt(area / Math.max(1, Math.max(buses.size(), linesInView / 2.0)))
        / pen.look.px(1);
  }

  /** Parallel lines bow out to either side. */
  private List<BranchMark> marks(List<Branch> branches) {
    Network network = shown.network();
    Map<List<Integer>, List<Branch>> corridors = new LinkedHashMap<>();
    for (Branch line : branches) {
      int from = network.indexOf(line.from());
      int to = network.indexOf(line.to());
      corridors
          .computeIfAbsent(
              List.of(Math.min(from, to), Math.max(from, to)), any -> new ArrayList<>())
          .add(line);
    }
    List<BranchMark> marks = new ArrayList<>();
    for (List<Branch> parallel : corridors.values()) {
      double widest =
          pen.look.px(
              room < ROOM_FOR_FLOWS && !small
                  ? room / 10
                  : parallel.stream().anyMatch(each -> !each.afterLoss().isEmpty()) ? 40 : 26);
      for (int k = 0; k < parallel.size(); k++) {
        Branch line = parallel.get(k);
        Point2D from = at.get(network.indexOf(line.from()));
        Point2D to = at.get(network.indexOf(line.to()));
        double bow =
            Math.min(widest, from.distance(to) / 4)
                * (k - (parallel.size() - 1) / 2.0)
                * (line.from().compareTo(line.to()) < 0 ? 1 : -1);
        marks.add(new BranchMark(pen, line, from, to, bow));
      }
    }
    return marks;
  }

  /**
   * Every price has a box or none has, except that a large network boxes those who make one more
   * MWh.
   */
  private void chooseBoxes() {
    List<Integer> wanted =
        isOutline()
            ? buses.stream()
                .filter(bus -> shown.part(bus) >= Mw.AT_LIMIT)
                .sorted(Comparator.comparingDouble(bus -> -shown.part(bus)))
                .limit(room < ROOM_FOR_NAMES ? 4 : MOST_BOXED)
                .toList()
            : at.size() <= MOST_BOXED ? IntStream.range(0, at.size()).boxed().toList() : List.of();
    for (int bus : wanted) {
      Rectangle2D box = box(bus, 0);
      if (boxes.values().stream().noneMatch(box(bus, small ? 0 : 3)::intersects)) {
        boxes.put(bus, box);
      }
    }
    if (!isOutline() && boxes.size() < wanted.size()) {
      boxes.clear();
    }
  }

  /** Whether the network is only a backdrop to the way of one more MWh. */
  private boolean isOutline() {
    return shown.next() != null && !small;
  }

  private Rectangle2D box(int bus, double margin) {
    double width = pen.width(Numbers.cents(shown.price(bus)), true) + pen.look.px(10 + 2 * margin);
    double height = pen.look.px(20 + 2 * margin);
    return new Rectangle2D.Double(
        at.get(bus).getX() - width / 2, at.get(bus).getY() - height / 2, width, height);
  }

  private double radius() {
    return isOutline() ? 2 * weight : Math.max(2.2, Math.min(7, 1.4 + room / 14));
  }

  private Shape mark(int bus) {
    Rectangle2D box = boxes.get(bus);
    return box == null
        ? LessonCharts.dot(pen, at.get(bus).getX(), at.get(bus).getY(), radius())
        : new RoundRectangle2D.Double(
            box.getX(),
            box.getY(),
            box.getWidth(),
            box.getHeight(),
            pen.look.px(12),
            pen.look.px(12));
  }

  private void draw(int bus) {
    Shape mark = mark(bus);
    boolean boxed = boxes.containsKey(bus);
    if (isOutline() && !boxed) {
      pen.fill(mark, pen.look.muted());
      return;
    }
    Fill fill = scale.fill(shown.price(bus), pen.look);
    pen.fill(mark, fill.color());
    pen.draw(mark, pen.look.muted(), 0.8 * weight);
    if (boxed) {
      pen.text(
          Numbers.cents(shown.price(bus)),
          at.get(bus).getX(),
          at.get(bus).getY(),
          0.5,
          fill.textColor(),
          true);
    }
  }

  private void draw(BranchMark line) {
    double flowMw = shown.flowMw(line.branch);
    boolean labelled = isLabelled(line);
    double lineWeight = isOutline() && labelled ? 1 : weight;
    line.draw(lineWeight);
    if (Math.abs(flowMw) > (isOutline() && !labelled ? MAIN_PATH / 5 : Mw.AT_LIMIT)
        && (labelled || room >= ROOM_FOR_ARROWS)) {
      line.drawArrow(flowMw, labelled ? 0.72 : 0.55, lineWeight);
    }
    line.addHotspot(
        () -> shown.tooltip(line.branch),
        new Target.Period(shown.period(), null),
        line.branch.binds() ? 1 : weight);
  }

  private boolean isLabelled(BranchMark line) {
    return line.branch.state() != Branch.State.OUT_OF_SERVICE
        && (small
            || line.branch.binds()
            || (isOutline()
                ? Math.abs(shown.flowMw(line.branch)) >= MAIN_PATH
                : room >= ROOM_FOR_FLOWS));
  }

  /** The labels that matter most choose their places first. */
  private void label(List<BranchMark> binding, List<BranchMark> free) {
    boxes.values().forEach(labels::avoid);
    Set<Integer> named = new HashSet<>(boxes.keySet());
    boxes.forEach(
        (bus, box) ->
            labels.write(shown.label(bus), labels.around(shown.label(bus), box), pen.look.ink()));
    if (!isOutline()) {
      buses.forEach(bus -> labels.avoid(mark(bus).getBounds2D()));
    }
    if (room >= ROOM_FOR_ARROWS || binding.size() <= 3) {
      binding.forEach(this::label);
    }
    binding.forEach(line -> line.keepClear(labels));
    if (!isOutline() && (small || room >= ROOM_FOR_NAMES)) {
      // The dearest and the cheapest come first.
      for (int k = 0; k < buses.size(); k++) {
        int bus = buses.get(k % 2 == 0 ? buses.size() - 1 - k / 2 : k / 2);
        String words =
            shown.label(bus)
                + (scale.isFlat() || (room < ROOM_FOR_PRICES && !small)
                    ? ""
                    : ": " + Numbers.cents(shown.price(bus)));
        if (named.add(bus)) {
          labels.write(
              words, labels.around(words, mark(bus).getBounds2D()).subList(0, 4), pen.look.ink());
        }
      }
    }
    free.stream().filter(this::isLabelled).forEach(this::label);
  }

  private void label(BranchMark line) {
    line.label(labels, shown.label(line.branch), shown.next() == null ? line.branch.risk(2) : "");
  }
}
