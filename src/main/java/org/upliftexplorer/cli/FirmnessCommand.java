package org.upliftexplorer.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.report.SampleTables;
import org.upliftexplorer.report.StandingTables;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.firmness.Firmness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code firmness} command. */
@Command(
    name = "firmness",
    description = "Prices several schedules of almost equal cost, and gives each figure's range.",
    sortOptions = false)
final class FirmnessCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "CASE", description = "A case: a file or a folder.")
  private Path file = Path.of("");

  @Option(
      names = "--within",
      paramLabel = "SHARE",
      converter = SolveOptions.Gap.class,
      description =
          "How much more another schedule may cost, as a share of production cost. Default: the gap, and at least 0.001.")
  private @Nullable Double within;

  @Mixin private SolveOptions options = new SolveOptions();

  @Override
  public Integer call() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    Comparison result = options.compare(options.open(file));
    if (result.priced().isEmpty()) {
      throw new Failure(ExitStatus.NO_RESULT, file + ": no rule has an answer for this case.");
    }
    SearchLimits limits = options.limits(result.market());
    double share = requireNonNullElse(within, Firmness.shareFor(limits.gap()));
    Firmness firmness;
    try {
      firmness = Firmness.around(result, share, limits.seconds(), options.solver());
    } catch (SolverException e) {
      throw new Failure(ExitStatus.NO_RESULT, file + ": " + e.getMessage());
    }
    out.println(result.market().name().isEmpty() ? file.toString() : result.market().name());
    out.println(SampleTables.found(firmness, share));
    out.println();
    TextReport.print(SampleTables.schedules(firmness, result), out);
    TextReport.print(StandingTables.totals(result, firmness), out);
    firmness.standings(result).sentences().forEach(out::println);
    return ExitStatus.SOLVED;
  }
}
