package org.upliftexplorer.ui.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudySettings;

/**
 * What the user asks of a study of the open case. Days are counted from 1.
 *
 * @param sampleDays nothing for the usual number
 * @param allScenarios whether to run every scenario, or only the one in the tables
 */
public record StudyRequest(
    int firstDay,
    int days,
    double lookAheadHours,
    OptionalInt sampleDays,
    boolean allScenarios,
    Path folder) {
  /**
   * The study, under some rules.
   *
   * @throws CaseException if it cannot run
   */
  public Study of(Workspace workspace, List<PricingRule> rules) throws CaseException {
    CaseBook book =
        allScenarios
            ? workspace.withSweep(null).book()
            : workspace.book().only(workspace.current());
    Study study =
        new Study(
            book,
            new StudySettings(
                1,
                firstDay,
                days,
                lookAheadHours,
                rules.stream().map(PricingRule::id).toList(),
                SearchLimits.EXACT,
                EngineChoice.AUTO,
                StudySettings.Blocks.UNBROKEN,
                sampleDays.orElse(StudySettings.usualSample(days))),
            workspace.notes());
    if (study.problem().isPresent()) {
      throw new CaseException(study.problem().get());
    }
    return study.withLimits(SearchLimits::firstFor);
  }

  /** The same, in a folder beside this one that does not exist yet. */
  public StudyRequest inNewFolder() {
    String stem = String.valueOf(folder.getFileName()).replaceFirst(" \\d{1,4}$", "");
    return new StudyRequest(
        firstDay,
        days,
        lookAheadHours,
        sampleDays,
        allScenarios,
        IntStream.iterate(2, number -> number + 1)
            .mapToObj(number -> folder.resolveSibling(stem + " " + number))
            .filter(each -> !Files.exists(each))
            .findFirst()
            .orElseThrow());
  }
}
