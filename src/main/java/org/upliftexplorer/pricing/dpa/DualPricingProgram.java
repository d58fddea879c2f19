package org.upliftexplorer.pricing.dpa;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.MeritOrder;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.ValidPrices;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.clearing.resource.Plan;
import org.upliftexplorer.clearing.resource.Product;
import org.upliftexplorer.clearing.resource.Resource;
import org.upliftexplorer.clearing.resource.Resources;
import org.upliftexplorer.market.Conditioning;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.DpaSettings;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.PointSet;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.duality.DualProgram;
import org.upliftexplorer.solver.duality.FeasibleSet;
import org.upliftexplorer.solver.duality.OptimalFace;
import org.upliftexplorer.solver.duality.TwoWays;
import org.upliftexplorer.tolerance.Money;

/**
 * The linear program of the Dual Pricing Algorithm: least side payments plus penalties. To keep its
 * coefficients near 1, each price is in units of its LMP, and each payment in units of turnover.
 */
final class DualPricingProgram {
  private final ClearedMarket cleared;
  private final Market market;
  private final Prices lmp;
  private final DpaSettings settings;
  private final int periods;
  private final LinearProgram program = new LinearProgram();
  private final LinearExpression payments = new LinearExpression();
  private final LinearExpression penalties = new LinearExpression();
  private final LinearExpression profits = new LinearExpression();

  /** The periods of the first bus, then of the next. */
  private final int[] price;

  private final Series scales;
  private double largestTurnover;

  DualPricingProgram(ClearedMarket cleared, Prices lmp, DpaSettings settings) {
    this.settings = settings;
    this.cleared = cleared;
    this.lmp = lmp;
    market = MeritOrder.sort(cleared.market());
    periods = market.periods();
    List<IntToDoubleFunction> byPeriod =
        IntStream.range(0, periods).mapToObj(t -> scales(lmp, t)).toList();
    scales =
        Series.generate(
            market.network().busCount() * periods,
            k -> byPeriod.get(k % periods).applyAsDouble(k / periods));
    double[] floors = highestUnservedBids();
    price =
        IntStream.range(0, scales.size())
            .map(k -> program.addVariable(floors[k] / scales.at(k), LinearProgram.INFINITY))
            .toArray();
    conditionOnLmp();
    market.participants().forEach(each -> leaveNoLoss(Resources.of(market, each)));
    if (market.hasSeveralBuses()) {
      IntStream.range(0, periods)
          .forEach(
              t ->
                  NetworkForm.require(
                      program,
                      cleared,
                      t,
                      bus ->
                          new LinearExpression()
                              .plus(
                                  scales.at(bus * periods + t) / scales.at(t),
                                  price[bus * periods + t])));
    }
  }

  /**
   * What a move of 1 adds to a price. The talk takes the LMP itself, which fails at zero and below.
   * There, all buses take the largest size among them, as different ones would break the network's
   * form.
   */
  static double scale(Prices lmp, int bus, int t) {
    return scales(lmp, t).applyAsDouble(bus);
  }

  private static IntToDoubleFunction scales(Prices lmp, int t) {
    DoubleSummaryStatistics all =
        IntStream.range(0, Math.max(1, lmp.byBus().size()))
            .mapToDouble(each -> lmp.atBus(each).at(t))
            .summaryStatistics();
    return bus ->
        all.getMin() >= 1
            ? lmp.atBus(bus).at(t)
            : Math.max(1, Math.max(-all.getMin(), all.getMax()));
  }

