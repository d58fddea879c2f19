package org.upliftexplorer.study.days;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.firmness.Firmness;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.tolerance.Money;

/**
 * What a study adds up of one day.
 *
 * @param status as in a JSON result
 * @param message why the day has no result, or nothing
 * @param rules by id, those that have an answer
 * @param firmness for a day of the sample
 */
@API(status = API.Status.INTERNAL)
public record DayFigures(
    int number,
    String status,
    String message,
    double productionCost,
    double gap,
    double unservedMwh,
    Map<String, Rule> rules,
    Optional<Firmness> firmness) {
  /** One rule's figures. Its prices on a network are the load-weighted mean. */
  public record Rule(
      double servedMwh,
      Map<Measure, Double> sums,
      double congestionRent,
      Series prices,
      Map<String, Earnings> participants) {
    public double of(Measure measure) {
      return requireNonNull(sums.get(measure));
    }
  }

  /**
   * One participant's money under a rule.
   *
   * @param socialized a buyer's share, by energy, of the side payments that the rule leaves
   *     unfunded
   */
  public record Earnings(
      double profitBeforeUplift,
      double payment,
      double charge,
      double socialized,
      double lostOpportunity) {
    static final Earnings NONE = new Earnings(0, 0, 0, 0, 0);

    /** What it ends with. */
    public double net() {
      return profitBeforeUplift + payment - charge - socialized;
    }

    Earnings plus(Earnings more) {
      return new Earnings(
          profitBeforeUplift + more.profitBeforeUplift,
          payment + more.payment,
          charge + more.charge,
          socialized + more.socialized,
          lostOpportunity + more.lostOpportunity);
    }
  }

  public boolean isSolved() {
    return message.isEmpty();
  }

  public Optional<Rule> under(PricingRule rule) {
    return Optional.ofNullable(rules.get(rule.id()));
  }

  /** The part that is small enough to keep for every day of a year. */
  DayFigures withoutParticipants() {
    Map<String, Rule> slim = new LinkedHashMap<>();
    rules.forEach(
        (id, rule) ->
            slim.put(
                id,
                new Rule(rule.servedMwh, rule.sums, rule.congestionRent, rule.prices, Map.of())));
    return new DayFigures(
        number, status, message, productionCost, gap, unservedMwh, slim, firmness);
  }

  boolean agreesWith(Comparison result) {
    return Math.abs(result.cleared().productionCost() - productionCost) < Money.HALF_CENT
        && result.priced().stream()
            .allMatch(
                priced ->
                    under(priced.rule())
                        .filter(
                            saved ->
                                Math.abs(
                                        saved.of(Measure.BUYERS_PAY)
                                            - priced.settlement().consumerCost())
                                    < Money.HALF_CENT)
                        .isPresent());
  }
}
