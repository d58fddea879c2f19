package org.upliftexplorer.clearing.formulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.network.Security;
import org.upliftexplorer.clearing.resource.Product;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.solver.duality.FeasibleSet;
import org.upliftexplorer.solver.duality.OptimalFace;
import org.upliftexplorer.tolerance.Money;

/** The best outputs and served demands for one commitment. */
@API(status = API.Status.INTERNAL)
public final class Dispatch {
  private final Market market;
  private final Schedule schedule;
  private final double objective;

  private Dispatch(Market market, Schedule schedule, double objective) {
    this.market = market;
    this.schedule = schedule;
    this.objective = objective;
  }

  /**
   * Among equally good dispatches it uses stores and links least and falls least short of reserve.
   * Then it serves the most demand, fills ties in merit order, and gives reserve to the dearest.
   */
  public static Dispatch of(Market market, Commitment commitment, Solver solver) {
    return of(market, MarketProgram.held(market, commitment), solver);
  }

  /** The same from a program in which no commitment is free, and which has an optimum. */
  public static Dispatch of(Market market, MarketProgram model, Solver solver) {
    double[] point =
        model.hasWideNetwork() || (market.hasSeveralBuses() && solver.solvesWarm(model.program()))
            ? preferredByWarmSolves(model, solver)
            : preferredEitherWay(model, solver);
    return new Dispatch(market, model.scheduleAt(market, point), model.program().costAt(point));
  }

  private static double[] preferredEitherWay(MarketProgram model, Solver solver) {
    try {
      return preferred(model, solver);
    } catch (SolverException rounding) {
      return preferredByWarmSolves(model, solver);
    }
  }

  private static double[] preferred(MarketProgram model, Solver solver) {
    model.secure(solver);
    LinearProgram program = model.program().copy();
    Security security = model.security().copy();
    double[] point;
    do {
      FeasibleSet best = FeasibleSet.optimaOf(program, solver);
      firstPreferences(model).forEach(best::keepLeast);
      lastPreferences(model).forEach(best::keepLeast);
      point = best.anyPoint();
    } while (security.holdBroken(program, point));
    return point;
  }

  private static double[] preferredByWarmSolves(MarketProgram model, Solver solver) {
    Optimum optimum = model.optimum(solver);
    OptimalFace best =
        new OptimalFace(model.program(), optimum, model.security().copy()::holdReached, solver);
    firstPreferences(model).forEach(best::keepLeast);
    best.keepLeastInTurn(lastPreferences(model));
    return best.anyPoint();
  }

  /** What is kept least, in turn. */
  private static List<LinearExpression> firstPreferences(MarketProgram model) {
    List<LinearExpression> objectives = new ArrayList<>();
    if (!model.avoided().isConstant()) {
      objectives.add(model.avoided());
    }
    objectives.add(preference(model));
    for (Product reserve : Product.reservesIn(model.market())) {
      objectives.add(reservePreference(model, requireNonNull(reserve.reserve())));
    }
    return objectives;
  }

  /** What is kept least after those, which seldom leave a choice. */
  private static List<LinearExpression> lastPreferences(MarketProgram model) {
    return Stream.concat(
            model.market().storage().stream().map(store -> emptiness(model, store)),
            model.market().network().links().stream()
                .sorted(Comparator.comparing(Link::name))
                .map(link -> totalFlow(model, link)))
        .toList();
  }

  /** How far the objective lies above a bound, as a share of production cost. */
  public double gapAbove(double bound) {
    return objective - bound <= tieTolerance(objective) ? 0 : (objective - bound) / costScale();
  }

  /** Production cost on the objective's scale, and at least 1 so that a free schedule has a gap. */
  public double costScale() {
    return Math.max(1, Math.abs(new ClearedMarket(market, schedule, false, 0).productionCost()))
        / market.periodHours();
  }

  public Schedule schedule() {
    return schedule;
  }

  /** The value of the {@link MarketProgram}'s objective. */
  public double objective() {
    return objective;
  }

  /** How far above the least objective another still counts as equally good. */
  public static double tieTolerance(double leastObjective) {
    return Money.TIE_SHARE * Math.max(100, Math.abs(leastObjective));
  }

  private static LinearExpression preference(MarketProgram model) {
    List<Participant> participants = model.market().participants();
    LinearExpression preference = new LinearExpression();
    for (int rank = 0; rank < participants.size(); rank++) {
      Participant participant = participants.get(rank);
      // Any buyer's weight outweighs any generator's, so serving more always wins.
      double weight = participant.isBuyer() ? rank - 2 * participants.size() : rank + 1;
      for (int t = 0; t < model.market().periods(); t++) {
        preference.plus(weight * earliness(t), model.mw(participant, t));
      }
    }
    return preference;
  }

  private static LinearExpression reservePreference(MarketProgram model, String reserve) {
    List<Participant> units = model.market().sellers();
    LinearExpression preference = new LinearExpression();
    for (int rank = 0; rank < units.size(); rank++) {
      for (int t = 0; t < model.market().periods(); t++) {
        preference.plus(
            (units.size() - rank) * earliness(t),
            model.quantity(Schedule.Key.reserve(units.get(rank), reserve), t));
      }
    }
    return preference;
  }

  /** A store that must waste energy, by charging and discharging at once, does so late. */
  private static LinearExpression emptiness(MarketProgram model, Storage store) {
    Schedule.Key level = Schedule.Key.of(Schedule.Quantity.LEVEL, store.name());
    LinearExpression emptiness = new LinearExpression();
    for (int t = 0; t < model.market().periods(); t++) {
      emptiness.plus(-earliness(t), model.quantity(level, t));
    }
    return emptiness;
  }

  /** Links side by side can carry a flow equally well, and then their names settle it. */
  private static LinearExpression totalFlow(MarketProgram model, Link link) {
    LinearExpression total = new LinearExpression();
    for (int t = 0; t < model.market().periods(); t++) {
      total.plus(1, model.quantity(Schedule.Key.flow(link.name()), t));
    }
    return total;
  }

  /** Where a ramp trades one period against another, the earlier counts a little more. */
  private static double earliness(int period) {
    return 1 + 0.1 / Math.sqrt(period + 2);
  }
}
