package org.upliftexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.ui.model.Sheets.column;
import static org.upliftexplorer.ui.model.Sheets.market;
import static org.upliftexplorer.ui.model.Sheets.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.io.CellText;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Coordinates;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;
import org.upliftexplorer.ui.model.InputSheet.Layout;

class FormatTwoInputsTest {
  private Market everyField;
  private CaseDraft draft;

  @BeforeEach
  void load() throws CaseException {
    everyField = Sheets.everyField();
    draft = CaseDraft.of(everyField);
  }

  @ParameterizedTest
  @EnumSource(Layout.class)
  void aTableCopiedOverItselfChangesNothing(Layout layout) throws CaseException {
    InputSheet sheet = whole(draft, layout);
    CellRange all = new CellRange(0, 0, sheet.rowCount() - 1, sheet.columnCount() - 1);
    assertThat(market(paste(layout, 0, 0, CellText.write(all.valuesIn(sheet)))))
        .isEqualTo(everyField);
  }

  @Test
  void aPlainPasteAddsStoresContingenciesAndHours() throws CaseException {
    assertThat(
            market(
                    paste(
                        Layout.STORAGE,
                        2,
                        0,
                        "Dam\tNorth\t100\t120\t1,500\t87%\nCar\tEast\t1\t1\t4\t"))
                .storage())
        .endsWith(
            new Storage("Dam", "North", "", 100, 120, 1500, 0, null, null, 0.87, 1, 0),
            new Storage("Car", "East", "", 1, 1, 4, 0, null, null, 1, 1, 0));
    assertThat(market(paste(Layout.CONTINGENCIES, 1, 0, "ES\nNS")).network().contingencies())
        .containsExactly("NE", "ES", "NS");
    assertThat(
            market(paste(Layout.BY_PERIOD, 0, 1, "FALSE\n1\nno\nYes"))
                .generators()
                .get(0)
                .traits()
                .available())
        .isEqualTo(Series.of(0, 1, 0, 1));
    assertThat(
            market(paste(Layout.GENERATORS, 0, column(Field.TECHNOLOGY), "Coal\nGas\nOil"))
                .generators())
        .extracting(Generator::technology)
        .containsExactly("Coal", "Gas", "Oil");
  }

  @Test
  void aReserveWhoseNameIsASettingsIsStillARow() throws CaseException {
    assertThat(market(paste(Layout.RESERVES, 2, 0, "Reserve\t12\nRegulation\t5")).reserves())
        .extracting(reserve -> reserve.mw().at(0))
        .containsExactly(20.0, 8.0, 12.0, 5.0);
  }

  @Test
  void aPastedColumnOfLimitsLeavesTheLinesTheirNames() throws CaseException {
    assertThat(market(paste(Layout.LINES, 1, column(Field.LINE_LIMIT), "Limit (MW)\n40")))
        .isEqualTo(InputValues.with(everyField, Place.of(Field.LINE_LIMIT, 1), 40));
  }

  @Test
  void renamingFollowsIntoEveryTable() {
    Market market =
        market(
            draft
                .with(Place.of(Field.BUS_NAME, 1), "Sud; Est")
                .with(Place.of(Field.LINE_NAME, 0), "Spine")
                .with(Place.of(Field.GENERATOR_NAME, 1), "Gas")
                .with(Place.of(Field.STORE_NAME, 0), "Cells"));
    assertThat(market.reserves().get(0).buses()).containsExactly("North", "Sud; Est");
    assertThat(market.reserves().get(0).units()).containsExactly("Coal", "Gas", "Cells");
    assertThat(market.storage().get(0).bus()).isEqualTo("Sud; Est");
    assertThat(market.network().links()).containsExactly(new Link("Cable", "Sud; Est", "Isle", 25));
    assertThat(market.network().contingencies()).containsExactly("NE", "Spine");
  }

  @Test
  void coordinatesShowOnlyOnceUsedAndFollowARenamedBusThroughRecovery() throws IOException {
    assertThat(InputSheet.unusedFields(draft)).contains(Field.BUS_X, Field.BUS_Y);
    CaseDraft placed =
        draft
            .with(Place.of(Field.BUS_X, 1), "4.5")
            .with(Place.of(Field.BUS_Y, 1), "51")
            .with(Place.of(Field.BUS_NAME, 1), "Sud");
    assertThat(InputSheet.unusedFields(placed)).doesNotContain(Field.BUS_X, Field.BUS_Y);
    Workspace workspace = new Workspace(List.of(new Variant("A", placed)), 0, 0, null, List.of());
    CaseDraft recovered =
        WorkspaceJson.read(WorkspaceJson.write(new Recovery.Work(workspace, Optional.empty())))
            .orElseThrow()
            .workspace()
            .variants()
            .get(0)
            .draft();
    assertThat(market(recovered).network().coordinates())
        .isEqualTo(Map.of("Sud", new Coordinates(4.5, 51)));
  }

  @Test
  void aNameTakenByMistakeMovesNobodysPlaceOnAList() {
    Place store = Place.of(Field.STORE_NAME, 0);
    assertThat(market(draft.with(store, "Coal").with(store, "Battery"))).isEqualTo(everyField);
  }

  @Test
  void aRemovedRowLeavesTheListsButNeverEmptiesOne() {
    assertThat(market(draft.withoutRows(Section.LINES, List.of(1))).network().contingencies())
        .containsExactly("NS");
    CaseDraft fewer = draft.withoutRows(Section.GENERATORS, List.of(0, 1));
    assertThat(market(fewer).reserves().get(0).units()).containsExactly("Battery");
    assertThat(new CheckedDraft(fewer.withoutRows(Section.STORAGE, List.of(0))).messages())
        .singleElement()
        .asString()
        .contains("units: there is no generator or store \"Battery\"");
    assertThat(market(draft.withoutNetwork()).network().links()).isEmpty();
  }

