package org.upliftexplorer.clearing.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.MeritOrder;
import org.upliftexplorer.clearing.formulation.Dispatch;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.solver.Cancellation;

/**
 * Finds the best commitment of a small market exactly, by dynamic programming, far faster than an
 * engine can. It rests on start-up costs being the only link between periods.
 *
 * <p>A state says how many of each group of identical units are on. States are numbered with the
 * dearest group as the most significant digit, so that the rule for ties of {@link Clearing} is to
 * take the lowest number. Costs are on the scale of the {@link MarketProgram}'s objective.
 */
@API(status = API.Status.INTERNAL)
public final class StateSearch {
  /** The most states times periods worth searching: about 30 MB and a quarter of a second. */
  private static final double MAX_TABLE_SIZE = 4e6;

  private final Market market;
  private final List<List<Generator>> groups;
  private final List<Generator> alwaysOn;

  /** Takes a market in merit order. */
  public StateSearch(Market market) {
    this.market = market;
    alwaysOn = market.generators().stream().filter(Generator::isAlwaysOn).toList();
    groups =
        MeritOrder.twins(
            market, market.generators().stream().filter(unit -> !unit.isAlwaysOn()).toList());
  }

  public boolean isQuick() {
    return stateCount() * market.periods() <= MAX_TABLE_SIZE;
  }

  public Optional<Commitment> bestCommitment(Cancellation cancellation) {
    return search(true, cancellation);
  }

  /** A commitment of the very least cost. It ignores the rule for ties, and so its tolerance. */
  Optional<Commitment> cheapestCommitment(Cancellation cancellation) {
    return search(false, cancellation);
  }

  private Optional<Commitment> search(boolean settleTies, Cancellation cancellation) {
    // costFrom[t][s]: the least cost of period t and all after it, in state s once it has started.
    double[][] costFrom = new double[market.periods()][];
    double[] later = new double[(int) stateCount()];
    for (int t = market.periods() - 1; t >= 0; t--) {
      cancellation.check();
      PeriodCost periodCost = new PeriodCost(market, t, groups, alwaysOn);
      int[] counts = new int[groups.size()];
      for (int state = 0; state < later.length; state++, advance(counts)) {
        later[state] += periodCost.of(counts);
      }
      costFrom[t] = later.clone();
      allowStartsAndStops(later);
    }
    int[] initial =
        groups.stream().mapToInt(group -> group.get(0).initiallyOn() ? group.size() : 0).toArray();
    double least = later[stateOf(initial)];
    return Double.isFinite(least)
        ? Optional.of(
            commitment(
                settleTies
                    ? firstPathWithin(least, costFrom, initial)
                    : cheapestPath(costFrom, initial)))
        : Optional.empty();
  }

  /** Turns the cost of being in each state into the cost of moving on from it in the best way. */
  private void allowStartsAndStops(double[] cost) {
    int stride = 1;
    for (int g = 0; g < groups.size(); g++) {
      double start = startCost(g);
      int block = stride * (groups.get(g).size() + 1);
      for (int base = 0; base < cost.length; base += block) {
        for (int state = base + stride; state < base + block; state++) {
          cost[state] = Math.min(cost[state], cost[state - stride]);
        }
        for (int state = base + block - stride - 1; state >= base; state--) {
          cost[state] = Math.min(cost[state], cost[state + stride] + start);
        }
      }
      stride = block;
    }
  }

  private int[][] firstPathWithin(double least, double[][] costFrom, int[] initial) {
    int[][] path = new int[costFrom.length][];
    double tolerance = Dispatch.tieTolerance(least);
    double budget = least + tolerance;
    int[] before = initial;
    for (int t = 0; t < costFrom.length; t++) {
      int[] counts = new int[groups.size()];
      int state = 0;
      while (costFrom[t][state] > budget
          || costFrom[t][state] + startCost(before, counts) > budget) {
        state++;
        advance(counts);
      }
      budget -= startCost(before, counts) + new PeriodCost(market, t, groups, alwaysOn).of(counts);
      // Rounding must never leave the next period without a state that fits.
      budget += tolerance / 10_000 + Math.ulp(costFrom[t][state]) * 8;
      path[t] = counts;
      before = counts;
    }
    return path;
  }

  private int[][] cheapestPath(double[][] costFrom, int[] initial) {
    int[][] path = new int[costFrom.length][];
    for (int t = 0; t < path.length; t++) {
      double least = Double.POSITIVE_INFINITY;
      int[] counts = new int[groups.size()];
      for (int state = 0; state < costFrom[t].length; state++, advance(counts)) {
        if (costFrom[t][state] < least) {
          double cost = costFrom[t][state] + startCost(t == 0 ? initial : path[t - 1], counts);
          if (cost < least) {
            least = cost;
            path[t] = counts.clone();
          }
        }
      }
    }
    return path;
  }

  /** A path says how many of each group are on in each period. */
  private Commitment commitment(int[][] path) {
    Map<String, BitSet> on = new HashMap<>();
    for (int t = 0; t < path.length; t++) {
      for (int g = 0; g < groups.size(); g++) {
        for (Generator unit : groups.get(g).subList(0, path[t][g])) {
          on.computeIfAbsent(unit.name(), name -> new BitSet()).set(t);
        }
      }
    }
    return (unit, t) -> unit.isAlwaysOn() || on.getOrDefault(unit.name(), new BitSet()).get(t);
  }

  private double startCost(int[] before, int[] after) {
    double cost = 0;
    for (int g = 0; g < after.length; g++) {
      cost += Math.max(0, after[g] - before[g]) * startCost(g);
    }
    return cost;
  }

  private double startCost(int group) {
    return groups.get(group).get(0).startupCostAfter(0) / market.periodHours();
  }

  private double stateCount() {
    return groups.stream().mapToDouble(group -> group.size() + 1).reduce(1, (a, b) -> a * b);
  }

  private int stateOf(int[] counts) {
    int state = 0;
    for (int g = counts.length - 1; g >= 0; g--) {
      state = state * (groups.get(g).size() + 1) + counts[g];
    }
    return state;
  }

  private void advance(int[] counts) {
    for (int g = 0; g < counts.length && ++counts[g] > groups.get(g).size(); g++) {
      counts[g] = 0;
    }
  }
}
