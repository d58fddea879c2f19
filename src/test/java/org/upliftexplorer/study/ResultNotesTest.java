package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.testing.Markets;

class ResultNotesTest {
  @Test
  void rowsWithTheSameWarningShareASentence() {
    Market market =
        Markets.parse(
            "'periods': 1, 'demands': [{'name': 'D', 'maxMw': 5}], 'generators': [%s]"
                .formatted(
                    IntStream.range(0, 6)
                        .mapToObj(
                            k ->
                                "{'name': 'G%d', 'maxMw': %d, 'marginalCost': 1}"
                                    .formatted(k, k == 0 ? 9 : 0))
                        .collect(Collectors.joining(", "))));
    assertThat(ResultNotes.of(market, List.of()))
        .singleElement()
        .asString()
        .startsWith("For each of 5 generators (G1, G2, G3 and 2 more), ")
        .endsWith(" is 0, so the unit can never produce.");
  }
}
