package org.upliftexplorer.charts;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Puts labels where they cover no mark and no earlier label, and leaves out those that do not fit.
 */
final class LabelRoom {
  private final Pen pen;
  private final List<Rectangle2D> labels = new ArrayList<>();
  private final List<Rectangle2D> marks = new ArrayList<>();

  LabelRoom(Pen pen) {
    this.pen = pen;
  }

  /** Keeps labels off a mark. */
  void avoid(Rectangle2D mark) {
    marks.add(mark);
  }

  /** The box that a text takes around a middle. */
  Rectangle2D boxOf(String text, double x, double y) {
    double width = pen.width(text, false) + pen.look.px(4);
    return new Rectangle2D.Double(x - width / 2, y - pen.look.px(6.5), width, pen.look.px(13));
  }

  /**
   * The places for a text below, above, to the right and to the left of a mark, and at its corners.
   */
  List<Rectangle2D> around(String text, Rectangle2D mark) {
    Rectangle2D box = boxOf(text, mark.getCenterX(), mark.getCenterY());
    double across = (mark.getWidth() + box.getWidth()) / 2 + pen.look.px(1.5);
    double down = (mark.getHeight() + box.getHeight()) / 2 + pen.look.px(1.5);
    int[][] sides = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
    return Arrays.stream(sides)
        .<Rectangle2D>map(
            side ->
                new Rectangle2D.Double(
                    box.getX() + side[0] * across,
                    box.getY() + side[1] * down,
                    box.getWidth(),
                    box.getHeight()))
        .toList();
  }

  /** Writes a text in the first place that is free, and gives that place. */
  Optional<Rectangle2D> write(String text, List<Rectangle2D> places, Color color) {
    Optional<Rectangle2D> free =
        places.stream()
            .filter(
                box ->
                    pen.area.contains(box)
                        && labels.stream().noneMatch(box::intersects)
                        && marks.stream().noneMatch(box::intersects))
            .findFirst();
    free.ifPresent(
        box -> {
          labels.add(box);
          pen.plate(text, box.getCenterX(), box.getCenterY(), color);
        });
    return free;
  }
}
