package org.upliftexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.io.tables.TableImport;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.testing.Exports;
import org.upliftexplorer.testing.Tables;
import org.upliftexplorer.ui.view.WindowDialogs;

/** The real preview, worked by its own controls. */
class ImportingTest extends WindowFixture {
  private static final String UNITS =
      "Name,Min_power,Capacity,Cost,Kicker // A,0.1,100,20,0 // B,0.6,100,50,400";
  private static final String FRACTIONS = "Fractions of capacity: 0.4 is 40%";

  @BeforeEach
  void useTheRealPreview() {
    dialogs.preview = session -> new WindowDialogs(window, bench.view()).confirmImport(session);
  }

  @Test
  void questionsAreAnsweredAndTheChoicesAreSavedAndRemembered() throws Exception {
    List<Path> files =
        List.of(
            Tables.write(folder.resolve("units.csv"), UNITS),
            Tables.write(folder.resolve("load.csv"), "Hour,Load // 1,150"));
    openPreview(files);
    assertThat(texts("#import-summary"))
        .contains("2 units", "200 MW of capacity", "1 buyer", "150 MW at the peak");
    assertThat(lookup("Import").queryButton().isDisabled()).isTrue();
    clickOn(FRACTIONS);
    awaitText(
        "#import-questions",
        "1 question to answer. The figures above follow the first answer to each.");
    ComboBox<Role> role =
        lookup(
                (Node node) ->
                    "Role of Kicker".equals(node.getAccessibleText())
                        && node.getParent().getParent().isVisible())
            .query();
    interact(() -> role.setValue(Role.STARTUP_COST));
    await(() -> !lookup("Import").queryButton().isDisabled());
    dialogs.file = folder.resolve("mapping.json");
    clickOn("Save mapping…").clickOn("Import");
    await(
        () ->
            bench.results().current().filter(result -> result.market().periods() == 1).isPresent());

    // B gives its minimum of 60 MW and starts, and A gives the other 90.
    assertThat(read(() -> bench.results().current().orElseThrow().cleared().productionCost()))
        .isEqualTo(60 * 50 + 400 + 90 * 20);
    assertThat(TableImport.readTogether(files, dialogs.file).orThrow().generators())
        .isEqualTo(market().generators());
    assertThat(text("#reading-notes")).isEqualTo("1 note from reading");
    dialogs.file = folder.resolve("report.pdf");
    interact(() -> bench.exports().report(ReportFormat.PDF));
    await(() -> bench.view().notice().get().equals("Exported report.pdf"));
    assertThat(Exports.pdfText(dialogs.file)).contains("converted from fraction of capacity");

    openPreview(
        List.of(
            Tables.write(
                folder.resolve("other.csv"),
                UNITS.replace("400", "700") + " /// Time,Town // 08:00,90")));
    assertThat(String.join(" ", texts("#import-questions")))
        .contains("No question is open", "earlier choices");
    clickOn("Import");
    await(() -> market().generators().get(1).startupCost() == 700);
  }

  @Test
  void aPasteAsksTheSameQuestionsAndIsOneStepToUndo() {
    Market before = read(this::market);
    interact(
        () ->
            Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "Name\tPmin\tPmax (MW)\nC\t0.5\t80\n")));
    clickCell("#generators", 0, 0);
    shortcut(KeyCode.V);
    await(() -> lookup("#import").tryQuery().isPresent());
    clickOn(FRACTIONS);
    await(() -> !lookup("Paste").queryButton().isDisabled());
    clickOn("Paste");
    await(() -> market().generators().get(2).minMw().at(0) == 40);
    assertThat(market().generators().subList(0, 2)).isEqualTo(before.generators().subList(0, 2));
    interact(() -> bench.document().undo());
    assertThat(market()).isEqualTo(before);
    assertThat(bench.document().workspace().notes()).isEmpty();
  }

  @Test
  void aStoreIsCountedOnceItsLevelHasAUnit() {
    openPreview(
        List.of(
            Tables.write(
                folder.resolve("case.csv"),
                "Battery,Power,Hours,Initial SoC // B,50,4,50 /// Name,Pmax,Cost // A,100,20 /// Hour,Load // 1,50")));
    clickOn("In % of capacity");
    await(() -> !lookup("Import").queryButton().isDisabled());
    assertThat(lookup("#import-summary .label").queryAllAs(Label.class))
        .extracting(Label::getText)
        .contains("1 unit", "1 store", "200 MWh");
    ComboBox<Role> role =
        lookup((Node node) -> "Role of Hours".equals(node.getAccessibleText())).query();
    assertThat(role.getValue()).isEqualTo(Role.DURATION);
    clickOn("Import");
    await(() -> !market().storage().isEmpty());
    assertThat(market().storage().get(0).startMwh()).isEqualTo(100);
  }

  private void openPreview(List<Path> files) {
    Platform.runLater(() -> bench.files().open(files));
    await(() -> lookup("#import").tryQuery().isPresent());
  }

  private Market market() {
    return bench.document().checked().market().orElseThrow();
  }
}
