package org.upliftexplorer.charts;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.tolerance.Money;

/**
 * The colours of some prices, or of sums of money. They run from light to dark, so they differ to
 * any eye and in grey. A few prices far from the rest take the colour of the scale's end.
 */
final class PriceScale {
  private static final int[] COLORS = {0xf6f7b2, 0xb4e0b2, 0x55bcc0, 0x2388bd, 0x264a9c, 0x11205e};

  /** On a dark background the dearest is the lightest, and the cheapest is still seen. */
  private static final int[] ON_DARK = {0x33489e, 0x2a74b6, 0x2ba0c2, 0x6cc5bc, 0xbde4b3, 0xfdfcbc};

  /** The share of the values at each end that may be left off the scale. */
  private static final double TAIL = 0.05;

  private static final double BAR_WIDTH = 11;
  private static final int BANDS = 24;
  private static final String BUS = "bus";

  private final double[] sorted;
  private final double low;
  private final double high;
  private final String noun;
  private final DoubleFunction<String> words;

  /** For the buses of one period. */
  PriceScale(double[] prices) {
    this(prices, BUS, Numbers::cents);
  }

  /** There is at least one value, and the noun says what each belongs to. */
  PriceScale(double[] prices, String noun, DoubleFunction<String> words) {
    this.noun = noun;
    this.words = words;
    sorted = Arrays.stream(prices).sorted().toArray();
    int last = sorted.length - 1;
    int tail = (int) (TAIL * sorted.length);
    double spread = sorted[last - tail] - sorted[tail];
    double slack = spread < Money.HALF_CENT ? Double.POSITIVE_INFINITY : spread / 2;
    low = sorted[tail] - sorted[0] > slack ? sorted[tail] : sorted[0];
    high = sorted[last] - sorted[last - tail] > slack ? sorted[last - tail] : sorted[last];
  }

  boolean isFlat() {
    return high - low < Money.HALF_CENT;
  }

  Fill fill(double price, Look look) {
    return fillAt(isFlat() ? 0.25 : Math.max(0, Math.min(1, (price - low) / (high - low))), look);
  }

  /** The colour a share of the way from cheap to dear. */
  static Fill fillAt(double share, Look look) {
    int[] colors = look.dark() ? ON_DARK : COLORS;
    int step = Math.min(colors.length - 2, (int) (share * (colors.length - 1)));
    return new Fill(
        Look.mix(
            new Color(colors[step + 1]),
            new Color(colors[step]),
            share * (colors.length - 1) - step),
        0);
  }

  /** Says what is off the scale, and leaves room for its bar. One price for all needs no bar. */
  void addTo(ChartBuilder chart, String unit) {
    addTo(chart, unit, sorted);
  }

  /** The same for a chart that draws only some of the values, which are given in rising order. */
  void addTo(ChartBuilder chart, String unit, double[] drawn) {
    if (isFlat()) {
      chart.legendNote(
          "Every " + noun + ": " + words.apply(low) + " " + unit, fill(low, chart.look).color());
      return;
    }
    long above = Arrays.stream(drawn).filter(price -> price > high).count();
    long below = Arrays.stream(drawn).filter(price -> price < low).count();
    if (above > 0) {
      chart.legendNote(
          count(above) + " above the scale, up to " + words.apply(drawn[drawn.length - 1]),
          fillAt(1, chart.look).color());
    }
    if (below > 0) {
      chart.legendNote(
          count(below) + " below the scale, down to " + words.apply(drawn[0]),
          fillAt(0, chart.look).color());
    }
    chart.rightMargin(
        chart.look.px(BAR_WIDTH + 16)
            + Stream.of(label(0), label(1), unit)
                .mapToDouble(text -> Typeface.width(text, false, chart.look.fontSize()))
                .max()
                .orElse(0));
  }

  /** Draws the bar, in the margin at the right of the plot. */
  void drawBar(Pen pen, String unit) {
    Look look = pen.look;
    Rectangle2D bar =
        new Rectangle2D.Double(
            pen.area.getMaxX() + look.px(8),
            pen.area.getY() + look.px(24),
            look.px(BAR_WIDTH),
            Math.min(look.px(160), pen.area.getHeight() - look.px(32)));
    if (isFlat() || bar.isEmpty()) {
      return;
    }
    pen.text(unit, bar.getX(), bar.getY() - look.px(16), 0, look.muted(), false);
    for (int band = 0; band < BANDS; band++) {
      // Each band reaches the top and is covered by the next, which leaves no seams.
      pen.fill(
          new Rectangle2D.Double(
              bar.getX(), bar.getY(), bar.getWidth(), bar.getHeight() * (BANDS - band) / BANDS),
          fillAt(band / (BANDS - 1.0), look).color());
    }
    pen.draw(bar, look.muted(), 0.6);
    DoubleStream.of(0, 0.5, 1)
        .forEach(
            share ->
                pen.text(
                    label(share),
                    bar.getMaxX() + look.px(4),
                    bar.getMaxY() - share * bar.getHeight(),
                    0,
                    look.ink(),
                    false));
  }

  private String label(double share) {
    String beyond =
        share == 0 && sorted[0] < low
            ? "≤ "
            : share == 1 && sorted[sorted.length - 1] > high ? "≥ " : "";
    return beyond + words.apply(low + share * (high - low));
  }

  /** A map's legend has little room, and what it counts is plain to see. */
  private String count(long values) {
    return noun.equals(BUS) ? Numbers.brief((double) values) : Words.count(values, noun);
  }
}
