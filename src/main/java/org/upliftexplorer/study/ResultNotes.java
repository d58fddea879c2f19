package org.upliftexplorer.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.RuleResult;

/** What the user should know of a market and of some rules' results for it. */
final class ResultNotes {
  private ResultNotes() {}

  static List<String> of(Market market, List<RuleResult> results) {
    List<String> notes =
        new ArrayList<>(
            Words.firstFew(
                MarketValidator.warnings(market).stream()
                    .map(warning -> subject(market, warning.place()) + " " + warning.cause() + ".")
                    .sorted()
                    .toList(),
                3));
    for (RuleResult result : results) {
      if (result instanceof RuleResult.Priced priced) {
        arbitraryPrices(market, priced).ifPresent(notes::add);
        Optional.of(priced.note()).filter(note -> !note.isEmpty()).ifPresent(notes::add);
      }
    }
    return notes;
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
