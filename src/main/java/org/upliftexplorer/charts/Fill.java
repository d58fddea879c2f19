package org.upliftexplorer.charts;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/**
 * How one participant's bars are filled.
 *
 * @param slant the direction of its stripes in print: 1, -1, 2 for both, or 0 for none
 * @param onDark its colour on a dark background
 */
record Fill(Color color, int slant, Color onDark) {
  /** Dark and light in turn, so that neighbours differ in grey. */
  private static final int[] COLORS = {
    0x44618c, 0xa8cdea, 0x8a5a83, 0xecc98a, 0x2f7a72, 0xe8b4b0, 0x8c6239, 0xc0d9a0
  };

  private static final int[] SLANTS = {0, 0, 1, -1, -1, 1, 2, 2};

  static final int COUNT = COLORS.length;
  static final Fill BUYER = new Fill(new Color(0xcfe6b0), 2);
  static final Fill OTHERS = new Fill(new Color(0xe0e3e8), 0);

  Fill(Color color, int slant) {
    this(color, slant, color);
  }

  /** The fill as it is drawn in a look. */
  Fill in(Look look) {
    return look.dark() ? new Fill(onDark, slant) : this;
  }

  /** A lighter or darker shade with other stripes, for each further user of one colour. */
  Fill shade(int number) {
    return number == 0
        ? this
        : new Fill(
            shade(color, number), Math.floorMod(slant + 1 + number, 4) - 1, shade(onDark, number));
  }

  /** A dark colour grows lighter step by step. A light one goes each way in turn. */
  private static Color shade(Color color, int number) {
    boolean dark = new Fill(color, 0).textColor().equals(Color.WHITE);
    Look towards = new Look(!dark && number % 2 == 0, Look.BASE_SIZE, false);
    return towards.faded(
        color, Math.pow(dark ? 0.72 : 0.66, dark ? number : Math.ceil(number / 2.0)));
  }

  static Fill number(int index) {
    return new Fill(new Color(COLORS[index]), SLANTS[index]);
  }

  /** The colour that reads well on it. */
  Color textColor() {
    double lightness = 0.3 * color.getRed() + 0.59 * color.getGreen() + 0.11 * color.getBlue();
    return lightness < 140 ? Color.WHITE : new Color(0x1c2430);
  }

  Color stripeColor() {
    return textColor().equals(Color.WHITE) ? new Color(0xc9ced6) : color.darker();
  }

  /** Diagonal lines across a rectangle, cut to it here because clipping is slow on screen. */
  Shape stripes(Rectangle2D box, double spacing) {
    Path2D lines = new Path2D.Double();
    if (slant == 2) {
      lines.append(new Fill(color, -1).stripes(box, spacing), false);
    }
    double width = box.getWidth();
    double height = box.getHeight();
    for (int k = 1; slant != 0 && k * spacing < width + height; k++) {
      double along = k * spacing;
      double from = Math.max(0, along - height);
      double to = Math.min(along, width);
      lines.moveTo(box.getX() + (slant > 0 ? from : width - from), box.getY() + along - from);
      lines.lineTo(box.getX() + (slant > 0 ? to : width - to), box.getY() + along - to);
    }
    return lines;
  }
}
