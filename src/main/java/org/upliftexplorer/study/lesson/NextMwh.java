package org.upliftexplorer.study.lesson;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Cost;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.pricing.explanation.Shares;
import org.upliftexplorer.tolerance.Price;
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
  /**
   * There is none if the costs of the MWh do not say where it is made, or if a link could carry
   * some of it.
   */
  static Optional<Picture> of(
      ClearedMarket cleared, RuleResult.Priced priced, List<Cost.Share> margin, int bus, int t) {
    Market market = cleared.market();
    Network network = market.network();
    double[] supplied = new double[network.busCount()];
    for (Cost.Share share : margin) {
      supplied[market.busOf(share.cost().participant())] += Shares.suppliedMwh(share, t);
    }
    ToDoubleFunction<String> price =
        name -> priced.settlement().prices().atBus(network.indexOf(name)).at(t);
    // A link whose ends have different prices is full, and stays so.
    boolean linksHeld =
        network.links().stream()
            .allMatch(
                link ->
                    Math.abs(price.applyAsDouble(link.from()) - price.applyAsDouble(link.to()))
                        > Price.EXPLAINED);
    if (!linksHeld || Math.abs(Arrays.stream(supplied).sum() - 1) > Share.WHOLE) {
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
    Market market = cleared.market();
    long makers = supplied.stream().filter(mwh -> Math.abs(mwh) > Share.WHOLE).count();
    return "Power takes every path at once, and a full line can carry no more of it."
        + (makers > 1
            ? " So output must change at "
                + makers
                + " buses, and prices can differ across a line that is not full."
            : "")
        + (market.network().securedLines().isEmpty()
            ? ""
            : " A line that would overload if another were lost counts as full.")
        + (market.network().links().isEmpty()
            ? ""
            : " The links are full, so their flows stay as they are.")
        + (market.storage().isEmpty()
            ? ""
            : " A store counts as making what it discharges, and only this "
                + market.periodWord()
                + " is drawn.");
  }
}
