package org.upliftexplorer.ui.view;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.upliftexplorer.ui.view.sheet.EditCommand;
import org.upliftexplorer.ui.view.sheet.Tips;

/** Small controls in the house style. */
final class Controls {
  private Controls() {}

  static Label label(String text, String... styles) {
    Label label = new Label(text);
    label.getStyleClass().addAll(styles);
    return label;
  }

  /** A label that takes as many lines as it needs. */
  static Label paragraph(String text, String... styles) {
    Label label = label(text, styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** A label that names a control, for the eye and for a screen reader. */
  static Label caption(String text, Control control) {
    Label label = label(text, "muted");
    label.setLabelFor(control);
    label.setMinWidth(Region.USE_PREF_SIZE);
    control.setAccessibleText(text);
    return label;
  }

  /** A button with a short text, and the words that explain it. */
  static Button button(String text, String explanation, Runnable action) {
    Button button = new Button(text);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setAccessibleText(explanation);
    button.setTooltip(Tips.of(explanation));
    button.setOnAction(
        event -> {
          EditCommand.send(button.getScene(), EditCommand.COMMIT);
          action.run();
        });
    return button;
  }

  /** The same, in the style of a minor action. */
  static Button quietButton(String text, String explanation, Runnable action) {
    Button button = button(text, explanation, action);
    button.getStyleClass().add("quiet");
    return button;
  }

  static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** A menu that looks like a link. */
  static MenuButton quietMenu(String text, MenuItem... items) {
    MenuButton menu = new MenuButton(text, null, items);
    menu.getStyleClass().add("quiet");
    menu.setMinWidth(Region.USE_PREF_SIZE);
    return menu;
  }

  static HBox row(Node... nodes) {
    HBox row = new HBox(nodes);
    row.getStyleClass().add("row");
    return row;
  }

  static VBox column(String style, Node... nodes) {
    VBox column = new VBox(nodes);
    column.getStyleClass().add(style);
    return column;
  }

  /** Takes the room that is left in a row. */
  static Region spacer() {
    return grow(new Region());
  }

  static <T extends Node> T grow(T node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  /** Shows a node, or hides it and gives up its room. */
  static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  static ScrollPane scrolling(Node content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return pane;
  }

  /** Buttons side by side, of which exactly one is down. */
  static <T> Control segments(
      List<T> choices, Function<T, String> labelOf, ObjectProperty<T> chosen) {
    SegmentedButton segments = new SegmentedButton();
    Runnable update =
        () ->
            IntStream.range(0, choices.size())
                .forEach(
                    k ->
                        segments
                            .getButtons()
                            .get(k)
                            .setSelected(choices.get(k).equals(chosen.get())));
    for (T choice : choices) {
      ToggleButton button = new ToggleButton(labelOf.apply(choice));
      button.setMinWidth(Region.USE_PREF_SIZE);
      button.setOnAction(
          event -> {
            chosen.set(choice);
            update.run();
          });
      // The arrow keys move the selection without an action.
      button
          .selectedProperty()
          .addListener(
              (property, before, selected) -> chosen.set(selected ? choice : chosen.get()));
      segments.getButtons().add(button);
    }
    chosen.addListener((property, before, now) -> update.run());
    update.run();
    segments.setMinWidth(Region.USE_PREF_SIZE);
    segments.setFocusTraversable(false);
    return segments;
  }
}
