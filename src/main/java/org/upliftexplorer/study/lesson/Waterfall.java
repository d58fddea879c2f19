package org.upliftexplorer.study.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.Explanation;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.pricing.explanation.CoveredEnergy;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.tolerance.Money;

/** A sum that is built up or worn down, a bar at a time. */
@API(status = API.Status.INTERNAL)
public record Waterfall(String name, String title, String reading, String unit, List<Bar> bars)
    implements Picture {
  private static final int MOST_STEPS = 5;

  /** A change from one level to another, or a total that stands on zero. */
  public record Bar(String label, double from, double to, boolean total) {}

  /** An explanation's terms, which end at its value. */
  static Waterfall ofTerms(Explanation explanation, String unit) {
    List<Bar> bars = new ArrayList<>();
    addLargest(
        bars,
        0,
        explanation.terms().stream().map(term -> Map.entry(term.label(), term.amount())).toList(),
        "other term");
    bars.add(new Bar("In all", 0, explanation.value(), true));
    return new Waterfall("The sum", explanation.subject(), "", unit, bars);
  }

  /**
   * From the losses at the LMP, through what each moved price recovers, to what is left and who is
   * charged for it. Prices are moved in the order of time, so a loss counts as recovered by the
   * first moves that cover it.
   */
  static Waterfall ofRecovery(ClearedMarket cleared, Settlement atLmp, RuleResult.Priced priced) {
    Market market = cleared.market();
    Settlement settlement = priced.settlement();
    double[] profits = atLmp.accounts().stream().mapToDouble(CoveredEnergy::profit).toArray();
    List<CoveredEnergy> covered =
        atLmp.accounts().stream()
            .map(account -> CoveredEnergy.of(cleared, account.participant()))
            .toList();
    List<Map.Entry<String, Double>> moves = new ArrayList<>();
    double losses = atLmp.makeWhole();
    for (int t = 0; t < market.periods(); t++) {
      for (int k = 0; k < profits.length; k++) {
        int bus = covered.get(k).bus();
        profits[k] +=
            covered.get(k).soldMwh().at(t)
                * (settlement.prices().atBus(bus).at(t) - atLmp.prices().atBus(bus).at(t));
      }
      double left = Arrays.stream(profits).map(profit -> Math.max(0, -profit)).sum();
      double move = settlement.prices().at(t) - atLmp.prices().at(t);
      if (Math.abs(left - losses) > Money.NEGLIGIBLE) {
        moves.add(
            Map.entry(
                Words.capitalize(market.periodName(t))
                    + (move < 0 ? ": price −" : ": price +")
                    + Numbers.cents(Math.abs(move)),
                left - losses));
      }
      losses = left;
    }
    List<Bar> bars =
        new ArrayList<>(List.of(new Bar("Losses at the LMP", 0, atLmp.makeWhole(), true)));
    addLargest(bars, atLmp.makeWhole(), moves, "other " + market.periodWord());
    if (Math.abs(losses - settlement.makeWhole()) >= Money.HALF_CENT) {
      bars.add(new Bar("Reserve prices", losses, settlement.makeWhole(), false));
    }
    bars.add(new Bar("Left to pay on the side", 0, settlement.makeWhole(), true));
    addLargest(
        bars,
        settlement.makeWhole(),
        settlement.accounts().stream()
            .filter(account -> account.charge() > 0)
            .map(account -> Map.entry("Charged to " + account.name(), -account.charge()))
            .toList(),
        "other charge");
    return new Waterfall(
        "Losses",
        "How " + priced.rule().label() + " covers the losses at the LMP",
        "Each moved price recovers part of the losses, or makes a new one for someone else. What is left is paid on the side, and charged to those who can bear it.",
        market.currency(),
        bars);
  }

  /** The largest steps in their own order, and then the rest as one. */
  private static void addLargest(
      List<Bar> bars, double start, List<Map.Entry<String, Double>> steps, String other) {
    List<Integer> named =
        IntStream.range(0, steps.size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -Math.abs(steps.get(k).getValue())))
            .limit(steps.size() > MOST_STEPS + 1 ? MOST_STEPS : steps.size())
            .sorted()
            .toList();
    double level = start;
    for (int k : named) {
      bars.add(new Bar(steps.get(k).getKey(), level, level + steps.get(k).getValue(), false));
      level += steps.get(k).getValue();
    }
    if (named.size() < steps.size()) {
      bars.add(
          new Bar(
              Words.count(steps.size() - named.size(), other),
              level,
              start + steps.stream().mapToDouble(Map.Entry::getValue).sum(),
              false));
    }
  }
}
