package org.upliftexplorer.ui.view;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.scenario.Operation;
import org.upliftexplorer.ui.model.AdjustedCells;
import org.upliftexplorer.ui.model.Adjustment;
import org.upliftexplorer.ui.model.CellRange;
import org.upliftexplorer.ui.model.InputSheet;
import org.upliftexplorer.ui.model.ViewState;

/** Asks how to scale, add to or set the selected cells, and says beforehand what that will do. */
final class AdjustDialog {
  static final String COMMAND = "Scale, add or set…";

  private AdjustDialog() {}

  static Optional<AdjustedCells> ask(
      Window owner, ViewState view, InputSheet sheet, CellRange range) {
    ObjectProperty<Operation> operation = new SimpleObjectProperty<>(Operation.SCALE);
    Control operations =
        Controls.segments(List.of(Operation.values()), Operation::label, operation);
    TextField value = new TextField();
    value.setId("adjust-value");
    value.setAccessibleText("Factor, amount or value");
    Label advice = Controls.paragraph("", "muted");
    Label account = Controls.paragraph("");
    account.setId("adjust-account");
    account.setAlignment(Pos.TOP_LEFT);
    // The dialog does not grow once it is open, so it has room for the longest account.
    account.setStyle("-fx-pref-width: 36em; -fx-pref-height: 5.6em;");
    ButtonType change = new ButtonType("Change", ButtonBar.ButtonData.OK_DONE);
    Dialog<ButtonType> dialog =
        WindowDialogs.dialog(
            owner,
            view,
            "Change the selected cells",
            Controls.column(
                "page", Controls.row(operations, Controls.grow(value)), advice, account),
            change,
            WindowDialogs.CANCEL);
    ObjectProperty<Optional<AdjustedCells>> result = new SimpleObjectProperty<>(Optional.empty());
    dialog
        .getDialogPane()
        .lookupButton(change)
        .disableProperty()
        .bind(result.map(Optional::isEmpty));
    Runnable preview =
        () -> {
          advice.setText(Adjustment.advice(operation.get()));
          try {
            AdjustedCells cells =
                AdjustedCells.of(sheet, range, new Adjustment(operation.get(), value.getText()));
            account.setText(cells.account());
            result.set(Optional.of(cells).filter(AdjustedCells::changesAnything));
          } catch (CaseException e) {
            account.setText(
                value.getText().isBlank() ? "" : Words.capitalize(e.getMessage() + "."));
            result.set(Optional.empty());
          }
        };
    operation.addListener((property, before, now) -> preview.run());
    value.textProperty().addListener((property, before, now) -> preview.run());
    operations.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> value.requestFocus());
    preview.run();
    dialog.setOnShown(event -> Platform.runLater(value::requestFocus));
    return dialog.showAndWait().filter(change::equals).flatMap(answer -> result.get());
  }
}
