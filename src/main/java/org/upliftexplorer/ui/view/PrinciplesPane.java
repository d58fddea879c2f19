package org.upliftexplorer.ui.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.report.StudyTables;
import org.upliftexplorer.report.Table;
import org.upliftexplorer.settlement.Principle;
import org.upliftexplorer.settlement.Verdict;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.WhoPays;
import org.upliftexplorer.ui.controller.Workbench;

/** The talk's table of principles for the open case, and who would pay under each allocation. */
final class PrinciplesPane extends ResultPane {
  /** With more rules than this, they run down and the principles across. */
  private static final int MOST_ACROSS = 5;

  private final Workbench bench;
  private final Picker<Optional<Allocation>> allocations;
  private final GridPane verdicts = new GridPane();
  private final TablePane whoPays;
  private final TablePane bills;
  private final VBox page;
  private @Nullable Table table;

  PrinciplesPane(Workbench bench) {
    this.bench = bench;
    allocations =
        new Picker<>(
            "Who pays",
            allocation -> allocation.map(Allocation::label).orElse("As each rule has it"),
            bench.view().allocation()::set);
    allocations.setId("who-pays");
    whoPays = new TablePane(bench.exports(), "who-pays-table", 12);
    bills = new TablePane(bench.exports(), "bills-table", 12, Choosers.rule(bench.view()));
    bench.document().opened().listen(bills::clear);
    verdicts.setId("verdicts");
    verdicts.getStyleClass().add("verdicts");
    Node principles =
        Controls.column(
            "panel",
            Controls.row(
                Controls.label("Principles", "heading"),
                Controls.spacer(),
                Controls.caption("Who pays", allocations),
                allocations,
                TablePane.exportMenu(bench.exports(), "Export", () -> Optional.ofNullable(table))),
            verdicts);
    Stream.of(whoPays, bills).forEach(pane -> pane.setMinHeight(USE_PREF_SIZE));
    page = Controls.column("block", bills, principles, whoPays);
    ScrollPane scroller = Controls.scrolling(page);
    scroller.setFocusTraversable(true);
    scroller.setAccessibleText("Principles");
    getChildren().add(Controls.grow(scroller));
  }

  @Override
  void show(Comparison comparison) {
    List<Allocation> choices = WhoPays.choicesFor(comparison.market());
    Optional<Allocation> allocation = bench.view().allocation().get().filter(choices::contains);
    allocations.show(
        Stream.concat(Stream.of(Optional.<Allocation>empty()), choices.stream().map(Optional::of))
            .toList(),
        allocation);
    // With a network, who is billed is the main question, so it comes first.
    page.getChildren().remove(bills);
    page.getChildren().add(comparison.market().hasSeveralBuses() ? 0 : 2, bills);
    boolean begun =
        bench
            .principles()
            .allocate(
                comparison,
                allocation.orElse(null),
                bench.view().rule().get(),
                this::show,
                billed -> {
                  bills.show(billed);
                  bills.setOpacity(1);
                });
    if (begun) {
      page.setOpacity(0.6);
      bills.setOpacity(ResultArea.DIMMED);
    }
  }

  private void show(WhoPays charged) {
    page.setOpacity(1);
    table = StudyTables.principles(charged);
    whoPays.show(StudyTables.whoPays(charged));
    boolean across = charged.results().size() <= MOST_ACROSS;
    List<Principle> principles = List.of(Principle.values());
    int columns = 1 + (across ? charged.results().size() : principles.size());
    verdicts.getChildren().clear();
    verdicts.pseudoClassStateChanged(PseudoClass.getPseudoClass("brief"), !across);
    verdicts
        .getColumnConstraints()
        .setAll(
            Stream.generate(
                    () ->
                        new ColumnConstraints(
                            0, 10, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true))
                .limit(columns)
                .toList());
    for (int p = 0; p <= principles.size(); p++) {
      for (int r = 0; r <= charged.results().size(); r++) {
        RuleResult.Priced priced = r == 0 ? null : charged.results().get(r - 1);
        Node cell =
            priced == null
                ? Controls.paragraph(p == 0 ? "" : principles.get(p - 1).label())
                : p == 0
                    ? Controls.paragraph(priced.rule().label(), "strong", "verdict")
                    : cell(
                        priced.rule().label() + ", " + principles.get(p - 1).label(),
                        principles
                            .get(p - 1)
                            .judge(charged.comparison().cleared(), priced.settlement()));
        verdicts.add(cell, across ? r : p, across ? p : r);
      }
    }
  }

  private static Node cell(String subject, Verdict verdict) {
    VBox cell = Controls.column("verdict", Controls.paragraph(verdict.answer(), "strong"));
    if (!verdict.detail().isEmpty()) {
      cell.getChildren().add(Controls.paragraph(verdict.detail(), "small"));
    }
    cell.getStyleClass().add(verdict.level().name().toLowerCase(Locale.ROOT));
    cell.setMinHeight(USE_PREF_SIZE);
    cell.setAccessibleRole(AccessibleRole.TEXT);
    cell.setAccessibleText((subject + ": " + verdict.answer() + " " + verdict.detail()).strip());
    return cell;
  }
}
