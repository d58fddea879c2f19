package org.upliftexplorer.study.firmness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;

/** Some rules' figures with their ranges, and the order that those allow. */
@API(status = API.Status.INTERNAL)
public final class Standings {
  private final List<PricingRule> rules;
  private final Map<Map.Entry<String, Measure>, Estimate> estimates = new HashMap<>();

  private Standings(List<PricingRule> rules) {
    this.rules = List.copyOf(rules);
  }

  public static Standings of(
      List<PricingRule> rules, BiFunction<PricingRule, Measure, Estimate> estimate) {
    Standings standings = new Standings(rules);
    for (PricingRule rule : rules) {
      for (Measure measure : Measure.values()) {
        standings.estimates.put(Map.entry(rule.id(), measure), estimate.apply(rule, measure));
      }
    }
    return standings;
  }

  public List<PricingRule> rules() {
    return rules;
  }

  /** A rule is known by its id, as a variant's settings may differ between scenarios. */
  public Optional<Estimate> find(PricingRule rule, Measure measure) {
    return Optional.ofNullable(estimates.get(Map.entry(rule.id(), measure)));
  }

  public Estimate of(PricingRule rule, Measure measure) {
    return find(rule, measure).orElseThrow();
  }

  /**
   * The rules that have a range, from least to most. Each one's range lies wholly below those of
   * all later groups.
   */
  private List<List<PricingRule>> order(Measure measure) {
    List<PricingRule> rising =
        rules.stream()
            .filter(rule -> of(rule, measure).range().isPresent())
            .sorted(
                Comparator.comparingDouble(rule -> of(rule, measure).range().orElseThrow().low()))
            .toList();
    List<List<PricingRule>> groups = new ArrayList<>();
    for (PricingRule rule : rising) {
      if (groups.isEmpty()
          || groups.get(groups.size() - 1).stream()
              .allMatch(earlier -> of(earlier, measure).isBelow(of(rule, measure)))) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(rule);
    }
    // Within a group the usual order is kept, so that it suggests no ranking.
    groups.forEach(group -> group.sort(Comparator.comparingInt(rules::indexOf)));
    return groups;
  }

  /** A sentence on the order by each measure, and one on the rules that have no range. */
  public List<String> sentences() {
    List<String> unknown =
        rules.stream()
            .filter(rule -> of(rule, Measure.BUYERS_PAY).range().isEmpty())
            .map(PricingRule::label)
            .toList();
    if (rules.size() < 2) {
      return List.of();
    }
    if (rules.size() - unknown.size() < 2) {
      return List.of(
          "The rules are not ranked, because it is not known how firm their figures are.");
    }
    List<String> sentences =
        new ArrayList<>(Stream.of(Measure.values()).map(this::sentence).toList());
    if (!unknown.isEmpty()) {
      sentences.add(
          Words.list(unknown, "and")
              + " cannot be tried on other schedules, and so "
              + (unknown.size() == 1 ? "is" : "are")
              + " not ranked.");
    }
    return sentences;
  }

  private String sentence(Measure measure) {
    List<List<PricingRule>> groups = order(measure);
    if (groups.size() == 1) {
      return "By " + measure.noun() + " the rules are not ranked, as their ranges overlap.";
    }
    return "By "
        + measure.noun()
        + ", from least to most: "
        + groups.stream()
            .map(
                group ->
                    Words.list(group.stream().map(PricingRule::label).toList(), "and")
                        + (group.size() == 1 ? "" : " (not ranked, as their ranges overlap)"))
            .collect(Collectors.joining(", then "))
        + ".";
  }
}
