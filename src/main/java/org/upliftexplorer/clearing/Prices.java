package org.upliftexplorer.clearing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.resource.Product;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.tolerance.Price;

/**
 * A rule's price per MWh in each period, and the range that the rule would allow there. An open end
 * of a range is infinite. The ends hold for each period alone, not for all at once.
 *
 * @param reserve the price of holding one MW of spinning reserve for an hour
 * @param products the same for each named reserve
 * @param byBus with a network, each bus's prices, of which the others are then the load-weighted
 *     mean
 */
public record Prices(
    Series perMwh,
    Series low,
    Series high,
    Series reserve,
    List<Prices> byBus,
    Map<String, Series> products) {
  public Prices(Series perMwh, Series low, Series high, Series reserve, List<Prices> byBus) {
    this(perMwh, low, high, reserve, byBus, Map.of());
  }

  public Prices(Series perMwh, Series low, Series high, Series reserve) {
    this(perMwh, low, high, reserve, List.of());
  }

  /** Prices of which there is no choice. */
  public static Prices exactly(Series perMwh, Series reserve) {
    return new Prices(perMwh, perMwh, perMwh, reserve);
  }

  /** One bus's prices. In a market of one bus, they are these. */
  public Prices atBus(int bus) {
    return byBus.isEmpty() ? this : byBus.get(bus);
  }

  /**
   * Takes apart lists that run through each bus's periods in turn. The means are weighted by each
   * buyer's MW, or even if there are none.
   */
  @API(status = API.Status.INTERNAL)
  public Prices splitByBus(Market market, Function<Demand, Series> weightOf) {
    int periods = market.periods();
    if (!market.hasSeveralBuses()) {
      return this;
    }
    List<Prices> buses =
        IntStream.range(0, market.network().busCount())
            .mapToObj(
                bus -> {
                  UnaryOperator<Series> part =
                      all -> Series.generate(periods, t -> all.at(bus * periods + t));
                  return new Prices(
                      part.apply(perMwh),
                      part.apply(low),
                      part.apply(high),
                      reserve,
                      List.of(),
                      products);
                })
            .toList();
    return ofBuses(buses, market, weightOf);
  }

  @API(status = API.Status.INTERNAL)
  public static Prices ofBuses(
      List<Prices> buses, Market market, Function<Demand, Series> weightOf) {
    Function<Function<Prices, Series>, Series> mean =
        part ->
            Series.generate(
                market.periods(),
                t -> {
                  List<Demand> loads =
                      market.demands().stream()
                          .filter(demand -> weightOf.apply(demand).at(t) > 0)
                          .toList();
                  return loads.isEmpty()
                      ? buses.stream().mapToDouble(bus -> part.apply(bus).at(t)).average().orElse(0)
                      : loads.stream()
                              .mapToDouble(
                                  demand ->
                                      weightOf.apply(demand).at(t)
                                          * part.apply(buses.get(market.busOf(demand))).at(t))
                              .sum()
                          / loads.stream()
                              .mapToDouble(demand -> weightOf.apply(demand).at(t))
                              .sum();
                });
    return new Prices(
        mean.apply(Prices::perMwh),
        mean.apply(Prices::low),
        mean.apply(Prices::high),
        buses.get(0).reserve,
        buses,
        buses.get(0).products);
  }

  /** Prices whose ranges were not sought. */
  public static Prices withoutRanges(Series perMwh, Series reserve) {
    return new Prices(perMwh, Series.constant(Double.NaN), Series.constant(Double.NaN), reserve);
  }

  /** The same prices under a rule that allows no others. */
  @API(status = API.Status.INTERNAL)
  public Prices asOnlyChoice() {
    return new Prices(
        perMwh,
        perMwh,
        perMwh,
        reserve,
        byBus.stream().map(Prices::asOnlyChoice).toList(),
        products);
  }

  public boolean hasRanges() {
    return !Double.isNaN(low.at(0));
  }

  public Prices withReserve(Series prices) {
    return withReserves(prices, products);
  }

  /** The price of holding one MW of any reserve for an hour. */
  public Series of(Reserve product) {
    return ofReserve(product.name());
  }

  /** The same by its name, which is empty for the spinning reserve. */
  @API(status = API.Status.INTERNAL)
  public Series ofReserve(String name) {
    return name.isEmpty() ? reserve : products.getOrDefault(name, Series.ZERO);
  }

  /** These prices for energy, with another's for reserves. */
  @API(status = API.Status.INTERNAL)
  public Prices withReservesOf(Prices other) {
    return withReserves(other.reserve, other.products);
  }

  private Prices withReserves(Series spinning, Map<String, Series> named) {
    return new Prices(
        perMwh,
        low,
        high,
        spinning,
        byBus.stream().map(bus -> bus.withReserves(spinning, named)).toList(),
        named);
  }

  /**
   * The same with reserve prices from a list that runs through each reserve's periods, in the order
   * of their names.
   */
  @API(status = API.Status.INTERNAL)
  public Prices withReserves(Market market, IntToDoubleFunction priceAt) {
    Map<String, Series> named = new HashMap<>();
    for (Product product : Product.reservesIn(market)) {
      int first = named.size() * market.periods();
      named.put(
          requireNonNull(product.reserve()),
          Series.generate(market.periods(), t -> Math.max(0, priceAt.applyAsDouble(first + t))));
    }
    Series spinning = requireNonNullElse(named.remove(""), Series.ZERO);
    return withReserves(spinning, Map.copyOf(named));
  }

  /** What some output and reserve earn over a market's horizon. */
  public double revenue(Series mw, Series reserveMw, Market market) {
    return IntStream.range(0, market.periods())
        .mapToDouble(
            t -> (at(t) * mw.at(t) + reserve.at(t) * reserveMw.at(t)) * market.periodHours())
        .sum();
  }

  public double at(int period) {
    return perMwh.at(period);
  }

  /** Whether no other price is known to be valid in this period. */
  public boolean isUnique(int period) {
    return !hasRanges() || high.at(period) - low.at(period) <= Price.UNIQUE;
  }

  /** Whether any price at all would do, so that the one given is a convention. */
  public boolean isArbitrary(int period) {
    return Double.isInfinite(low.at(period)) && Double.isInfinite(high.at(period));
  }

  /** "30.00 to 50.00", "30.00 or more" and the like; nothing where the price is unique. */
  public String describeRange(int period) {
    if (isUnique(period)) {
      return "";
    } else if (isArbitrary(period)) {
      return "any price";
    } else if (Double.isInfinite(low.at(period))) {
      return Numbers.cents(high.at(period)) + " or less";
    }
    return Numbers.cents(low.at(period))
        + (Double.isInfinite(high.at(period))
            ? " or more"
            : " to " + Numbers.cents(high.at(period)));
  }
}
