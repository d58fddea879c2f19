package org.upliftexplorer.clearing.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.NoSchedule;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.tolerance.Mw;

/** Says why a market has no schedule, from the totals that its units can produce in each period. */
@API(status = API.Status.INTERNAL)
public final class Infeasibility {

  /**
   * Units that are all-or-nothing can double the list of totals each. Past this, the search tells.
   */
  private static final int MAX_INTERVALS = 20_000;

  private static final int PERIODS_NAMED = 3;

  private Infeasibility() {}

  /** The reason, if arithmetic alone shows that there is no schedule. */
  public static Optional<String> explain(Market market) {
    Optional<String> obstacle =
        market.generators().stream()
            .flatMap(unit -> keptOff(market, unit).stream())
            .findFirst()
            .or(() -> Grid.of(market.network()).ambiguity())
            .or(() -> starvedIsland(market))
            .or(() -> ReserveShortfall.explain(market));
    if (obstacle.isPresent()) {
      return obstacle;
    }
    List<String> reasons =
        IntStream.range(0, market.periods())
            .mapToObj(
                t ->
                    explain(
                        market,
                        t,
                        market.reserveMw().at(t)
                            + market.reserves().stream()
                                .filter(Reserve::isUp)
                                .mapToDouble(reserve -> reserve.firmMw(t))
                                .sum()))
            .flatMap(Optional::stream)
            .toList();
    if (reasons.isEmpty()) {
      return Optional.empty();
    }
    int named = Math.min(reasons.size(), PERIODS_NAMED);
    String others =
        named == reasons.size()
            ? ""
            : "; "
                + Words.count(reasons.size() - named, "more " + market.periodWord())
                + " cannot be balanced";
    return Optional.of(String.join("; ", reasons.subList(0, named)) + others);
  }

  /** The verdict when a search finds no schedule though arithmetic showed no reason. */
  public static NoSchedule afterSearch(Market market, Solver solver) {
    if (!market.hasOnlySimpleLinks()) {
      return new NoSchedule(true, new IrreducibleInfeasibleSet(solver).explain(market));
    }
    if (IntStream.range(0, market.periods()).noneMatch(t -> possibleTotals(market, t).isEmpty())) {
      throw SolverException.numerical("no schedule was found, though one exists");
    }
    return new NoSchedule(
        true, "no combination of units meets demand within their minimums and maximums");
  }

  /**
   * Names a must-run unit that its minimum down time keeps off, at the outset or after an outage.
   */
  private static Optional<String> keptOff(Market market, Generator unit) {
    UnitRules rules = new UnitRules(market, unit);
    int freeFrom = unit.initiallyOn() ? 0 : rules.held();
    boolean wasOn = unit.initiallyOn();
    for (int t = 0; t < market.periods() && unit.mustRun(); t++) {
      if (unit.isAvailable(t) && t < freeFrom) {
        return Optional.of(
            "%s must run in %s, but its minimum down time (%s h) keeps it off"
                    .formatted(
                        unit.name(),
                        market.periodName(t),
                        Numbers.brief(unit.limits().minDownHours()))
                + (t > 0 ? " after its outage" : ""));
      }
      freeFrom = wasOn && !unit.isAvailable(t) ? t + rules.minDown() : freeFrom;
      wasOn = unit.isAvailable(t);
    }
    return Optional.empty();
  }

  /** Names an island of the network whose own units cannot meet its fixed demand. */
  private static Optional<String> starvedIsland(Market market) {
    int[] islands = market.network().markets();
    for (int island :
        Arrays.stream(islands).allMatch(first -> first == 0)
            ? new int[0]
            : Arrays.stream(islands).distinct().toArray()) {
      Market alone = market.withOnly(each -> islands[market.busOf(each)] == island);
      List<String> buses =
          IntStream.range(0, islands.length)
              .filter(bus -> islands[bus] == island)
              .mapToObj(market.network().buses()::get)
              .toList();
      Optional<String> reason =
          IntStream.range(0, market.periods())
              .mapToObj(t -> explain(alone, t, 0))
              .flatMap(Optional::stream)
              .findFirst();
      if (reason.isPresent()) {
        return Optional.of(
            "no line joins "
                + (buses.size() == 1 ? "bus " : "buses ")
                + Words.list(Words.firstFew(buses, 4), "and")
                + " to the rest, and there "
                + reason.get());
      }
    }
    return Optional.empty();
  }

