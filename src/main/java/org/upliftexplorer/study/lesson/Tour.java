package org.upliftexplorer.study.lesson;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.settlement.Uplift;

/** A guided tour: live examples, each with one thing to change and a question to answer first. */
@API(status = API.Status.INTERNAL)
public record Tour(String title, List<Step> steps) {
  /** The tabs of the window that a step can show. */
  public static final List<String> TABS =
      List.of(
          "Compare",
          "Curves",
          "Dispatch",
          "Settlement",
          "Principles",
          "Rules",
          "Network",
          "Incentives");

  public Tour {
    steps = List.copyOf(steps);
  }

  /**
   * One step.
   *
   * @param changes what leads from one market to the other, in words
   */
  public record Step(
      String title,
      String text,
      Market before,
      Market after,
      List<String> changes,
      Setting setting,
      Question question) {}

  /** What the window shows during a step. */
  public record Setting(
      List<PricingRule> rules, String tab, Uplift measure, Optional<Allocation> whoPays) {}

  /**
   * What is asked before the change is made.
   *
   * @param right the index of the right answer
   */
  public record Question(String text, List<String> answers, int right, String explanation) {}
}
