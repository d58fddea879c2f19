package org.upliftexplorer.clearing.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.ClearingResult;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.NoSchedule;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.clearing.Stop;
import org.upliftexplorer.clearing.formulation.Dispatch;
import org.upliftexplorer.clearing.search.Commitments.Costed;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.solver.Solver;

/**
 * Clears a variant of a market whose schedule is known, so that the two differ by the change alone.
 *
 * <p>A search that stops at a gap finds some better commitments by luck. Those would have paid in
 * the baseline too, so they are found by trying the variant's departures there, and are taken back.
 * They stay only if the change makes them worth more than twice what they were.
 */
@API(status = API.Status.INTERNAL)
public final class VariantSearch {
  private final ClearedMarket baseline;
  private final Market market;
  private final SearchLimits limits;
  private final Solver solver;
  private final Commitments here;
  private final Commitment start;

  public VariantSearch(ClearedMarket baseline, Market market, SearchLimits limits, Solver solver) {
    this.baseline = baseline;
    this.market = market;
    this.limits = limits;
    this.solver = solver;
    here = new Commitments(market, solver);
    start = here.carriedFrom(baseline.market(), baseline.schedule());
  }

  /** Takes the usual search, as a function of the commitment that it may start from. */
  public ClearingResult run(Function<Commitment, ClearingResult> search) {
    if ((limits.gap() > 0 || baseline.gap() == 0) && lacksOnlyIdleUnits()) {
      // Fewer choices cannot make a better schedule, so the baseline's bound holds too.
      return new ClearedMarket(
          market,
          baseline.schedule(),
          baseline.gap() <= limits.gap(),
          baseline.gap(),
          baseline.stop());
    }
    ClearingResult result = search.apply(start);
    if (result instanceof ClearedMarket found) {
      return here.areSame(start, found.schedule())
          ? found
          : here.costed(found.schedule()).map(best -> settle(found, best)).orElse(found);
    }
    return ((NoSchedule) result).infeasible() || here.costed(start).isEmpty()
        ? result
        : new ClearedMarket(
            market,
            Dispatch.of(market, start, solver).schedule(),
            false,
            Double.POSITIVE_INFINITY,
            Stop.atDeadline(solver.cancellation()));
  }

  private boolean lacksOnlyIdleUnits() {
    Market before = baseline.market();
    Set<?> units = Set.copyOf(market.generators());
    return choicesApartFromUnits(before).equals(choicesApartFromUnits(market))
        && Set.copyOf(before.generators()).containsAll(units)
        && before.generators().stream()
            .allMatch(unit -> units.contains(unit) || baseline.schedule().runs(unit).isEmpty());
  }

  private static List<Object> choicesApartFromUnits(Market market) {
    return List.of(
        market.periods(),
        market.periodMinutes(),
        Set.copyOf(market.withOnly(each -> !(each instanceof Generator)).participants()),
        market.reserveMw(),
        market.network(),
        Set.copyOf(market.reserves()));
  }

  private ClearedMarket settle(ClearedMarket found, Costed best) {
    double tie = Dispatch.tieTolerance(best.cost());
    Optional<Costed> kept = here.costed(start);
    boolean exact = limits.gap() == 0 && found.optimal();
    Costed chosen =
        kept.filter(same -> same.cost() <= best.cost() + tie)
            .orElseGet(() -> exact || baseline.gap() == 0 ? best : withoutLuck(best, kept));
    if (here.areSame(chosen.commitment(), best.commitment())) {
      return found;
    }
    Dispatch dispatch = Dispatch.of(market, chosen.commitment(), solver);
    double scale = Math.max(1, Math.abs(found.productionCost())) / market.periodHours();
    double gap = exact ? 0 : dispatch.gapAbove(best.cost() - found.gap() * scale);
    return new ClearedMarket(market, dispatch.schedule(), gap <= limits.gap(), gap, found.stop());
  }

  private Costed withoutLuck(Costed best, Optional<Costed> kept) {
    Commitments there = new Commitments(baseline.market(), solver);
    Commitment before = there.carriedFrom(baseline.market(), baseline.schedule());
    Commitment tried = there.carriedFrom(market, best.commitment());
    Costed asItWas = there.costed(before).orElse(null);
    if (asItWas == null) {
      return best;
    }
    Costed improved =
        Stream.of(
                there.costed(tried),
                there.bestNear(before, (unit, t) -> tried.isOn(unit, t) != before.isOn(unit, t)))
            .flatMap(Optional::stream)
            .reduce(asItWas, VariantSearch::better);
    double luck =
        (asItWas.cost() - improved.cost()) * baseline.market().periodHours() / market.periodHours();
    if (luck == 0) {
      return best;
    }
    Commitment calledFor =
        (unit, t) ->
            best.commitment().isOn(unit, t) != start.isOn(unit, t)
                && improved.commitment().isOn(unit, t) == before.isOn(unit, t);
    return Stream.of(kept, here.bestNear(start, calledFor))
        .flatMap(Optional::stream)
        .reduce(VariantSearch::better)
        .filter(plain -> plain.cost() - best.cost() <= 2 * luck)
        .orElse(best);
  }

  /** The first, on a tie. */
  private static Costed better(Costed first, Costed second) {
    return second.cost() < first.cost() - Dispatch.tieTolerance(first.cost()) ? second : first;
  }
}
