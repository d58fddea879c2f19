package org.upliftexplorer.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;

class DayCutTest {
  /** Three half days, in which every input that may vary does. */
  private static final String ALL_VARY =
      """
      {"format": 2, "periods": 3, "periodMinutes": 720, "start": "2020-02-28T06:00+02:00", "reserveMw": [1, 2, 3],
       "buses": ["N", "S"], "lines": [{"name": "L", "from": "N", "to": "S", "reactance": 0.1}],
       "generators": [{"name": "A", "bus": "N", "minMw": [4, 5, 6], "maxMw": [70, 80, 90], "marginalCost": [10, 11, 12],
         "operatingCost": [13, 14, 15], "available": [true, true, false], "initiallyOn": true, "initialMw": 9,
         "initialHours": 2, "startupCost": 5, "shutdownCost": 6, "technology": "Gas", "fastStart": false}],
       "storage": [
         {"name": "Quick", "bus": "N", "chargeMw": 5, "dischargeMw": 4, "capacityMwh": 90, "initialMwh": 10, "finalMwh": 70},
         {"name": "Slow", "bus": "S", "chargeMw": 2, "dischargeMw": 4, "capacityMwh": 90, "initialMwh": 10, "finalMwh": 70}],
       "reserves": [{"name": "Spin", "mw": [16, 17, 18], "minutes": 10}],
       "demands": [{"name": "Town", "bus": "S", "maxMw": [19, 20, 21], "bid": [22, 23, 24], "elasticity": 0.5}]}""";

  @Test
  void everySeriesIsCutAndEveryOtherInputIsKept() throws CaseException {
    Market whole = CaseFiles.parse(ALL_VARY).market();
    Market last = new DayCut(whole, 1, 1).market();
    assertThat(MarketValidator.problems(last)).isEmpty();
    assertThat(last.periods()).isEqualTo(1);
    assertThat(last.start()).isEqualTo("2020-02-29T06:00+02:00");
    Set<Field> changed = Set.of(Field.PERIODS, Field.START, Field.FINAL_MWH);
    for (Field field : Field.values()) {
      for (int row = 0; row < InputValues.rowCount(whole, field.section()); row++) {
        Object before = InputValues.get(whole, field, row);
        Object after = InputValues.get(last, field, row);
        if (field.kind() == Field.Kind.SERIES) {
          assertThat(after).as(field.name()).isEqualTo(Series.of(((Series) before).at(2)));
        } else if (!changed.contains(field)) {
          assertThat(after).as(field.name()).isEqualTo(before);
        }
      }
    }
  }

  @Test
  void aStoreKeepsItsFinalLevelOnlyIfItCanReachIt() throws CaseException {
    // In 12 hours Quick gains the 60 MWh that it needs, and Slow only 24.
    DayCut cut = new DayCut(CaseFiles.parse(ALL_VARY).market(), 1, 1);
    assertThat(cut.market().storage()).extracting(Storage::leastEndMwh).containsExactly(70.0, 10.0);
    assertThat(String.join(" ", cut.assumptions()))
        .contains("Each unit begins as the whole case begins", "initial level", "charge Slow to");
  }

  @Test
  void allTheDaysAreTheMarketItselfWithNothingAssumed() throws CaseException {
    Market whole = CaseFiles.parse(ALL_VARY).market();
    assertThat(new DayCut(whole, 0, 2).market()).isEqualTo(whole);
    assertThat(new DayCut(whole, 0, Integer.MAX_VALUE).assumptions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "60, 48, 24 24",
    "60, 49, 24 24 1",
    "5, 600, 288 288 24",
    // Periods begin at 0, 7, 14 and 21 h; at 28, 35 and 42 h; and at 49, 56 and 63 h.
    "420, 10, 4 3 3",
    "2880, 2, 1 0 1",
    "14.4, 200, 100 100",
    "0.3333333333333333, 8640, 4320 4320"
  })
  void eachPeriodBelongsToTheDayInWhichItBegins(double minutes, int periods, String expected)
      throws CaseException {
    Market whole =
        CaseFiles.parse(
                """
                {"format": 1, "periods": %s, "periodMinutes": %s, "demands": [{"name": "T", "maxMw": 1}],
                 "generators": [{"name": "A", "maxMw": 1, "marginalCost": 1}]}"""
                    .formatted(periods, minutes))
            .market();
    List<String> lengths = new ArrayList<>();
    int next = 0;
    for (int day = 0; day < DayCut.dayCount(whole); day++) {
      DayCut cut = new DayCut(whole, day, 1);
      assertThat(cut.firstPeriod()).isEqualTo(next);
      assertThat(cut.market().start()).isEmpty();
      next += cut.periods();
      lengths.add(Integer.toString(cut.periods()));
    }
    assertThat(String.join(" ", lengths)).isEqualTo(expected);
  }
}
