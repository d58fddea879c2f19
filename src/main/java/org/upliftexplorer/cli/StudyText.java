package org.upliftexplorer.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.report.MatrixTable;
import org.upliftexplorer.report.StandingTables;
import org.upliftexplorer.report.StudyView;
import org.upliftexplorer.study.days.StudyResults;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.scenario.ScenarioMatrix;

/** Prints a study's totals. */
final class StudyText {
  private StudyText() {}

  static void print(StudyResults results, String against, PrintWriter out) {
    for (int scenario = 0; scenario < results.scenarios().size(); scenario++) {
      StudyView view = new StudyView(results, scenario, against);
      out.println(view.caption());
      view.sentences().forEach(out::println);
      out.println();
      if (view.hasRules()) {
        TextReport.print(StandingTables.totals(view, List.of(Measure.values())), out);
        view.verdicts().forEach(out::println);
        out.println();
      }
    }
    if (results.study().hasSeveralScenarios()) {
      ScenarioMatrix matrix = results.matrix();
      Precision precision = Precision.of(results.scenarios().get(matrix.baseline()));
      Stream.of(Measure.values())
          .forEach(
              measure -> TextReport.print(MatrixTable.of(matrix, measure, false, precision), out));
      if (!matrix.caution().isEmpty()) {
        out.println(matrix.caution());
      }
    }
  }
}
