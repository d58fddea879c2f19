package org.upliftexplorer.clearing.search;

import java.util.List;
import java.util.function.ToIntFunction;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.MeritOrder;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;

/**
 * A model's program with more rows, which cut off no best schedule but make it far quicker to find.
 * They would change the relaxation's prices, so no pricing run has them.
 */
@API(status = API.Status.INTERNAL)
public final class SearchProgram {
  private final MarketProgram model;
  private final Market market;
  private final LinearProgram program;

  private SearchProgram(MarketProgram model, LinearProgram plain) {
    this.model = model;
    market = model.market();
    program = plain.copy();
  }

  static LinearProgram of(MarketProgram model) {
    return of(model, model.program(), unit -> 1);
  }

  /**
   * The same from a program that was built on the model's own, whose units are fleets of some size.
   */
  public static LinearProgram of(
      MarketProgram model, LinearProgram plain, ToIntFunction<Generator> sizeOf) {
    SearchProgram search = new SearchProgram(model, plain);
    for (int t = 0; t < search.market.periods(); t++) {
      search.program.require(new Knapsack(model, t, sizeOf).spareMw(), 0, LinearProgram.INFINITY);
      search.capOutputAtDemand(t, sizeOf);
    }
    search.orderTwins();
    search
        .market
        .generators()
        .forEach(unit -> model.unit(unit).switches().forEach(search.program::makeWhole));
    return search.program;
  }

  /**
   * Keeps a huge unit from serving a tiny demand while so nearly off that an engine calls it off.
   */
  private void capOutputAtDemand(int t, ToIntFunction<Generator> sizeOf) {
    double takenMw = market.mostTakenMw(t);
    for (Generator unit : market.generators()) {
      double wantedMw = takenMw * sizeOf.applyAsInt(unit);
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
