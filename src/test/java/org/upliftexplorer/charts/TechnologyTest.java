package org.upliftexplorer.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.UnitTraits;
import org.upliftexplorer.testing.Markets;

class TechnologyTest {
  @ParameterizedTest
  @CsvSource({
    "CCGT, GAS",
    "NaturalGas, GAS",
    "gas_ct, GAS_TURBINE",
    "Oil CT, OIL",
    "Brown coal, LIGNITE",
    "Coal with capture and storage, COAL",
    "Hydro pumped storage, PUMPED_STORAGE",
    "Hydro storage, HYDRO",
    "Landfill gas, BIOMASS",
    "Rooftop PV, SOLAR",
    "Li-ion, BATTERY",
    "Acct, UNKNOWN",
    "潮汐, UNKNOWN"
  })
  void namesAreKnownByWholeWords(String name, Technology family) {
    assertThat(Technology.of(name)).isEqualTo(family);
  }

  @Test
  void aLargeCaseIsStackedByTechnologyInColoursThatDiffer() {
    List<String> names = List.of("Wind onshore", "Wind offshore", "Tidal", "Coal", "");
    List<Generator> units =
        IntStream.range(0, 100)
            .mapToObj(
                k ->
                    Markets.unit("U" + k, 0, 10, k, 0, 0)
                        .withTraits(
                            new UnitTraits(names.get(k % 5), Series.constant(1), 0, null, null)))
            .toList();
    Market market = Markets.market(units, Markets.load(5));
    List<Stack.Layer> layers = Stack.of(market, Grouping.usualFor(market), units, unit -> 1);
    assertThat(layers)
        .extracting(Stack.Layer::label)
        .containsExactly("Coal", "No technology given", "Tidal", "Wind offshore", "Wind onshore");
    assertThat(layers).allMatch(layer -> layer.members().size() == 20);
    assertThat(layers).extracting(layer -> layer.fill().color()).doesNotHaveDuplicates();
    assertThat(Stack.of(market, Grouping.UNIT, units, unit -> 1))
        .extracting(Stack.Layer::label)
        .startsWith("U0")
        .endsWith("93 others");
    assertThat(Grouping.usualFor(Markets.market(units.subList(0, 8), Markets.load(5))))
        .isEqualTo(Grouping.UNIT);
  }

  @Test
  void manyBuyersAreOneGroupBesideTheTechnologies() {
    List<Demand> buyers =
        IntStream.range(0, 25)
            .mapToObj(k -> new Demand("Load " + k, Series.constant(2), null, null, ""))
            .toList();
    assertThat(Grouping.TECHNOLOGY.of(buyers.subList(0, 24))).hasSize(24);
    assertThat(Grouping.TECHNOLOGY.of(buyers))
        .singleElement()
        .matches(group -> group.sum(each -> each.maxMw().at(0)) == 50);
  }
}