  private static Optional<String> explain(Market market, int t, double reserveMw) {
    String period = market.periodName(t);
    double fixedMw =
        market.demands().stream()
            .filter(Demand::isFixed)
            .mapToDouble(demand -> demand.maxMw().at(t))
            .sum();
    double wantedMw = market.wantedMw(t);
    double chargeMw = market.mostTakenMw(t) - wantedMw;
    double capacityMw =
        available(market, t).mapToDouble(unit -> unit.maxMw().at(t)).sum()
            + market.storage().stream().mapToDouble(Storage::dischargeMw).sum();
    double outMw =
        market.generators().stream()
            .filter(unit -> !unit.isAvailable(t))
            .mapToDouble(unit -> unit.maxMw().at(t))
            .sum();
    String capacity = mw(capacityMw) + (outMw > 0 ? ", with " + mw(outMw) + " on outage" : "");
    double forcedMw =
        available(market, t)
            .filter(Generator::mustRun)
            .mapToDouble(unit -> unit.minMw().at(t))
            .sum();
    double tolerance = Mw.imbalance(wantedMw);
    if (fixedMw > capacityMw + tolerance) {
      return Optional.of(
          "%s is %s short (fixed demand %s, capacity %s)"
              .formatted(period, mw(fixedMw - capacityMw), mw(fixedMw), capacity));
    }

    if (fixedMw + reserveMw > capacityMw + tolerance) {
      return Optional.of(
          "%s is %s short (fixed demand %s, reserve %s, capacity %s)"
              .formatted(
                  period,
                  mw(fixedMw + reserveMw - capacityMw),
                  mw(fixedMw),
                  mw(reserveMw),
                  capacity));
    }
    if (forcedMw > wantedMw + chargeMw + tolerance) {
      double injectedMw =
          market.demands().stream().mapToDouble(each -> Math.max(0, -each.maxMw().at(t))).sum();
      return Optional.of(
          "%s has %s too much (%s%sdemand %s%s)"
              .formatted(
                  period,
                  mw(forcedMw - wantedMw - chargeMw),
                  forcedMw > 0 ? "must-run minimums " + mw(forcedMw) + ", " : "",
                  injectedMw > 0 ? "negative demand " + mw(injectedMw) + ", other " : "",
                  mw(wantedMw + injectedMw),
                  chargeMw > 0 ? ", charging " + mw(chargeMw) : ""));
    }
    // A store can bridge a gap between the totals, so with one only a search can tell.
    List<Interval> totals = market.storage().isEmpty() ? possibleTotals(market, t) : List.of();
    if (totals.isEmpty()
        || totals.stream()
            .anyMatch(
                total ->
                    total.high() >= fixedMw - tolerance && total.low() <= wantedMw + tolerance)) {
      return Optional.empty();
    }
    double below =
        totals.stream()
            .mapToDouble(Interval::high)
            .filter(total -> total < fixedMw)
            .max()
            .orElse(0);
    double above =
        totals.stream()
            .mapToDouble(Interval::low)
            .filter(total -> total > wantedMw)
            .min()
            .orElse(capacityMw);
    if (below == 0) {
      return Optional.of(
          "demand in %s is below every unit's minimum (demand %s, smallest minimum %s)"
              .formatted(period, mw(wantedMw), mw(above)));
    }
    return Optional.of(
        "no combination of units can produce the %s demanded in %s (the nearest totals are %s and %s)"
            .formatted(mw(fixedMw), period, mw(below), mw(above)));
  }

  /** The total outputs that some choice of units can reach, or nothing if too many to list. */
  private static List<Interval> possibleTotals(Market market, int t) {
    List<Interval> totals = List.of(new Interval(0, 0));
    for (Generator unit : available(market, t).toList()) {
      List<Interval> next = new ArrayList<>(unit.mustRun() ? List.of() : totals);
      for (Interval total : totals) {
        next.add(new Interval(total.low() + unit.minMw().at(t), total.high() + unit.maxMw().at(t)));
      }
      totals = merged(next);
      if (totals.size() > MAX_INTERVALS) {
        return List.of();
      }
    }
    return totals;
  }

  private static List<Interval> merged(List<Interval> intervals) {
    intervals.sort(Comparator.comparingDouble(Interval::low));
    List<Interval> merged = new ArrayList<>();
    Interval open = intervals.get(0);
    for (Interval next : intervals) {
      if (next.low() > open.high()) {
        merged.add(open);
        open = next;
      } else {
        open = new Interval(open.low(), Math.max(open.high(), next.high()));
      }
    }
    merged.add(open);
    return merged;
  }

  private static Stream<Generator> available(Market market, int t) {
    return market.generators().stream().filter(unit -> unit.isAvailable(t));
  }

  private static String mw(double value) {
    return Numbers.brief(value) + " MW";
  }
}
