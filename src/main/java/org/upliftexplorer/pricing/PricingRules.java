package org.upliftexplorer.pricing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.upliftexplorer.pricing.dpa.DualPricing;
import org.upliftexplorer.pricing.rules.ConvexHullPricing;
import org.upliftexplorer.pricing.rules.ExtendedLmp;
import org.upliftexplorer.pricing.rules.GeneralizedUplift;
import org.upliftexplorer.pricing.rules.IncrementalPricing;
import org.upliftexplorer.pricing.rules.IntegerPricing;
import org.upliftexplorer.pricing.rules.MarginalPricing;
import org.upliftexplorer.pricing.rules.ModifiedLmp;
import org.upliftexplorer.pricing.rules.OnlineExtendedLmp;
import org.upliftexplorer.pricing.rules.PrimalDual;
import org.upliftexplorer.pricing.rules.SemiLagrangean;
import org.upliftexplorer.pricing.rules.SpotPricing;
import org.upliftexplorer.pricing.rules.ZeroSumUplift;

/** The list of rules. */
public final class PricingRules {
  private static final List<PricingRule> MAIN =
      List.of(
          new MarginalPricing(),
          new ExtendedLmp(),
          new IncrementalPricing(),
          new DualPricing(null));

  private static final List<PricingRule> ALL =
      Stream.concat(
              MAIN.stream(),
              Stream.of(
                  new ConvexHullPricing(),
                  new OnlineExtendedLmp(),
                  new SpotPricing(),
                  new IntegerPricing(),
                  new ZeroSumUplift(),
                  new GeneralizedUplift(),
                  new SemiLagrangean(),
                  new PrimalDual(),
                  new ModifiedLmp()))
          .toList();

  private PricingRules() {}

  /** The four that the product shows unless asked for others. */
  public static List<PricingRule> main() {
    return MAIN;
  }

  /** Every rule. A rule's place here gives it its colour and dashes. */
  public static List<PricingRule> all() {
    return ALL;
  }

  public static Optional<PricingRule> byId(String id) {
    return all().stream().filter(rule -> rule.id().equalsIgnoreCase(id)).findFirst();
  }
}
