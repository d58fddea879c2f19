package org.upliftexplorer.charts;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Network;

/**
 * Places buses in the unit square so that distances follow the number of lines between them (stress
 * majorization).
 */
final class NetworkLayout {
  private static final int ROUNDS = 150;

  private NetworkLayout() {}

  static List<Point2D> of(Network network) {
    int count = network.busCount();
    double[][] hops = hops(network);
    double[] x =
        IntStream.range(0, count)
            .mapToDouble(bus -> -Math.cos(2 * Math.PI * bus / count))
            .toArray();
    double[] y =
        IntStream.range(0, count)
            .mapToDouble(bus -> -Math.sin(2 * Math.PI * bus / count))
            .toArray();
    for (int round = 0; round < ROUNDS * count && count > 1; round++) {
      int bus = round % count;
      double[] sums = new double[3];
      for (int other = 0; other < count; other++) {
        double weight = other == bus ? 0 : 1 / (hops[bus][other] * hops[bus][other]);
        double stretch =
            hops[bus][other] / Math.max(1e-9, Math.hypot(x[bus] - x[other], y[bus] - y[other]));
        sums[0] += weight * (x[other] + stretch * (x[bus] - x[other]));
        sums[1] += weight * (y[other] + stretch * (y[bus] - y[other]));
        sums[2] += weight;
      }
      x[bus] = sums[0] / sums[2];
      y[bus] = sums[1] / sums[2];
    }
    DoubleUnaryOperator across = fit(x);
    DoubleUnaryOperator down = fit(y);
    return IntStream.range(0, count)
        .<Point2D>mapToObj(
            bus -> new Point2D.Double(across.applyAsDouble(x[bus]), down.applyAsDouble(y[bus])))
        .toList();
  }

  /** Islands are set a little farther apart than any two buses that are joined. */
  private static double[][] hops(Network network) {
    int count = network.busCount();
    double[][] hops = new double[count][count];
    Arrays.stream(hops).forEach(row -> Arrays.fill(row, count));
    BiConsumer<String, String> join =
        (from, to) -> {
          hops[network.indexOf(from)][network.indexOf(to)] = 1;
          hops[network.indexOf(to)][network.indexOf(from)] = 1;
        };
    network.lines().forEach(line -> join.accept(line.from(), line.to()));
    network.links().forEach(link -> join.accept(link.from(), link.to()));
    for (int via = 0; via < count; via++) {
      for (double[] row : hops) {
        int middle = via;
        Arrays.setAll(row, to -> Math.min(row[to], row[middle] + hops[middle][to]));
      }
    }
    double farthest =
        Arrays.stream(hops)
            .flatMapToDouble(Arrays::stream)
            .filter(distance -> distance < count)
            .max()
            .orElse(0);
    Arrays.stream(hops).forEach(row -> Arrays.setAll(row, to -> Math.min(row[to], farthest + 1)));
    return hops;
  }

  /**
   * A spread of less than half a line is kept small, or a straight chain would be blown up into a
   * zigzag.
   */
  private static DoubleUnaryOperator fit(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return value ->
        0.5
            + (value - (all.getMin() + all.getMax()) / 2)
                / Math.max(0.8, all.getMax() - all.getMin());
  }
}
