package org.upliftexplorer.ui.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.FadeTransition;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.charts.DispatchChart;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.Results;
import org.upliftexplorer.ui.model.Results.State;
import org.upliftexplorer.ui.model.ViewState;

/**
 * The right of the window. A result that is out of date is dimmed, under a banner that says why.
 */
final class ResultArea extends VBox {
  static final double DIMMED = 0.35;

  private static final PseudoClass BLOCKED = PseudoClass.getPseudoClass("blocked");

  private final Workbench bench;
  private final Label banner = Controls.paragraph("", "banner");
  private final RuleCards cards;
  private final TabPane tabs = new TabPane();
  private final Tab sweep;
  private final VBox body;
  private @Nullable ChartPane search;
  private final FadeTransition fade;
  private final Map<Tab, Supplier<ResultPane>> makers = new LinkedHashMap<>();
  private @Nullable Comparison drawn;

  ResultArea(Workbench bench) {
    this.bench = bench;
    ViewState view = bench.view();
    cards = new RuleCards(view);
    Tab compare = addTab("Compare", () -> new ComparePane(bench));
    addTab("Curves", () -> new SupplyDemandPane(bench));
    addTab("Dispatch", () -> new DispatchPane(bench));
    addTab("Settlement", () -> new SettlementPane(bench));
    addTab("Principles", () -> new PrinciplesPane(bench));
    sweep =
        addTab("Sweep", () -> new SweepPane(bench, () -> tabs.getSelectionModel().select(compare)));
    addTab("Scenarios", () -> new ScenarioPane(bench))
        .selectedProperty()
        .addListener((property, before, shown) -> bench.matrix().drop());
    addTab("Rules", () -> new RulePagePane(bench));
    Tab network =
        addTab(
            "Network",
            () -> new NetworkPane(bench, () -> tabs.getSelectionModel().select(compare)));
    Tab incentives = addTab("Incentives", () -> new IncentivePane(bench));
    incentives
        .selectedProperty()
        .addListener((property, before, shown) -> bench.incentives().setShown(shown));
    bench
        .document()
        .changed()
        .follow(
            () -> {
              boolean wanted = bench.document().draft().rowCount(Section.BUSES) > 0;
              if (!wanted) {
                tabs.getTabs().remove(network);
              } else if (!tabs.getTabs().contains(network)) {
                tabs.getTabs().add(allTabs().indexOf(network), network);
              }
            });
    tabs.setId("tabs");
    tabs.setAccessibleText("Views of the result");
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.setMinHeight(0);
    cards.setId("results");
    cards.setMinHeight(USE_PREF_SIZE);
    fade = new FadeTransition(javafx.util.Duration.millis(150), cards);
    fade.setToValue(DIMMED);
    banner.setId("banner");
    banner.setMaxWidth(Double.MAX_VALUE);
    getStyleClass().add("result-area");
    body = Controls.grow(Controls.column("results", cards, Controls.grow(tabs)));
    getChildren().addAll(banner, body);
    setMinSize(0, 0);
    for (ObservableValue<?> choice :
        List.of(
            tabs.getSelectionModel().selectedItemProperty(),
            view.rule(),
            view.question(),
            view.allocation(),
            view.bus(),
            view.grouping(),
            view.measure(),
            view.dark(),
            view.presentation())) {
      choice.addListener((property, before, now) -> draw());
    }
    bench
        .document()
        .opened()
        .listen(
            () -> {
              if (bench.document().workspace().sweep() != null) {
                showSweep();
              } else if (sweep.isSelected()) {
                tabs.getSelectionModel().select(compare);
              }
            });
    bench.document().changed().listen(() -> pane().showCase());
    bench.results().changed().follow(this::update);
  }

  TabPane tabs() {
    return tabs;
  }

  /** With those that the open case has no use for. */
  List<Tab> allTabs() {
    return List.copyOf(makers.keySet());
  }

  /** It does nothing if the open case has no such tab. */
  void showTab(String name) {
    tabs.getTabs().stream()
        .filter(tab -> tab.getText().equals(name))
        .findFirst()
        .ifPresent(tabs.getSelectionModel()::select);
  }

  void showSweep() {
    tabs.getSelectionModel().select(sweep);
  }

  /** The charts of the tab in view that are up to date. */
  List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    collectFigures(pane(), figures);
    return figures;
  }

  private static void collectFigures(Node node, List<Figure> figures) {
    if (node instanceof ChartPane chart) {
      chart.figure().ifPresent(figures::add);
    } else if (node instanceof IncentivePane incentives) {
      figures.addAll(incentives.figures());
    } else if (node instanceof Pane pane && pane.isVisible()) {
      pane.getChildren().forEach(child -> collectFigures(child, figures));
    }
  }

  private Tab addTab(String name, Supplier<ResultPane> maker) {
    Tab tab = new Tab(name);
    makers.put(tab, maker);
    tabs.getTabs().add(tab);
    return tab;
  }

  /** A tab's pane is made when it is first looked at, which keeps the launch short. */
  private ResultPane pane() {
    Tab tab = tabs.getSelectionModel().getSelectedItem();
    if (tab.getContent() == null) {
      ResultPane pane = requireNonNull(makers.get(tab)).get();
      if (pane.needsResult()) {
        pane.opacityProperty().bind(cards.opacityProperty());
      }
      tab.setContent(pane);
    }
    return (ResultPane) tab.getContent();
  }

  private void update() {
    Results results = bench.results();
    showSearch(results.bestSoFar().orElse(null));
    // While an edit is being solved the banner keeps its room, so that the charts do not jump.
    if (!results.isBusy() || !banner.isManaged()) {
      Controls.show(banner, !results.message().isEmpty());
      banner.setText(results.message());
    }
    banner.setVisible(!results.message().isEmpty());
    banner.pseudoClassStateChanged(BLOCKED, results.state() == State.BLOCKED);
    if (results.state() == State.SOLVING) {
      // Most solves end within a frame or two, and dimming at one stroke would flicker.
      fade.play();
    } else {
      fade.stop();
      cards.setOpacity(
          results.state() == State.CURRENT || results.state() == State.PARTIAL ? 1 : DIMMED);
    }
    if (!results.last().equals(Optional.ofNullable(drawn))
        || !pane().needsResult()
        || drawn == null) {
      draw();
    }
  }

  /** While a large case is searched, its best schedule so far takes the place of the results. */
  private void showSearch(@Nullable ClearedMarket best) {
    if (best != null) {
      search = search == null ? Controls.grow(new ChartPane(bench, "search-chart")) : search;
      search.show(DispatchChart.of(best), "Best schedule so far");
    }
    Node shown = best == null ? body : search;
    if (!getChildren().get(1).equals(shown)) {
      getChildren().set(1, shown);
    }
  }

  private void draw() {
    drawn = bench.results().last().orElse(null);
    ResultPane pane = pane();
    cards.setVisible(drawn != null);
    pane.setVisible(drawn != null || !pane.needsResult());

    pane.showCase();
    if (drawn != null) {
      cards.show(drawn);
      pane.show(drawn);
    }
  }
}
