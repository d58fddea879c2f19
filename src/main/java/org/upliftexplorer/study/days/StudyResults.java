package org.upliftexplorer.study.days;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.scenario.ScenarioMatrix;

/**
 * A study's finished days. It never changes.
 *
 * @param scenarios in the order of the study's
 */
@API(status = API.Status.INTERNAL)
public record StudyResults(Study study, List<StudyTotals> scenarios) {
  public StudyResults {
    scenarios = List.copyOf(scenarios);
  }

  /** Before any day is finished. */
  public StudyResults(Study study) {
    this(study, study.plans().stream().map(StudyTotals::new).toList());
  }

  public StudyResults plus(int scenario, DayFigures day) {
    List<StudyTotals> more = new ArrayList<>(scenarios);
    more.set(scenario, scenarios.get(scenario).plus(day));
    return new StudyResults(study, more);
  }

  public int daysDone() {
    return scenarios.stream().mapToInt(totals -> totals.days().size()).sum();
  }

  public int daysInAll() {
    return scenarios.size() * study.settings().days();
  }

  public boolean isFinished() {
    return daysDone() == daysInAll();
  }

  /** The scenarios that are finished, on the days that all of them compare. */
  public ScenarioMatrix matrix() {
    List<StudyTotals> ready =
        scenarios.stream()
            .filter(totals -> totals.isFinished() && !totals.compared().isEmpty())
            .toList();
    Set<Integer> common = new HashSet<>();
    ready.stream().limit(1).forEach(first -> common.addAll(numbers(first)));
    ready.forEach(totals -> common.retainAll(numbers(totals)));
    List<ScenarioMatrix.Row> rows = new ArrayList<>();
    for (StudyTotals totals : scenarios) {
      boolean counts = ready.contains(totals) && !common.isEmpty();
      rows.add(
          new ScenarioMatrix.Row(
              study.scenarioName(rows.size()),
              Optional.of(totals)
                  .filter(any -> counts)
                  .map(each -> each.standingsOn(common::contains)),
              counts ? "" : totals.isFinished() ? "no day to compare" : "not finished"));
    }
    return new ScenarioMatrix(
        study.title(),
        study.book().market().currency(),
        rows,
        study.book().baseline(),
        ready.isEmpty() || common.size() == study.settings().days()
            ? ""
            : "Scenarios are compared only on the "
                + Words.count(common.size(), "day")
                + " on which all have an answer under every rule.");
  }

  private static Set<Integer> numbers(StudyTotals totals) {
    return totals.compared().stream().map(DayFigures::number).collect(Collectors.toSet());
  }
}
