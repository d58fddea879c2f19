package org.upliftexplorer.ui.controller;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.RuleComparison;
import org.upliftexplorer.study.Unsolved;
import org.upliftexplorer.study.scenario.Change;
import org.upliftexplorer.study.scenario.Matrix;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.CheckedDraft;
import org.upliftexplorer.ui.model.Results;
import org.upliftexplorer.ui.model.ViewState;
import org.upliftexplorer.ui.model.Workspace;

/** Keeps named variants of the case, and gets the pinned baseline's result to compare with. */
public final class ScenarioController {
  private final CaseDocument document;
  private final ViewState view;
  private final Results results;
  private final Outcomes outcomes;
  private final Worker worker = new Worker("baseline");
  private List<Object> request = List.of();
  private Consumer<Outcome> listener = outcome -> {};

  ScenarioController(CaseDocument document, ViewState view, Results results, Outcomes outcomes) {
    this.document = document;
    this.view = view;
    this.results = results;
    this.outcomes = outcomes;
    document.opened().listen(this::drop);
  }

  public void add() {
    document.change(Workspace::withNewScenario);
  }

  /** Adds a change to the scenario in the tables. It says why if it cannot. */
  public Optional<String> addChange(Matrix.Axis axis) {
    Change change =
        new Change.Adjust(axis.who(), axis.input(), axis.operation(), axis.amounts().get(0));
    return tryChange(now -> now.withChanges(changes -> changes.plus(List.of(change))));
  }

  /** Adds a scenario for each combination, on top of the baseline. It says why if it cannot. */
  public Optional<String> addMatrix(Matrix matrix) {
    return matrix
        .problem()
        .or(() -> tryChange(now -> now.withCells(matrix.cells(now.base().market().orElseThrow()))));
  }

  private Optional<String> tryChange(UnaryOperator<Workspace> change) {
    Workspace now = document.workspace();
    Optional<String> earlier =
        now.problems().stream().findFirst().map(problem -> "first correct this. " + problem);
    if (earlier.isPresent()) {
      return earlier;
    }
    Workspace next = change.apply(now);
    Optional<String> problem =
        next.equals(now)
            ? Optional.of("that makes no new scenario")
            : next.problems().stream().findFirst();
    if (problem.isEmpty()) {
      document.change(any -> next);
    }
    return problem;
  }

  public void removeChange(int index) {
    document.change(now -> now.withChanges(changes -> changes.without(index)));
  }

  /** Turns the scenario in the tables from a whole copy into changes. */
  public void follow() {
    document.change(Workspace::withCurrentFollowing);
    if (document.workspace().variant().changes().isEmpty()) {
      view.notice().set("First correct the marked cells, here and in the first scenario.");
    }
  }

  public void pin() {
    document.change(Workspace::withCurrentPinned);
  }

  public void remove() {
    document.change(now -> now.variants().size() > 1 ? now.withoutCurrent() : now);
  }

  public void rename(String typed) {
    String name = Words.oneLine(typed).strip();
    if (name.isEmpty() || document.workspace().isTaken(name)) {
      view.notice().set("Each scenario needs a name of its own.");
    } else {
      document.change(now -> now.with(name, now.draft()));
    }
  }

  /**
   * Hands over the baseline's result: at once if it is known, and else once the scenario has a
   * result and the baseline is priced by the same rules.
   */
  public void withBaseline(Consumer<Outcome> receiver) {
    listener = receiver;
    CheckedDraft checked = document.baseline();
    Market market = checked.market().orElse(null);
    if (market == null) {
      drop();
      receiver.accept(new Unsolved(Unsolved.Reason.INVALID, checked.messages().get(0)));
      return;
    }
    Outcomes.Request asked = outcomes.request(market, null, view.rules().get(), false);
    Optional<Outcome> known = outcomes.known(asked);
    if (known.isPresent()) {
      drop();
      receiver.accept(known.get());
    } else if (results.current().isEmpty()) {
      drop();
    } else if (!request.equals(List.of(asked))) {
      request = List.of(asked);
      worker.replace(
          cancellation -> outcomes.solve(asked, cancellation, RuleComparison.Progress.NONE),
          this::deliver,
          failure -> deliver(Unsolved.unexpected(failure)));
    }
  }

  private void drop() {
    worker.cancel();
    request = List.of();
  }

  private void deliver(Outcome outcome) {
    request = List.of();
    listener.accept(outcome);
  }
}
