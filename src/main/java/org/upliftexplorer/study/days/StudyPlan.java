package org.upliftexplorer.study.days;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.market.DayCut;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.tolerance.Time;

/** One scenario of a study. */
@API(status = API.Status.INTERNAL)
public record StudyPlan(Market market, StudySettings settings) {
  /** The study's rules, as far as this scenario has them. */
  public List<PricingRule> rules() {
    return settings.rules().stream().flatMap(id -> PricingRules.byId(market, id).stream()).toList();
  }

  /** One day, with the state in which the whole market begins. */
  public DayCut day(int number) {
    return new DayCut(market, number - settings.marketsFirstDay(), 1);
  }

  /** The same with its look-ahead, or as much of that as the market has. */
  public Market withLookAhead(int number) {
    DayCut day = day(number);
    double end =
        day.firstPeriod()
            + day.periods()
            + Math.ceil(settings.lookAheadHours() / market.periodHours() - Time.NOISE);
    return DayCut.ofPeriods(market, day.firstPeriod(), (int) Math.min(market.periods(), end))
        .market();
  }

  /** The date on which a day begins, if the case has dates. */
  public Optional<LocalDate> date(int number) {
    return market.startOf(day(number).firstPeriod()).map(start -> start.local().toLocalDate());
  }

  /** "day 187 (2020-07-05)". */
  public String dayName(int number) {
    return "day " + number + date(number).map(date -> " (" + date + ")").orElse("");
  }

  /** Which days it covers, and how they are joined. */
  public String sentence() {
    StudySettings.Blocks blocks = settings.blocks();
    return "The study covers %s%s. Each day looks up to %s hours ahead.%s"
        .formatted(
            dayName(settings.firstDay()),
            settings.days() == 1 ? "" : " to " + dayName(settings.lastDay()),
            Numbers.brief(settings.lookAheadHours()),
            blocks.days() >= settings.days()
                ? ""
                : " The days are run in blocks of %s, each after up to %s, so the blocks need not join up."
                    .formatted(blocks.days(), Words.count(blocks.warmUpDays(), "warm-up day")));
  }

  Optional<String> problem() {
    int lastHeld = settings.marketsFirstDay() + DayCut.dayCount(market) - 1;
    if (market.periodHours() > 24) {
      return Optional.of(
          "A study goes day by day, and each period of this case is longer than a day.");
    }
    if (settings.days() < 1
        || settings.firstDay() < settings.marketsFirstDay()
        || settings.lastDay() > lastHeld) {
      return Optional.of(
          "A study needs at least one day, and the case has only days %s to %s."
              .formatted(settings.marketsFirstDay(), lastHeld));
    }
    return MarketValidator.whyTooLargeToSolve(withLookAhead(settings.firstDay()))
        .map(any -> "A day with its look-ahead is too large to solve. Give a shorter look-ahead.");
  }
}
