package org.upliftexplorer.ui.controller;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Conditioning;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Netting;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.RuleKind;
import org.upliftexplorer.market.RuleVariant;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.CaseDraft;
import org.upliftexplorer.ui.model.CheckedDraft;
import org.upliftexplorer.ui.model.Typing;
import org.upliftexplorer.ui.model.Variant;
import org.upliftexplorer.ui.model.VariantRows;
import org.upliftexplorer.ui.model.ViewState;
import org.upliftexplorer.ui.model.Workspace;

/**
 * Makes and changes a case's variants of pricing rules. Each change is one step to undo. It is made
 * to the scenario in the tables, but a name changes in every scenario, because scenarios are
 * compared by it.
 */
public final class VariantController {
  private final CaseDocument document;
  private final ViewState view;

  public VariantController(CaseDocument document, ViewState view) {
    this.document = document;
    this.view = view;
  }

  /** Adds a variant with every setting at its default, and gives its row. */
  public int add(RuleKind kind) {
    return add(draft -> VariantRows.add(draft, new RuleVariant(kind.label() + " variant", kind)));
  }

  /** Shows a variant, which is added unless the case has it already, and gives its row. */
  public int show(RuleVariant variant) {
    int row = document.checked().market().map(market -> market.rules().indexOf(variant)).orElse(-1);
    return row < 0 ? add(draft -> VariantRows.add(draft, variant)) : compare(row);
  }

  /** A DPA with the conditioning that the case does not have, and otherwise the case's settings. */
  public RuleVariant otherDpa() {
    Conditioning other =
        document.draft().text(Place.of(Field.CONDITIONING)).equals(Conditioning.UNIFORM.id())
            ? Conditioning.PER_PERIOD
            : Conditioning.UNIFORM;
    return new RuleVariant(
        "DPA " + other.id(), RuleKind.DPA, Netting.HORIZON, false, false, other, null, null, null);
  }

  /** Shows that DPA beside the case's own, and gives its row. */
  public int showTwoDpas() {
    view.compare(PricingRules.of(RuleKind.DPA), true);
    return show(otherDpa());
  }

  /** Gives the copy's row. */
  public int duplicate(int row) {
    return add(draft -> VariantRows.duplicate(draft, row));
  }

  /** A sweep of one of its settings goes with it, unless another scenario has it still. */
  public void remove(int row) {
    String name = document.draft().name(Section.RULES, row);
    document.change(
        now -> {
          Workspace fewer =
              now.with(now.name(), now.draft().withoutRows(Section.RULES, List.of(row)));
          boolean gone =
              fewer.variants().stream().allMatch(each -> VariantRows.rowOf(each.draft(), name) < 0);
          return gone && sweptSetting(now.sweep(), name).isPresent()
              ? fewer.withSweep(null)
              : fewer;
        });
    view.notice()
        .set(
            "Removed "
                + name
                + (document.workspace().variants().size() > 1 ? " from this scenario" : "")
                + ". Undo puts it back.");
  }

  /** Renames a variant wherever it is, unless the name cannot be used. Returns the reason if so. */
  public Optional<String> rename(int row, String typed) {
    String before = document.draft().name(Section.RULES, row);
    String after = Typing.tidy(Field.RULE_NAME, typed);
    Place name = Place.of(Field.RULE_NAME, row);
    for (Variant scenario : document.workspace().variants()) {
      int own = VariantRows.rowOf(scenario.draft(), before);
      int other = VariantRows.rowOf(scenario.draft(), after);
      if (own >= 0 && other >= 0 && own != other) {
        return Optional.of(
            "another variant"
                + (scenario.draft().equals(document.draft()) ? "" : ", in " + scenario.name() + ",")
                + " has that name");
      }
    }
    String problem = new CheckedDraft(document.draft().with(name, after)).problem(name);
    if (problem.isEmpty()) {
      document.change(
          now ->
              withSweepRenamed(now, before, after)
                  .withEach(
                      draft -> {
                        int own = draft.names(Section.RULES).indexOf(before);
                        return own < 0 ? draft : draft.with(Place.of(Field.RULE_NAME, own), after);
                      }));
    }
    return Optional.of(problem).filter(any -> !problem.isEmpty());
  }

  /** Whether every scenario has a variant, with the same settings. */
  public boolean isInEveryScenario(int row) {
    return document.workspace().variants().stream()
        .allMatch(scenario -> VariantRows.isIn(scenario.draft(), document.draft(), row));
  }

  public void useInEveryScenario(int row) {
    CaseDraft source = document.draft();
    document.change(now -> now.withEach(draft -> VariantRows.copyTo(draft, source, row)));
  }

  private int add(UnaryOperator<CaseDraft> adding) {
    int row = document.draft().rowCount(Section.RULES);
    document.edit(adding);
    compare(row);
    view.notice()
        .set(
            "Added "
                + document.draft().name(Section.RULES, row)
                + " to the case. Undo takes it away.");
    return row;
  }

  private int compare(int row) {
    document
        .checked()
        .market()
        .ifPresent(market -> view.compare(PricingRules.variantsIn(market).get(row), true));
    return row;
  }

  private static Workspace withSweepRenamed(Workspace now, String before, String after) {
    Sweep sweep = now.sweep();
    return sweep == null
        ? now
        : sweptSetting(sweep, before)
            .map(field -> new SweepInput(after + "." + field.key()))
            .map(input -> now.withSweep(new Sweep(input, sweep.from(), sweep.to(), sweep.points())))
            .orElse(now);
  }

  /** The setting of a variant that a sweep varies, which it knows by the variant's name. */
  private static Optional<Field> sweptSetting(@Nullable Sweep sweep, String name) {
    return Field.of(Section.RULES).stream()
        .filter(
            field -> sweep != null && sweep.input().id().equalsIgnoreCase(name + "." + field.key()))
        .findFirst();
  }
}
