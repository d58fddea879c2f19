package org.upliftexplorer.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.ResultJson;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.Unsolved;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code solve} command. */
@Command(
    name = "solve",
    description = "Clears and prices cases, with no display.",
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:solved",
      "1:infeasible, no schedule in time, or the solver failed",
      "2:bad input or usage"
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "CASE",
      description =
          "Files or folders: JSON, a workbook, CSV tables, PGLib-UC, MATPOWER, UnitCommitment.jl, RTS-GMLC or PyPSA.")
  private List<Path> files = List.of();

  @Option(
      names = "--json",
      description = "Print one JSON object a line, one for each case, in place of tables.")
  private boolean json;

  @Mixin private SolveOptions options = new SolveOptions();

  @Override
  public Integer call() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    int status = ExitStatus.SOLVED;
    for (List<Path> parts : cases()) {
      Path file = parts.get(0);
      List<String> notes = new ArrayList<>();
      Outcome outcome = options.solve(parts, notes);
      if (json) {
        options.tell(file, notes);
        out.println(ResultJson.write(file.toString(), outcome, notes));
      } else if (outcome instanceof Comparison comparison) {
        TextReport.print(file, comparison, notes, out);
      } else {
        options.tell(file, notes);
        err.println(Failure.of(file, (Unsolved) outcome).getMessage());
      }
      out.flush();
      status = Math.max(status, ExitStatus.of(outcome));
    }
    return status;
  }

  /** Each file is a case, unless there is a mapping and none of them is a whole case alone. */
  private List<List<Path>> cases() {
    return files.size() > 1
            && options.hasMapping()
            && files.stream().noneMatch(options::isWholeCase)
        ? List.of(files)
        : files.stream().map(List::of).toList();
  }
}
