package org.upliftexplorer.testing;

import java.util.List;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.study.Comparison;

/** Small cases of format 2 whose results can be worked out by hand. */
public final class ResultCases {
  /**
   * In hour 1, coal makes 50 - 10 + 20 = 60 MW at a price of 10, and the battery keeps 16 of the 20
   * MWh that it buys. In hour 2, coal makes 100 MW, the battery 16 and gas 34, at a price of 50.
   * Old is forced off for 30. The cost is 1,600 + 1,700 + 16 + 30 = 3,346.
   */
  public static final Market BATTERY =
      Markets.parse(
          """
      "periods": 2, "start": "2025-07-01T23:00+02:00",
      "generators": [
        {"name": "Base", "technology": "Coal", "maxMw": 100, "marginalCost": 10},
        {"name": "Old", "technology": "coal", "maxMw": 5, "marginalCost": 90,
         "initiallyOn": true, "available": [true, false], "shutdownCost": 30},
        {"name": "Peak", "technology": "OCGT", "maxMw": 100, "marginalCost": 50}],
      "storage": [{"name": "Battery", "chargeMw": 20, "dischargeMw": 20, "capacityMwh": 40,
        "chargeEfficiency": 0.8, "marginalCost": 1}],
      "demands": [{"name": "Town", "maxMw": [50, 150]}, {"name": "Roofs", "maxMw": [-10, 0]}]
      """);

  /** A makes 95 MW at 50, which leaves 5 MW of the 10 required, at a penalty of 850 each. */
  public static final Market SHORTAGE =
      Markets.parse(
          """
      "periods": 1,
      "generators": [{"name": "A", "maxMw": 100, "marginalCost": 50}],
      "demands": [{"name": "Town", "maxMw": 95}],
      "reserves": [{"name": "Spin", "mw": 10, "shortage": [{"price": 850}]}]
      """);

  /** East may carry 120 MW if West is lost, so each carries 60. The link is full. */
  public static final Market SECURE =
      Markets.parse(
          """
      "periods": 1, "buses": ["N", "S"],
      "generators": [
        {"name": "Cheap", "bus": "N", "maxMw": 300, "marginalCost": 20},
        {"name": "Dear", "bus": "S", "maxMw": 300, "marginalCost": 50}],
      "demands": [{"name": "Town", "bus": "S", "maxMw": 150}],
      "lines": [
        {"name": "East", "from": "N", "to": "S", "reactance": 0.1, "limitMw": 100,
         "emergencyLimitMw": 120},
        {"name": "West", "from": "N", "to": "S", "reactance": 0.1, "limitMw": 100},
        {"name": "Old", "from": "N", "to": "S", "reactance": 0.1, "inService": false}],
      "links": [{"name": "Cable", "from": "N", "to": "S", "limitMw": 10}],
      "contingencies": ["West"]
      """);

  private ResultCases() {}

  /** If reserve were free, the 5 MW that are short could be had, and their 4,250 saved. */
  public static Comparison shortageAtNoReservePrice() {
    ClearedMarket cleared = Solving.solve(SHORTAGE).cleared();
    Settlement settlement =
        Settlement.at(cleared, Prices.exactly(Series.constant(50), Series.ZERO), Solving.solver());
    return new Comparison(
        cleared,
        List.of(new RuleResult.Priced(PricingRules.main().get(0), settlement)),
        List.of(),
        List.of());
  }
}