  /**
   * With one bus there are always prices. With several, the rent that they need may exceed the
   * surplus, though not if the LMP's does not.
   */
  boolean hasPrices(Solver solver) {
    double[] atLmp = new double[program.variableCount()];
    IntStream.range(0, price.length).forEach(k -> atLmp[price[k]] = relativeLmp(k));
    if (!market.hasSeveralBuses() || profits.valueAt(atLmp) >= 0) {
      return true;
    }
    // The least shortfall is proven, where an engine's "infeasible" could only be believed.
    LinearProgram eased = program.copy();
    int shortfall = eased.addVariable(0, LinearProgram.INFINITY);
    eased.require(keptInMarket().plus(1, shortfall), 0, LinearProgram.INFINITY);
    eased.addCost(LinearExpression.of(shortfall));
    return solver.optimum(eased).cost() <= Money.NEGLIGIBLE_SHARE;
  }

  /** Rent leaves the market, and what stays must be enough to fund the side payments. */
  private LinearExpression keptInMarket() {
    return new LinearExpression().plus(1 / Math.max(1, largestTurnover), profits);
  }

  /**
   * A usual penalty is a billionth of the money at stake, too little for an engine to weigh in the
   * same objective. So when even twice the penalties would buy no extra payment, payments are
   * minimized first and penalties second, which then gives exactly the same set of prices.
   */
  ValidPrices validPrices(Solver solver) {
    Supplier<PointSet> reasoned = () -> optima(solver);
    Supplier<PointSet> solved = () -> optimaBySolves(solver);
    return new ValidPrices(
        !isBounded(settings)
            ? reasoned.get()
            : Grid.of(market.network()).isWide()
                ? new TwoWays(solved, reasoned)
                : new TwoWays(reasoned, solved),
        price,
        scales,
        new int[0]);
  }

  private PointSet optima(Solver solver) {
    DoubleFunction<PointSet> optima = weight -> FeasibleSet.optimaOf(weighted(weight), solver);
    PointSet set = optima.apply(0);
    double largerPenalty = Math.max(settings.penaltyUp(), settings.penaltyDown());
    if (largerPenalty > 0) {
      double leastPayments = payments.valueAt(set.anyPoint());
      DoublePredicate buysPayments =
          weight -> exceeds(payments.valueAt(optima.apply(weight).anyPoint()), leastPayments);
      // A weight that engines see clearly usually settles it: what that does not buy, 2 will not.
      double visibleWeight = Money.VISIBLE_SHARE * largestTurnover / largerPenalty;
      if ((visibleWeight <= 2 || buysPayments.test(visibleWeight)) && buysPayments.test(2)) {
        set = optima.apply(1);
      } else {
        set.keepLeast(new LinearExpression().plus(1 / largerPenalty, penalties));
      }
    }
    return set;
  }

  /**
   * The same set in fewer solves. It begins with penalties that an engine sees clearly, and is done
   * if those buy no payment.
   */
  private PointSet optimaBySolves(Solver solver) {
    double largerPenalty = Math.max(settings.penaltyUp(), settings.penaltyDown());
    double visibleWeight = Money.VISIBLE_SHARE * largestTurnover / largerPenalty;
    OptimalFace set = face(Math.max(1, visibleWeight), solver);
    if (visibleWeight <= 1) {
      return set;
    }
    set.keepLeast(payments);
    double paid = payments.valueAt(set.anyPoint());
    if (!exceeds(paid, 0)) {
      return set;
    }
    OptimalFace leastPaid = face(0, solver);
    double least = payments.valueAt(leastPaid.anyPoint());
    if (!exceeds(paid, least)) {
      return set;
    }
    OptimalFace doubled = face(2, solver);
    if (exceeds(payments.valueAt(doubled.anyPoint()), least)) {
      return face(1, solver);
    }
    leastPaid.startFrom(doubled);
    leastPaid.keepLeast(new LinearExpression().plus(1 / largerPenalty, penalties));
    return leastPaid;
  }

  private OptimalFace face(double penaltyWeight, Solver solver) {
    LinearProgram weighted = weighted(penaltyWeight);
    return new OptimalFace(
        weighted, DualProgram.optimum(weighted, solver), (face, point) -> false, solver);
  }

  private static boolean exceeds(double paid, double least) {
    return paid > least + Money.TIE_SHARE * Math.max(100, least);
  }

