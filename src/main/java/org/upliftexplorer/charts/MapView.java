package org.upliftexplorer.charts;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;

/**
 * The part of a network that is on view. Places are shares of the whole network's width and height,
 * from its top left corner.
 *
 * @param scale how many times larger it is drawn than when all of it shows
 * @param x the place at the middle of the view, as is {@code y}
 */
@API(status = API.Status.INTERNAL)
public record MapView(double scale, double x, double y) {
  public static final MapView WHOLE = new MapView(1, 0.5, 0.5);

  private static final double NEAREST = 500;

  /** It goes no farther out than the whole, and never leaves the network. */
  public MapView {
    scale = Math.max(1, Math.min(scale, NEAREST));
    x = Math.max(0.5 / scale, Math.min(x, 1 - 0.5 / scale));
    y = Math.max(0.5 / scale, Math.min(y, 1 - 0.5 / scale));
  }

  /** Nearer by a factor above 1, holding one place still. */
  public MapView scaled(double factor, double stillX, double stillY) {
    double newScale = new MapView(scale * factor, x, y).scale;
    return new MapView(
        newScale,
        stillX + (x - stillX) * scale / newScale,
        stillY + (y - stillY) * scale / newScale);
  }

  public MapView moved(double right, double down) {
    return new MapView(scale, x + right, y + down);
  }

  /**
   * Where the whole network was last drawn, much of it perhaps out of view. There is nothing for a
   * chart that is no map to zoom.
   */
  public static Optional<Rectangle2D> extentOf(JFreeChart chart) {
    return chart.getPlot() instanceof PaintedPlot plot ? plot.mapExtent() : Optional.empty();
  }

  /** The box of the whole network in this view, given its box when all of it shows. */
  Rectangle2D extent(Rectangle2D whole) {
    double width = scale * whole.getWidth();
    double height = scale * whole.getHeight();
    return new Rectangle2D.Double(
        whole.getCenterX() - x * width, whole.getCenterY() - y * height, width, height);
  }
}
