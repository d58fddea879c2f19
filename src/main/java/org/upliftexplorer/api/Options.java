package org.upliftexplorer.api;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.RuleComparison;

/** Which rules to price by, and how hard to search. Each method returns a changed copy. */
public final class Options {
  private final List<PricingRule> rules;
  private @Nullable Double gap;
  private @Nullable Double seconds;
  private boolean allRanges;
  private EngineChoice engine = EngineChoice.AUTO;
  private @Nullable Cancellation cancellation;

  private Options(List<PricingRule> rules) {
    this.rules = rules;
  }

  /** These rules, by the ids that the command line uses, or with none the usual four. */
  public static Options rules(String... ids) {
    return new Options(
        ids.length == 0
            ? PricingRules.main()
            : Arrays.stream(ids)
                .map(
                    id ->
                        PricingRules.byId(id)
                            .orElseGet(
                                () -> Names.find("rule", id, PricingRules.all(), PricingRule::id)))
                .distinct()
                .toList());
  }

  public static Options allRules() {
    return new Options(PricingRules.all());
  }

  /** Stops once the schedule is proven within this share of production cost. */
  public Options gap(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("The gap must be a share from 0 to 1, not " + share + ".");
    }
    return with(copy -> copy.gap = share);
  }

  /** Stops the search then, and prices the best schedule found. */
  public Options timeLimit(double limitSeconds) {
    if (!(limitSeconds > 0)) {
      throw new IllegalArgumentException(
          "The time limit must be more than 0 seconds, not " + limitSeconds + ".");
    }
    return with(copy -> copy.seconds = limitSeconds);
  }

  /** Finds each price's valid range even in a very large case. */
  public Options allRanges() {
    return with(copy -> copy.allRanges = true);
  }

  public Options engine(EngineChoice choice) {
    return with(copy -> copy.engine = requireNonNull(choice));
  }

  /** Lets another thread stop the solving, which then throws a CancellationException. */
  public Options cancelledBy(Cancellation stop) {
    return with(copy -> copy.cancellation = stop);
  }

  /** Solves a market, from a baseline's outcome if one is given. */
  Outcome solve(Market market, @Nullable Outcome baseline) {
    SearchLimits limits = SearchLimits.asked(market, gap, seconds, allRanges);
    Solver solver = new Solver(engine, cancellation == null ? new Cancellation() : cancellation);
    return baseline == null
        ? RuleComparison.solve(market, rules, limits, solver, RuleComparison.Progress.NONE)
        : RuleComparison.solveFrom(
            baseline, market, rules, limits, solver, RuleComparison.Progress.NONE);
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options(rules);
    copy.gap = gap;
    copy.seconds = seconds;
    copy.allRanges = allRanges;
    copy.engine = engine;
    copy.cancellation = cancellation;
    change.accept(copy);
    return copy;
  }
}
