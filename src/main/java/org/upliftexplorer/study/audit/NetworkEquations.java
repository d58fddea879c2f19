package org.upliftexplorer.study.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.market.TransmissionLine;

/**
 * The audit's own solution of a network's equations, by Gaussian elimination on sparse rows. It
 * takes the bus with the fewest neighbours next, and for it the row with the largest term.
 */
final class NetworkEquations {
  private final List<Step> steps = new ArrayList<>();

  /** One bus's angle is found from one row, of which multiples were taken from some others. */
  private record Step(int bus, int row, double pivot, Terms rest, Terms taken) {}

  private static final class Terms {
    final int[] indexes;
    final double[] values;

    Terms(Map<Integer, Double> terms) {
      indexes = terms.keySet().stream().mapToInt(index -> index).toArray();
      values = terms.values().stream().mapToDouble(value -> value).toArray();
    }
  }

  /**
   * One bus of each island is tied to the ground, which carries nothing of a transfer within it.
   */
  NetworkEquations(int count, List<TransmissionLine> lines, int[] from, int[] to) {
    List<Map<Integer, Double>> rows =
        Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(count).toList();
    int[] island = IntStream.range(0, count).toArray();
    for (int l = 0; l < lines.size(); l++) {
      double susceptance = 1 / lines.get(l).reactance();
      rows.get(from[l]).merge(from[l], susceptance, Double::sum);
      rows.get(to[l]).merge(to[l], susceptance, Double::sum);
      rows.get(from[l]).merge(to[l], -susceptance, Double::sum);
      rows.get(to[l]).merge(from[l], -susceptance, Double::sum);
      int joined = island[from[l]];
      int kept = island[to[l]];
      Arrays.setAll(island, bus -> island[bus] == joined ? kept : island[bus]);
    }
    IntStream.range(0, count)
        .filter(bus -> island[bus] == bus)
        .forEach(
            bus -> rows.get(bus).merge(bus, 1.0, (own, ground) -> own + Math.abs(own) + ground));
    Map<Integer, Set<Integer>> rowsOfBus = new TreeMap<>();
    IntStream.range(0, count)
        .forEach(bus -> rowsOfBus.put(bus, new TreeSet<>(rows.get(bus).keySet())));
    while (!rowsOfBus.isEmpty()) {
      eliminate(
          Collections.min(
                  rowsOfBus.entrySet(), Comparator.comparingInt(bus -> bus.getValue().size()))
              .getKey(),
          rows,
          rowsOfBus);
    }
  }

  /** Each bus's angle, for a MW that enters at one bus and leaves at another. */
  double[] anglesOfTransfer(int from, int to) {
    double[] right = new double[steps.size()];
    right[from] = 1;
    right[to] = -1;
    for (Step step : steps) {
      for (int k = 0; k < step.taken.indexes.length; k++) {
        right[step.taken.indexes[k]] -= step.taken.values[k] * right[step.row];
      }
    }
    double[] angles = new double[right.length];
    for (int s = steps.size() - 1; s >= 0; s--) {
      Step step = steps.get(s);
      double left = right[step.row];
      for (int k = 0; k < step.rest.indexes.length; k++) {
        left -= step.rest.values[k] * angles[step.rest.indexes[k]];
      }
      angles[step.bus] = left / step.pivot;
    }
    return angles;
  }

  private void eliminate(
      int bus, List<Map<Integer, Double>> rows, Map<Integer, Set<Integer>> rowsOfBus) {
    Map<Integer, Double> taken = new TreeMap<>();
    requireNonNull(rowsOfBus.remove(bus))
        .forEach(row -> taken.put(row, requireNonNull(rows.get(row).remove(bus))));
    int chosen =
        Collections.max(
                taken.entrySet(), Comparator.comparingDouble(term -> Math.abs(term.getValue())))
            .getKey();
    double pivot = requireNonNull(taken.remove(chosen));
    taken.replaceAll((row, term) -> term / pivot);
    rows.get(chosen)
        .forEach(
            (other, term) -> {
              Set<Integer> reached = requireNonNull(rowsOfBus.get(other));
              reached.remove(chosen);
              reached.addAll(taken.keySet());
              taken.forEach(
                  (row, factor) -> rows.get(row).merge(other, -factor * term, Double::sum));
            });
    steps.add(new Step(bus, chosen, pivot, new Terms(rows.get(chosen)), new Terms(taken)));
  }
}
