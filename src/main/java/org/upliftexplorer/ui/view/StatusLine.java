package org.upliftexplorer.ui.view;

import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.ui.controller.Waits;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.Results;
import org.upliftexplorer.ui.model.Results.State;

/**
 * The foot of the window: how solving stands, the last news, the time waited, and Cancel or Run.
 */
final class StatusLine extends HBox {
  private static final Duration TICK = Duration.millis(200);

  StatusLine(Workbench bench) {
    Results results = bench.results();
    Label status = Controls.label("", "strong");
    status.setId("status");
    status.setMinWidth(USE_PREF_SIZE);
    status.textProperty().bind(results.activity());
    Label notice = Controls.label("", "muted");
    notice.setId("notice");
    notice.textProperty().bind(bench.view().notice());
    ProgressBar progress = new ProgressBar();
    progress.setAccessibleText("Progress");
    Button cancel = Controls.button("Cancel", "Stop what is being worked out", bench::cancel);
    Button run = Controls.button("Run", "Solve the case", bench.solver()::run);
    run.getStyleClass().add("primary");
    Button stop =
        Controls.button(
            "Stop and price",
            "Stop the search, and price the best schedule so far",
            bench.solver()::stop);
    Button further =
        Controls.button(
            "Keep searching",
            "Search on for a better schedule, and a closer proof",
            bench.solver()::keepSearching);
    Label elapsed = Controls.label("", "muted");
    elapsed.setId("elapsed");
    Button unserved =
        Controls.button(
            "Let demand go unserved",
            "Give each fixed demand a bid at the value of lost load. Undo puts it back",
            bench.solver()::leaveDemandUnserved);
    unserved.getStyleClass().add("primary");
    Button study =
        Controls.button(
            "Study day by day…",
            "Clear and price each day in turn, and add them up",
            bench.studies()::start);
    List.of(elapsed, unserved, further, stop, cancel, run)
        .forEach(each -> each.setMinWidth(USE_PREF_SIZE));
    Runnable update =
        () -> {
          Optional<Waits.Wait> wait = bench.waits().longest();
          boolean busy =
              results.isBusy() || bench.exports().pending().get() > 0 || wait.isPresent();
          elapsed.setText(wait.map(Waits.Wait::text).orElse(""));
          progress.setProgress(results.isBusy() ? results.progress().get() : -1);
          Controls.show(elapsed, wait.isPresent());
          Controls.show(progress, busy);
          Controls.show(cancel, busy);
          Controls.show(stop, results.state() == State.SOLVING && results.progress().get() < 0);
          Controls.show(further, bench.solver().mayKeepSearching());
          Controls.show(study, bench.studies().daysHeld() > 2);
          Controls.show(run, results.state() == State.WAITING);
          Controls.show(unserved, bench.solver().mayLeaveDemandUnserved());
        };
    Timeline clock = new Timeline(new KeyFrame(TICK, event -> update.run()));
    clock.setCycleCount(Animation.INDEFINITE);
    Runnable followWaits =
        () -> {
          (bench.waits().any().get() ? (Runnable) clock::play : (Runnable) clock::stop).run();
          update.run();
        };
    bench.waits().any().addListener((property, before, now) -> followWaits.run());
    followWaits.run();
    results.changed().listen(update);
    results.progress().addListener((property, before, now) -> update.run());
    bench.exports().pending().addListener((property, before, now) -> update.run());
    getStyleClass().addAll("row", "status-line");
    getChildren().addAll(status, notice, Controls.spacer(), readingNotes(bench));
    getChildren().addAll(elapsed, progress, further, stop, cancel, study, run, unserved);
  }

  /** It shows only for a case that came from tables with notes. */
  private Button readingNotes(Workbench bench) {
    Button button =
        Controls.quietButton(
            "",
            "What was converted, assumed or left out when the tables were read",
            () ->
                HelpDialogs.showReadingNotes(
                    getScene().getWindow(), bench.view(), bench.document().workspace().notes()));
    button.setId("reading-notes");
    bench
        .document()
        .changed()
        .follow(
            () -> {
              int count = bench.document().workspace().notes().size();
              button.setText(Words.count(count, "note") + " from reading");
              Controls.show(button, count > 0);
            });
    return button;
  }
}
