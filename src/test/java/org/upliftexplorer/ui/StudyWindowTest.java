package org.upliftexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.charts.Target;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.lesson.Tour;
import org.upliftexplorer.study.scenario.Matrix;
import org.upliftexplorer.study.scenario.Operation;
import org.upliftexplorer.ui.controller.StudySession;

/** Studies, the matrix and the tour, in the real window. */
class StudyWindowTest extends WindowFixture {
  /** Slow starts on day 1 only because day 2 needs it, and so loses 12 x 50 x (30 - 20) there. */
  private static final String CASE =
      """
    {"format": 2, "name": "Three days", "periodMinutes": 720, "periods": 6,
     "generators": [
       {"name": "Slow", "minMw": 50, "maxMw": 100, "marginalCost": 30, "startupMaxMw": 50},
       {"name": "Cheap", "maxMw": 100, "marginalCost": 20}],
     "demands": [{"name": "Town", "maxMw": [80, 80, 190, 80, 80, 80]}]}""";

  @Test
  void aStudyFillsInAndADayOpensWithTheStudysOwnResult() throws CaseException {
    CaseBook book = CaseFiles.parse(CASE);
    interact(() -> bench.document().open(book, folder.resolve("three.json")));
    clickOn("Study day by day…");
    await(() -> lookup("#study-status").tryQuery().isPresent());
    awaitText("#study-status", "Finished");
    assertThat(folder.resolve("three study/totals.csv")).exists();
    assertThat(texts("#study-totals")).contains("Make-whole", "6,000");
    TabPane tabs = lookup("#study-tabs").query();
    for (Tab tab : List.copyOf(tabs.getTabs())) {
      interact(() -> tabs.getSelectionModel().select(tab));
    }
    interact(() -> tabs.getSelectionModel().select(2));
    await(() -> lookup("#study-calendar").query().getLayoutBounds().getWidth() > 100);
    clickOn(centre("#study-calendar", new Target.Point(1)));
    await(() -> bench.document().label().equals("Three days, day 1") && !bench.results().isBusy());
    assertThat(text("#card-lmp")).contains("$6,000");
    // Cleared alone, the day has no use for Slow.
    interact(() -> bench.document().type(Place.of(Field.MARGINAL_COST, 0), "31"));
    awaitResult();
    assertThat(text("#card-lmp")).contains("$0");
  }

  @Test
  void aFolderOfOtherInputsIsRefusedAndAnotherIsSuggested() throws CaseException {
    for (String cost : List.of("30", "35")) {
      CaseBook book = CaseFiles.parse(CASE.replace("30", cost));
      Optional<StudySession> before = read(() -> bench.studies().latest().get());
      interact(
          () -> {
            bench.document().open(book, folder.resolve("three.json"));
            bench.studies().start();
          });
      await(
          () ->
              !bench.studies().latest().get().equals(before)
                  && !bench.studies().latest().get().orElseThrow().running().get());
    }
    assertThat(dialogs.errors)
        .singleElement()
        .asString()
        .contains("it holds a study of other inputs");
    assertThat(folder.resolve("three study 2/totals.csv")).exists();
    interact(() -> bench.files().open(folder.resolve("three study")));
    await(
        () ->
            bench
                .studies()
                .latest()
                .get()
                .filter(
                    session ->
                        session.folder().endsWith("three study")
                            && session.results().get().isFinished())
                .isPresent());
  }

  @Test
  void aMatrixShowsEveryScenarioUnderEveryRule() {
    open(Sample.ONE_HOUR);
    tab("Scenarios");
    assertThat(
            read(
                () ->
                    bench
                        .scenarios()
                        .addMatrix(
                            new Matrix(
                                List.of(
                                    new Matrix.Axis(
                                        "B", "minMw", Operation.SET, List.of(500.0)))))))
        .get()
        .asString()
        .contains("is above the maximum");
    interact(
        () ->
            bench
                .scenarios()
                .addMatrix(
                    new Matrix(
                        List.of(
                            new Matrix.Axis(
                                "B", "startupCost", Operation.SCALE, List.of(1.0, 2.0))))));
    clickOn("All scenarios");
    // Buyers pay 130 x 60, and B's start.
    awaitText("#scenario-matrix", "8,800.00");
    assertThat(texts("#scenario-matrix")).contains("B x 2", "8,300.00");
  }

  @Test
  void aToursChangeWaitsForTheAnswer() {
    menu("Help", "Guided tour");
    awaitText("#card-lmp", "$0");
    clickOn("Rise, to cover the start");
    awaitText("#card-lmp", "$500");
    assertThat(text("#tour")).contains("Not quite. The answer is: Stay at 60");
    clickOn("Next");
    assertThat(text("#tour")).contains("2 of 8");
    clickOn("Leave");
    assertThat(dialogs.askedAbout).isEmpty();
    assertThat(read(() -> bench.view().rules().get())).isEqualTo(PricingRules.main());
    assertThat(texts("#tabs"))
        .containsAll(Tour.TABS.stream().filter(name -> !name.equals("Network")).toList());
  }
}
