package org.upliftexplorer.ui.view;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.upliftexplorer.charts.StudyGrouping;
import org.upliftexplorer.charts.Target;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.report.GroupTables;
import org.upliftexplorer.report.SampleTables;
import org.upliftexplorer.report.StandingTables;
import org.upliftexplorer.report.StudyView;
import org.upliftexplorer.study.days.StudyCautions;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.ui.controller.Exporter;
import org.upliftexplorer.ui.model.ViewState;

/**
 * Makes the tabs of a study's window.
 *
 * @param redraw shows the tab in view again, after a choice in it
 * @param openDay takes the number of a day that is clicked
 */
record StudyPanes(ViewState view, Exporter exports, Runnable redraw, IntConsumer openDay) {
  private static final String CLICK = "Click a day to open it";
  private static final int MOST_ROWS = 200;

  /** A tab's name and content, and how to fill that with a study that has rules to compare. */
  record Pane(String name, VBox content, Consumer<StudyView> show) {
    Pane(String name, Consumer<StudyView> show, Node... parts) {
      this(name, Controls.column("result-pane", parts), show);
    }
  }

  List<Pane> ofOneScenario() {
    return List.of(totals(), prices(), uplift(), gains(), margins(), sample());
  }

  private Pane totals() {
    ObjectProperty<Measure> measure = choice(Measure.BUYERS_PAY);
    TablePane table = new TablePane(exports, "study-totals", MOST_ROWS);
    ChartPane chart =
        new ChartPane(
            view,
            exports,
            "study-ranges",
            Controls.segments(List.of(Measure.values()), Measure::label, measure));
    Label about = Controls.paragraph("", "muted");
    Label verdicts = Controls.paragraph("");
    verdicts.setId("study-verdicts");
    return new Pane(
        "Totals",
        study -> {
          table.show(StandingTables.totals(study, List.of(Measure.values())));
          chart.show(study.ranges(measure.get()));
          about.setText(
              study.totals().plan().sentence()
                  + " "
                  + StudyCautions.cost(study.totals(), study::money));
          verdicts.setText(String.join("\n", study.verdicts()));
        },
        about,
        ResultPane.split(Orientation.HORIZONTAL, 0.6, table, chart),
        verdicts);
  }

  private Pane prices() {
    ChartPane durations = new ChartPane(view, exports, "study-durations");
    ObjectProperty<String> chosen = choice("");
    Picker<PricingRule> rules =
        new Picker<>(
            "Pricing rule", rule -> Words.shorten(rule.label(), 18), rule -> chosen.set(rule.id()));
    ChartPane map = ofDays("study-map", rules);
    return new Pane(
        "Prices",
        study -> {
          PricingRule rule = study.ruleOrFirst(chosen.get());
          rules.show(study.totals().rules(), rule);
          durations.show(study.durations());
          map.show(study.priceMap(rule));
        },
        ResultPane.split(Orientation.HORIZONTAL, 0.4, durations, map));
  }

  private Pane uplift() {
    ObjectProperty<Measure> measure = choice(Measure.MAKE_WHOLE);
    ChartPane calendar =
        ofDays(
            "study-calendar",
            Controls.segments(List.of(Measure.values()), Measure::label, measure));
    TablePane table = new TablePane(exports, "study-concentration", MOST_ROWS);
    return new Pane(
        "Uplift",
        study -> {
          calendar.show(study.calendar(measure.get()));
          table.show(GroupTables.concentration(study));
        },
        ResultPane.split(Orientation.VERTICAL, 0.62, calendar, table));
  }

  private Pane gains() {
    ObjectProperty<StudyGrouping> chosen = choice(StudyGrouping.TECHNOLOGY);
    Picker<StudyGrouping> groupings = new Picker<>("Grouping", StudyGrouping::label, chosen::set);
    groupings.setId("study-grouping");
    ChartPane chart = new ChartPane(view, exports, "study-gains-chart", groupings);
    TablePane table = new TablePane(exports, "study-gains", MOST_ROWS);
    Label note = Controls.paragraph("", "muted");
    return new Pane(
        "Who gains",
        study -> {
          List<StudyGrouping> offered = StudyGrouping.offeredFor(study.market());
          StudyGrouping grouping = offered.contains(chosen.get()) ? chosen.get() : offered.get(0);
          groupings.show(offered, grouping);
          if (study.totals().rules().size() > 1) {
            chart.show(study.gains(grouping));
          } else {
            chart.clear("Gains need a study of at least two rules");
          }
          table.show(GroupTables.gains(study, grouping, GroupTables.ALL));
          note.setText(
              GroupTables.GAINS_NOTE
                  + (grouping == StudyGrouping.ZONE
                      ? " " + StudyGrouping.zoneNote(study.market())
                      : ""));
        },
        ResultPane.split(Orientation.HORIZONTAL, 0.58, chart, table),
        note);
  }

  private Pane margins() {
    ChartPane chart = new ChartPane(view, exports, "study-margins-chart");
    TablePane table = new TablePane(exports, "study-margins", MOST_ROWS);
    Label note = Controls.paragraph("", "muted");
    return new Pane(
        "Investment",
        study -> {
          chart.show(study.margins());
          table.show(GroupTables.margins(study));
          note.setText(GroupTables.marginsNote(study.totals()));
        },
        ResultPane.split(Orientation.HORIZONTAL, 0.53, chart, table),
        note);
  }

  private Pane sample() {
    TablePane table = new TablePane(exports, "study-sample", MOST_ROWS);
    Label note = Controls.paragraph("", "muted");
    return new Pane(
        "How firm",
        study -> {
          table.show(SampleTables.sample(study));
          note.setText(
              StudyCautions.sample(study.totals())
                  + " "
                  + StudyCautions.SCALING
                  + " For any other day, open it and choose \""
                  + FirmnessDialog.COMMAND
                  + "\" in the View menu.");
        },
        note,
        Controls.grow(table));
  }

  Pane scenarios() {
    MatrixPane matrix = new MatrixPane(view, exports, "study-matrix", true);
    return new Pane(
        "Scenarios", study -> matrix.show(study.results().matrix(), study.precision()), matrix);
  }

  private ChartPane ofDays(String id, Node control) {
    ChartPane chart =
        new ChartPane(view, exports, id, Controls.label(CLICK, "muted", "small"), control);
    chart
        .surface()
        .onOpen(
            target -> {
              if (target instanceof Target.Point day) {
                openDay.accept(day.index());
              }
            });
    return chart;
  }

  private <T> ObjectProperty<T> choice(T first) {
    ObjectProperty<T> choice = new SimpleObjectProperty<>(first);
    choice.addListener((property, before, now) -> redraw.run());
    return choice;
  }
}
