package org.upliftexplorer.ui.view;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.RuleKind;
import org.upliftexplorer.market.RuleVariant;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.pricing.RulePreset;
import org.upliftexplorer.ui.controller.VariantController;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.VariantRows;
import org.upliftexplorer.ui.model.ViewState;

/**
 * One variant's name, and the settings that its rule takes. It shows only while the case has its
 * row.
 */
final class VariantEditor extends VBox {
  private final CaseDocument document;
  private final ViewState view;
  private final VariantController controller;
  private final int row;
  private final Swatch swatch = new Swatch();
  private final TextField name = new TextField();
  private final Label kind = Controls.label("", "muted");
  private final SettingsForm form;
  private final Map<Field, Control> settings = new EnumMap<>(Field.class);
  private final Label problems = Controls.paragraph("", "problem", "small");
  private final Label notes = Controls.paragraph("", "muted", "small");
  private final Node scenarios;
  private @Nullable Refusal refusal;

  /** A name that was typed and cannot be used. It stays in its field, to be corrected. */
  private record Refusal(String typed, String cause) {}

  VariantEditor(
      CaseDocument document,
      ViewState view,
      VariantController controller,
      int row,
      IntConsumer onCopy) {
    this.document = document;
    this.view = view;
    this.controller = controller;
    this.row = row;
    setId("variant-" + row);
    getStyleClass().add("panel");
    bindName();
    form = new SettingsForm(document, view);
    addSettings();
    kind.setMinWidth(USE_PREF_SIZE);
    HBox tools =
        new HBox(
            Controls.button(
                "Duplicate",
                "Duplicate this variant",
                () -> onCopy.accept(controller.duplicate(row))),
            Controls.button("Remove", "Remove this variant", () -> controller.remove(row)));
    tools.getStyleClass().add("tools");
    Button everywhere =
        Controls.quietButton(
            "Use in every scenario",
            "Give every scenario this variant, with these settings",
            () -> controller.useInEveryScenario(row));
    scenarios =
        Controls.row(
            Controls.paragraph("Other scenarios lack it, or set it differently.", "muted", "small"),
            Controls.spacer(),
            everywhere);
    getChildren()
        .addAll(
            Controls.row(swatch, Controls.grow(name), kind, tools),
            problems,
            form,
            notes,
            scenarios);
    view.dark().addListener((property, before, now) -> refresh());
    document.changed().follow(this::refresh);
  }

  void selectName() {
    name.requestFocus();
    name.selectAll();
  }

  private void bindName() {
    Place place = Place.of(Field.RULE_NAME, row);
    name.setId(TextBinding.idOf(place));
    name.setAccessibleText("Name of the variant");
    name.setPrefColumnCount(6);
    document.changed().listen(() -> refusal = null);
    name.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.ESCAPE) {
            refuse(null);
          }
        });
    TextBinding.of(
        name,
        document,
        () -> refusal == null ? TextBinding.textAt(document, place) : refusal.typed(),
        typed ->
            refuse(
                controller
                    .rename(row, typed)
                    .map(cause -> new Refusal(typed, cause))
                    .orElse(null)));
  }

  private void refuse(@Nullable Refusal refused) {
    refusal = refused;
    refresh();
  }

  /** No rule takes both the first three and DPA's, so they share the rows of the form. */
  private void addSettings() {
    settings.put(Field.NETTING, form.addChoice(0, 0, Place.of(Field.NETTING, row)));
    settings.put(
        Field.PAYS_LOST_OPPORTUNITY,
        form.addFlag(2, 0, Place.of(Field.PAYS_LOST_OPPORTUNITY, row)));
    settings.put(Field.OFFLINE, form.addFlag(2, 1, Place.of(Field.OFFLINE, row)));
    settings.put(
        Field.RULE_CONDITIONING, form.addChoice(0, 0, Place.of(Field.RULE_CONDITIONING, row)));
    settings.put(Field.RULE_ALLOCATION, form.addChoice(0, 1, Place.of(Field.RULE_ALLOCATION, row)));
    addPenalty(0, Field.RULE_PENALTY_UP);
    addPenalty(1, Field.RULE_PENALTY_DOWN);
  }

  private void addPenalty(int line, Field field) {
    Place place = Place.of(field, row);
    TextField number = TextBinding.number(document, place, 5);
    number.setPromptText(field.blankMeans());
    settings.put(field, form.add(2, line, place, number));
  }

  private void refresh() {
    boolean exists = row < document.draft().rowCount(Section.RULES);
    Controls.show(this, exists);
    if (!exists) {
      return;
    }
    Optional<RuleKind> rule = VariantRows.kind(document.draft(), row);
    List<Field> taken = rule.map(RuleKind::settings).orElse(List.of());
    kind.setText(rule.map(known -> "from " + known.label()).orElse(""));
    settings.forEach((field, control) -> Controls.show(control, taken.contains(field)));
    Controls.show(form, !taken.isEmpty());
    view.variants().get().stream()
        .skip(row)
        .findFirst()
        .ifPresent(own -> swatch.show(own, view, 24));
    name.pseudoClassStateChanged(TextBinding.WRONG, refusal != null);
    say(problems, problems());
    RuleVariant variant = document.checked().variant(row);
    say(notes, RulePreset.of(variant).map(preset -> preset.notesOn(variant)).orElse(List.of()));
    Controls.show(scenarios, !controller.isInEveryScenario(row));
  }

  private List<String> problems() {
    List<String> all = new ArrayList<>();
    if (refusal != null) {
      all.add(
          "Name: "
              + refusal.cause()
              + ". It is still "
              + document.draft().name(Section.RULES, row)
              + ".");
    }
    for (Field field : Field.of(Section.RULES)) {
      String problem = document.checked().problem(Place.of(field, row));
      if (!problem.isEmpty()) {
        all.add(field.label() + ": " + problem + ".");
      }
    }
    return all;
  }

  private static void say(Label label, List<String> lines) {
    label.setText(String.join("\n", lines));
    Controls.show(label, !lines.isEmpty());
  }
}
