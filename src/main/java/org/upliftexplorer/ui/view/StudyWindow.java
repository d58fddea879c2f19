package org.upliftexplorer.ui.view;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.report.StudyReport;
import org.upliftexplorer.report.StudyView;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudyCautions;
import org.upliftexplorer.ui.controller.Exporter;
import org.upliftexplorer.ui.controller.StudySession;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.ViewState;

/** A study's own window, which fills in as days finish. The explorer stays free for other work. */
final class StudyWindow {
  private final StudySession session;
  private final ViewState view;
  private final Stage stage = new Stage();
  private final Exporter exports;
  private final TabPane tabs = new TabPane();
  private final Map<Tab, StudyPanes.Pane> panes = new HashMap<>();
  private final Label banner = Controls.paragraph("", "banner");
  private final Picker<Integer> scenarios;
  private final Picker<PricingRule> references;
  private int scenario;
  private String against = "";

  /** Opens it. A day that is clicked is shown in the explorer's window. */
  static void open(StudySession session, Workbench bench, Stage explorer) {
    new StudyWindow(session, bench, explorer).stage.show();
  }

  private StudyWindow(StudySession session, Workbench bench, Stage explorer) {
    this.session = session;
    view = bench.view();
    exports = new Exporter(session.notice(), bench.dialogs().over(stage));
    Study study = session.results().get().study();
    scenario = study.book().baseline();
    scenarios =
        new Picker<>(
            "Scenario",
            index -> Words.shorten(study.scenarioName(index), 36),
            index -> {
              scenario = index;
              draw();
            });
    scenarios.setId("study-scenario");
    references =
        new Picker<>(
            "Rule to compare with",
            rule -> Words.shorten(rule.label(), 24),
            rule -> {
              against = rule.id();
              draw();
            });
    references.setId("study-against");
    StudyPanes maker =
        new StudyPanes(
            view,
            exports,
            this::draw,
            day ->
                session.openDay(
                    scenario,
                    day,
                    () -> {
                      explorer.setIconified(false);
                      explorer.toFront();
                      explorer.requestFocus();
                    }));
    Stream.concat(
            maker.ofOneScenario().stream(),
            Stream.of(maker.scenarios()).filter(any -> study.hasSeveralScenarios()))
        .forEach(
            pane -> {
              Tab tab = new Tab(pane.name(), pane.content());
              panes.put(tab, pane);
              tabs.getTabs().add(tab);
            });
    tabs.setId("study-tabs");
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.setMinHeight(0);
    banner.setId("study-banner");
    banner.setMaxWidth(Double.MAX_VALUE);
    BorderPane root =
        new BorderPane(
            Controls.column("result-area", banner, Controls.grow(tabs)),
            topBar(study),
            null,
            statusLine(),
            null);
    ChangeListener<Object> redraw =
        (property, before, now) -> {
          Theme.apply(root, view);
          draw();
        };
    List<ObservableValue<?>> watched =
        List.of(
            session.results(),
            session.problem(),
            tabs.getSelectionModel().selectedItemProperty(),
            view.dark(),
            view.presentation());
    watched.forEach(each -> each.addListener(redraw));
    stage.setOnHidden(
        event -> {
          watched.forEach(each -> each.removeListener(redraw));
          session.stop();
        });
    explorer.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> stage.hide());
    Theme.apply(root, view);
    stage.setScene(MainView.scene(root));
    stage.getIcons().setAll(explorer.getIcons());
    stage.setTitle("Study of " + study.title() + " – " + Product.NAME);
    OpeningSize.hold(stage, 900, 560);
    draw();
  }

  private Node topBar(Study study) {
    Label caption = Controls.caption("Scenario", scenarios);
    Stream.of(caption, scenarios).forEach(each -> Controls.show(each, study.hasSeveralScenarios()));
    MenuButton menu =
        new MenuButton(
            "Export",
            null,
            report("Report as PDF…", ReportFormat.PDF),
            report("Report as web page…", ReportFormat.HTML),
            report("Tables as Excel workbook…", ReportFormat.XLSX));
    menu.setId("study-export");
    menu.setMinWidth(Region.USE_PREF_SIZE);
    HBox bar =
        Controls.row(
            Controls.label(study.title(), "figure"),
            Controls.spacer(),
            caption,
            scenarios,
            Controls.caption("Compare with", references),
            references,
            menu);
    bar.getStyleClass().addAll("top-bar", "study-bar");
    return bar;
  }

  private MenuItem report(String text, ReportFormat format) {
    return Controls.item(
        text,
        () -> {
          StudyView shown = shown();
          exports.export(
              "Study of " + shown.results().study().title(), () -> StudyReport.of(shown), format);
        });
  }

  private Node statusLine() {
    Label status = Controls.label("", "strong");
    status.setId("study-status");
    status.setMinWidth(Region.USE_PREF_SIZE);
    status.textProperty().bind(session.status());
    Label notice = Controls.label("", "muted");
    notice.setId("study-notice");
    notice
        .textProperty()
        .bind(session.notice().map(news -> news.isEmpty() ? "Saved in " + session.folder() : news));
    ProgressBar progress = new ProgressBar();
    progress.setAccessibleText("Progress");
    progress.setMinWidth(Region.USE_PREF_SIZE);
    progress
        .progressProperty()
        .bind(session.results().map(results -> (double) results.daysDone() / results.daysInAll()));
    Button stop =
        Controls.button("Stop", "Stop the study. The finished days are kept", session::stop);
    Button resume = Controls.button("Go on", "Solve the days that are left", session::run);
    resume.getStyleClass().add("primary");
    Runnable update =
        () -> {
          Stream.of(progress, stop).forEach(each -> Controls.show(each, session.running().get()));
          Controls.show(
              resume,
              !session.running().get()
                  && (!session.results().get().isFinished() || !session.problem().get().isEmpty()));
        };
    session.running().addListener((property, before, now) -> update.run());
    update.run();
    HBox line = Controls.row(status, notice, Controls.spacer(), progress, stop, resume);
    line.getStyleClass().add("status-line");
    return line;
  }

  private StudyView shown() {
    return new StudyView(session.results().get(), scenario, against);
  }

  private void draw() {
    StudyView shown = shown();
    scenarios.show(
        IntStream.range(0, shown.results().scenarios().size()).boxed().toList(), scenario);
    references.show(shown.totals().rules(), shown.hasRules() ? shown.reference() : null);
    banner.setText(
        (session.problem().get() + " " + String.join(" ", StudyCautions.of(shown.totals())))
            .strip());
    banner.pseudoClassStateChanged(
        PseudoClass.getPseudoClass("blocked"), !session.problem().get().isEmpty());
    Controls.show(banner, !banner.getText().isEmpty());
    StudyPanes.Pane pane = requireNonNull(panes.get(tabs.getSelectionModel().getSelectedItem()));
    pane.content().getChildren().forEach(child -> child.setVisible(shown.hasRules()));
    if (shown.hasRules()) {
      pane.show().accept(shown);
    }
  }
}
