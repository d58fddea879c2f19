package org.upliftexplorer.pricing.explanation;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.PricingRun;
import org.upliftexplorer.tolerance.Mw;

/** The dispatch of a rule's pricing run, which may differ from the schedule that is settled. */
final class PricedDispatch {
  private final PricingRule rule;
  private final PricingRun run;
  private final MarketProgram model;
  private @Nullable Schedule dispatch;

  PricedDispatch(PricingRule rule, PricingRun run, MarketProgram model) {
    this.rule = rule;
    this.run = run;
    this.model = model;
  }

  Schedule inRun() {
    if (dispatch == null) {
      dispatch = model.scheduleAt(model.market(), model.optimum(run.solver()).values());
    }
    return dispatch;
  }

  /**
   * A sentence on some MW in the run, which says so if the schedule has others. The clause is
   * capitalized where it comes first, so it must not begin with a name.
   */
  String sentence(ToDoubleFunction<Schedule> mwIn, DoubleFunction<String> clause) {
    double mw = mwIn.applyAsDouble(inRun());
    return Math.abs(mw - mwIn.applyAsDouble(run.cleared().schedule())) < Mw.VISIBLE
        ? Words.capitalize(clause.apply(mw))
        : "In the dispatch that "
            + rule.label()
            + " prices, though not in the schedule, "
            + clause.apply(mw);
  }
}
