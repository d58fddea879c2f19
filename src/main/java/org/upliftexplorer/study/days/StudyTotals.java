package org.upliftexplorer.study.days;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.study.firmness.Estimate;
import org.upliftexplorer.study.firmness.Firmness;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.firmness.Standings;

/**
 * One scenario's finished days and their sums. Rules are compared only on the days on which all of
 * them have an answer. It never changes.
 */
@API(status = API.Status.INTERNAL)
public final class StudyTotals {
  private final StudyPlan plan;
  private final List<DayFigures> days;

  /**
   * Each rule's sums for each participant, apart for each set of rules that have answered together.
   */
  private final Map<Set<String>, Map<String, Map<String, DayFigures.Earnings>>> earnings;

  /** The ids of the rules with an answer on some day. */
  private final Set<String> answered;

  private final List<DayFigures> compared;

  /** Before any day is finished. */
  public StudyTotals(StudyPlan plan) {
    this(plan, List.of(), Map.of());
  }

  private StudyTotals(
      StudyPlan plan,
      List<DayFigures> days,
      Map<Set<String>, Map<String, Map<String, DayFigures.Earnings>>> earnings) {
    this.plan = plan;
    this.days = days;
    this.earnings = earnings;
    answered = earnings.keySet().stream().flatMap(Set::stream).collect(Collectors.toSet());
    compared =
        days.stream()
            .filter(day -> !answered.isEmpty() && day.rules().keySet().equals(answered))
            .toList();
  }

  /** With one more day, which comes after the others. */
  public StudyTotals plus(DayFigures day) {
    Set<String> together = Set.copyOf(day.rules().keySet());
    Map<String, Map<String, DayFigures.Earnings>> byRule = new HashMap<>();
    day.rules()
        .forEach(
            (id, rule) -> {
              Map<String, DayFigures.Earnings> sums = new HashMap<>(earnings(together, id));
              rule.participants()
                  .forEach((name, money) -> sums.merge(name, money, DayFigures.Earnings::plus));
              byRule.put(id, sums);
            });
    Map<Set<String>, Map<String, Map<String, DayFigures.Earnings>>> more = new HashMap<>(earnings);
    more.put(together, byRule);
    return new StudyTotals(
        plan, Stream.concat(days.stream(), Stream.of(day.withoutParticipants())).toList(), more);
  }

  public StudyPlan plan() {
    return plan;
  }

  public Market market() {
    return plan.market();
  }

  /** Every finished day, without its participants. */
  public List<DayFigures> days() {
    return days;
  }

  /** The days on which the rules are compared. */
  public List<DayFigures> compared() {
    return compared;
  }

  /**
   * The rules that are compared: those with an answer on some day, unless they have no day in
   * common.
   */
  public List<PricingRule> rules() {
    return plan.rules().stream().filter(rule -> !compared.isEmpty() && hasAnswered(rule)).toList();
  }

  boolean hasAnswered(PricingRule rule) {
    return answered.contains(rule.id());
  }

  public boolean isFinished() {
    return days.size() == plan.settings().days();
  }

  /** Whether every finished day has a result, though some rule may have no answer. */
  public boolean isWhole() {
    return days.stream().allMatch(DayFigures::isSolved);
  }

  /** How long the compared days last. */
  public double comparedHours() {
    return compared.stream().mapToInt(day -> plan.day(day.number()).periods()).sum()
        * market().periodHours();
  }

  /** A compared rule's sum over the compared days. */
  public double sum(PricingRule rule, ToDoubleFunction<DayFigures.Rule> figure) {
    return sum(compared, rule, figure);
  }

  /** The same for one participant. */
  public DayFigures.Earnings earnings(PricingRule rule, Participant participant) {
    return earnings(answered, rule.id()).getOrDefault(participant.name(), DayFigures.Earnings.NONE);
  }

  /** The compared days of the sample on which other schedules could be sought. */
  public List<Firmness> sample() {
    return sample(compared);
  }

  public Standings standings() {
    return standingsOn(day -> true);
  }

  /**
   * The figures over some of the compared days. A range supposes that each day could move as far as
   * the mean day of the sample, and all in the same direction.
   */
  Standings standingsOn(IntPredicate numbers) {
    List<DayFigures> counted = compared.stream().filter(day -> numbers.test(day.number())).toList();
    List<Firmness> sample = tellsOf(counted) ? sample(counted) : List.of();
    return Standings.of(
        rules(),
        (rule, measure) -> {
          double total = sum(counted, rule, day -> day.of(measure));
          List<Interval> moves =
              sample.stream().flatMap(day -> move(day, rule, measure).stream()).toList();
          double low =
              total
                  + counted.size() * moves.stream().mapToDouble(Interval::low).average().orElse(0);
          double high =
              total
                  + counted.size() * moves.stream().mapToDouble(Interval::high).average().orElse(0);
          return new Estimate(
              total,
              Optional.of(
                      new Interval(measure == Measure.BUYERS_PAY ? low : Math.max(0, low), high))
                  .filter(any -> !moves.isEmpty()));
        });
  }

  /** A few days with no other schedule do not show that the rest have none. */
  boolean tellsOf(List<DayFigures> counted) {
    List<Firmness> sample = sample(counted);
    return sample.size() == counted.size()
        || sample.stream().anyMatch(day -> day.schedules().size() > 1);
  }

  /** How far below and above the day's own figure the other schedules' lie. */
  private static Optional<Interval> move(Firmness day, PricingRule rule, Measure measure) {
    return day.own(rule)
        .flatMap(own -> day.range(rule, figures -> figures.of(measure) - own.of(measure)));
  }

  /**
   * It is empty until the study is finished, as its first few days could make figures look firm
   * that are not.
   */
  private List<Firmness> sample(List<DayFigures> counted) {
    return counted.stream()
        .filter(any -> isFinished())
        .flatMap(day -> day.firmness().stream())
        .filter(day -> !day.schedules().isEmpty())
        .toList();
  }

  private static double sum(
      List<DayFigures> days, PricingRule rule, ToDoubleFunction<DayFigures.Rule> figure) {
    return days.stream()
        .mapToDouble(day -> figure.applyAsDouble(day.under(rule).orElseThrow()))
        .sum();
  }

  private Map<String, DayFigures.Earnings> earnings(Set<String> together, String id) {
    return earnings.getOrDefault(together, Map.of()).getOrDefault(id, Map.of());
  }
}
