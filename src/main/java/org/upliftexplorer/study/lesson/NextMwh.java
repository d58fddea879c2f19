package org.upliftexplorer.study.lesson;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Cost;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.tolerance.Share;

/**
 * Where one more MWh for a bus would be made, and the way that it would take.
 *
 * @param supplied by bus, how much more is made there
 * @param flows by line, how much more it carries from its first bus to its second
 */
@API(status = API.Status.INTERNAL)
public record NextMwh(
    ClearedMarket cleared,
    RuleResult.Priced priced,
    int bus,
    int period,
    List<Double> supplied,
    List<Double> flows)
    implements Picture {
  /** There is none if the costs of the MWh do not say where it is made. */
  static Optional<Picture> of(
      ClearedMarket cleared, RuleResult.Priced priced, List<Cost.Share> margin, int bus, int t) {
    Market market = cleared.market();
    Network network = market.network();
    double[] supplied = new double[network.busCount()];
    for (Cost.Share share : margin) {
      if (share.cost().period() == t
          && (share.cost().kind() == Cost.Kind.ENERGY || share.cost().kind() == Cost.Kind.BID)) {
        supplied[market.busOf(share.cost().participant())] += share.quantity();
      }
    }
    if (Math.abs(Arrays.stream(supplied).sum() - 1) > Share.WHOLE) {
      return Optional.empty();
    }
    double[] injections = supplied.clone();
    injections[bus] -= 1;
    return Optional.of(
        new NextMwh(
            cleared,
            priced,
            bus,
            t,
            Arrays.stream(supplied).boxed().toList(),
            Arrays.stream(Grid.of(network).shiftFactors().changesMw(injections)).boxed().toList()));
  }

  @Override
  public String name() {
    return "The flow";
  }

  @Override
  public String title() {
    Market market = cleared.market();
    return "One more MWh at "
        + Leads.bus(market, bus)
        + (market.periods() == 1 ? "" : " in " + market.periodName(period))
        + ", under "
        + priced.rule().label();
  }

  @Override
  public String reading() {
    long makers = supplied.stream().filter(mwh -> Math.abs(mwh) > Share.WHOLE).count();
    return "Power takes every path at once, and a full line can carry no more of it."
        + (makers > 1
            ? " So output must change at "
                + makers
                + " buses, and prices can differ across a line that is not full."
            : "");
  }
}
