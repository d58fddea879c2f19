package org.upliftexplorer.pricing.explanation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Cost;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.Explainer;
import org.upliftexplorer.pricing.Explanation;
import org.upliftexplorer.pricing.Explanation.Term;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.PricingRun;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.tolerance.Price;
import org.upliftexplorer.tolerance.Share;

/**
 * Explains a price that is the dual of a model, by the costs that the marginal MWh incurs in it.
 */
@API(status = API.Status.INTERNAL)
public final class MarginStory implements Explainer {
  private final PricingRule rule;
  private final ClearedMarket cleared;
  private final Market market;
  private final Prices prices;
  private final BiFunction<Integer, Integer, List<Cost.Share>> margins;
  private final Function<Cost.Share, List<Cost.Share>> unpack;
  private final Map<List<Integer>, List<Cost.Share>> found = new HashMap<>();

  /** {@code unpack} takes apart a cost into which the rule has folded others. */
  public MarginStory(
      PricingRule rule,
      PricingRun run,
      MarketProgram model,
      Prices prices,
      Function<Cost.Share, List<Cost.Share>> unpack) {
    this.rule = rule;
    this.prices = prices;
    this.unpack = unpack;
    cleared = run.cleared();
    market = cleared.market();
    margins = model.margins(prices, run.solver());
  }

  @Override
  public Explanation explain(int bus, int period) {
    return tell(bus, period);
  }

  @Override
  public List<Cost.Share> margin(int bus, int period) {
    return packedMargin(bus, period).stream()
        .flatMap(share -> unpack.apply(share).stream())
        .toList();
  }

  private List<Cost.Share> packedMargin(int bus, int period) {
    return found.computeIfAbsent(List.of(bus, period), place -> margins.apply(bus, period));
  }

  public Explanation tell(int bus, int t) {
    List<Cost.Share> margin = packedMargin(bus, t);
    Prices here = prices.atBus(bus);
    if (margin.isEmpty() && here.hasRanges() && !here.isArbitrary(t)) {
      throw SolverException.numerical("the price could not be taken apart");
    }
    List<String> notes = new ArrayList<>();
    if (!margin.isEmpty()) {
      notes.add(
          whoSetsIt(margin, t)
              + (here.at(t) < 0 && margin.stream().anyMatch(share -> share.quantity() < 0)
                  ? " More demand here saves more than it costs, so the price is negative."
                  : ""));
    }
    if (!here.isUnique(t)) {
      notes.add(whyARange(here, t));
    }
    List<Cost.Share> shares = margin(bus, t);
    return Explanation.ofPrice(
        rule,
        market,
        prices,
        bus,
        t,
        margin.isEmpty() ? List.of(new Term("Convention", "", here.at(t))) : terms(shares, t),
        notes);
  }

  /** Costs that differ only in their period share a term. The period's own supplier comes first. */
  private List<Term> terms(List<Cost.Share> shares, int t) {
    Set<String> suppliers =
        shares.stream()
            .filter(share -> isEnergy(share) && share.cost().period() == t && share.quantity() > 0)
            .map(MarginStory::name)
            .collect(Collectors.toSet());
    Map<List<Object>, List<Cost.Share>> alike = new LinkedHashMap<>();
    shares.stream()
        .sorted(
            Comparator.<Cost.Share, Boolean>comparing(share -> !suppliers.contains(name(share)))
                .thenComparing(MarginStory::name)
                .thenComparing(share -> share.cost().period() != t)
                .thenComparing(share -> share.cost().kind())
                .thenComparing(share -> share.cost().period()))
        .forEach(
            share ->
                alike
                    .computeIfAbsent(
                        share.cost().kind() == Cost.Kind.PLAN
                            ? List.of(name(share))
                            : List.of(
                                name(share),
                                share.cost().kind(),
                                share.cost().rate(),
                                (float) share.quantity(),
                                share.cost().period() == t),
                        key -> new ArrayList<>())
                    .add(share));
    return alike.values().stream().map(group -> term(group, t)).toList();
  }

