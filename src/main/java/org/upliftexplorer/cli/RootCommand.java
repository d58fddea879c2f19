package org.upliftexplorer.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.study.Unsolved;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The program's arguments: a command, or else a case to open in the window. */
@Command(
    name = "uplift-explorer",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = RootCommand.Version.class,
    subcommands = {
      SolveCommand.class,
      ReportCommand.class,
      ChartCommand.class,
      SweepCommand.class,
      IncentivesCommand.class,
      FirmnessCommand.class,
      StudyCommand.class,
      ConvertCommand.class
    },
    description =
        "Prices and uplift in non-convex electricity markets. Without a command, opens the window.")
public final class RootCommand implements Callable<Integer> {
  private final ToIntFunction<Optional<Path>> window;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "CASE",
      description = "A file or a folder to open in the window.")
  private @Nullable Path file;

  @Option(
      names = "--verbose",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Tell on standard error what the solver's engines do.")
  private boolean verbose;

  private RootCommand(ToIntFunction<Optional<Path>> window) {
    this.window = window;
  }

  /**
   * Runs the arguments, and returns the exit status.
   *
   * @param window opens the window, on a case if one is given, and returns when it closes
   */
  public static int run(
      String[] args, PrintWriter out, PrintWriter err, ToIntFunction<Optional<Path>> window) {
    RootCommand root = new RootCommand(window);
    CommandLine commandLine =
        new CommandLine(root)
            .setOut(out)
            .setErr(err)
            .setExecutionStrategy(
                parsed -> {
                  IntSupplier command = () -> new CommandLine.RunLast().execute(parsed);
                  return root.verbose ? VerboseLog.during(command, err) : command.getAsInt();
                })
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler(
                (e, arguments) -> {
                  err.println(e.getMessage());
                  err.println(
                      "Try: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
                  return ExitStatus.BAD_INPUT;
                })
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  err.println(
                      e instanceof Failure ? e.getMessage() : Unsolved.unexpected(e).message());
                  return e instanceof Failure failure ? failure.status : ExitStatus.NO_RESULT;
                });
    int status;
    try {
      status = commandLine.execute(args);
    } catch (OutOfMemoryError e) {
      err.println(Unsolved.unexpected(e).message());
      status = ExitStatus.NO_RESULT;
    }
    out.flush();
    err.flush();
    return status;
  }

  @Override
  public Integer call() {
    if (file != null && !Files.exists(file)) {
      throw new ParameterException(
          requireNonNull(spec).commandLine(), "\"" + file + "\" is neither a command nor a file.");
    }
    return window.applyAsInt(Optional.ofNullable(file));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Product.NAME + " " + Product.version()};
    }
  }
}
