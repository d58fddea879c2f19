package org.upliftexplorer.ui.view;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.DateCell;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.ui.controller.OpeningSession;

/**
 * Picks the first day, from a calendar if the case has dates, and the number of days. What is typed
 * counts at once, and is judged as on the command line.
 */
final class DayChooser extends HBox {
  private final OpeningSession session;
  private final CheckBox whole = new CheckBox();
  private final TextField firstText;
  private final Spinner<Integer> count;

  DayChooser(OpeningSession session, Days.Calendar calendar) {
    this.session = session;
    LocalDate start = calendar.start();
    Control first;
    String held;
    if (start == null) {
      Spinner<Integer> number = spinner(calendar.days());
      first = number;
      firstText = number.getEditor();
      held = "The case has days 1 to " + Numbers.brief(calendar.days()) + ".";
    } else {
      LocalDate last = start.plusDays(calendar.days() - 1L);
      DatePicker picker = picker(start, last);
      first = picker;
      firstText = picker.getEditor();
      held = "The case runs from " + start + " to " + last + ".";
    }
    first.setId("first-day");
    count = spinner(calendar.days());
    count.setId("day-count");
    whole.setId("all-days");
    whole.setText("All " + Words.count(calendar.days(), "day"));
    whole.setMinWidth(USE_PREF_SIZE);
    Controls.show(whole, session.mayOpenWhole());
    whole.setSelected(
        session.mayOpenWhole() && session.contents().get().whyTooLargeToSolve().isEmpty());
    getStyleClass().addAll("row", "days");
    getChildren()
        .addAll(
            Controls.caption("First day", first),
            first,
            Controls.caption("Number of days", count),
            count,
            whole,
            Controls.spacer(),
            Controls.label(held, "muted"));

    whole.selectedProperty().addListener((property, before, now) -> choose());
    for (TextField text : List.of(firstText, count.getEditor())) {
      text.textProperty()
          .addListener(
              (property, before, now) -> {
                if (whole.isSelected()) {
                  whole.setSelected(false);
                } else {
                  choose();
                }
              });
    }
    if (session.mayOpenWhole() && !whole.isSelected()) {
      choose();
    }
  }

  private void choose() {
    String days = count.getEditor().getText().strip();
    if (whole.isSelected()) {
      session.choose(Days.UNSAID);
    } else if (firstText.getText().isBlank()) {
      session.refuse("a first day is needed");
    } else if (!days.matches("[0-9]{1,9}")) {
      session.refuse("the number of days must be a whole number");
    } else {
      session.choose(new Days(firstText.getText(), Integer.valueOf(days)));
    }
  }

  private static Spinner<Integer> spinner(int most) {
    Spinner<Integer> spinner = new Spinner<>(1, most, 1);
    spinner.setEditable(true);
    spinner.getEditor().setPrefColumnCount(4);
    spinner.getValueFactory().setConverter(converter(Integer::valueOf, spinner::getValue));
    return spinner;
  }

  private static DatePicker picker(LocalDate start, LocalDate last) {
    DatePicker picker = new DatePicker();
    picker.setConverter(converter(LocalDate::parse, picker::getValue));
    picker.setValue(start);
    picker.getEditor().setText(start.toString());
    picker.getEditor().setPrefColumnCount(8);
    picker.setShowWeekNumbers(false);
    picker.setDayCellFactory(
        any ->
            new DateCell() {
              @Override
              public void updateItem(LocalDate day, boolean empty) {
                super.updateItem(day, empty);
                setDisable(empty || day.isBefore(start) || day.isAfter(last));
              }
            });
    return picker;
  }

  /** Writes values alike in every locale. Text that is no value leaves the last one in place. */
  private static <T> StringConverter<T> converter(Function<String, T> parser, Supplier<T> last) {
    return new StringConverter<>() {
      @Override
      public String toString(@Nullable T value) {
        return Objects.toString(value, "");
      }

      @Override
      public T fromString(String text) {
        try {
          return parser.apply(text.strip());
        } catch (NumberFormatException | DateTimeParseException e) {
          return last.get();
        }
      }
    };
  }
}
