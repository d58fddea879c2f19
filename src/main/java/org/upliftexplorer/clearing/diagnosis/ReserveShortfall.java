package org.upliftexplorer.clearing.diagnosis;

import java.util.Optional;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.tolerance.Mw;

/**
 * Finds a firm reserve that is more than all who may hold it could, even with nothing else to do.
 */
final class ReserveShortfall {
  private ReserveShortfall() {}

  static Optional<String> explain(Market market) {
    for (int t = 0; t < market.periods(); t++) {
      for (Reserve reserve : market.reserves()) {
        double mostMw = mostMw(market, reserve, t);
        if (reserve.firmMw(t) > mostMw + Mw.imbalance(mostMw)) {
          return Optional.of(
              "%s needs %s MW in %s, but those who may hold it can give only %s MW. A shortage price would let it fall short"
                  .formatted(
                      reserve.name(),
                      Numbers.brief(reserve.firmMw(t)),
                      market.periodName(t),
                      Numbers.brief(mostMw)));
        }
      }
    }
    return Optional.empty();
  }

  private static double mostMw(Market market, Reserve reserve, int t) {
    return market.generators().stream()
            .filter(unit -> unit.isAvailable(t) && reserve.isOpenTo(unit))
            .mapToDouble(
                unit -> Math.min(reserve.mostMw(unit), unit.maxMw().at(t) - unit.minMw().at(t)))
            .sum()
        + market.storage().stream()
            .filter(reserve::isOpenTo)
            .mapToDouble(store -> store.chargeMw() + store.dischargeMw())
            .sum();
  }
}
