package org.upliftexplorer.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Choice;
import org.upliftexplorer.market.Conditioning;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.ViewState;
import org.upliftexplorer.ui.view.sheet.Tips;

/** The DPA's settings, and below them those of the case that are seldom changed. */
final class SettingsPane extends VBox {
  private final CaseDocument document;

  private final ViewState view;

  SettingsPane(CaseDocument document, ViewState view) {
    this.document = document;
    this.view = view;
    GridPane dpa = form();
    add(dpa, 0, 0, Field.CONDITIONING, choice(Field.CONDITIONING, Conditioning.values()));
    add(dpa, 0, 1, Field.ALLOCATION, choice(Field.ALLOCATION, Allocation.values()));
    add(dpa, 2, 0, Field.PENALTY_UP, TextBinding.number(document, Field.PENALTY_UP, 4));
    add(dpa, 2, 1, Field.PENALTY_DOWN, TextBinding.number(document, Field.PENALTY_DOWN, 4));
    getStyleClass().add("block");
    getChildren()
        .addAll(Controls.label("Dual Pricing Algorithm (DPA)", "heading"), dpa, caseSettings());
  }

  private Node caseSettings() {
    TitledPane pane = new TitledPane("Case settings", null);
    pane.setId("case-settings");
    pane.setExpanded(false);
    pane.setAnimated(false);
    pane.expandedProperty()
        .addListener(
            (property, before, now) -> {
              if (pane.getContent() == null) {
                pane.setContent(caseForm());
              }
            });
    return pane;
  }

  private Node caseForm() {
    GridPane form = form();
    add(form, 0, 0, Field.PERIOD_MINUTES, TextBinding.number(document, Field.PERIOD_MINUTES, 5));
    add(form, 0, 1, Field.CURRENCY, TextBinding.number(document, Field.CURRENCY, 5));
    add(
        form,
        0,
        2,
        Field.VALUE_OF_LOST_LOAD,
        TextBinding.number(document, Field.VALUE_OF_LOST_LOAD, 5));
    TextField reserve = TextBinding.number(document, Field.RESERVE_MW, 5);
    reserve.setPromptText(Field.RESERVE_MW.blankMeans());
    add(form, 0, 3, Field.RESERVE_MW, reserve);
    Button vary =
        Controls.button(
            "",
            "Switch the reserve between one value and a value for each period",
            () ->
                document.edit(
                    draft ->
                        (draft.text(Place.of(Field.RESERVE_MW)).isEmpty()
                                ? draft.with(Place.of(Field.RESERVE_MW), "0")
                                : draft)
                            .withVarying(Field.RESERVE_MW, 0, !draft.varies(Field.RESERVE_MW, 0))));
    form.add(vary, 2, 3);
    TextField start = TextBinding.of(new TextField(), document, Field.START);
    start.setPromptText("yyyy-mm-dd hh:mm");
    start.setPrefColumnCount(13);
    add(form, 0, 4, Field.START, start);
    GridPane.setColumnSpan(start, 2);
    TextField basePower = TextBinding.number(document, Field.BASE_MVA, 5);
    basePower.setPromptText(Field.BASE_MVA.blankMeans());
    add(form, 0, 5, Field.BASE_MVA, basePower);
    document
        .changed()
        .follow(
            () -> {
              Controls.show(
                  basePower,
                  document.draft().rowCount(Section.LINES) > 0
                      || !document.draft().text(Place.of(Field.BASE_MVA)).isEmpty());
              reserve.setDisable(document.draft().varies(Field.RESERVE_MW, 0));
              vary.setText(
                  reserve.isDisabled() ? "One value" : "By " + document.checked().periodWord());
            });
    TextArea description = TextBinding.of(new TextArea(), document, Field.DESCRIPTION);
    description.setWrapText(true);
    description.setPrefRowCount(4);
    description.setPrefColumnCount(10);
    return Controls.column(
        "block", form, Controls.caption(Field.DESCRIPTION.label(), description), description);
  }

  private Control choice(Field field, Choice[] choices) {
    Picker<Choice> picker =
        new Picker<>(
            field.label(), Choice::label, choice -> document.type(Place.of(field), choice.id()));
    picker.setId(field.key());
    picker.setMaxWidth(Double.MAX_VALUE);
    picker.setMinWidth(100);
    document
        .changed()
        .follow(
            () ->
                picker.show(
                    List.of(choices),
                    Arrays.stream(choices)
                        .filter(
                            choice -> choice.id().equals(document.draft().text(Place.of(field))))
                        .findFirst()
                        .orElse(null)));
    return picker;
  }

  private void add(GridPane form, int column, int row, Field field, Control control) {
    Label caption = Controls.caption(field.label(), control);
    caption.visibleProperty().bind(control.visibleProperty());
    caption.managedProperty().bind(control.managedProperty());
    caption.setTooltip(Tips.of(field.meaning()));
    control
        .focusedProperty()
        .addListener(
            (property, before, focused) ->
                view.selectedInput()
                    .set(focused ? Optional.of(Place.of(field)) : view.selectedInput().get()));
    document.changed().follow(() -> caption.setText(field.heading(document.checked().currency())));
    form.add(caption, column, row);
    form.add(control, column + 1, row);
  }

  private static GridPane form() {
    GridPane form = new GridPane();
    form.getStyleClass().add("form");
    return form;
  }
}
