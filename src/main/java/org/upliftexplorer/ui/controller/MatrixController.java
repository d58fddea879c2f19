package org.upliftexplorer.ui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.scenario.ScenarioMatrix;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.ViewState;
import org.upliftexplorer.ui.model.Workspace;

/** Solves every scenario in the background, while their matrix is on view. */
public final class MatrixController {
  private final CaseDocument document;
  private final ViewState view;
  private final Outcomes outcomes;
  private final Worker worker = new Worker("scenarios");
  private List<Object> request = List.of();

  MatrixController(CaseDocument document, ViewState view, Outcomes outcomes) {
    this.document = document;
    this.view = view;
    this.outcomes = outcomes;
    document
        .changed()
        .listen(
            () -> {
              if (!request.equals(wanted())) {
                drop();
              }
            });
  }

  /**
   * Hands over the matrix as it fills in, or says why there is none. It does nothing if this is
   * what was last asked.
   */
  public void follow(BiConsumer<ScenarioMatrix, Precision> onMatrix, Consumer<String> onNone) {
    if (request.equals(wanted())) {
      return;
    }
    request = wanted();
    Workspace workspace = document.workspace();
    List<PricingRule> rules = view.rules().get();
    worker.replace(
        cancellation -> {
          List<String> problems = workspace.problems();
          if (!problems.isEmpty()) {
            throw new CaseException("First correct this. " + problems.get(0));
          }
          CaseBook book = workspace.book();
          List<Outcome> solved = new ArrayList<>();
          for (int k = 0; k <= book.scenarios().size(); k++) {
            ScenarioMatrix matrix = ScenarioMatrix.of(book, solved);
            Precision precision =
                solved.stream()
                    .flatMap(
                        each ->
                            each instanceof Comparison result
                                ? Stream.of(Precision.of(result.cleared()))
                                : Stream.of())
                    .reduce(Precision::coarser)
                    .orElse(new Precision(1));
            Worker.report(cancellation, () -> onMatrix.accept(matrix, precision));
            if (k < book.scenarios().size()) {
              solved.add(outcomes.of(book, k, rules, cancellation));
            }
          }
          return solved;
        },
        solved -> {},
        failure ->
            onNone.accept(
                failure instanceof CancellationException
                    ? "Solving the scenarios was cancelled."
                    : FileController.describe(failure)));
  }

  /** Stops, as the matrix is no longer on view. */
  public void drop() {
    worker.cancel();
    request = List.of();
  }

  private List<Object> wanted() {
    return List.of(
        document.workspace().variants(), document.workspace().baseline(), view.rules().get());
  }
}
