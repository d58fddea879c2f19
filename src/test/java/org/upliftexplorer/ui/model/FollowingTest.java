package org.upliftexplorer.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.study.scenario.Change;
import org.upliftexplorer.study.scenario.Changes;
import org.upliftexplorer.study.scenario.Operation;

/** Scenarios of the opening example, whose units are A, B and C. */
class FollowingTest {
  private final CaseDocument document = new CaseDocument(Sample.OPENING.book());

  @Test
  void anEditIsRecordedOnceAndTheRestFollowsTheBase() {
    document.change(Workspace::withNewScenario);
    document.type(Place.of(Field.STARTUP_COST, 2), "400");
    document.type(Place.of(Field.STARTUP_COST, 2), "450");
    assertThat(sentences()).containsExactly("C: start-up cost = 450");
    document.showScenario(0);
    document.type(Place.of(Field.MARGINAL_COST, 0), "7");
    document.type(Place.of(Field.GENERATOR_NAME, 2), "Peaker");
    document.showScenario(1);
    assertThat(sentences()).containsExactly("Peaker: start-up cost = 450");
    assertThat(market().generators().get(0).marginalCost()).isEqualTo(Series.constant(7));
    document.type(Place.of(Field.STARTUP_COST, 2), "360");
    assertThat(sentences()).isEmpty();
  }

  @Test
  void anEditAddsNothingButItselfToAScaledSize() {
    document.change(Workspace::withNewScenario);
    document.change(
        now ->
            now.withChanges(
                changes ->
                    changes.plus(
                        List.of(new Change.Adjust("B", Change.SIZE, Operation.SCALE, 2)))));
    document.type(Place.of(Field.STARTUP_COST, 2), "400");
    assertThat(sentences()).containsExactly("B: size × 2", "C: start-up cost = 400");
  }

  @Test
  void aNewScenarioStartsFromTheBaseline() {
    document.change(Workspace::withNewScenario);
    document.type(Place.of(Field.STARTUP_COST, 2), "400");
    document.change(Workspace::withNewScenario);
    assertThat(sentences()).isEmpty();
    document.showScenario(1);
    document.change(Workspace::withCurrentPinned);
    document.showScenario(2);
    document.change(Workspace::withNewScenario);
    assertThat(sentences()).containsExactly("C: start-up cost = 400");
  }

  @Test
  void aMistakeIsKeptUntilItIsCorrected() {
    document.change(Workspace::withNewScenario);
    document.type(Place.of(Field.STARTUP_COST, 2), "dear");
    document.showScenario(0);
    document.type(Place.of(Field.MARGINAL_COST, 0), "7");
    document.showScenario(1);
    assertThat(document.draft().text(Place.of(Field.STARTUP_COST, 2))).isEqualTo("dear");
    document.type(Place.of(Field.STARTUP_COST, 2), "500");
    assertThat(sentences()).containsExactly("C: start-up cost = 500");
    assertThat(market().generators().get(0).marginalCost()).isEqualTo(Series.constant(7));
  }

  @Test
  void aChangeToWhatTheBaseHasLostIsAProblem() {
    document.change(Workspace::withNewScenario);
    document.type(Place.of(Field.STARTUP_COST, 2), "400");
    document.showScenario(0);
    document.edit(draft -> draft.withoutRows(Section.GENERATORS, List.of(2)));
    assertThat(document.workspace().problems())
        .singleElement()
        .asString()
        .startsWith("Scenario 1: change 1 (C: start-up cost = 400): the case has no row");
  }

  @Test
  void scalingCellsIsRecordedAsScaling() throws CaseException {
    document.change(Workspace::withNewScenario);
    InputSheet sheet = new InputSheet(document.checked(), InputSheet.Layout.GENERATORS, Set.of());
    int column =
        IntStream.range(0, sheet.columnCount())
            .filter(c -> sheet.place(1, c).orElseThrow().field() == Field.MARGINAL_COST)
            .findFirst()
            .orElseThrow();
    document.adjust(
        AdjustedCells.of(
            sheet, new CellRange(1, column, 1, column), new Adjustment(Operation.ADD, "30%")));
    assertThat(sentences()).containsExactly("B: marginal cost × 1.3");
  }

  @Test
  void deletingTheFirstScenarioLeavesTheOthersAsTheyWere() {
    document.change(Workspace::withNewScenario);
    document.type(Place.of(Field.STARTUP_COST, 2), "400");
    document.change(Workspace::withNewScenario);
    Market third = market();
    document.showScenario(0);
    document.change(Workspace::withoutCurrent);
    document.showScenario(1);
    assertThat(market()).isEqualTo(third);
    assertThat(sentences()).containsExactly("C: start-up cost = 360");
  }

  @Test
  void recoveredWorkStillFollows() throws IOException {
    document.change(Workspace::withNewScenario);
    document.edit(draft -> draft.withCopies(Section.GENERATORS, List.of(0)));
    assertThat(sentences()).containsExactly("A 2: added as a generator");
    Recovery.Work work = new Recovery.Work(document.workspace(), Optional.empty());
    assertThat(WorkspaceJson.read(WorkspaceJson.write(work))).contains(work);
  }

  private Market market() {
    return document.checked().market().orElseThrow();
  }

  private List<String> sentences() {
    return document.workspace().variant().lines().stream().map(Changes.Line::sentence).toList();
  }
}