  private Term term(List<Cost.Share> group, int t) {
    Cost cost = group.get(0).cost();
    if (cost.kind() == Cost.Kind.PLAN) {
      return new Term(
          name(group.get(0)) + "'s change of plan",
          "",
          group.stream().mapToDouble(Cost.Share::amount).sum());
    }
    double size = Math.abs(group.get(0).quantity());
    String what =
        switch (cost.kind()) {
          case ENERGY -> "marginal cost";
          case OPERATING -> "operating cost";
          case START -> "start-up";
          case BID -> "bid";
          case PLAN -> "plan";
          case BREAK_EVEN -> "average cost";
          case STOP -> "shut-down";
          case CHARGE -> "charging";
          case DISCHARGE -> "cost of discharging";
          case SHORTAGE -> "shortage price";
        };
    String rate = Numbers.brief(cost.rate());
    String working =
        switch (cost.kind()) {
          case ENERGY, BID, BREAK_EVEN, CHARGE, DISCHARGE, SHORTAGE ->
              Math.abs(size - 1) < Share.NOISE && group.size() == 1
                  ? ""
                  : rate + " × " + Numbers.brief(size) + " MWh";
          case OPERATING -> rate + " / " + Numbers.brief(1 / size) + " MW";
          case START, STOP -> rate + " / " + Numbers.brief(1 / size) + " MWh";
          case PLAN -> "";
        };
    List<Integer> periods = group.stream().map(share -> share.cost().period()).distinct().toList();
    String when =
        cost.period() == t || cost.kind() == Cost.Kind.BREAK_EVEN
            ? ""
            : " in " + market.periodNames(periods);
    return new Term(
        name(group.get(0)) + "'s " + what + (group.get(0).quantity() < 0 ? " saved" : "") + when,
        group.size() == 1 ? working : group.size() + " × " + working,
        group.stream().mapToDouble(Cost.Share::amount).sum());
  }

  private String whoSetsIt(List<Cost.Share> margin, int t) {
    List<String> names = margin.stream().map(MarginStory::name).distinct().toList();
    Optional<Cost.Share> floor =
        margin.stream().filter(share -> share.cost().kind() == Cost.Kind.BREAK_EVEN).findFirst();
    if (floor.isPresent()) {
      return "The price is just high enough for "
          + name(floor.get())
          + " to break even on this rule's schedule.";
    } else if (margin.stream().anyMatch(share -> share.cost().kind() == Cost.Kind.PLAN)) {
      return "For one more MWh, the mix of whole plans changes for "
          + Words.list(
              Words.firstFew(
                  margin.stream()
                      .filter(share -> share.cost().kind() == Cost.Kind.PLAN)
                      .map(MarginStory::name)
                      .distinct()
                      .toList(),
                  4),
              "and")
          + ". A plan keeps the unit's ramps and pays its starts, so it also moves output in other "
          + market.periodWord()
          + "s.";
    } else if (names.size() > 1) {
      return "No one offer sets this price. " + knockOn(margin, t);
    }
    Cost.Share first = margin.get(0);
    String name = name(first);
    if (!(first.cost().participant() instanceof Generator unit)) {
      return "A buyer sets this price: the marginal MWh is one that "
          + name
          + " takes or goes without.";
    } else if (margin.stream().anyMatch(share -> !isEnergy(share))) {
      return name
          + " is marginal. It may be partly on, so its fixed costs are spread over its capacity"
          + (cleared.schedule().isOn(unit, t) ? "." : ", though the schedule has it off.");
    } else if (unpack.apply(first).size() > 1) {
      return name
          + " is marginal. It loses money at the LMP, so its fixed costs are spread over what it produces.";
    }
    return name
        + " is marginal: it supplies the last MWh."
        + (unit.isLumpy()
            ? " Its fixed costs do not change with that MWh, so they stay out of the price."
            : "");
  }

