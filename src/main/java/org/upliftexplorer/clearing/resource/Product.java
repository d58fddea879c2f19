package org.upliftexplorer.clearing.resource;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;

/**
 * Something that has a price in each period: energy at a bus, or a reserve.
 *
 * @param reserve the reserve's name, which is empty for the spinning reserve; or null for energy
 */
@API(status = API.Status.INTERNAL)
public record Product(int bus, @Nullable String reserve) {

  public static Product energy(int bus) {
    return new Product(bus, null);
  }

  public static Product of(Reserve reserve) {
    return new Product(0, reserve.name());
  }

  /** Energy at each bus, and then each reserve. */
  public static List<Product> allIn(Market market) {
    return Stream.concat(
            IntStream.range(0, market.network().busCount()).mapToObj(Product::energy),
            reservesIn(market).stream())
        .toList();
  }

  /** By name, so that the order of a case's rows changes nothing. */
  public static List<Product> reservesIn(Market market) {
    return market.allReserves().stream()
        .sorted(Comparator.comparing(Reserve::name))
        .map(Product::of)
        .toList();
  }

  public boolean isEnergy() {
    return reserve == null;
  }

  public Series priceIn(Prices prices) {
    return reserve == null ? prices.atBus(bus).perMwh() : prices.ofReserve(reserve);
  }
}
