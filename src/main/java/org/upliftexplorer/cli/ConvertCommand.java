package org.upliftexplorer.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.io.Opening;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.report.InputTables;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.study.CaseBook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code convert} command. */
@Command(
    name = "convert",
    description = "Converts a case in any format to JSON, a workbook or CSV tables.",
    sortOptions = false,
    customSynopsis = {
      "uplift-explorer convert [OPTIONS] IN OUT",
      "       uplift-explorer convert --template OUT"
    })
final class ConvertCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "1..2",
      paramLabel = "IN OUT",
      description = "OUT is .json, .json.gz, .xlsx, .csv, or a folder for CSV tables.")
  private List<Path> files = List.of();

  @Option(
      names = "--template",
      description = "Write a small example with every column, to fill in.")
  private boolean template;

  @Mixin private ReadOptions options = new ReadOptions();

  /** A case that is too large to solve whole can still be converted. */
  private static final class ReadOptions extends CaseOptions {
    @Override
    boolean solves() {
      return false;
    }
  }

  @Override
  public Integer call() {
    if (files.size() != (template ? 1 : 2)) {
      throw Failure.usage("Give a file to read and one to write, or --template and one to write.");
    }
    Path out = files.get(files.size() - 1);
    String name = String.valueOf(out.getFileName()).toLowerCase(Locale.ROOT);
    if (name.contains(".")
        && !Files.isDirectory(out)
        && !name.matches(".*\\.(json|json\\.gz|xlsx|csv)")) {
      throw OutputFile.unknownFormat(out, ".json, .json.gz, .xlsx or .csv, or be a folder's");
    } else if (Files.isDirectory(out)) {
      spareOtherFormat(out);
    }
    OpenedCase opened =
        template
            ? new OpenedCase(out, CaseBook.of(Sample.template()), 0, List.of())
            : options.open(files.get(0));
    PrintWriter err = requireNonNull(spec).commandLine().getErr();
    if (Source.endsIn(out, "json")) {
      return OutputFile.write(
          out,
          () ->
              CaseFiles.write(
                  options.namesScenario() ? CaseBook.of(opened.market()) : opened.book(), out));
    } else if (opened.book().scenarios().size() > 1 || opened.book().sweep() != null) {
      err.println(
          "Tables hold one scenario and no sweep. Written: "
              + opened.book().scenarios().get(opened.scenario()).name()
              + ".");
    }
    Optional<ReportFormat> format =
        OutputFile.formatOf(out, new ReportFormat[] {ReportFormat.XLSX, ReportFormat.CSV});
    return OutputFile.write(
        out,
        format.isPresent()
            ? () -> InputTables.write(opened.market(), template, format.get(), out)
            : () -> InputTables.writeFolder(opened.market(), template, out));
  }

  /** Our tables have the same names as some other programs', and would replace them. */
  private static void spareOtherFormat(Path folder) {
    try {
      Optional<String> format = Opening.of(folder).otherFormat();
      if (format.isPresent()) {
        throw Failure.usage(
            folder + " holds a system in the format of " + format.get() + ". Name another folder.");
      }
    } catch (CaseException e) {
      throw Failure.usage(folder + ": " + e.getMessage());
    }
  }
}
