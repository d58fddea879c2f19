package org.upliftexplorer.study.days;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Clearing;
import org.upliftexplorer.clearing.ClearingResult;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.NoSchedule;
import org.upliftexplorer.clearing.Relaxation;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.clearing.formulation.Dispatch;
import org.upliftexplorer.clearing.search.NearSchedules;
import org.upliftexplorer.clearing.search.large.LargeSearch;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.solver.engine.SpareMemory;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.RuleComparison;
import org.upliftexplorer.study.Unsolved;
import org.upliftexplorer.study.firmness.Firmness;
import org.upliftexplorer.tolerance.Mw;

/** Clears one day of a study with its look-ahead, and prices the day as a market of its own. */
@API(status = API.Status.INTERNAL)
public final class DaySolver {

  private final StudyPlan plan;
  private final int number;
  private final Solver solver;
  private final Market day;
  private final Market longer;
  private final List<String> notes = new ArrayList<>();

  private enum Purpose {
    STUDY,
    WARM_UP,
    EXPLORE
  }

  private DaySolver(StudyPlan plan, int number, CarryOver start, Cancellation cancellation) {
    this.plan = plan;
    this.number = number;
    solver = new Solver(plan.settings().engine(), cancellation);
    day = start.begun(plan.day(number).market(), plan.market());
    longer = start.begun(plan.withLookAhead(number), plan.market());
  }

  /**
   * The result depends on nothing but the arguments, unless a time limit stops a search.
   *
   * @throws CancellationException if the run is cancelled
   */
  public static StudyDay solve(
      StudyPlan plan, int number, CarryOver start, Cancellation cancellation) {
    return new DaySolver(plan, number, start, cancellation).solve(Purpose.STUDY);
  }

  /** The state in which a day ends. No rule prices it. */
  public static CarryOver warmUp(
      StudyPlan plan, int number, CarryOver start, Cancellation cancellation) {
    return new DaySolver(plan, number, start, cancellation).solve(Purpose.WARM_UP).end();
  }

  /**
   * Solves a finished day again, with all that the explorer needs. A note says so if it now has
   * other figures.
   */
  public static OpenedDay reopen(
      StudyPlan plan, DayFigures saved, CarryOver start, Cancellation cancellation) {
    DaySolver solver = new DaySolver(plan, saved.number(), start, cancellation);
    solver.notes.add(
        "This is the study's own result. Once edited, or saved and opened again, the day is cleared with no look-ahead.");
    Outcome outcome = solver.solve(Purpose.EXPLORE).outcome();
    Market day =
        solver.day.withWords(
            (plan.market().name() + ", " + plan.dayName(saved.number())).replaceFirst("^, d", "D"),
            solver.day.description());
    if (!(outcome instanceof Comparison result)) {
      return new OpenedDay(day, outcome);
    }
    List<String> notes = new ArrayList<>(result.notes());
    if (!saved.agreesWith(result)) {
      notes.add(
          "Its figures differ from those that the study saved, which a time limit or another version can cause.");
    }
    return new OpenedDay(
        day.withStorage(result.market().storage())
            .withSheddableDemand(demand -> saved.unservedMwh() > 0 && !demand.injects()),
        new Comparison(result.cleared(), result.results(), result.engines(), notes));
  }

  private StudyDay solve(Purpose purpose) {
    try {
      return clearAndPrice(purpose);
    } catch (SolverException e) {
      return unsolved(new Unsolved(Unsolved.Reason.FAILED, requireNonNull(e.getMessage())));
    }
  }

