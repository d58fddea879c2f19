package org.upliftexplorer.ui.controller;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.report.CaseReport;
import org.upliftexplorer.report.InputTables;
import org.upliftexplorer.report.Report;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.incentives.Incentives;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.Results;
import org.upliftexplorer.ui.model.ViewState;
import org.upliftexplorer.ui.model.Workspace;

/** Exports the open case and its result. A result that is out of date is never exported. */
public final class ExportController extends Exporter {

  private final CaseDocument document;
  private final ViewState view;
  private final Results results;
  private final Outcomes outcomes;
  private final IncentiveController incentives;

  private final BooleanProperty longTables = new SimpleBooleanProperty();

  ExportController(
      CaseDocument document,
      ViewState view,
      Results results,
      Outcomes outcomes,
      IncentiveController incentives,
      Dialogs dialogs) {
    super(view.notice(), dialogs);
    this.incentives = incentives;
    this.outcomes = outcomes;
    this.document = document;
    this.view = view;
    this.results = results;
  }

  /** Whether a report has the long tables after its short part. */
  public BooleanProperty longTables() {
    return longTables;
  }

  /** Writes the report, or all its tables. */
  public void report(ReportFormat format) {
    if (mayExport() && FileController.isSound(document, dialogs, "exporting")) {
      Workspace workspace = document.workspace();
      Comparison comparison = results.current().orElseThrow();
      Allocation allocation = view.allocation().get().orElse(Allocation.PRO_RATA);
      boolean full = longTables.get();
      Incentives gains = incentives.incentives().orElseGet(() -> new Incentives(comparison));
      write(
          format,
          document.label(),
          (file, cancellation) -> {
            CaseBook book = workspace.book();
            List<PricingRule> rules = comparison.results().stream().map(RuleResult::rule).toList();
            Report report =
                CaseReport.of(
                    book,
                    workspace.current(),
                    IntStream.range(0, book.scenarios().size())
                        .mapToObj(
                            k ->
                                k == workspace.current()
                                    ? comparison
                                    : outcomes.of(book, k, rules, cancellation))
                        .toList(),
                    gains,
                    allocation,
                    SearchLimits.usualFor(comparison.market()),
                    new Solver(EngineChoice.AUTO, cancellation),
                    workspace.notes(),
                    full);
            cancellation.check();
            format.write(report, file);
          });
    }
  }

  /** Writes the scenario in the tables as a spreadsheet that can be opened again. */
  public void exportCase(ReportFormat format) {
    if (FileController.isSound(document, dialogs, "exporting")) {
      Market market = document.checked().market().orElseThrow();
      write(
          format,
          document.label(),
          (file, cancellation) -> InputTables.write(market, false, format, file));
    }
  }

  public void exportTemplate() {
    write(
        ReportFormat.XLSX,
        "Case template",
        (file, cancellation) ->
            InputTables.write(Sample.template(), true, ReportFormat.XLSX, file));
  }

  @Override
  boolean mayExport() {
    if (results.current().isEmpty()) {
      dialogs.showError(
          "There is no current result to export",
          results.message().isEmpty() ? "The case is still being solved." : results.message());
    }
    return results.current().isPresent();
  }
}
