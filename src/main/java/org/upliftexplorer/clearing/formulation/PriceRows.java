package org.upliftexplorer.clearing.formulation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.ValidPrices;
import org.upliftexplorer.clearing.resource.Formulation;
import org.upliftexplorer.clearing.resource.Product;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.PointSet;

/** The rows that balance each product in each period. Their duals are the prices. */
@API(status = API.Status.INTERNAL)
public final class PriceRows {
  private final Market market;
  private final List<Product> products;
  private final Map<Product, Integer> firstIndex = new HashMap<>();

  /** They run through the periods of the first product, then of the next. */
  private final int[] rows;

  private final int energyCount;

  /** Energy balances exactly. A reserve may be held to spare, so its price is never negative. */
  PriceRows(Market market, Formulation formulation) {
    this.market = market;
    products = Product.allIn(market);
    energyCount = market.network().busCount() * market.periods();
    rows = new int[products.size() * market.periods()];
    int index = 0;
    for (Product product : products) {
      firstIndex.put(product, index);
      for (int t = 0; t < market.periods(); t++) {
        rows[index++] =
            formulation
                .program()
                .addRow(
                    formulation.net(product, t),
                    0,
                    product.isEnergy() ? 0 : LinearProgram.INFINITY);
      }
    }
  }

  public int row(Product product, int period) {
    return rows[requireNonNull(firstIndex.get(product)) + period];
  }

  public int[] all() {
    return rows.clone();
  }

  /** A value for each of {@link #all}. */
  public double[] duals(Prices prices) {
    return products.stream()
        .map(product -> product.priceIn(prices))
        .flatMapToDouble(price -> IntStream.range(0, market.periods()).mapToDouble(price::at))
        .toArray();
  }

  /** The prices that an optimum happens to have, with no range. */
  public Prices prices(Optimum optimum) {
    return prices(Arrays.stream(rows).mapToDouble(optimum::dual).toArray());
  }

  /** The reverse of {@link #duals}. */
  public Prices prices(double[] duals) {
    return Prices.withoutRanges(Series.generate(energyCount, k -> duals[k] + 0.0), Series.ZERO)
        .withReserves(market, k -> duals[energyCount + k])
        .splitByBus(market, Demand::maxMw);
  }

  public ValidPrices validPrices(PointSet duals) {
    return new ValidPrices(
        duals,
        Arrays.copyOf(rows, energyCount),
        Series.constant(1),
        Arrays.copyOfRange(rows, energyCount, rows.length));
  }

  /** A price so far beyond an optimum's that a range which reaches it is taken to be open. */
  double farthestPrice(Optimum optimum) {
    return 1000
        * Math.max(
            100,
            Arrays.stream(rows).mapToDouble(row -> Math.abs(optimum.dual(row))).max().orElse(0));
  }
}
