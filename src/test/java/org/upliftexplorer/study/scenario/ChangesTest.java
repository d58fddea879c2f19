package org.upliftexplorer.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.InputChange;
import org.upliftexplorer.study.Scenario;

/** Changes are read from a case file, and checked against the values that arithmetic gives. */
class ChangesTest {
  private static final String CASE =
      """
    {'format': 2, 'periods': 2, 'buses': ['Canal', 'Gas'],
     'lines': [{'name': 'Tie', 'from': 'Canal', 'to': 'Gas', 'reactance': 1, 'limitMw': 50},
               {'name': 'Spare', 'from': 'Canal', 'to': 'Gas', 'reactance': 1}],
     'contingencies': ['Tie'],
     'generators': [
       {'name': 'Canal', 'bus': 'Canal', 'technology': 'Gas', 'minMw': 10, 'maxMw': 100, 'marginalCost': [50, 60], 'startupCost': 100},
       {'name': 'Mill', 'bus': 'Gas', 'technology': 'Gas', 'blocks': [{'mw': 30, 'marginalCost': 10}, {'mw': 10, 'marginalCost': 20}],
        'startupTiers': [{'afterHours': 1, 'cost': 5}, {'afterHours': 8, 'cost': 9}]},
       {'name': 'Sun', 'bus': 'Gas', 'maxMw': [0, 40], 'marginalCost': 0}],
     'storage': [{'name': 'Lake', 'bus': 'Gas', 'chargeMw': 5, 'dischargeMw': 6, 'capacityMwh': 20, 'initialMwh': 4}],
     'reserves': [{'name': 'Spin', 'mw': 1, 'units': ['Canal', 'Mill']}],
     'demands': [{'name': 'Town', 'bus': 'Gas', 'maxMw': [20, 30]}, {'name': 'Port', 'bus': 'Canal', 'maxMw': 10}],
     %s}""";

  @TempDir Path folder;

  @Test
  void aTechnologyReachesEveryPeriodBlockAndTier() throws CaseException {
    Market market =
        changed(
            "{'who': 'Gas', 'input': 'marginalCost', 'scale': 1.3}, {'who': 'Gas', 'input': 'startupCost', 'add': 1}");
    assertThat(market.generators().get(0).marginalCost()).isEqualTo(Series.of(65, 78));
    assertThat(market.generators().get(0).startupCost()).isEqualTo(101);
    assertThat(market.generators().get(1).blocks())
        .containsExactly(new Step(30, 13), new Step(10, 26));
    assertThat(market.generators().get(1).startupTiers())
        .containsExactly(new Step(1, 6), new Step(8, 10));
    assertThat(market.generators().get(2).marginalCost()).isEqualTo(Series.ZERO);
  }

  @Test
  void changesApplyInOrderAndAMaximumReachesBlocks() throws CaseException {
    Market market =
        changed(
            "{'who': 'demand', 'input': 'maxMw', 'add': 10}, {'who': 'demand', 'input': 'maxMw', 'scale': 2}, {'who': 'Mill', 'input': 'maxMw', 'set': 80}, {'input': 'valueOfLostLoad', 'set': 900}");
    assertThat(market.demands())
        .extracting(Demand::maxMw)
        .containsExactly(Series.of(60, 80), Series.constant(40));
    assertThat(market.generators().get(1).blocks())
        .containsExactly(new Step(60, 10), new Step(20, 20));
    assertThat(market.valueOfLostLoad()).isEqualTo(900);
  }

  @Test
  void aRemovedRowLeavesTheListsThatNamedIt() throws CaseException {
    Market market = changed("{'who': 'Canal', 'remove': true}, {'who': 'Tie', 'remove': true}");
    assertThat(market.generators()).extracting(Generator::name).containsExactly("Mill", "Sun");
    assertThat(market.network().buses()).contains("Canal");
    assertThat(market.reserves().get(0).units()).containsExactly("Mill");
    assertThat(market.network().contingencies()).isEmpty();
  }