  @Test
  void newRowsAreSoundAndEachLineIsListedOnce() {
    CaseDraft grown = CaseDraft.of(Sample.OPENING.load());
    for (Section table :
        List.of(
            Section.STORAGE,
            Section.RESERVES,
            Section.LINKS,
            Section.CONTINGENCIES,
            Section.STORAGE)) {
      int before = grown.rowCount(table);
      grown = NewRows.add(grown, table);
      assertThat(InputValues.rowCount(market(grown), table)).isEqualTo(before + 1);
    }
    assertThat(market(NewRows.withEveryLineAsContingency(draft)).network().contingencies())
        .containsExactly("NE", "NS", "ES", "Old");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      AVAILABLE         | 0.5          | "0.5" is not yes or no
      FAST_START        | soon         | "soon" is not yes or no
      CHARGE_EFFICIENCY | 90           | cannot be above 1
      INITIAL_MWH       | 500          | is above the capacity (120 MWh)
      DIRECTION         | left         | must be "up" or "down"
      SHORTAGE          | 300          | is not a list such as 20 @ 300; rest @ 850
      RESERVE_BUSES     | North; West  | there is no bus "West"
      LINK_TO           | South        | cannot end at the bus where it starts
      CONTINGENCY       | Cable        | is a link
      """)
  void aBadValueIsMarkedInItsCell(Field field, String typed, String cause) {
    InputSheet sheet =
        whole(
            draft.with(Place.of(field), Typing.tidy(field, typed)),
            Layout.valueOf(field.section().name()));
    assertThat(sheet.cell(0, column(field)).problem()).contains(cause);
    assertThat(sheet.cell(0, column(field)).value()).isEqualTo(typed);
  }

  @Test
  void moreHoursRepeatTheLastAndABlankAvailabilityIsYesInEach() {
    Market longer = market(draft.withVarying(Field.AVAILABLE, 1, true).withPeriods(4));
    assertThat(longer.generators())
        .extracting(unit -> unit.traits().available())
        .containsExactly(Series.of(1, 1, 0, 0), Series.of(1, 1, 1, 1), Series.ZERO);
    assertThat(longer.reserves().get(0).mw()).isEqualTo(Series.of(20, 30, 25, 25));
  }

  @Test
  void anInjectionIsNeitherDraggedWithTheTotalNorGivenABid() {
    assertThat(
            market(new DemandProfile(everyField, DemandProfile.EVERYONE).set(draft, 1, 200, 1))
                .demands())
        .extracting(demand -> demand.maxMw().at(1))
        .containsExactly(215.0, -15.0);
    assertThat(
            market(new DemandProfile(everyField, 1).set(draft, 1, -20, 1)).demands().get(1).maxMw())
        .isEqualTo(Series.of(5, -20, -10));
    assertThat(market(draft.withFixedDemandBidding(4000)).demands())
        .extracting(Demand::isFixed)
        .containsExactly(false, true);
  }

  @ParameterizedTest
  @CsvSource({
    "CHARGE_EFFICIENCY, 0.5, 1",
    "CAPACITY_MWH, 60, 240",
    "MIN_MWH, 0, 50",
    "INITIAL_MWH, 10, 120",
    "FINAL_MWH, 0, 120",
    "PHASE_SHIFT, -10, 10"
  })
  void aSliderSpansWhatIsAllowed(Field field, double from, double to) {
    Sweep range = Sweep.around(everyField, SweepInput.of(everyField, Place.of(field)));
    assertThat(List.of(range.from(), range.to())).containsExactly(from, to);
    assertThat(range.problem(everyField)).isEmpty();
  }

  @Test
  void theNewInputsAreRecoveredInEveryScenario() throws Exception {
    Workspace workspace =
        Workspace.of(CaseBook.of(everyField))
            .withNewScenario()
            .with("Typo", draft.with(new Place(Field.AVAILABLE, 0, 1), "maybe"));
    Workspace recovered =
        WorkspaceJson.read(WorkspaceJson.write(new Recovery.Work(workspace, Optional.empty())))
            .orElseThrow()
            .workspace();
    assertThat(recovered).isEqualTo(workspace);
    assertThat(market(recovered.baselineDraft())).isEqualTo(everyField);
  }

  /**
   * A release with only format 1 left this file, when it was killed just after a typing mistake.
   */
  @Test
  void workLeftByAnEarlierReleaseIsRecoveredWhole() throws Exception {
    Workspace left =
        WorkspaceJson.read(
                Files.readAllBytes(Path.of("src/test/resources/recovery/version-1.json")))
            .orElseThrow()
            .workspace();
    assertThat(left.problems()).singleElement().asString().contains("\"lots\" is not a number");
    assertThat(left.with(left.name(), left.draft().with(Place.of(Field.MIN_MW), "20")).book())
        .isEqualTo(CaseFiles.read(Path.of("src/test/resources/format-1/every-field.json")));
  }

  private CaseDraft paste(Layout layout, int row, int column, String cells) throws CaseException {
    return Paste.of(
            whole(draft, layout),
            CellRange.of(row, column),
            CellText.read(cells),
            NumberStyle.POINT,
            Paste.Questions.REFUSE)
        .draft();
  }
}