  private StudyDay clearAndPrice(Purpose purpose) {
    ClearingResult found = clearOrShed(longer);
    if (found instanceof NoSchedule && longer.periods() > day.periods()) {
      notes.add("No schedule was found with the look-ahead, so this day was cleared alone.");
      found = clearOrShed(day);
    }
    if (!(found instanceof ClearedMarket ahead)) {
      NoSchedule none = (NoSchedule) found;
      return unsolved(
          new Unsolved(
              none.infeasible() ? Unsolved.Reason.INFEASIBLE : Unsolved.Reason.OUT_OF_TIME,
              none.message()));
    }
    List<PricingRule> rules = purpose == Purpose.WARM_UP ? List.of() : plan.rules();
    boolean needsOwnGap =
        purpose == Purpose.EXPLORE
            || rules.stream().anyMatch(rule -> rule.kind().buildsOnBestSchedule());
    ClearedMarket cleared =
        needsOwnGap && day.periods() < ahead.market().periods()
            ? withOwnGap(dayOf(ahead))
            : dayOf(ahead);
    double unservedMwh = unservedMwh(cleared);
    if (unservedMwh > 0) {
      notes.add(
          "This day cannot serve all of its fixed demand. It sheds "
              + Numbers.brief(unservedMwh)
              + " MWh, at the value of lost load.");
    }
    Outcome outcome =
        RuleComparison.price(cleared, notes, rules, plan.settings().limits().allRanges(), solver);
    return new StudyDay(
        number,
        outcome,
        unservedMwh,
        CarryOver.after(cleared),
        purpose == Purpose.STUDY
                && plan.settings().isSampled(number)
                && outcome instanceof Comparison result
            ? Optional.of(firmness(result, ahead))
            : Optional.empty());
  }

  /** The other schedules are sought with the look-ahead too, as the day's own was. */
  private Firmness firmness(Comparison result, ClearedMarket ahead) {
    SearchLimits limits = plan.settings().limits();
    try {
      return Firmness.of(
          result,
          NearSchedules.of(
                  ahead, day.periods(), Firmness.shareFor(limits.gap()), limits.seconds(), solver)
              .stream()
              .map(this::dayOf)
              .toList(),
          solver);
    } catch (SolverException e) {
      // The day's own result stands, and the study says on how many days it found a range.
      return Firmness.UNKNOWN;
    }
  }

  private StudyDay unsolved(Unsolved why) {
    return new StudyDay(number, why, 0, CarryOver.afterUnsolved(day), Optional.empty());
  }

  private ClearingResult clearOrShed(Market market) {
    ClearingResult found = clear(market);
    Market shedding = market.withSheddableDemand(any -> true);
    return found instanceof NoSchedule none && none.infeasible() && !shedding.equals(market)
        ? clear(shedding)
        : found;
  }

  private ClearingResult clear(Market market) {
    if (market.isLarge()) {
      SpareMemory.release();
    }
    return Clearing.clear(
        market, new Relaxation(market), plan.settings().limits(), solver, LargeSearch.NO_LISTENER);
  }

  /**
   * The day's part of a longer schedule, dispatched in the day's own market. Its demand bids only
   * if some must be shed in the day itself.
   */
  private ClearedMarket dayOf(ClearedMarket ahead) {
    Market ended = new DayEnd(ahead, day.periods()).applyTo(day);
    Market market = unservedMwh(ahead) > 0 ? ended.withSheddableDemand(any -> true) : ended;
    // A unit may have a choice only because of something in the look-ahead.
    Commitment commitment =
        (unit, t) -> unit.isAlwaysOn() ? unit.isAvailable(t) : ahead.schedule().isOn(unit, t);
    return ahead.with(market, Dispatch.of(market, commitment, solver).schedule());
  }

  /** The same schedule, with its gap in the day's market alone. */
  private ClearedMarket withOwnGap(ClearedMarket cleared) {
    double gap = Double.POSITIVE_INFINITY;
    if (clear(cleared.market()) instanceof ClearedMarket best) {
      double gain = best.surplus() + best.gapMoney() - cleared.surplus();
      double scale = Math.max(1, Math.abs(cleared.productionCost()));
      gap = gain <= Dispatch.tieTolerance(scale) ? 0 : gain / scale;
    }
    if (gap > cleared.gap()) {
      notes.add(
          "The gap is that of this day alone, and its schedule was chosen with the look-ahead.");
    }
    return new ClearedMarket(
        cleared.market(),
        cleared.schedule(),
        cleared.optimal(),
        Math.max(gap, cleared.gap()),
        cleared.stop());
  }

  /** Within the day, for a schedule of the day or of more. */
  private double unservedMwh(ClearedMarket cleared) {
    double mwh = IntStream.range(0, day.periods()).mapToDouble(t -> cleared.shedMwh(day, t)).sum();
    return mwh > Mw.AT_LIMIT ? mwh : 0;
  }
}
