package org.upliftexplorer.io.tables.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.tolerance.Mw;
import org.upliftexplorer.tolerance.Share;

/** The arithmetic of totals, on series by their indexes. */
final class Sums {
  /** With more series than this, only neighbours are tried as the parts of a subtotal. */
  private static final int MOST_FOR_EVERY_SUBSET = 10;

  private static final int MOST_NEIGHBOURS = 200;

  private final List<double[]> series;
  private final double[] sums;
  private final List<Integer> live;
  private double all;

  Sums(List<Column> columns) {
    series = new ArrayList<>();
    sums = new double[columns.size()];
    for (Column column : columns) {
      double scale = column.meaning().unit().exactly(1);
      double[] values = new double[column.cells().size()];
      for (int row = 0; row < values.length; row++) {
        values[row] = Double.isNaN(column.number(row)) ? 0 : scale * column.number(row);
        sums[series.size()] += values[row];
      }
      series.add(values);
    }
    live =
        new ArrayList<>(IntStream.range(0, sums.length).filter(k -> sums[k] > 0).boxed().toList());
    all = live.stream().mapToDouble(k -> sums[k]).sum();
  }

  List<Integer> largestFirst() {
    return live.stream()
        .sorted((a, b) -> sums[a] == sums[b] ? b - a : Double.compare(sums[b], sums[a]))
        .toList();
  }

  int count() {
    return live.size();
  }

  void remove(int k) {
    live.remove(Integer.valueOf(k));
    all -= sums[k];
  }

  boolean isLargest(int k) {
    return live.stream().allMatch(other -> sums[other] <= sums[k]);
  }

  /** Whether it is within a share of the sum of two or more others, as a total with losses is. */
  boolean isNearTheRest(int k, double share) {
    return count() > 2
        && series.get(k).length > 2
        && Math.abs(all - 2 * sums[k]) <= share * sums[k]
        && varies(k)
        && adds(k, others(k), share);
  }

  /** The series that add up to one, but for rounding; or none. */
  List<Integer> partsOf(int k, int fewest) {
    if (count() > fewest && isClose(all - sums[k], k, count()) && adds(k, others(k), 0)) {
      return others(k);
    } else if (fewest > 1 && !varies(k) && count() > 5) {
      // Among many round and steady numbers, some add up to another by chance.
      return List.of();
    }
    int at = Collections.binarySearch(live, k);
    for (int direction : new int[] {-1, 1}) {
      List<Integer> run = new ArrayList<>();
      double sum = 0;
      for (int next = at + direction;
          next >= 0 && next < count() && run.size() < MOST_NEIGHBOURS && sum < 1.01 * sums[k];
          next += direction) {
        run.add(live.get(next));
        sum += sums[live.get(next)];
        if (run.size() > 1 && isClose(sum, k, run.size()) && adds(k, run, 0)) {
          return run.stream().sorted().toList();
        }
      }
    }
    List<Integer> others = count() <= MOST_FOR_EVERY_SUBSET ? others(k) : List.of();
    for (int mask = 3; mask < 1 << others.size(); mask++) {
      int bits = mask;
      List<Integer> some =
          IntStream.range(0, others.size())
              .filter(bit -> (bits >> bit & 1) == 1)
              .mapToObj(others::get)
              .toList();
      if (some.size() > 1
          && isClose(some.stream().mapToDouble(part -> sums[part]).sum(), k, some.size())
          && adds(k, some, 0)) {
        return some;
      }
    }
    return List.of();
  }

  private List<Integer> others(int k) {
    return live.stream().filter(other -> other != k).toList();
  }

  private boolean varies(int k) {
    return Arrays.stream(series.get(k)).distinct().limit(2).count() > 1;
  }

  private boolean isClose(double sum, int k, int parts) {
    return Math.abs(sum - sums[k])
        <= series.get(k).length * rounding(sums[k] / series.get(k).length, parts);
  }

  /** Each part may be rounded to a whole MW, but that must not swallow small values. */
  private static double rounding(double total, int parts) {
    return Math.max(
            Share.TYPED_TOTAL * Math.abs(total),
            Math.min(0.5 * (parts + 1), 0.015 * Math.abs(total)))
        + Mw.NOISE;
  }

  private boolean adds(int k, List<Integer> parts, double share) {
    double[] total = series.get(k);
    return parts.stream().allMatch(part -> series.get(part).length == total.length)
        && IntStream.range(0, total.length)
            .allMatch(
                t ->
                    Math.abs(
                            parts.stream().mapToDouble(part -> series.get(part)[t]).sum()
                                - total[t])
                        <= Math.max(share * total[t], rounding(total[t], parts.size())));
  }
}
