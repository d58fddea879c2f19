package org.upliftexplorer.cli;

import java.io.PrintWriter;
import java.util.function.IntSupplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.upliftexplorer.solver.engine.EngineLog;

/** Prints the engines' log, which {@link System.Logger} hands to {@code java.util.logging}. */
final class VerboseLog extends Handler {
  private final PrintWriter err;

  private VerboseLog(PrintWriter err) {
    this.err = err;
  }

  /** Prints the log for as long as a command runs, and returns the command's exit status. */
  static int during(IntSupplier command, PrintWriter err) {
    Logger logger = Logger.getLogger(EngineLog.NAME);
    Level usual = logger.getLevel();
    Handler handler = new VerboseLog(err);
    logger.addHandler(handler);
    logger.setLevel(Level.ALL);
    try {
      return command.getAsInt();
    } finally {
      logger.setLevel(usual);
      logger.removeHandler(handler);
    }
  }

  @Override
  public void publish(LogRecord entry) {
    err.println("[solver] " + entry.getMessage());
    flush();
  }

  @Override
  public void flush() {
    err.flush();
  }

  @Override
  public void close() {}
}
