package org.upliftexplorer.clearing.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.MeritOrder;
import org.upliftexplorer.clearing.Relaxation;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SolverException;

/**
 * Finds how suppliers together would serve less than the cleared demand, if they were paid given
 * prices for any total up to it. The market has one bus and no reserve.
 *
 * <p>Dynamic programming finds their best choice where only starts link the periods. Where other
 * limits do too it gives a guess, and an engine searches only when no stretch of the guess pays.
 */
@API(status = API.Status.INTERNAL)
public final class Shortfalls {
  private record Offer(Generator unit, Step step) {}

  private final Market market;
  private final Series servedMw;
  private final Stretches stretches;
  private final boolean simple;
  private final Solver solver;

  /** Takes a schedule that is the best for its market. */
  public Shortfalls(ClearedMarket full, Solver solver) {
    this.solver = solver;
    market = MeritOrder.sort(full.market());
    simple = market.hasOnlySimpleLinks();
    servedMw = Series.generate(market.periods(), full::servedMw);
    stretches = new Stretches(market, full.schedule());
  }

  /** Some ways to serve less that pay at these prices. There are none only if none pays. */
  public List<Shortfall> paying(Series prices) {
    checkNotStopped();
    Market offer =
        market.withParticipants(
            market.generators(),
            List.of(new Demand(market.demands().get(0).name(), servedMw, prices, null)));
    StateSearch states = new StateSearch(offer);
    if (states.isQuick()) {
      List<Shortfall> found =
          states
              .cheapestCommitment(solver.cancellation())
              .map(choice -> stretches.paying(dispatch(choice, prices), prices))
              .orElse(List.of());
      if (simple || !found.isEmpty()) {
        return found;
      }
    }
    Schedule choice = search(offer);
    Shortfall whole = stretches.whole(choice);
    return Stream.concat(
            stretches.paying(choice, prices).stream(),
            whole.pays(prices) ? Stream.of(whole) : Stream.of())
        .toList();
  }

  /**
   * A best schedule, with ties left to the engine. The cleared schedule shows that there is one.
   */
  private Schedule search(Market offer) {
    CommitmentSearch search =
        new CommitmentSearch(
            offer,
            new Relaxation(offer),
            solver,
            Deadline.after(LinearProgram.INFINITY, solver.cancellation()));
    IntegerSolution found = search.search(search.program(), 0);
    checkNotStopped();
    if (found.status() != IntegerSolution.Status.PROVEN) {
      throw SolverException.numerical("the suppliers' best choice was not found");
    }
    return search.dispatch(found).schedule();
  }

  private void checkNotStopped() {
    if (solver.cancellation().isSearchStopped()) {
      throw new SolverException("Its search was stopped.");
    }
  }

  /** The units that are on make their minimums, and then all that is wanted and pays. */
  private Schedule dispatch(Commitment choice, Series prices) {
    Map<String, double[]> mw = new HashMap<>();
    for (int t = 0; t < market.periods(); t++) {
      double leftMw = servedMw.at(t);
      List<Offer> offers = new ArrayList<>();
      for (Generator unit : market.generators()) {
        if (choice.isOn(unit, t)) {
          outputs(mw, unit.name())[t] = unit.minMw().at(t);
          leftMw -= unit.minMw().at(t);
          unit.offer(t, unit.minMw().at(t), unit.maxMw().at(t))
              .forEach(step -> offers.add(new Offer(unit, step)));
        }
      }
      offers.sort(Comparator.comparingDouble(offer -> offer.step.cost()));
      for (Offer offer : offers) {
        if (leftMw > 0 && offer.step.cost() <= prices.at(t)) {
          outputs(mw, offer.unit.name())[t] += Math.min(offer.step.size(), leftMw);
          leftMw -= offer.step.size();
        }
      }
    }
    return new Schedule(
        market.withParticipants(market.generators(), List.of()),
        choice,
        unit -> Series.of(outputs(mw, unit.name())),
        unit -> Series.ZERO,
        line -> Series.ZERO);
  }

  private double[] outputs(Map<String, double[]> mw, String name) {
    return mw.computeIfAbsent(name, absent -> new double[market.periods()]);
  }
}
