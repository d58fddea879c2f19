package org.upliftexplorer.ui.controller;

import java.util.function.Consumer;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.firmness.Firmness;

/** Prices other schedules of the current result in the background. */
public final class FirmnessController {
  private final Worker worker = new Worker("firmness");

  FirmnessController() {}

  /** The share of production cost to begin with. */
  public static double usualShare(Comparison result) {
    return Firmness.shareFor(SearchLimits.firstFor(result.market()).gap());
  }

  /** Answers on the window's thread, unless it is cancelled or asked again first. */
  public void find(
      Comparison result, double share, Consumer<Firmness> onFound, Consumer<String> onFailure) {
    worker.replace(
        cancellation ->
            Firmness.around(
                result,
                share,
                SearchLimits.firstFor(result.market()).seconds(),
                new Solver(EngineChoice.AUTO, cancellation)),
        onFound,
        failure -> onFailure.accept(Worker.describe(failure)));
  }

  public void cancel() {
    worker.cancel();
  }
}
