package org.upliftexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.upliftexplorer.ui.model.Sheets.column;
import static org.upliftexplorer.ui.model.Sheets.market;
import static org.upliftexplorer.ui.model.Sheets.whole;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.study.scenario.Operation;
import org.upliftexplorer.ui.model.InputSheet.Layout;

class AdjustedCellsTest {
  private CaseDraft draft;

  @BeforeEach
  void load() throws CaseException {
    draft = CaseDraft.of(Sheets.everyField());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MARGINAL_COST     | 0 | SCALE | 1.1    | 27.5
      MARGINAL_COST     | 0 | SCALE | 110%   | 27.5
      MARGINAL_COST     | 0 | SCALE | 1,1    | 27.5
      MARGINAL_COST     | 0 | ADD   | -10%   | 22.5
      MARGINAL_COST     | 0 | ADD   | €-30   | -5
      MARGINAL_COST     | 0 | SET   | 1 200  | 1200
      MARGINAL_COST     | 0 | SET   | cheap  | 25
      REACTANCE         | 0 | ADD   | 0.1    | 0.3
      SHUTDOWN_COST     | 1 | ADD   | 5      | 5
      SHUTDOWN_COST     | 1 | SCALE | 2      | ''
      RAMP_UP           | 1 | ADD   | 5      | ''
      RAMP_UP           | 1 | SET   | 5      | 5
      CHARGE_EFFICIENCY | 0 | SET   | 80%    | 0.8
      SHORTAGE          | 0 | SCALE | 2      | 10 @ 600; rest @ 1700
      AVAILABLE         | 1 | SET   | No     | no
      AVAILABLE         | 1 | SCALE | 0      | ''
      TECHNOLOGY        | 1 | SET   | Gas    | Gas
      GENERATOR_NAME    | 0 | SET   | Gas    | Coal
      """)
  void oneCell(Field field, int row, Operation operation, String typed, String expected)
      throws CaseException {
    assertThat(adjust(field, row, operation, typed)).isEqualTo(expected);
  }

  @Test
  void aCommaIsReadAsThisComputerWritesNumbers() throws CaseException {
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    try {
      Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
      assertThat(adjust(Field.MAX_MW, 0, Operation.ADD, "1,500")).isEqualTo("201.5");
      Locale.setDefault(Locale.Category.FORMAT, Locale.US);
      assertThat(adjust(Field.MAX_MW, 0, Operation.ADD, "1,500")).isEqualTo("1700");
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }

  @Test
  void namesAndBlanksAreLeftAloneAndCounted() throws CaseException {
    AdjustedCells cells = adjust(Layout.DEMANDS, new CellRange(0, 0, 1, 6), Operation.SCALE, "2");
    assertThat(market(cells.draft()).demands())
        .extracting(demand -> demand.maxMw())
        .containsExactly(Series.of(200, 320, 280), Series.of(10, -30, -20));
    assertThat(cells.account())
        .isEqualTo(
            "6 values change: 100 becomes 200, and so on. Cells left alone: 4 blank and 4 that cannot take this change.");
  }

  @Test
  void aCellThatStandsForHoursReachesEachAndOneValueStaysOne() throws CaseException {
    int column = column(Field.REQUIREMENT);
    assertThat(
            market(
                    adjust(Layout.RESERVES, new CellRange(0, column, 1, column), Operation.ADD, "1")
                        .draft())
                .reserves())
        .extracting(reserve -> reserve.mw())
        .containsExactly(Series.of(21, 31, 26), Series.constant(9));
    draft = draft.with(Place.of(Field.DEMAND_MW), "50");
    assertThat(
            market(adjust(Layout.DEMANDS, new CellRange(0, 4, 0, 6), Operation.ADD, "1").draft())
                .demands()
                .get(0)
                .maxMw())
        .isEqualTo(Series.constant(51));
    assertThat(
            market(adjust(Layout.DEMANDS, new CellRange(0, 5, 0, 6), Operation.ADD, "1").draft())
                .demands()
                .get(0)
                .maxMw())
        .isEqualTo(Series.of(50, 51, 51));
  }

  @Test
  void onlyTheRowsOnScreenChangeAndBlocksKeepTheirPlace() throws CaseException {
    draft = draft.with(Place.of(Field.BLOCKS, 2), "50 @ 140");
    int column = column(Field.MARGINAL_COST);
    CaseDraft after =
        AdjustedCells.of(
                whole(draft, Layout.GENERATORS).arranged(List.of(2, 0)),
                new CellRange(0, column, 1, column),
                new Adjustment(Operation.SET, "9"))
            .draft();
    assertThat(after).isEqualTo(draft.with(Place.of(Field.MARGINAL_COST, 0), "9"));
  }

  @ParameterizedTest
  @CsvSource({
    "ADD, much, is not a number",
    "SCALE, -10%, choose Add",
    "SET, ' ', a value is needed"
  })
  void whatIsUnclearIsRefused(Operation operation, String typed, String cause) {
    assertThatThrownBy(() -> adjust(Field.MAX_MW, 0, operation, typed)).hasMessageContaining(cause);
  }

  private String adjust(Field field, int row, Operation operation, String typed)
      throws CaseException {
    return adjust(
            Layout.valueOf(field.section().name()),
            CellRange.of(row, column(field)),
            operation,
            typed)
        .draft()
        .text(Place.of(field, row));
  }

  private AdjustedCells adjust(Layout layout, CellRange range, Operation operation, String typed)
      throws CaseException {
    return AdjustedCells.of(whole(draft, layout), range, new Adjustment(operation, typed));
  }
}