  @Test
  void aMatrixCrossesItsAxes() throws CaseException {
    CaseBook book =
        read(
            "'matrix': [{'who': 'Gas', 'input': 'marginalCost', 'scale': [0.5, 1, 2]}, {'who': 'Lake', 'input': 'size', 'scale': [1, 3]}]");
    assertThat(book.names())
        .containsExactly(
            "Base case",
            "Gas x 0.5, Lake x 1",
            "Gas x 0.5, Lake x 3",
            "Gas x 1, Lake x 3",
            "Gas x 2, Lake x 1",
            "Gas x 2, Lake x 3");
    Market last = book.markets().get(5);
    assertThat(last.generators().get(0).marginalCost()).isEqualTo(Series.of(100, 120));
    assertThat(last.storage().get(0))
        .extracting(
            Storage::chargeMw, Storage::dischargeMw, Storage::capacityMwh, Storage::startMwh)
        .containsExactly(15.0, 18.0, 60.0, 12.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    {'who': 'Gaz', 'input': 'marginalCost', 'scale': 2}       | change 1 (Gaz: marginal cost × 2): the case has no row and no technology called "Gaz"
    {'who': 'Town', 'input': 'marginalCost', 'scale': 2}      | a demand has no such input
    {'who': 'Gas', 'input': 'marginalcosts', 'scale': 2}      | Did you mean "marginalCost"?
    {'who': 'Gas', 'input': 'marginalCost'}                   | needs exactly one of
    {'who': 'Gas', 'input': 'marginalCost', 'scale': '2'}     | scale: must be a number
    {'who': 'Gas', 'input': 'technology', 'scale': 2}         | that input is not a number
    {'who': 'Town', 'input': 'bid', 'scale': 2}               | that input is blank
    {'who': 'Canal', 'input': 'maxMw', 'set': 5}              | the minimum (10 MW) is above the maximum (5 MW)
    {'who': 'Town', 'input': 'maxMw', 'set': 5, 'period': 3}  | the case has only 2 periods
    {'who': 'Lake', 'input': 'marginalCost', 'set': [1, 2]}   | cannot vary by period
    {'who': 'Gas', 'remove': false}                           | "remove": true
    {'who': 'demand', 'remove': true}                         | no demand is left
    {'table': 'storage', 'new': {'name': 'Cell', 'bus': 'Gas'}} | Cell: Charge limit (MW): a number is needed
    """)
  void aChangeThatCannotBeMadeIsRefusedWithItsPlace(String change, String message) {
    assertThatThrownBy(() -> changed(change))
        .isInstanceOf(CaseException.class)
        .hasMessageStartingWith("scenario 1 (\"S\"): ")
        .hasMessageContaining(message);
  }

  @Test
  void eachChangeIsASentence() throws CaseException {
    CaseBook book =
        read(
            scenario(
                "{'who': 'Gas', 'input': 'marginalCost', 'scale': 1.3}, {'who': 'demand', 'input': 'maxMw', 'add': -5}, {'who': 'Sun', 'input': 'available', 'set': false, 'period': 2}, {'who': 'Canal', 'remove': true}"));
    assertThat(book.scenarios().get(1).changes().applyTo(book.market()).sentences())
        .containsExactly(
            "Gas: marginal cost × 1.3",
            "All buyers: demand - 5",
            "Sun: available = no in hour 2",
            "Canal: removed");
  }

  /** Two invented markets have little in common, so this tries every kind of change. */
  @Test
  void theDifferenceOfAnyTwoMarketsIsSavedAndLeadsFromOneToTheOther() throws Exception {
    List<Market> markets =
        Stream.concat(
                Stream.of(read("'name': 'A'").market()),
                Stream.of(Sample.values()).map(Sample::load))
            .toList();
    for (Market base : markets) {
      for (Market other : markets) {
        Changes changes = Changes.NONE.recording(base, other, null);
        Path file = folder.resolve("case.json");
        CaseFiles.write(
            new CaseBook(
                List.of(new Scenario("A", base), new Scenario("B", other, changes)), 0, null),
            file);
        Scenario reopened = CaseFiles.read(file).scenarios().get(1);
        assertThat(InputChange.between(other, reopened.market()))
            .as(base.name() + " to " + other.name())
            .isEmpty();
        assertThat(reopened.changes()).isEqualTo(changes);
      }
    }
  }

  private static Market changed(String changes) throws CaseException {
    return read(scenario(changes)).markets().get(1);
  }

  private static String scenario(String changes) {
    return "'scenarios': [{'name': 'S', 'changes': [" + changes + "]}]";
  }

  private static CaseBook read(String members) throws CaseException {
    return CaseFiles.parse(CASE.replace("%s", members).replace('\'', '"'));
  }
}
