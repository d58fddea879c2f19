package org.upliftexplorer.ui.view;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntSupplier;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.upliftexplorer.market.RuleKind;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.pricing.RuleGroup;
import org.upliftexplorer.pricing.RulePreset;
import org.upliftexplorer.ui.controller.VariantController;
import org.upliftexplorer.ui.model.ViewState;
import org.upliftexplorer.ui.view.sheet.EditCommand;
import org.upliftexplorer.ui.view.sheet.Tips;

/**
 * The button that opens every rule in its group, each with a line on it, and the ways to make a
 * variant.
 */
final class RulePicker extends Button {
  private static final double COLUMN_WIDTH = 275;
  private static final double COLUMN_GAP = 16;

  private final ViewState view;
  private final VariantController controller;
  private final VariantsPane variants;
  private final Popup popup = new Popup();
  private final Map<PricingRule, CheckBox> boxes = new HashMap<>();

  RulePicker(ViewState view, VariantController controller, VariantsPane variants) {
    super("More");
    this.view = view;
    this.controller = controller;
    this.variants = variants;
    getStyleClass().add("quiet");
    setMinWidth(USE_PREF_SIZE);
    setAccessibleText("More pricing rules");
    Region arrow = new Region();
    arrow.getStyleClass().add("drop-arrow");
    setGraphic(arrow);
    setContentDisplay(ContentDisplay.RIGHT);
    popup.setAutoHide(true);
    popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT);
    setOnAction(event -> open());
    view.rules().addListener((property, before, now) -> tick());
    // Undo still works while it is open, and may take a listed variant away.
    view.variants().addListener((property, before, now) -> popup.hide());
  }

  private void open() {
    EditCommand.send(getScene(), EditCommand.COMMIT);
    boxes.clear();
    VBox first = column(group(RuleGroup.TALK), group(RuleGroup.MARKETS), shortcuts());
    VBox third = column(makers());
    if (!view.variants().get().isEmpty()) {
      third
          .getChildren()
          .add(
              group(
                  "This case's variants",
                  view.variants().get(),
                  PricingRule::label,
                  PricingRule::fullName));
    }
    VBox second =
        column(
            group(RuleGroup.PAPERS),
            Controls.paragraph(RuleGroup.OUR_READING_MEANS, "muted", "small"));
    ScrollPane page = Controls.scrolling(new HBox(COLUMN_GAP, first, second, third));
    page.setId("rule-picker");
    page.getStyleClass().add("root");
    Theme.apply(page, view);
    Bounds below = localToScreen(getBoundsInLocal());
    page.setMaxHeight(getScene().getHeight() - 2 * getHeight());
    popup.getContent().setAll(page);
    tick();
    popup.show(this, below.getMaxX(), below.getMaxY());
  }

  private Node group(RuleGroup group) {
    return group(
        group.label(),
        group.rules(),
        rule -> rule.label() + ": " + rule.fullName(),
        rule -> RuleGroup.line(rule.kind()));
  }

  private Node group(
      String title,
      List<PricingRule> rules,
      Function<PricingRule, String> name,
      Function<PricingRule, String> line) {
    VBox group = Controls.column("block", Controls.label(title, "heading"));
    for (PricingRule rule : rules) {
      CheckBox box = new CheckBox(name.apply(rule));
      box.setMnemonicParsing(false);
      box.setWrapText(true);
      box.setTooltip(Tips.of(rule.summary()));
      box.setOnAction(
          event -> {
            view.compare(rule, box.isSelected());
            tick();
          });
      boxes.put(rule, box);
      group
          .getChildren()
          .add(
              Controls.column(
                  "ticked", box, Controls.paragraph(line.apply(rule), "muted", "small")));
    }
    return group;
  }

  private Node shortcuts() {
    return Controls.row(
        link("All rules", "Compare every rule", () -> view.compare(view.allRules())),
        link(
            "The main four",
            "Compare only the talk's four",
            () -> view.compare(PricingRules.main())));
  }

  private Node makers() {
    String conditioning =
        requireNonNull(controller.otherDpa().conditioning()).label().toLowerCase(Locale.ROOT);
    VBox makers =
        Controls.column(
            "block",
            Controls.label("Add a variant", "heading"),
            maker(
                "Two DPAs side by side",
                "The second moves " + conditioning + ".",
                controller::showTwoDpas));
    for (RulePreset preset : RulePreset.values()) {
      makers
          .getChildren()
          .add(
              maker(
                  preset.variant().name(),
                  preset.taken(),
                  () -> controller.show(preset.variant())));
    }
    FlowPane kinds = new FlowPane();
    for (RuleKind kind : RuleKind.values()) {
      if (!kind.settings().isEmpty()) {
        Button button =
            link(
                kind.label(),
                "Add a variant of " + kind.label(),
                () -> variants.edit(controller.add(kind)));
        button.setId("add-" + kind.id());
        kinds.getChildren().add(button);
      }
    }
    kinds.setPrefWrapLength(COLUMN_WIDTH);
    makers
        .getChildren()
        .add(Controls.column("maker", Controls.label("Or with your own settings, from"), kinds));
    return makers;
  }

  private Node maker(String text, String line, IntSupplier making) {
    return Controls.column(
        "maker",
        link(text, line, () -> variants.reveal(making.getAsInt())),
        Controls.paragraph(line, "muted", "small"));
  }

  private Button link(String text, String explanation, Runnable action) {
    Button link =
        Controls.quietButton(
            text,
            explanation,
            () -> {
              popup.hide();
              action.run();
            });
    link.setAccessibleText(text);
    link.setAccessibleHelp(explanation);
    return link;
  }

  private void tick() {
    boxes.forEach((rule, box) -> box.setSelected(view.rules().get().contains(rule)));
  }

  private static VBox column(Node... groups) {
    VBox column = Controls.column("page", groups);
    column.setPrefWidth(COLUMN_WIDTH);
    return column;
  }
}
