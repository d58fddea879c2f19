package org.upliftexplorer.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.charts.FigureFormat;
import org.upliftexplorer.charts.FigureSize;
import org.upliftexplorer.charts.SweepChart;
import org.upliftexplorer.io.ResultJson;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.report.Report;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.report.StudyTables;
import org.upliftexplorer.study.SweepResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code sweep} command. */
@Command(
    name = "sweep",
    description =
        "Solves a case for a range of one input, and prints or writes price and uplift by rule.",
    sortOptions = false)
final class SweepCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "CASE", description = "A case: a file or a folder.")
  private Path file = Path.of("");

  @Mixin private SweepOptions sweep = new SweepOptions();

  @Option(
      names = "--hour",
      paramLabel = "NUMBER",
      description = "Give this period's price. Default: the mean price.")
  private @Nullable Integer hour;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the table (.csv, .xlsx, .html) or the price chart (.png, .svg, .pdf).")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print one JSON object a line, one for each point.")
  private boolean json;

  @Mixin private SolveOptions options = new SolveOptions();

  @Override
  public Integer call() {
    if (out != null
        && OutputFile.formatOf(out, FigureFormat.values()).isEmpty()
        && OutputFile.formatOf(out, ReportFormat.values()).isEmpty()) {
      throw OutputFile.unknownFormat(out, ".csv, .xlsx, .html, .png, .svg or .pdf");
    }
    OpenedCase opened = options.open(file);
    int period = hour == null ? Place.ALL_PERIODS : opened.period(hour);
    SweepResult result = sweep.run(opened, options);
    PrintWriter printer = requireNonNull(spec).commandLine().getOut();
    if (json) {
      IntStream.range(0, result.sweep().points())
          .forEach(k -> printer.println(ResultJson.write(result, k)));
    } else if (out == null) {
      TextReport.print(StudyTables.sweep(result, period), printer);
    }
    return out == null ? ExitStatus.SOLVED : write(result, period, out);
  }

  private static int write(SweepResult result, int period, Path target) {
    Optional<FigureFormat> picture = OutputFile.formatOf(target, FigureFormat.values());
    return OutputFile.write(
        target,
        picture.isPresent()
            ? () -> picture.get().write(SweepChart.prices(result, period), FigureSize.PAGE, target)
            : () ->
                OutputFile.formatOf(target, ReportFormat.values())
                    .orElseThrow()
                    .write(Report.of(StudyTables.sweep(result, period)), target));
  }
}
