package org.upliftexplorer.charts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.Comparison;

/**
 * Shortens the names in one legend, or along one axis. Similar names most often differ at their
 * ends.
 */
final class LegendNames {
  private static final int LIMIT = 24;

  /** A rule's name beside a plot takes its room from the plot. */
  private static final int LIMIT_BESIDE = 18;

  private final int shortest;
  private final Set<String> used = new HashSet<>();

  LegendNames() {
    this(LIMIT);
  }

  private LegendNames(int shortest) {
    this.shortest = shortest;
  }

  /** The names of the compared rules, as they fit beside a plot. */
  static List<String> of(Comparison comparison) {
    LegendNames names = new LegendNames(LIMIT_BESIDE);
    return comparison.results().stream()
        .map(result -> names.shorten(result.rule().label()))
        .toList();
  }

  /** Any names, as they fit beside a plot. */
  static List<String> beside(List<String> names) {
    return names.stream().map(new LegendNames(LIMIT)::shorten).toList();
  }

  /** The same for one rule. */
  static String of(PricingRule rule) {
    return new LegendNames(LIMIT_BESIDE).shorten(rule.label());
  }

  /** As much of a name as fits. */
  static String fitted(String name, Predicate<String> fits) {
    int[] letters = name.codePoints().toArray();
    String text = name;
    for (int limit = letters.length - 1; limit > 2 && !fits.test(text); limit--) {
      text = cut(letters, limit);
    }
    return text;
  }

  /** The name without its middle, of which more is kept if it would read as an earlier one. */
  String shorten(String name) {
    int[] letters = Words.oneLine(name).codePoints().toArray();
    for (int limit = shortest; limit < letters.length; limit += 6) {
      String cut = cut(letters, limit);
      if (used.add(cut)) {
        return cut;
      }
    }
    return Words.oneLine(name);
  }

  private static String cut(int[] letters, int limit) {
    int tail = limit / 2;
    return new String(letters, 0, limit - tail - 1)
        + "…"
        + new String(letters, letters.length - tail, tail);
  }
}
