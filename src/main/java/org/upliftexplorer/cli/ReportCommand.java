package org.upliftexplorer.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.report.CaseReport;
import org.upliftexplorer.report.Report;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.report.StudyReport;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.incentives.Incentives;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code report} command. */
@Command(
    name = "report",
    description = "Writes the report on a case, or all its tables.",
    sortOptions = false)
final class ReportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CASE", description = "A case, or a study's folder.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write: .pdf, .html, .xlsx or .csv.")
  private Path out = Path.of("");

  @Option(
      names = "--allocation",
      paramLabel = "ID",
      description =
          "The allocation for \"who pays\": pro-rata (default), ramsey, peak or causation.")
  private String allocation = Allocation.PRO_RATA.id();

  @Option(
      names = "--full",
      description =
          "Add the long tables to a .pdf or .html report, which otherwise has at most 12 pages.")
  private boolean full;

  @Mixin private SavedStudy study = new SavedStudy();
  @Mixin private UnitOptions units = new UnitOptions();
  @Mixin private SolveOptions options = new SolveOptions();

  @Override
  public Integer call() {
    ReportFormat format =
        OutputFile.formatOf(out, ReportFormat.values())
            .orElseThrow(() -> OutputFile.unknownFormat(out, ".pdf, .html, .xlsx or .csv"));
    Report report = study.open(file, options).map(StudyReport::of).orElseGet(this::ofCase);
    return OutputFile.write(out, () -> format.write(report, out));
  }

  private Report ofCase() {
    Allocation whoPays = SolveOptions.choice("--allocation", Allocation.values(), allocation);
    OpenedCase opened = options.open(file);
    List<Generator> asked = units.in(opened.market());
    List<Outcome> outcomes = options.solveEveryScenario(opened);
    Incentives incentives = new Incentives((Comparison) outcomes.get(opened.scenario()));
    units.solve(incentives, asked, options);
    return CaseReport.of(
        opened.book(),
        opened.scenario(),
        outcomes,
        incentives,
        whoPays,
        options.limits(opened.market()),
        options.solver(),
        opened.notes(),
        full);
  }
}
