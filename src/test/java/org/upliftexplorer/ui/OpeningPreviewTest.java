package org.upliftexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Spinner;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.io.Opening;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MustRun;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.testing.DailyCases;
import org.upliftexplorer.ui.view.WindowDialogs;

class OpeningPreviewTest extends WindowFixture {
  @Test
  void aFormatsDayIsPickedFromItsCalendarAndItsCommitmentsFreedInOneStep() throws Exception {
    assertThat(offersToFree()).isFalse();
    showRealPreviews();
    Opening opening = new Opening(Source.of(folder), new DailyCases.Almanac());
    interact(() -> bench.files().open(opening));
    awaitPreview("2 MW");
    assertThat(texts("#opening"))
        .contains("Format: Almanac", "2 units", "Every unit is on.")
        .containsSequence("Daily energy limit", "2", "It is left out.", "A and B");

    DatePicker first = lookup("#first-day").query();
    Spinner<Integer> count = lookup("#day-count").query();
    interact(() -> first.setValue(LocalDate.of(2020, 2, 29)));
    interact(() -> count.increment());

    awaitPreview(
        "2 days from day 2020-02-29 were asked for, but the case has days 1 to 3 (2020-02-27 to 2020-02-29)");
    assertThat(openButton().isDisabled()).isTrue();
    interact(() -> count.decrement());
    awaitPreview("6 MW");
    interact(() -> openButton().fire());
    awaitDemand(Series.of(5, 6));
    assertThat(bench.document().workspace().notes()).hasSize(2);

    clickOn("#free-commitments");
    assertThat(MustRun.count(market())).isZero();
    assertThat(offersToFree()).isFalse();
    interact(() -> bench.document().undo());
    assertThat(MustRun.count(market())).isEqualTo(1);
    assertThat(offersToFree()).isTrue();
  }

  @Test
  void aLongCaseBelongsToItsFileOnlyIfItIsOpenedWhole() throws Exception {
    Path file = Files.writeString(folder.resolve("long.json"), DailyCases.json(8));
    interact(() -> bench.files().open(file));
    await(() -> bench.document().file().isPresent());
    assertThat(dialogs.openings).hasSize(1);
    assertThat(market().periods()).isEqualTo(16);

    showRealPreviews();
    interact(() -> bench.files().open(file));
    awaitPreview("16 MW");
    interact(() -> lookup("#first-day").<DatePicker>query().getEditor().setText("2020-02-28"));
    awaitPreview("4 MW");
    interact(() -> openButton().fire());
    awaitDemand(Series.of(3, 4));
    assertThat(bench.document().file()).isEmpty();
    assertThat(offersToFree()).isFalse();
  }

  @Test
  void aFileWithNothingToTellOpensAtOnceAndIsNeverSavedOver() throws Exception {
    Path file = Files.writeString(folder.resolve("pglib.json"), DailyCases.PGLIB);
    dialogs.file = file;
    interact(() -> bench.files().open());
    awaitDemand(Series.of(30, 40));
    assertThat(dialogs.openings).isEmpty();
    assertThat(offersToFree()).isFalse();
    assertThat(read(() -> bench.files().save())).isFalse();
    assertThat(dialogs.errors).singleElement().asString().contains("not replaced", "PGLib-UC");
    assertThat(file).hasContent(DailyCases.PGLIB);
  }

  private void showRealPreviews() {
    dialogs.opening = session -> new WindowDialogs(window, bench.view()).confirmOpening(session);
  }

  private void awaitPreview(String text) {
    await(() -> lookup("#opening").tryQuery().isPresent());
    awaitText("#opening", text);
  }

  private ButtonBase openButton() {
    return lookup(
            (Node node) -> node instanceof ButtonBase button && "Open".equals(button.getText()))
        .query();
  }

  private void awaitDemand(Series mw) {
    await(() -> market().demands().get(0).maxMw().equals(mw));
  }

  private Market market() {
    return bench.document().checked().market().orElseThrow();
  }

  private boolean offersToFree() {
    return texts(".inputs").contains("Free the commitments");
  }
}
