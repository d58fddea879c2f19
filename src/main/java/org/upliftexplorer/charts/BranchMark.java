package org.upliftexplorer.charts;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A line or a link as it is drawn: its stroke, its arrow, its label and its tooltip. */
final class BranchMark {
  static final float[] AFTER_LOSS = {8, 2.5f};
  static final float[] OUT_OF_SERVICE = {1.5f, 3.5f};
  static final double FREE_WIDTH = 1.4;
  static final double BINDING_WIDTH = 3.5;

  /**
   * The length, in pixels, below which a line that binds has a ring. From twice that, a line has an
   * arrow.
   */
  private static final double SHORT = 12;

  final Branch branch;
  private final Pen pen;
  private final Point2D from;
  private final Point2D to;
  private final double bow;
  private final double angle;
  private final Shape path;

  /** A line that bows has its middle so many pixels to one side. */
  BranchMark(Pen pen, Branch branch, Point2D from, Point2D to, double bow) {
    this.pen = pen;
    this.branch = branch;
    this.from = from;
    this.to = to;
    this.bow = bow;
    angle = Math.atan2(to.getY() - from.getY(), to.getX() - from.getX());
    if (Math.abs(bow) < 1) {
      path = new Line2D.Double(from, to);
    } else {
      Point2D middle = along(0.5);
      path =
          new QuadCurve2D.Double(
              from.getX(),
              from.getY(),
              2 * middle.getX() - (from.getX() + to.getX()) / 2,
              2 * middle.getY() - (from.getY() + to.getY()) / 2,
              to.getX(),
              to.getY());
    }
  }

  /** The box at each end of a link. */
  static Shape linkMark(double x, double y, double size) {
    return new Rectangle2D.Double(x - size / 2, y - size / 2, size, size);
  }

  boolean isInView() {
    return pen.area.intersectsLine(new Line2D.Double(from, to));
  }

  /** Its length in pixels of ordinary type. */
  double length() {
    return from.distance(to) / pen.look.px(1);
  }

  /** In a crowd, a weight below 1 thins and fades the lines that do not bind. */
  void draw(double weight) {
    if (branch.state() == Branch.State.OUT_OF_SERVICE) {
      pen.draw(path, color(weight), Math.min(1, FREE_WIDTH * weight), OUT_OF_SERVICE);
      return;
    }
    Color color = color(weight);
    pen.draw(
        path,
        color,
        branch.binds() ? BINDING_WIDTH * Math.max(0.8, weight) : FREE_WIDTH * weight,
        branch.state() == Branch.State.FULL_AFTER_LOSS ? AFTER_LOSS : new float[0]);
    if (branch.binds()) {
      ring().ifPresent(ring -> pen.draw(ring, color, 1.8));
    }
    if (branch.isLink()) {
      DoubleStream.of(0.2, 0.8)
          .mapToObj(this::along)
          .forEach(
              end -> pen.fill(linkMark(end.getX(), end.getY(), pen.look.px(8 * weight)), color));
    }
  }

  /** Clears a rim around it, so that it stands out of a crowd. */
  void drawHalo() {
    pen.draw(path, pen.look.background(), BINDING_WIDTH + 2.5);
    ring().ifPresent(ring -> pen.draw(ring, pen.look.background(), 4));
  }

  /** Shows which way a flow goes, at a share of the way along in that direction. */
  void drawArrow(double flowMw, double share, double weight) {
    if (length() >= 2 * SHORT && branch.state() != Branch.State.OUT_OF_SERVICE) {
      Point2D tip = along(flowMw > 0 ? share : 1 - share);
      double size = pen.look.px(branch.binds() ? 8 * Math.max(0.8, weight) : 6 * weight);
      double heading = flowMw > 0 ? angle : angle + Math.PI;
      Path2D head = new Path2D.Double();
      DoubleStream.of(0, 2.5, -2.5)
          .forEach(
              turn ->
                  Pen.extend(
                      head,
                      tip.getX() + size * Math.cos(heading + turn),
                      tip.getY() + size * Math.sin(heading + turn)));
      head.closePath();
      pen.fill(head, color(weight));
    }
  }

  /**
   * Writes on the line if that leaves enough of it to be seen. One that binds may have its words
   * beside it.
   */
  void label(LabelRoom room, String words, String secondLine) {
    Rectangle2D box = room.boxOf(words, 0, 0);
    double covered =
        Math.min(
            box.getWidth() / Math.abs(Math.cos(angle)),
            box.getHeight() / Math.abs(Math.sin(angle)));
    List<Rectangle2D> places = new ArrayList<>();
    if (from.distance(to) > (branch.binds() ? 3 : 2) * covered) {
      DoubleStream.of(0.5, 0.4, 0.6, 0.3)
          .mapToObj(this::along)
          .forEach(at -> places.add(room.boxOf(words, at.getX(), at.getY())));
    }
    if (branch.binds()) {
      places.addAll(
          room.around(
              words,
              linkMark(along(0.5).getX(), along(0.5).getY(), pen.look.px(length() < SHORT ? 20 : 8))
                  .getBounds2D()));
    }
    Color color = branch.binds() ? color(1) : pen.look.ink();
    room.write(words, places, color)
        .filter(any -> !secondLine.isEmpty())
        .ifPresent(
            first ->
                room.write(
                    secondLine,
                    DoubleStream.of(13.1, -13.1)
                        .mapToObj(
                            down ->
                                room.boxOf(
                                    secondLine,
                                    first.getCenterX(),
                                    first.getCenterY() + pen.look.px(down)))
                        .toList(),
                    color));
  }

  /** Keeps labels off it. */
  void keepClear(LabelRoom room) {
    int steps = (int) Math.min(40, 1 + length() / 8);
    IntStream.rangeClosed(0, steps)
        .mapToObj(k -> along((double) k / steps))
        .forEach(at -> room.avoid(linkMark(at.getX(), at.getY(), pen.look.px(3)).getBounds2D()));
  }

  void addHotspot(Supplier<String> tooltip, Target target, double weight) {
    pen.hotspot(Pen.stroke(pen.look, 10 * weight).createStrokedShape(path), tooltip, target);
  }

  /** A line so short that its buses would hide it is ringed. */
  private Optional<Shape> ring() {
    return length() < SHORT
        ? Optional.of(
            LessonCharts.dot(pen, along(0.5).getX(), along(0.5).getY(), length() / 4 + 5.5))
        : Optional.empty();
  }

  private Color color(double weight) {
    return switch (branch.state()) {
      case FULL -> pen.look.loss();
      case FULL_AFTER_LOSS -> pen.look.warning();
      case FREE, OUT_OF_SERVICE -> pen.look.faded(pen.look.muted(), Math.max(0.5, weight));
    };
  }

  private Point2D along(double share) {
    double aside = 4 * share * (1 - share) * bow;
    return new Point2D.Double(
        from.getX() + share * (to.getX() - from.getX()) - aside * Math.sin(angle),
        from.getY() + share * (to.getY() - from.getY()) + aside * Math.cos(angle));
  }
}
