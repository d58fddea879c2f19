package org.upliftexplorer.clearing;

import java.util.List;
import org.upliftexplorer.clearing.resource.unit.SingleUnitCommitment;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;

/**
 * A unit's best plan, under its released name.
 *
 * @deprecated It is kept for programs that were written against it. New ones use {@code
 *     org.upliftexplorer.api}.
 */
@Deprecated
public final class UnitPlanner {
  /** A unit's profit at some prices, and the output and reserve that make it. */
  public record Plan(double profit, Series mw, Series reserveMw) {}

  private UnitPlanner() {}

  public static Plan best(Market market, Generator unit, Series energyPrice, Series reservePrice) {
    SingleUnitCommitment.Best best =
        SingleUnitCommitment.best(
            market.withReserves(List.of()), unit, Prices.withoutRanges(energyPrice, reservePrice));
    return new Plan(best.profit(), best.mw(), best.reserveMw(""));
  }
}
