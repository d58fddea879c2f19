package org.upliftexplorer.pricing.explanation;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.resource.Product;
import org.upliftexplorer.clearing.resource.Resource;
import org.upliftexplorer.clearing.resource.Resources;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.settlement.Account;

/**
 * The energy on which a participant is made whole: all of it but an injection.
 *
 * @param soldMwh in each period, and negative where it buys
 */
@API(status = API.Status.INTERNAL)
public record CoveredEnergy(int bus, Series soldMwh) {
  public static CoveredEnergy of(ClearedMarket cleared, Participant participant) {
    Market market = cleared.market();
    Resource resource = Resources.of(market, participant);
    int bus = market.busOf(participant);
    Series mw =
        resource
            .scheduled(cleared)
            .without(resource.atOwnRisk(cleared), market)
            .mw(Product.energy(bus));
    return new CoveredEnergy(
        bus, Series.generate(market.periods(), t -> mw.at(t) * market.periodHours()));
  }

  /** An account's profit before uplift, apart from what its injections are paid. */
  public static double profit(Account account) {
    return account.profitBeforeUplift() - account.injectionIncome();
  }

  /** Whether it sells in some periods and buys in others, as a store does. */
  public boolean isTwoWay() {
    return soldMwh.stream().anyMatch(mwh -> mwh > 0) && boughtMwh() > 0;
  }

  public double boughtMwh() {
    return soldMwh.stream().map(mwh -> Math.max(0, -mwh)).sum();
  }

  /** What the energy that it buys costs at some prices. */
  public double purchases(Prices prices) {
    return IntStream.range(0, soldMwh.size())
        .mapToDouble(t -> Math.max(0, -soldMwh.at(t)) * prices.atBus(bus).at(t))
        .sum();
  }
}
