package org.upliftexplorer.ui.controller;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.RuleComparison;
import org.upliftexplorer.study.Unsolved;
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
    Outcomes.Request asked = new Outcomes.Request(market, null, view.rules().get(), false);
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
