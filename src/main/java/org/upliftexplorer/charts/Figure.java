package org.upliftexplorer.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.upliftexplorer.market.Words;

/** A chart that can be drawn in any look and at any size. */
public final class Figure {
  private final String title;
  private final String caption;
  private final Function<ChartBuilder, JFreeChart> drawing;
  private final Zoom zoom;
  private final MapView mapView;

  Figure(String title, String caption, Function<ChartBuilder, JFreeChart> drawing) {
    this(title, caption, drawing, Zoom.WHOLE, MapView.WHOLE);
  }

  private Figure(
      String title,
      String caption,
      Function<ChartBuilder, JFreeChart> drawing,
      Zoom zoom,
      MapView mapView) {
    this.zoom = zoom;
    this.mapView = mapView;
    this.title = title;
    this.caption = caption;
    this.drawing = drawing;
  }

  public String title() {
    return title;
  }

  /** The line under the title: what case it shows. */
  public String caption() {
    return caption;
  }

  /** The same figure with other words above it. Blank ones are left out. */
  public Figure titled(String newTitle, String newCaption) {
    return new Figure(newTitle, newCaption, drawing, zoom, mapView);
  }

  /** A part of the same figure. One that is short enough to be read whole stays whole. */
  @API(status = API.Status.INTERNAL)
  public Figure zoomed(Zoom newZoom) {
    return new Figure(title, caption, drawing, newZoom, mapView);
  }

  /** A part of the same figure, if it is a network that can be zoomed. */
  @API(status = API.Status.INTERNAL)
  public Figure zoomed(MapView newView) {
    return new Figure(title, caption, drawing, zoom, newView);
  }

  /** The chart alone, for a place that shows its title. */
  public JFreeChart chart(Look look) {
    return drawing.apply(new ChartBuilder(look, zoom, mapView));
  }

  /** Draws it for a file, under its title. Its type is {@link Look#BASE_SIZE} units high. */
  public void draw(Graphics2D graphics, double width, double height) {
    Look look = Look.PRINT;
    JFreeChart chart = chart(look);
    if (!title.isBlank()) {
      chart.setTitle(heading(title, Typeface.forText(title, true, look.px(14.5)), look.ink()));
    }
    if (!caption.isBlank()) {
      chart.addSubtitle(0, heading(caption, look.font(caption, false), look.muted()));
    }
    chart.setPadding(new RectangleInsets(6, 8, 6, 2));
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
  }

  private static TextTitle heading(String text, Font font, Color color) {
    TextTitle heading = new TextTitle(Words.shorten(Words.oneLine(text), 400), font);
    heading.setPaint(color);
    heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
    heading.setTextAlignment(HorizontalAlignment.LEFT);
    heading.setPadding(new RectangleInsets(0, 1, 3, 1));
    return heading;
  }
}
