package org.upliftexplorer.charts;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A few buses spread over a network, whose distances stand in for those between all buses. */
final class Pivots {
  private static final int MOST = 50;
  private static final int POWER_ROUNDS = 100;

  final int[] buses;

  /** By pivot and bus, the number of lines between them. */
  final int[][] hops;

  /** Each pivot is the bus that is farthest from those before it. */
  Pivots(BusGraph graph) {
    buses = new int[Math.min(MOST, graph.size())];
    hops = new int[buses.length][];
    int[] nearest = new int[graph.size()];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    int next = 0;
    for (int k = 0; k < buses.length; k++) {
      buses[k] = next;
      hops[k] = graph.walk(next, graph.size()).hopsByBus();
      for (int bus = 0; bus < nearest.length; bus++) {
        nearest[bus] = Math.min(nearest[bus], hops[k][bus]);
      }
      for (int bus = 0; bus < nearest.length; bus++) {
        next = nearest[bus] > nearest[next] ? bus : next;
      }
    }
  }

  /**
   * A rough drawing by multidimensional scaling: each bus's place along the network's longest axis,
   * and along its second. The scale is arbitrary.
   */
  double[][] axes() {
    double[][] centred = centredSquares();
    double[][] products =
        Arrays.stream(centred).map(row -> times(centred, row)).toArray(double[][]::new);
    double[] first = leading(products, new double[buses.length]);
    return Stream.of(first, leading(products, first))
        .map(
            weights ->
                IntStream.range(0, hops[0].length)
                    .mapToDouble(
                        bus ->
                            IntStream.range(0, buses.length)
                                .mapToDouble(k -> weights[k] * centred[k][bus])
                                .sum())
                    .toArray())
        .toArray(double[][]::new);
  }

  /** The squared distances, less the means of their rows and columns. */
  private double[][] centredSquares() {
    double[][] squares =
        Arrays.stream(hops)
            .map(row -> Arrays.stream(row).mapToDouble(d -> (double) d * d).toArray())
            .toArray(double[][]::new);
    for (double[] row : squares) {
      double mean = Arrays.stream(row).average().orElse(0);
      Arrays.setAll(row, bus -> row[bus] - mean);
    }
    for (int bus = 0; bus < squares[0].length; bus++) {
      int column = bus;
      double mean = Arrays.stream(squares).mapToDouble(row -> row[column]).average().orElse(0);
      Arrays.stream(squares).forEach(row -> row[column] -= mean);
    }
    return squares;
  }

  /** The leading eigenvector at right angles to another, by power iteration. */
  private static double[] leading(double[][] matrix, double[] other) {
    double[] vector = new SplittableRandom(1).doubles(other.length).toArray();
    for (int round = 0; round < POWER_ROUNDS; round++) {
      double[] next = times(matrix, vector);
      double along = dot(next, other);
      Arrays.setAll(next, k -> next[k] - along * other[k]);
      double length = Math.max(Double.MIN_NORMAL, Math.sqrt(dot(next, next)));
      Arrays.setAll(vector, k -> next[k] / length);
    }
    return vector;
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int k = 0; k < one.length; k++) {
      sum += one[k] * other[k];
    }
    return sum;
  }
}
