package org.upliftexplorer.clearing.search;

import java.util.List;
import org.upliftexplorer.clearing.MeritOrder;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.clearing.resource.Product;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;

/**
 * A model's program with more rows, which cut off no best schedule but make it far quicker to find.
 * They would change the relaxation's prices, so no pricing run has them.
 */
final class SearchProgram {
  private final MarketProgram model;
  private final Market market;
  private final LinearProgram program;

  private SearchProgram(MarketProgram model) {
    this.model = model;
    market = model.market();
    program = model.program().copy();
  }

  static LinearProgram of(MarketProgram model) {
    SearchProgram search = new SearchProgram(model);
    for (int t = 0; t < search.market.periods(); t++) {
      search.coverDemand(t);
      search.capOutputAtDemand(t);
    }
    search.orderTwins();
    search
        .market
        .generators()
        .forEach(unit -> model.unit(unit).switches().forEach(search.program::makeWhole));
    return search.program;
  }

  /**
   * Other rows imply this one, but as a knapsack of commitments against demand it yields cuts that
   * close most of the gap.
   */
  private void coverDemand(int t) {
    LinearExpression spare = new LinearExpression();
    market.generators().forEach(unit -> spare.plus(1, model.unit(unit).ceilingMw(t)));
    market.participants().stream()
        .skip(market.generators().size())
        .forEach(other -> spare.plus(other.side(), model.mw(other, t)));
    for (Reserve reserve : market.reserves()) {
      if (reserve.isUp()) {
        // What is left for generators to hold: their own terms cancel.
        spare.plus(1, model.net(Product.of(reserve), t));
        market
            .generators()
            .forEach(
                unit ->
                    spare.plus(-1, model.quantity(Schedule.Key.reserve(unit, reserve.name()), t)));
      }
    }
    program.require(spare, market.reserveMw().at(t), LinearProgram.INFINITY);
  }

  /**
   * Keeps a huge unit from serving a tiny demand while so nearly off that an engine calls it off.
   */
  private void capOutputAtDemand(int t) {
    double wantedMw = market.mostTakenMw(t);
    for (Generator unit : market.generators()) {
      if (wantedMw < unit.maxMw().at(t)) {
        program.require(
            model.mw(unit, t).plus(-wantedMw, model.on(unit, t)), -LinearProgram.INFINITY, 0);
      }
    }
  }

  /**
   * Of two identical simple units the second runs only with the first, which never costs a start
   * more.
   */
  private void orderTwins() {
    for (List<Generator> twins :
        market.isLarge()
            ? List.<List<Generator>>of()
            : MeritOrder.twins(market, market.generators())) {
      for (int g = 1; g < twins.size() && new UnitRules(market, twins.get(0)).isSimple(); g++) {
        for (int t = 0; t < market.periods(); t++) {
          program.require(
              new LinearExpression()
                  .plus(1, model.on(twins.get(g - 1), t))
                  .plus(-1, model.on(twins.get(g), t)),
              0,
              LinearProgram.INFINITY);
        }
      }
    }
  }
}
