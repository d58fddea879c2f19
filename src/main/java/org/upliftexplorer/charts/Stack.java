package org.upliftexplorer.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Words;

/**
 * The layers of a stacked bar: the largest participants or technologies one by one, and the rest
 * together.
 */
final class Stack {
  private static final int MOST_TECHNOLOGIES = 16;

  /** More shades of one colour than this cannot be told apart. */
  private static final int MOST_SHADES = 3;

  private Stack() {}

  /** One participant, one technology, or all the small ones. */
  record Layer(String label, List<Participant> members, Fill fill) {
    double sum(ToDoubleFunction<Participant> value) {
      return members.stream().mapToDouble(value).sum();
    }
  }

  /** Layers for those whose size is above zero. Units stay in the order given. */
  static List<Layer> of(
      Market market,
      Grouping grouping,
      List<? extends Participant> candidates,
      ToDoubleFunction<Participant> sizeOf) {
    Map<String, Double> sizes = new HashMap<>();
    candidates.forEach(each -> sizes.put(each.name(), sizeOf.applyAsDouble(each)));
    ToDoubleFunction<Participant> size = each -> sizes.getOrDefault(each.name(), 0.0);
    List<Grouping.Group> present =
        grouping.of(candidates).stream().filter(group -> group.sum(size) > 0).toList();
    int most = grouping == Grouping.UNIT ? Fill.COUNT : MOST_TECHNOLOGIES;
    List<Grouping.Group> largest =
        present.stream()
            .sorted(Comparator.<Grouping.Group>comparingDouble(group -> group.sum(size)).reversed())
            .limit(present.size() > most ? most - 1 : most)
            .toList();
    List<Participant> everyone = market.participants();
    Map<String, Fill> customary = customaryFills(market, grouping);
    List<Layer> layers = new ArrayList<>();
    for (Grouping.Group group : present.stream().filter(largest::contains).toList()) {
      Participant first = group.members().get(0);
      // In a small market each keeps its colour from chart to chart and from edit to edit.
      int number = everyone.size() <= Fill.COUNT ? everyone.indexOf(first) : layers.size();
      layers.add(
          new Layer(
              group.label(),
              group.members(),
              customary.getOrDefault(first.name(), Fill.number(number % Fill.COUNT))));
    }
    List<Grouping.Group> rest = present.stream().filter(each -> !largest.contains(each)).toList();
    if (!rest.isEmpty()) {
      layers.add(
          new Layer(
              Words.count(rest.size(), "other"),
              rest.stream().flatMap(group -> group.members().stream()).toList(),
              Fill.OTHERS));
    }
    return layers;
  }

  /**
   * By name, each participant's colour for its technology, which is the same in every chart of a
   * case. There are none for single units if one has no technology, or if they would look too much
   * alike.
   */
  private static Map<String, Fill> customaryFills(Market market, Grouping grouping) {
    if (grouping == Grouping.UNIT
        && market.generators().stream().anyMatch(unit -> Grouping.named(unit).isEmpty())) {
      return Map.of();
    }
    Map<String, Fill> fills = new HashMap<>();
    Map<Color, Integer> uses = new HashMap<>();
    List<Grouping.Group> groups = new ArrayList<>(grouping.of(market.participants()));
    if (grouping == Grouping.TECHNOLOGY) {
      // The largest technology of a family gets the family's own colour.
      groups.sort(
          Comparator.comparingDouble(
              group -> -group.sum(each -> each.maxMw().stream().max().orElse(0))));
    }
    for (Grouping.Group group : groups) {
      boolean buyer = group.members().get(0).isBuyer();
      Fill base = buyer ? Fill.BUYER : Technology.fill(group.technology());
      int shade = uses.merge(base.color(), 1, Integer::sum) - 1;
      if (grouping == Grouping.UNIT && !buyer && shade >= MOST_SHADES) {
        return Map.of();
      }
      group
          .members()
          .forEach(each -> fills.put(each.name(), base.shade(shade % (2 * MOST_SHADES))));
    }
    return fills;
  }
}
