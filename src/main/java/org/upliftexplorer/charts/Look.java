package org.upliftexplorer.charts;

import java.awt.Color;
import java.awt.Font;
import java.util.function.IntBinaryOperator;

/**
 * The colours and type size of a chart.
 *
 * @param print whether it is for a file, where fills get patterns so that they differ in grey too
 */
public record Look(boolean dark, float fontSize, boolean print) {
  /** The type size for which line widths and gaps are given. */
  public static final float BASE_SIZE = 12;

  public static final Look PRINT = new Look(false, BASE_SIZE, true);

  Color background() {
    return new Color(dark ? 0x22272e : 0xffffff);
  }

  Color ink() {
    return new Color(dark ? 0xe6eaef : 0x1c2430);
  }

  Color muted() {
    return new Color(dark ? 0xa5b0bd : 0x566170);
  }

  Color grid() {
    return new Color(dark ? 0x39414c : 0xe4e8ee);
  }

  Color highlight() {
    return new Color(dark ? 0x2e3947 : 0xeef4fb);
  }

  Color loss() {
    return new Color(dark ? 0xff7b72 : 0xc62828);
  }

  Color warning() {
    return new Color(dark ? 0xf0b030 : 0xa86400);
  }

  /** A length that grows with the type. */
  float px(double length) {
    return (float) (length * fontSize / BASE_SIZE);
  }

  Font font(String text, boolean bold) {
    return Typeface.forText(text, bold, fontSize);
  }

  /** A colour faded towards the background. It stays opaque, as print shops ask. */
  Color faded(Color color, double strength) {
    return mix(color, background(), strength);
  }

  /** A share of one colour, and the rest of another. */
  static Color mix(Color color, Color back, double share) {
    IntBinaryOperator mix = (front, behind) -> (int) Math.round(behind + share * (front - behind));
    return new Color(
        mix.applyAsInt(color.getRed(), back.getRed()),
        mix.applyAsInt(color.getGreen(), back.getGreen()),
        mix.applyAsInt(color.getBlue(), back.getBlue()));
  }
}
