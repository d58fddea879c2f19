package org.upliftexplorer.ui.view;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.market.DayCut;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.days.StudySettings;
import org.upliftexplorer.ui.model.StudyRequest;
import org.upliftexplorer.ui.model.Typing;
import org.upliftexplorer.ui.model.ViewState;

/** Asks which days to study, and where to keep them. */
final class StudyDialog {
  private final Market market;
  private final int daysHeld;
  private final TextField first;
  private final TextField days;
  private final TextField lookAhead;
  private final TextField sample;
  private final TextField folder;
  private final CheckBox all;
  private final GridPane form = new GridPane();

  StudyDialog(
      Market market, int scenarios, StudyRequest suggested, Supplier<Optional<Path>> chooser) {
    this.market = market;
    daysHeld = DayCut.dayCount(market);
    form.getStyleClass().add("form");
    first =
        field(
            "study-first",
            "First day",
            String.valueOf(suggested.firstDay()),
            Controls.label(
                market.startOf(0).isPresent() ? "a number or a date" : "counted from 1", "muted"));
    days =
        field(
            "study-days",
            "Days",
            String.valueOf(suggested.days()),
            Controls.label("of the case's " + Numbers.brief(daysHeld), "muted"));
    lookAhead =
        field(
            "study-look-ahead",
            "Look-ahead",
            Numbers.exact(suggested.lookAheadHours()),
            Controls.label("hours past the end of each day", "muted"));
    sample =
        field(
            "study-sample-days",
            "Sample",
            suggested.sampleDays().stream().mapToObj(String::valueOf).findFirst().orElse(""),
            Controls.label(
                "days on which other schedules are priced too, to give ranges", "muted"));
    sample.setPromptText("a few");
    Button choose = new Button("Choose…");
    folder = field("study-folder", "Folder", suggested.folder().toString(), choose);
    folder.setPrefColumnCount(32);
    choose.setOnAction(
        event -> chooser.get().ifPresent(chosen -> folder.setText(chosen.toString())));
    all = new CheckBox("All " + scenarios + " scenarios");
    all.setSelected(suggested.allScenarios());
    Controls.show(all, scenarios > 1);
    form.add(all, 1, form.getRowCount());
  }

  Optional<StudyRequest> ask(Window owner, ViewState view, String problem) {
    Label refusal = Controls.paragraph(problem, "problem");
    // The dialog does not grow once it is open, so it has room for a refusal.
    refusal.setStyle(
        "-fx-pref-width: 40em; -fx-pref-height: " + (problem.isEmpty() ? 2.8 : 5.4) + "em;");
    ButtonType start = new ButtonType("Start", ButtonBar.ButtonData.OK_DONE);
    Dialog<ButtonType> dialog =
        WindowDialogs.dialog(
            owner,
            view,
            "Study day by day",
            Controls.column(
                "page",
                WindowDialogs.text(
                    "Each day is cleared, priced under "
                        + Words.list(
                            Words.firstFew(
                                view.rules().get().stream().map(PricingRule::label).toList(), 6),
                            "and")
                        + ", and saved in the folder. If the study stops, it can go on from there."),
                form,
                refusal),
            start,
            WindowDialogs.CANCEL);
    ObjectProperty<Optional<StudyRequest>> request = new SimpleObjectProperty<>(Optional.empty());
    WindowDialogs.attemptOn(dialog, start, refusal, () -> request.set(Optional.of(typed())));
    return dialog.showAndWait().filter(start::equals).flatMap(answer -> request.get());
  }

  private StudyRequest typed() throws CaseException {

    Days.Span span =
        new Days(first.getText(), count(days, "the number of days"))
            .in(
                new Days.Calendar(
                    market.startOf(0).map(start -> start.local().toLocalDate()).orElse(null),
                    daysHeld));
    double hours =
        Typing.number(lookAhead.getText())
            .filter(each -> each >= 0 && each <= StudySettings.MOST_LOOK_AHEAD_HOURS)
            .orElseThrow(() -> new CaseException("the look-ahead must be from 0 hours to a year"));
    try {
      Path path = Path.of(folder.getText().strip());
      if (!path.isAbsolute()) {
        throw new CaseException("give the folder's whole path, or press Choose");
      }
      return new StudyRequest(
          span.first() + 1,
          span.count(),
          hours,
          sample.getText().isBlank()
              ? OptionalInt.empty()
              : OptionalInt.of(count(sample, "the sample")),
          all.isSelected(),
          path);
    } catch (InvalidPathException e) {
      throw new CaseException("no folder can have that name");
    }
  }

  private static int count(TextField field, String name) throws CaseException {
    if (!field.getText().strip().matches("\\d{1,6}")) {
      throw new CaseException(name + " must be a whole number");
    }
    return Integer.parseInt(field.getText().strip());
  }

  private TextField field(String id, String caption, String text, Node beside) {
    TextField field = new TextField(text);
    field.setId(id);
    field.setPrefColumnCount(7);
    form.addRow(form.getRowCount(), Controls.caption(caption, field), Controls.row(field, beside));
    return field;
  }
}
