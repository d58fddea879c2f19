package org.upliftexplorer.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Problem;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.RuleResult;

/** What the user should know of a market and of some rules' results for it. */
final class ResultNotes {
  private static final int SEVERAL = 3;

  private ResultNotes() {}

  static List<String> of(Market market, List<RuleResult> results) {
    List<String> notes = new ArrayList<>(Words.firstFew(warnings(market), 3));
    for (RuleResult result : results) {
      if (result instanceof RuleResult.Priced priced) {
        arbitraryPrices(market, priced).ifPresent(notes::add);
        Optional.of(priced.note()).filter(note -> !note.isEmpty()).ifPresent(notes::add);
      }
    }
    return notes;
  }

  /** Several rows with the same warning share a sentence. */
  private static List<String> warnings(Market market) {
    Map<List<Object>, List<Problem>> alike =
        MarketValidator.warnings(market).stream()
            .collect(
                Collectors.groupingBy(
                    warning ->
                        List.of(
                            warning.place().field(), warning.place().period(), warning.cause())));
    return alike.values().stream()
        .flatMap(
            same ->
                same.size() >= SEVERAL && same.get(0).place().field() != Field.CONTINGENCY
                    ? Stream.of(counted(market, same))
                    : same.stream()
                        .map(
                            warning ->
                                subject(market, warning.place()) + " " + warning.cause() + "."))
        .sorted()
        .toList();
  }

  private static String counted(Market market, List<Problem> same) {
    Field field = same.get(0).place().field();
    int period = same.get(0).place().period();
    List<String> names =
        same.stream()
            .map(warning -> InputValues.name(market, field.section(), warning.place().row()))
            .sorted()
            .toList();
    return "For each of %s (%s), %s%s %s."
        .formatted(
            Words.count(names.size(), field.section().noun()),
            Words.list(Words.firstFew(names, 3), "and"),
            field.heading(market.currency()),
            period == Place.ALL_PERIODS ? "" : " in " + market.periodName(period),
            same.get(0).cause());
  }

  private static String subject(Market market, Place place) {
    return place.field() == Field.CONTINGENCY
        ? "The loss of " + market.network().contingencies().get(place.row())
        : InputValues.describe(market, place);
  }

  private static Optional<String> arbitraryPrices(Market market, RuleResult.Priced priced) {
    List<String> periods =
        IntStream.range(0, market.periods())
            .filter(priced.settlement().prices()::isArbitrary)
            .mapToObj(market::periodName)
            .toList();
    return periods.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s has no lowest or highest price in %s: any price is valid there, and the one nearest 0 is shown."
                .formatted(priced.rule().label(), Words.list(Words.firstFew(periods, 3), "and")));
  }
}