  /** What else must change for the marginal MWh to be supplied. */
  private String knockOn(List<Cost.Share> margin, int t) {
    Map<String, List<Integer>> moves = new LinkedHashMap<>();
    margin.stream()
        .filter(MarginStory::isEnergy)
        .sorted(Comparator.comparing(share -> share.quantity() < 0))
        .forEach(
            share -> {
              boolean more = (share.quantity() > 0) == (share.cost().kind() == Cost.Kind.ENERGY);
              moves
                  .computeIfAbsent(
                      name(share)
                          + (share.cost().kind() == Cost.Kind.BID ? " takes " : " produces ")
                          + (more ? "more" : "less"),
                      move -> new ArrayList<>())
                  .add(share.cost().period());
            });
    List<String> clauses =
        moves.entrySet().stream()
            .map(
                move ->
                    move.getKey()
                        + " in "
                        + market.periodNames(move.getValue().stream().distinct().sorted().toList()))
            .toList();
    return "For one more MWh, "
        + String.join("; ", Words.firstFew(clauses, 4))
        + "."
        + link(margin, t);
  }

  /** What ties those changes together. */
  private String link(List<Cost.Share> margin, int t) {
    String word = market.periodWord();
    List<String> ramping =
        margin.stream()
            .filter(share -> share.cost().period() != t && isEnergy(share))
            .filter(
                share ->
                    share.cost().participant() instanceof Generator unit
                        && new UnitRules(market, unit).hasRamps()
                        && margin.stream()
                            .anyMatch(
                                next ->
                                    name(next).equals(name(share))
                                        && Math.abs(next.cost().period() - share.cost().period())
                                            == 1))
            .map(MarginStory::name)
            .distinct()
            .toList();
    if (margin.stream().allMatch(MarginStory::isEnergy) && !ramping.isEmpty()) {
      return " The ramp limit of "
          + Words.list(Words.firstFew(ramping, 3), "and")
          + " ties one "
          + word
          + "'s output to the next.";
    } else if (margin.stream()
            .anyMatch(share -> share.cost().kind() == Cost.Kind.START && share.cost().period() != t)
        || (!market.hasReserve()
            && margin.stream().anyMatch(share -> share.cost().period() != t))) {
      return " A unit that is on for one "
          + word
          + " stays on for others, so they share its fixed costs.";
    }
    List<String> full =
        market.network().lines().stream()
            .filter(line -> line.binds(cleared.schedule().flowMw(line).at(t)))
            .map(TransmissionLine::name)
            .toList();
    if (!full.isEmpty()) {
      return " That keeps "
          + Words.list(Words.firstFew(full, 3), "and")
          + " within "
          + (full.size() == 1 ? "its limit." : "their limits.");
    }
    return market.hasReserve() ? " Capacity must also be kept free for the reserve." : "";
  }

  private String whyARange(Prices prices, int t) {
    if (prices.isArbitrary(t)) {
      return "Any price is valid here: no unit can produce more or less, and no buyer can take more or less. The one nearest 0 is shown.";
    }
    double low = prices.low().at(t);
    double high = prices.high().at(t);
    return "Any price of %s is valid: %s, and %s. %s"
        .formatted(
            prices.describeRange(t),
            Double.isFinite(low)
                ? "one MWh less would save " + Numbers.cents(low)
                : "output cannot fall",
            Double.isFinite(high)
                ? "one more would cost " + Numbers.cents(high)
                : "no more can be supplied",
            prices.at(t) - low < Price.UNIQUE
                ? "The lowest is shown."
                : Double.isInfinite(low)
                    ? "With no lowest, the highest is shown."
                    : "The "
                        + market.periodWord()
                        + "s cannot all be at their lowest at once, and the higher price goes where demand is higher.");
  }

  private static boolean isEnergy(Cost.Share share) {
    return share.cost().kind() == Cost.Kind.ENERGY || share.cost().kind() == Cost.Kind.BID;
  }

  private static String name(Cost.Share share) {
    return share.cost().participant().name();
  }
}
