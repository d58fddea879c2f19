package org.upliftexplorer.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.scenario.Matrix;
import org.upliftexplorer.study.scenario.Operation;
import org.upliftexplorer.study.scenario.Subject;
import org.upliftexplorer.ui.model.Typing;
import org.upliftexplorer.ui.model.ViewState;

/** Asks for one change, or for the changes that a matrix crosses. */
final class ChangeDialog {
  private static final int MOST_AXES = 3;

  private ChangeDialog() {}

  /** The action says why it cannot take the change, if it cannot. */
  static void askForOne(
      Window owner, ViewState view, Market market, Function<Matrix.Axis, Optional<String>> action) {
    ask(
        owner,
        view,
        market,
        "Add a change",
        "It reaches every period, block and tier, and follows the first scenario when that is edited.",
        1,
        axes ->
            axes.get(0).amounts().size() > 1
                ? Optional.of("a change takes one number. A matrix can try several")
                : action.apply(axes.get(0)));
  }

  static void askForMatrix(
      Window owner, ViewState view, Market market, Function<Matrix, Optional<String>> action) {
    ask(
        owner,
        view,
        market,
        "Cross changes",
        "Give up to three inputs, each with several numbers, such as 0.8; 1; 1.3. Every combination becomes a scenario, on top of the baseline. A row with no numbers is not used.",
        MOST_AXES,
        axes -> action.apply(new Matrix(axes)));
  }

  private static void ask(
      Window owner,
      ViewState view,
      Market market,
      String heading,
      String advice,
      int count,
      Function<List<Matrix.Axis>, Optional<String>> action) {
    List<Subject> subjects = Subject.allIn(market);
    List<AxisRow> rows =
        IntStream.range(0, count).mapToObj(row -> new AxisRow(subjects, row)).toList();
    Label refusal = Controls.paragraph("", "problem");
    refusal.setId("change-refusal");
    // The dialog does not grow once it is open, so it has room for a refusal.
    refusal.setStyle("-fx-pref-width: 44em; -fx-pref-height: 4em;");
    VBox page = Controls.column("page", WindowDialogs.text(advice));
    page.getChildren().addAll(rows);
    page.getChildren().add(refusal);
    ButtonType add = new ButtonType("Add", ButtonBar.ButtonData.OK_DONE);
    Dialog<ButtonType> dialog =
        WindowDialogs.dialog(owner, view, heading, page, add, WindowDialogs.CANCEL);
    WindowDialogs.attemptOn(
        dialog,
        add,
        refusal,
        () -> {
          List<Matrix.Axis> axes = new ArrayList<>();
          for (AxisRow row : rows) {
            row.axis().ifPresent(axes::add);
          }
          Optional<String> problem =
              axes.isEmpty() ? Optional.of("a number is needed") : action.apply(axes);
          if (problem.isPresent()) {
            throw new CaseException(problem.get());
          }
        });
    dialog.setOnShown(event -> Platform.runLater(rows.get(0).numbers::requestFocus));
    dialog.show();
  }

  /** Who, which input, what to do, and the numbers. */
  private static final class AxisRow extends HBox {
    private final Picker<Map.Entry<String, String>> input =
        new Picker<>("Input", Map.Entry::getValue, any -> {});
    private final Picker<Subject> who =
        new Picker<>("Who", subject -> Words.shorten(subject.label(), 28), this::showInputs);
    private final Picker<Operation> operation =
        new Picker<>("Operation", Operation::label, any -> {});
    private final TextField numbers = new TextField();

    AxisRow(List<Subject> subjects, int index) {
      Subject first = subjects.get(Math.min(index, subjects.size() - 1));
      who.show(subjects, first);
      who.setId("change-who-" + index);
      showInputs(first);
      input.setPrefWidth(170);
      operation.show(List.of(Operation.values()), Operation.SCALE);
      numbers.setId("change-numbers-" + index);
      numbers.setAccessibleText("Numbers");
      getStyleClass().add("row");
      getChildren().addAll(who, input, operation, Controls.grow(numbers));
    }

    private void showInputs(Subject subject) {
      List<Map.Entry<String, String>> inputs = List.copyOf(subject.inputs().entrySet());
      input.show(inputs, inputs.get(0));
    }

    Optional<Matrix.Axis> axis() throws CaseException {
      List<Double> amounts = Typing.numbers(numbers.getText());
      return Optional.of(
              new Matrix.Axis(
                  who.getValue().who(), input.getValue().getKey(), operation.getValue(), amounts))
          .filter(any -> !amounts.isEmpty());
    }
  }
}
