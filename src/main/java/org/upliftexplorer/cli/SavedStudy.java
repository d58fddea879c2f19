package org.upliftexplorer.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.FileErrors;
import org.upliftexplorer.io.StudyFolder;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.report.StudyView;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudyCautions;
import org.upliftexplorer.study.days.StudyResults;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options with which a command reads a study's folder in place of a case. */
final class SavedStudy {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      names = "--against",
      paramLabel = "RULE",
      description =
          "For a study's folder, the rule that the others are compared with. Default: the first.")
  private String against = "";

  /**
   * The scenario that was asked for, or else the baseline. It is nothing if the path is not a
   * study's.
   *
   * @param allowed the command's own options that apply to a study
   */
  Optional<StudyView> open(Path path, CaseOptions options, String... allowed) {
    Path folder = StudyFolder.find(path).orElse(null);
    if (folder == null && !against.isEmpty()) {
      throw Failure.usage("--against is for a study's folder, and " + path + " is not one.");
    }
    if (folder == null) {
      return Optional.empty();
    }
    requireOnly(
        requireNonNull(command),
        Stream.concat(Stream.of("--out", "--against", "--scenario"), Stream.of(allowed))
            .toArray(String[]::new));
    try {
      StudyResults results = StudyFolder.read(folder).results();
      CaseBook book = results.study().book();
      requireRule("--against", against, results.study());
      StudyView view =
          new StudyView(
              results,
              options.namesScenario() ? options.scenarioIn(book) : book.baseline(),
              against);
      StudyCautions.of(view.totals()).forEach(command.commandLine().getErr()::println);
      return Optional.of(view);
    } catch (CaseException e) {
      throw Failure.usage(path + ": " + e.getMessage());
    } catch (IOException e) {
      throw Failure.usage(path + " could not be read: " + FileErrors.describe(e) + ".");
    }
  }

  /** Ends the command if a name is given and is not one of a study's rules. */
  static void requireRule(String option, String name, Study study) {
    if (!name.isEmpty() && study.settings().rules().stream().noneMatch(name::equalsIgnoreCase)) {
      throw Failure.usage(
          option
              + " must be one of the study's rules: "
              + Words.list(study.settings().rules(), "or")
              + ".");
    }
  }

  /** Ends the command if it has an option that a saved study would pass over. */
  static void requireOnly(CommandSpec command, String... allowed) {
    for (CommandLine.Model.OptionSpec option :
        command.commandLine().getParseResult().matchedOptions()) {
      if (!List.of(allowed).contains(option.longestName()) && !option.inherited()) {
        throw Failure.usage(
            option.longestName()
                + " does not apply to a study's folder, which keeps the options that it was run with.");
      }
    }
  }
}
