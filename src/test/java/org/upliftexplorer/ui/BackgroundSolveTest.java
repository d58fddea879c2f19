package org.upliftexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;
import org.upliftexplorer.ui.controller.SolveController;

class BackgroundSolveTest extends WindowFixture {
  @Test
  void aSupersededSolveIsCancelledAndNeverShown() throws InterruptedException {
    BlockingQueue<Cancellation> started = new LinkedBlockingQueue<>();
    Semaphore mayFinish = new Semaphore(0);
    solving =
        (market, rules, ranges, cancellation, progress) -> {
          started.add(cancellation);
          mayFinish.acquireUninterruptibly();
          // It finishes in spite of being cancelled, as a solve may that was all but done.
          return Solving.outcome(market, EngineChoice.AUTO);
        };
    typeInCell("#generators", 2, 5, "400");
    Cancellation first = started.take();
    write("500", 0).type(KeyCode.ENTER);
    assertThat(first.isCancelled()).isTrue();
    mayFinish.release();
    started.take();
    await(this::isDimmedNow);
    assertThat(texts("#card-lmp")).contains("$3,110");
    mayFinish.release();
    awaitResult();
    assertThat(texts("#card-lmp")).contains("$3,250");
    assertThat(isDimmed()).isFalse();
  }

  @Test
  void cancelStopsTheSolverAndRunStartsItAgain() {
    AtomicBoolean stopped = new AtomicBoolean();
    solving =
        (market, rules, ranges, cancellation, progress) -> {
          try {
            return SolveController.Solving.USUAL.solve(
                RandomMarkets.hard(), rules, ranges, cancellation, progress);
          } finally {
            stopped.set(true);
          }
        };
    typeInCell("#generators", 2, 5, "400");
    await(() -> bench.results().activity().get().startsWith("Finding the best schedule"));
    clickOn("Cancel");
    await(stopped::get);
    assertThat(text("#status")).isEqualTo("Cancelled");
    assertThat(isDimmed()).isTrue();
    solving = SolveController.Solving.USUAL;
    clickOn("Run");
    awaitResult();
    assertThat(texts("#card-lmp")).contains("$3,150");
  }

  /** The talk's three units, first shown as if the search had stopped 1% from the bound. */
  @Test
  void aResultWithAGapOffersToKeepSearching() {
    assertThat(lookup("Keep searching").queryButton().isVisible()).isFalse();
    solving =
        (market, rules, ranges, cancellation, progress) -> {
          Comparison exact = Solving.solve(market, rules);
          return new Comparison(
              new ClearedMarket(market, exact.cleared().schedule(), true, 0.01),
              exact.results(),
              exact.engines(),
              exact.notes());
        };
    typeInCell("#generators", 2, 5, "400");
    awaitResult();
    assertThat(text("#status")).startsWith("Optimal within 1");
    clickOn("Keep searching");
    await(() -> bench.results().activity().get().startsWith("Optimal,"));
    assertThat(texts("#card-lmp")).contains("$3,150");
    assertThat(lookup("Keep searching").queryButton().isVisible()).isFalse();
  }

  @Test
  void aFailureInsideTheSolverIsWordedForTheUser() {
    solving =
        (market, rules, ranges, cancellation, progress) -> {
          throw new OutOfMemoryError();
        };
    typeInCell("#generators", 2, 5, "400");
    awaitResult();
    assertThat(text("#banner")).startsWith("There is not enough memory");
  }

  private boolean isDimmedNow() {
    return lookup("#results").query().getOpacity() < 0.5;
  }
}
