package org.upliftexplorer.charts;

import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.tolerance.Money;

/** Sets up a plain chart in the house style: axes, grid and legend around what a painter draws. */
final class ChartBuilder {
  final Look look;
  private final LegendItemCollection legend = new LegendItemCollection();
  private final PaintedPlot plot;
  private final Zoom zoom;
  private final MapView mapView;
  private final LegendNames names = new LegendNames();

  static {
    // Otherwise the upright axis's label is drawn as outlines, which cannot be searched or edited.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  ChartBuilder(Look look) {
    this(look, Zoom.WHOLE, MapView.WHOLE);
  }

  ChartBuilder(Look look, Zoom zoom, MapView mapView) {
    this.look = look;
    this.mapView = mapView;
    this.zoom = zoom;
    plot = new PaintedPlot(look);
    plot.setRenderer(new XYLineAndShapeRenderer());
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(look.px(6), 0, 0, look.px(14)));
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(look.grid());
    plot.setRangeGridlineStroke(Pen.stroke(look, 0.8));
    plot.setFixedLegendItems(legend);
  }

  NumberAxis xAxis(String label, double from, double to) {
    NumberAxis axis = styled(new UncutAxis(), label, from, to);
    plot.setDomainAxis(axis);
    return axis;
  }

  /** Says that so many periods or points run from left to right, and returns those on view. */
  Zoom runAlong(int places) {
    return plot.runAlong(places, zoom);
  }

  /** The periods or points on view, once the horizontal axis is set. */
  Zoom onView() {
    return plot.onView();
  }

  boolean hasOnePlace() {
    return plot.places() == 1;
  }

  /** Leaves at least this much room at the right of the plot. */
  void rightMargin(double width) {
    RectangleInsets now = plot.getInsets();
    plot.setInsets(
        new RectangleInsets(
            now.getTop(), now.getLeft(), now.getBottom(), Math.max(now.getRight(), width)));
  }

  /** Periods from left to right. The one with index t spans t + 0.5 to t + 1.5. */
  NumberAxis periodAxis(Market market) {
    Zoom shown = runAlong(market.periods());
    NumberAxis axis =
        xAxis(Words.capitalize(market.periodWord()), shown.first() + 0.5, shown.end() + 0.5);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.US));
    Clock.label(axis, market, shown);
    return axis;
  }

  /** An upright axis over these values, with a margin. Values that are not finite are left out. */
  void yAxis(String label, DoubleStream values) {
    DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
    double low = all.getCount() == 0 ? 0 : all.getMin();
    double high = all.getCount() == 0 ? 0 : all.getMax();
    double margin = Math.max(0.09 * (high - low), high - low < Money.HALF_CENT ? 2 : 0.09);
    NumberAxis axis = styled(new NumberAxis(), label, low - margin, high + margin);
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
    plot.setRangeAxis(axis);
  }

  /** An upright axis for bars, which stand on zero. */
  void barAxis(String label, double tallest) {
    yAxis(label, DoubleStream.of(0, tallest));
    plot.getRangeAxis().setLowerBound(0);
  }

  /** The same for bars that may hang below zero too. */
  void barAxis(String label, double lowest, double tallest) {
    if (lowest < 0) {
      yAxis(label, DoubleStream.of(lowest, tallest));
    } else {
      barAxis(label, tallest);
    }
  }

  /** The hours of a day, from the top down. */
  void hourAxis() {
    NumberAxis axis = styled(new NumberAxis(), "Hour of the day", 0, 24);
    axis.setTickUnit(new NumberTickUnit(6));
    axis.setInverted(true);
    plot.setRangeAxis(axis);
    plot.setRangeGridlinesVisible(false);
  }

  /** No axes at all, for a diagram. */
  void blankAxes() {
    xAxis("", 0, 1).setVisible(false);
    barAxis("", 1);
    plot.getRangeAxis().setVisible(false);
    plot.setRangeGridlinesVisible(false);
  }

  /** Says that the diagram is a map, which can be zoomed and moved both ways. */
  void allowMapZoom() {
    plot.setMapExtent(new Rectangle2D.Double());
  }

  /** The box that the whole diagram takes in the view, given its box when all of it shows. */
  Rectangle2D mapExtent(Rectangle2D whole) {
    if (plot.mapExtent().isPresent()) {
      plot.setMapExtent(mapView.extent(whole));
    }
    return plot.mapExtent().orElse(whole);
  }

  /** Named rows from top to bottom, the first at height 0. */
  void rowAxis(List<String> names) {
    SymbolAxis axis =
        styled(
            new SymbolAxis(null, names.stream().map(name -> name + "  ").toArray(String[]::new)),
            "",
            -0.5,
            names.size() - 0.5);
    axis.setTickLabelFont(look.font(String.join("", names), true));
    axis.setTickLabelPaint(look.ink());
    axis.setTickLabelInsets(RectangleInsets.ZERO_INSETS);
    axis.setGridBandsVisible(false);
    axis.setTickMarksVisible(false);
    axis.setInverted(true);
    plot.setRangeAxis(axis);
    plot.setRangeGridlinesVisible(false);
  }

  /** Lets the horizontal range depend on the chart's width in pixels, to make room for labels. */
  void fitX(DoubleFunction<Range> rangeForWidth) {
    plot.fitX(rangeForWidth);
  }

  /** Shades the chosen period, behind the grid. */
  void highlight(int period) {
    IntervalMarker band = new IntervalMarker(period + 0.5, period + 1.5, look.highlight());
    band.setOutlinePaint(null);
    band.setAlpha(1);
    plot.addDomainMarker(band, Layer.BACKGROUND);
  }

  void legend(String label, Fill fill) {
    double side = look.px(11);
    Rectangle2D square = new Rectangle2D.Double(-side / 2, -side / 2, side, side);
    Area swatch = new Area(square);
    if (look.print()) {
      swatch.subtract(
          new Area(Pen.stroke(look, 0.8).createStrokedShape(fill.stripes(square, look.px(5)))));
    }
    addLegend(
        new LegendItem(names.shorten(label), null, null, null, swatch, fill.in(look).color()));
  }

  void legend(String label, Color color, Stroke stroke, @Nullable Shape marker) {
    Line2D line = new Line2D.Double(-look.px(15), 0, look.px(15), 0);
    addLegend(
        new LegendItem(
            Words.oneLine(label),
            null,
            null,
            null,
            marker != null,
            marker == null ? line : marker,
            true,
            color,
            false,
            color,
            stroke,
            true,
            line,
            stroke,
            color));
  }

  /** Words in the legend that are no name, and so are never cut, beside a dot. */
  void legendNote(String text, Color color) {
    addLegend(
        new LegendItem(
            text,
            null,
            null,
            null,
            new Ellipse2D.Double(-look.px(5), -look.px(5), look.px(10), look.px(10)),
            color,
            Pen.stroke(look, 0.8),
            look.muted()));
  }

  JFreeChart paint(Consumer<Pen> painter) {
    plot.paintWith(painter);
    JFreeChart chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(look.background());
    chart.setPadding(new RectangleInsets(look.px(2), look.px(4), look.px(2), 0));
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    LegendTitle key = new LegendTitle(plot);
    key.setPosition(RectangleEdge.TOP);
    key.setHorizontalAlignment(HorizontalAlignment.LEFT);
    key.setItemPaint(look.ink());
    key.setItemLabelPadding(new RectangleInsets(1, look.px(2), 1, look.px(9)));
    key.setVisible(legend.getItemCount() > 0);
    chart.addLegend(key);
    return chart;
  }

  private void addLegend(LegendItem item) {
    item.setLabelFont(look.font(item.getLabel(), false));
    legend.add(item);
  }

  private <T extends NumberAxis> T styled(T axis, String label, double from, double to) {
    axis.setRange(from, to);
    axis.setLabel(label.isEmpty() ? null : Words.oneLine(label));
    axis.setLabelFont(look.font(label, false));
    axis.setLabelPaint(look.muted());
    axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
    axis.setTickLabelFont(look.font("0", false));
    axis.setTickLabelPaint(look.muted());
    axis.setTickLabelInsets(new RectangleInsets(look.px(3), look.px(8), look.px(3), look.px(6)));
    axis.setAxisLinePaint(look.muted());
    axis.setTickMarkPaint(look.muted());
    if (!(axis instanceof SymbolAxis)) {
      axis.setStandardTickUnits(new RoundTicks());
    }
    return axis;
  }
}
