package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.testing.Solving.under;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.io.tables.TableImport;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Problem;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.Solving;

/** Links whose limits differ by direction. */
class OneWayLinkTest {
  /** The link points from the dear bus to the cheap one, so only its reverse limit helps. */
  private static Market market(double reverseMw, int spareBuses, double dearMw) {
    return Markets.parse(
        ("'periods': 1, 'buses': ['A', 'B'%s], 'links': [{'name': 'L', 'from': 'B', 'to': 'A', 'limitMw': 80, 'reverseLimitMw': %s}],"
                + "'generators': [{'name': 'Cheap', 'bus': 'A', 'maxMw': 200, 'marginalCost': 10},"
                + "{'name': 'Dear', 'bus': 'B', 'maxMw': %s, 'marginalCost': 50, 'operatingCost': 100}],"
                + "'demands': [{'name': 'Village', 'bus': 'A', 'maxMw': 10}, {'name': 'Town', 'bus': 'B', 'maxMw': 50}]")
            .formatted(
                IntStream.range(0, spareBuses)
                    .mapToObj(k -> ", 's" + k + "'")
                    .collect(Collectors.joining()),
                reverseMw,
                dearMw));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "30, 0", "0, 100", "30, 100"})
  void theReverseLimitHoldsPricesApart(double reverseMw, int spareBuses) {
    Comparison result = Solving.solve(market(reverseMw, spareBuses, 100), PricingRules.main());
    double dearMw = 50 - reverseMw;
    assertThat(result.cleared().productionCost())
        .isCloseTo(10 * (10 + reverseMw) + 50 * dearMw + 100, Solving.MONEY);
    assertThat(under("lmp", result).congestionRent()).isCloseTo(40 * reverseMw, Solving.MONEY);
    assertThat(under("lmp", result).networkLostOpportunity()).isCloseTo(0, Solving.MONEY);
    assertThat(under("dpa", result).prices().atBus(0).at(0)).isCloseTo(10, Solving.PRICE);
    assertThat(under("dpa", result).prices().atBus(1).at(0))
        .isCloseTo(50 + 100 / dearMw, Solving.PRICE);
  }

  @Test
  void withNoScheduleTheReverseLimitIsNamed() {
    assertThat(((Unsolved) Solving.outcome(market(0, 0, 40), EngineChoice.AUTO)).message())
        .isEqualTo("hour 1 is 10 MW short, because of L's reverse limit (0 MW)");
  }

  @Test
  void aNegativeReverseLimitIsRefused() {
    Place place = Place.of(Field.REVERSE_LIMIT, 0);
    assertThat(MarketValidator.problems(InputValues.with(market(0, 0, 100), place, -1)))
        .extracting(Problem::place)
        .containsExactly(place);
  }

  @Test
  void aTableOfLinksMayHaveAReverseLimit(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("generators.csv"), "Name,Bus,Max (MW),Marginal cost\nG,A,90,10\n");
    Files.writeString(folder.resolve("buyers.csv"), "Name,Bus,Demand (MW)\nD,B,50\n");
    Files.writeString(
        folder.resolve("links.csv"),
        "Name,From,To,Limit (MW),Reverse limit (MW)\nK,A,B,80,0\nL,A,B,20,\n");
    assertThat(TableImport.read(folder, null).orThrow().network().links())
        .containsExactly(new Link("K", "A", "B", 80, 0.0), new Link("L", "A", "B", 20));
  }
}
