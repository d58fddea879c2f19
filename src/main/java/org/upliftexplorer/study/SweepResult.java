package org.upliftexplorer.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.solver.Cores;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.tolerance.Price;

/** A sweep of a market, with the points that have been solved so far. Any thread may read it. */
public final class SweepResult {
  /** A slope is believed if a neighbouring one is at least this share of it. */
  private static final double LIKE_SLOPE = 0.45;

  private final Market market;
  private final Sweep sweep;
  private final List<PricingRule> rules;
  private final AtomicReferenceArray<@Nullable Solved> points;

  /**
   * A point under the rules that have been tried.
   *
   * @param unpriced its schedule, for further rules, if it has one
   */
  private record Solved(SweepPoint point, Set<PricingRule> tried, @Nullable Comparison unpriced) {
    boolean covers(List<PricingRule> rules) {
      return unpriced == null || tried.containsAll(rules);
    }
  }

  /** A sweep with no point solved yet. It must have no {@link Sweep#problem}. */
  public SweepResult(Market market, Sweep sweep, List<PricingRule> rules) {
    this(market, sweep, rules, new AtomicReferenceArray<>(sweep.points()));
  }

  private SweepResult(
      Market market,
      Sweep sweep,
      List<PricingRule> rules,
      AtomicReferenceArray<@Nullable Solved> points) {
    this.market = market;
    this.sweep = sweep;
    this.rules = List.copyOf(rules);
    this.points = points;
  }

  /** The same sweep under other rules. The two share all that either solves. */
  @API(status = API.Status.INTERNAL)
  public SweepResult under(List<PricingRule> others) {
    return new SweepResult(market, sweep, others, points);
  }

  /**
   * Solves what the points still lack on every core, and tells of each as it arrives.
   *
   * @throws CancellationException if cancelled
   */
  public SweepResult solve(SearchLimits limits, Solver solver, Runnable onPoint) {
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int k = next.getAndIncrement(); k < sweep.points(); k = next.getAndIncrement()) {
            solver.cancellation().check();
            Solved before = points.get(k);
            if (before == null || !before.covers(rules)) {
              points.set(k, solvePoint(k, before, limits, solver));
            }
            onPoint.run();
          }
        };
    Cores.runOnEach(work);
    return this;
  }

  private Solved solvePoint(int k, @Nullable Solved before, SearchLimits limits, Solver solver) {
    Comparison unpriced = before == null ? null : before.unpriced;
    if (before == null || unpriced == null) {
      Outcome outcome =
          RuleComparison.solve(
              sweep.input().set(market, sweep.value(k)),
              rules,
              limits,
              solver,
              RuleComparison.Progress.NONE);
      return new Solved(
          SweepPoint.of(k, outcome),
          Set.copyOf(rules),
          outcome instanceof Comparison result ? result.under(List.of()) : null);
    }
    SweepPoint more =
        SweepPoint.of(
            k,
            RuleComparison.priceMore(
                unpriced,
                rules.stream().filter(rule -> !before.tried.contains(rule)).toList(),
                limits.allRanges(),
                solver,
                RuleComparison.Progress.NONE));
    Map<PricingRule, SweepPoint.Figures> figures = new HashMap<>(before.point.figures());
    figures.putAll(more.figures());
    Set<PricingRule> tried = new HashSet<>(before.tried);
    tried.addAll(rules);
    return new Solved(
        new SweepPoint(k, "", before.point.regime(), Map.copyOf(figures)), tried, unpriced);
  }

  public Market market() {
    return market;
  }

  public Sweep sweep() {
    return sweep;
  }

  public List<PricingRule> rules() {
    return rules;
  }

  public int solvedCount() {
    return (int)
        IntStream.range(0, sweep.points())
            .filter(
                k -> Optional.ofNullable(points.get(k)).filter(at -> at.covers(rules)).isPresent())
            .count();
  }

  public Optional<SweepPoint> point(int index) {
    return Optional.ofNullable(points.get(index)).map(Solved::point);
  }

  /** One of a rule's numbers at every point: NaN where there is none. */
  public double[] values(PricingRule rule, ToDoubleFunction<SweepPoint.Figures> quantity) {
    return IntStream.range(0, sweep.points())
        .mapToDouble(
            k ->
                point(k)
                    .map(point -> point.figures().get(rule))
                    .map(quantity::applyAsDouble)
                    .orElse(Double.NaN))
        .toArray();
  }

  /**
   * Whether values change by a jump from one point to the next, as far as the points can tell: the
   * schedule changes its kind, or the change stands alone among its neighbours.
   */
  public boolean jumpsAfter(double[] values, int k) {
    double change = values[k + 1] - values[k];
    if (Math.abs(change) < Price.NO_JUMP) {
      return false;
    }
    IntPredicate smooth =
        at ->
            at >= 0
                && at + 1 < values.length
                && point(at).map(SweepPoint::regime).equals(point(at + 1).map(SweepPoint::regime));
    return !smooth.test(k)
        || IntStream.of(k - 1, k + 1)
            .filter(smooth)
            .noneMatch(at -> (values[at + 1] - values[at]) / change >= LIKE_SLOPE);
  }
}