  /** Whether every move has a penalty, which keeps the prices in bounds. */
  static boolean isBounded(DpaSettings settings) {
    return Math.min(settings.penaltyUp(), settings.penaltyDown()) > 0;
  }

  private LinearProgram weighted(double penaltyWeight) {
    LinearProgram weighted = program.copy();
    if (market.hasSeveralBuses()) {
      weighted.require(keptInMarket(), 0, LinearProgram.INFINITY);
    }
    weighted.addCost(new LinearExpression().plus(1, payments).plus(penaltyWeight, penalties));
    return weighted;
  }

  /** No price may tempt a buyer who wanted energy and got none. */
  private double[] highestUnservedBids() {
    double[] bids = new double[scales.size()];
    Arrays.fill(bids, -LinearProgram.INFINITY);
    for (Demand demand : market.demands()) {
      for (int t = 0; t < periods; t++) {
        if (demand.maxMw().at(t) > 0 && cleared.energyMwh(demand, t) == 0) {
          int k = market.busOf(demand) * periods + t;
          bids[k] = Math.max(bids[k], market.valuePerMwh(demand, t));
        }
      }
    }
    return bids;
  }

  /**
   * price = lmp + scale * (up - down), with one up and down for each price or one for all. A
   * period's penalty is the mean over its buses.
   */
  private void conditionOnLmp() {
    boolean each = settings.conditioning() == Conditioning.PER_PERIOD;
    double share = each ? 1.0 / market.network().busCount() : 1;
    LinearExpression move = penalizedMove(share);
    for (int k = 0; k < price.length; k++) {
      move = each && k > 0 ? penalizedMove(share) : move;
      program.require(LinearExpression.of(price[k]).plus(-1, move), relativeLmp(k), relativeLmp(k));
    }
  }

  private double relativeLmp(int k) {
    return lmp.atBus(k / periods).at(k % periods) / scales.at(k);
  }

  private LinearExpression penalizedMove(double share) {
    int up = program.addVariable(0, LinearProgram.INFINITY);
    int down = program.addVariable(0, LinearProgram.INFINITY);
    penalties.plus(share * settings.penaltyUp(), up).plus(share * settings.penaltyDown(), down);
    return LinearExpression.of(up).plus(-1, down);
  }

  /** Its profit, apart from what is at its own risk, plus a payment is at least 0. */
  private void leaveNoLoss(Resource resource) {
    Plan all = resource.settled(cleared);
    Plan covered = all.without(resource.atOwnRisk(cleared), market);
    profits.plus(1, profit(all));
    double turnover = 0;
    for (Product product : covered.positions().keySet()) {
      for (int t = 0; t < periods && product.isEnergy(); t++) {
        turnover +=
            scales.at(product.bus() * periods + t)
                * Math.abs(covered.mw(product).at(t) * market.periodHours());
      }
    }
    // No price changes what a participant without energy is owed.
    if (turnover > 0) {
      int payment = program.addVariable(0, LinearProgram.INFINITY);
      payments.plus(turnover, payment);
      largestTurnover = Math.max(largestTurnover, turnover);
      program.require(
          LinearExpression.of(payment).plus(1 / turnover, profit(covered)),
          0,
          LinearProgram.INFINITY);
    }
  }

  /** Positions at the prices that are sought, less cost. Reserves keep their marginal prices. */
  private LinearExpression profit(Plan plan) {
    LinearExpression profit = LinearExpression.constant(-plan.cost());
    plan.positions()
        .forEach(
            (product, mw) -> {
              for (int t = 0; t < periods; t++) {
                double mwh = mw.at(t) * market.periodHours();
                int k = product.bus() * periods + t;
                if (product.isEnergy()) {
                  profit.plus(scales.at(k) * mwh, price[k]);
                } else {
                  profit.plus(product.priceIn(lmp).at(t) * mwh);
                }
              }
            });
    return profit;
  }
}
