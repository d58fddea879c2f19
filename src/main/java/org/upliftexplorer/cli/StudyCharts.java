package org.upliftexplorer.cli;

import java.util.List;
import java.util.function.Function;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.charts.StudyBars;
import org.upliftexplorer.charts.StudyGrouping;
import org.upliftexplorer.report.StudyView;
import org.upliftexplorer.study.firmness.Measure;

/** The kinds of chart that the {@code chart} command draws of a study. */
final class StudyCharts {
  static final String KINDS =
      "duration (default), price-map, totals, calendar, gains, margins or scenarios";

  private StudyCharts() {}

  /** What is blank takes its default. */
  static Figure of(StudyView view, String kind, String figure, String by, List<String> rules) {
    if (!view.hasRules()) {
      throw new Failure(
          ExitStatus.NO_RESULT, "The study has no day on which its rules can be compared.");
    }
    Function<Measure, Measure> measure =
        usual ->
            figure.isEmpty() ? usual : SolveOptions.choice("--figure", Measure.values(), figure);
    if (!rules.isEmpty() && (rules.size() > 1 || !kind.equals("price-map"))) {
      throw Failure.usage("For a study, --methods names the one rule of a price-map.");
    }
    return switch (kind) {
      case "", "duration" -> view.durations();
      case "price-map" ->
          view.priceMap(
              rules.isEmpty()
                  ? view.reference()
                  : view.totals().rules().stream()
                      .filter(rule -> rule.id().equalsIgnoreCase(rules.get(0)))
                      .findFirst()
                      .orElseThrow(
                          () ->
                              Failure.usage(
                                  "The study does not compare \"" + rules.get(0) + "\".")));
      case "totals" -> view.ranges(measure.apply(Measure.BUYERS_PAY));
      case "calendar" -> view.calendar(measure.apply(Measure.MAKE_WHOLE));
      case "gains" -> gains(view, by);
      case "margins" -> view.margins();
      case "scenarios" ->
          StudyBars.scenarios(view.results().matrix(), measure.apply(Measure.BUYERS_PAY), false);
      default -> throw Failure.usage("For a study, --kind must be " + KINDS + ".");
    };
  }

  private static Figure gains(StudyView view, String by) {
    if (view.totals().rules().size() < 2) {
      throw Failure.usage("A chart of gains needs a study of at least two rules.");
    }
    List<StudyGrouping> offered = StudyGrouping.offeredFor(view.market());
    return view.gains(
        by.isEmpty()
            ? offered.get(0)
            : SolveOptions.choice("--by", offered.toArray(StudyGrouping[]::new), by));
  }
}
