package org.upliftexplorer.ui.controller;

import java.util.function.Function;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.Results;
import org.upliftexplorer.ui.model.Settings;
import org.upliftexplorer.ui.model.ViewState;

/** The models and controllers of one window, for its views to use. */
public record Workbench(
    CaseDocument document,
    ViewState view,
    Results results,
    SolveController solver,
    FileController files,
    ExportController exports,
    WhyController why,
    SweepController sweeps,
    ScenarioController scenarios,
    RecoveryController recovery,
    PrinciplesController principles,
    IncentiveController incentives,
    MatrixController matrix,
    FirmnessController firmness,
    StudyController studies,
    TourController tours,
    Outcomes outcomes,
    Waits waits,
    Dialogs dialogs) {

  /** Stops all that the user is waiting for. */
  public void cancel() {
    solver.cancel();
    sweeps.cancel();
    exports.cancel();
    waits.cancelAll();
  }

  /** Wires them up around a case, and starts solving it. */
  public static Workbench start(
      CaseBook book,
      Settings settings,
      Function<ViewState, Dialogs> dialogsFor,
      SolveController.Solving solving) {
    Waits waits = Waits.ofNewWindow();
    CaseDocument document = new CaseDocument(book);
    ViewState view = new ViewState();
    view.dark().set(settings.isDark());
    view.dark().addListener((property, before, dark) -> settings.setDark(dark));
    document.changed().listen(() -> view.notice().set(""));
    Dialogs dialogs = dialogsFor.apply(view);
    Results results = new Results();
    Outcomes outcomes = new Outcomes(solving);
    document.opened().listen(outcomes::forgetAll);
    SolveController solver = new SolveController(document, view, results, outcomes);
    solver.start();
    document.opened().listen(view::reset);
    IncentiveController incentives = new IncentiveController(view, results);
    FileController files = new FileController(document, view, settings, dialogs);
    return new Workbench(
        document,
        view,
        results,
        solver,
        files,
        new ExportController(document, view, results, outcomes, incentives, dialogs),
        new WhyController(),
        new SweepController(document, view),
        new ScenarioController(document, view, results, outcomes),
        new RecoveryController(document, view, settings.recoveryFolder(), dialogs),
        new PrinciplesController(view),
        incentives,
        new MatrixController(document, view, outcomes),
        new FirmnessController(),
        new StudyController(document, view, outcomes, files, dialogs, settings.studiesFolder()),
        new TourController(document, view, files, dialogs),
        outcomes,
        waits,
        dialogs);
  }
}
