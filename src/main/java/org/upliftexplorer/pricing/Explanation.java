package org.upliftexplorer.pricing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.tolerance.Money;

/**
 * A number, the terms that add up to it, and what they mean.
 *
 * @param subject what the number is, such as "Hour 7, ELMP"
 */
public record Explanation(String subject, double value, List<Term> terms, List<String> notes) {
  public Explanation {
    terms = List.copyOf(terms);
    notes = List.copyOf(notes);
  }

  /**
   * One part of the sum.
   *
   * @param working the arithmetic behind the amount, or nothing
   */
  public record Term(String label, String working, double amount) {}

  /** The terms to the cent, rounded up or down so that they add up to the value as it is shown. */
  public List<BigDecimal> shownAmounts() {
    List<BigDecimal> shown =
        new ArrayList<>(terms.stream().map(term -> cents(term.amount)).toList());
    int missing =
        cents(value)
            .subtract(shown.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
            .movePointRight(2)
            .intValue();
    IntStream.range(0, terms.size())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                k -> Integer.signum(missing) * (shown.get(k).doubleValue() - terms.get(k).amount)))
        .limit(Math.abs(missing))
        .toList()
        .forEach(
            k -> shown.set(k, shown.get(k).add(BigDecimal.valueOf(Integer.signum(missing), 2))));
    return shown;
  }

  /**
   * "Hour 7, ELMP 69.20 = C's marginal cost 60.00 + C's operating cost 2.00 (100 / 50 MW) + ...".
   */
  public String sentence() {
    StringBuilder text = new StringBuilder(subject + " " + Numbers.cents(value));
    List<BigDecimal> amounts = shownAmounts();
    for (int k = 0; k < terms.size(); k++) {
      Term term = terms.get(k);
      double amount = amounts.get(k).doubleValue();
      text.append(k == 0 ? " = " : amount < 0 ? " − " : " + ")
          .append(term.label)
          .append(term.label.matches(".*\\d") ? ", " : " ")
          .append(Numbers.cents(k == 0 ? amount : Math.abs(amount)))
          .append(term.working.isEmpty() ? "" : " (" + term.working + ")");
    }
    return text.append('.').toString();
  }

  /** The explanation of a rule's price in one period. */
  @API(status = API.Status.INTERNAL)
  public static Explanation ofPrice(
      PricingRule rule,
      Market market,
      Prices prices,
      int bus,
      int period,
      List<Term> terms,
      List<String> notes) {
    double price = prices.atBus(bus).at(period);
    String subject = Words.capitalize(market.periodName(period)) + ", " + rule.label();
    if (!market.hasSeveralBuses()) {
      return new Explanation(subject, price, terms, notes);
    }
    List<String> buses = market.network().buses();
    int reference = market.network().markets()[bus];
    double energy = prices.atBus(reference).at(period);
    String split =
        "It is %s for energy, the price at %s, %s %s for congestion."
            .formatted(
                Numbers.cents(energy),
                buses.get(reference),
                price < energy - Money.HALF_CENT ? "less" : "plus",
                Numbers.cents(Math.abs(price - energy)));
    return new Explanation(
        subject + " at " + buses.get(bus),
        price,
        terms,
        Stream.concat(Stream.of(split), notes.stream()).toList());
  }

  private static BigDecimal cents(double amount) {
    return new BigDecimal(Numbers.cents(amount).replace(",", ""));
  }
}
