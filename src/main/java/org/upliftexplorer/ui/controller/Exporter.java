package org.upliftexplorer.ui.controller;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.StringProperty;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.charts.FigureSize;
import org.upliftexplorer.charts.PngFigure;
import org.upliftexplorer.report.Report;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.report.Table;
import org.upliftexplorer.solver.Cancellation;

/** Writes charts, tables and reports in the background. */
public class Exporter {
  private static final int CLIPBOARD_DPI = 200;

  final Dialogs dialogs;
  private final StringProperty notice;
  private final Worker worker = new Worker("exporter");
  private final ReadOnlyIntegerWrapper pending = new ReadOnlyIntegerWrapper();

  /** The notice is where it tells of its work. */
  public Exporter(StringProperty notice, Dialogs dialogs) {
    this.notice = notice;
    this.dialogs = dialogs;
  }

  interface Writer {
    void writeTo(Path file, Cancellation cancellation) throws IOException;
  }

  /** How many files are still being written. */
  public ReadOnlyIntegerProperty pending() {
    return pending.getReadOnlyProperty();
  }

  public void export(Table table, ReportFormat format) {
    export(table.title(), () -> Report.of(table), format);
  }

  /** The report is made in the background too. */
  public void export(String title, Supplier<Report> report, ReportFormat format) {
    if (mayExport()) {
      write(format, title, (file, cancellation) -> format.write(report.get(), file));
    }
  }

  public void export(Figure figure) {
    Optional.of(figure)
        .filter(any -> mayExport())
        .flatMap(dialogs::askHowToExport)
        .ifPresent(
            how ->
                write(
                    new Dialogs.FileKind(how.format().name(), how.format().extension()),
                    how.figure().title(),
                    (file, cancellation) -> how.format().write(how.figure(), how.size(), file)));
  }

  public void copy(Figure figure) {
    if (!mayExport()) {
      return;
    }
    worker.add(
        cancellation ->
            SwingFXUtils.toFXImage(PngFigure.image(figure, FigureSize.PAGE, CLIPBOARD_DPI), null),
        image -> {
          Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
          notice.set("Copied the chart");
        },
        failure ->
            dialogs.showError("The chart could not be copied", FileController.describe(failure)));
  }

  /** Whether what is on screen is up to date. If not, the user has been told. */
  boolean mayExport() {
    return true;
  }

  void cancel() {
    if (pending.get() > 0) {
      worker.cancel();
      pending.set(0);
      notice.set("The export was cancelled");
    }
  }

  void write(ReportFormat format, String title, Writer writer) {
    write(new Dialogs.FileKind(format.name(), format.extension()), title, writer);
  }

  private void write(Dialogs.FileKind kind, String title, Writer writer) {
    dialogs
        .chooseFileToSave(kind, FileController.fileName(title))
        .ifPresent(
            file -> {
              notice.set("Writing " + file.getFileName() + "…");
              pending.set(pending.get() + 1);
              worker.add(
                  cancellation -> {
                    writer.writeTo(file, cancellation);
                    return file;
                  },
                  written -> {
                    pending.set(pending.get() - 1);
                    notice.set("Exported " + file.getFileName());
                  },
                  failure -> {
                    pending.set(pending.get() - 1);
                    notice.set("");
                    dialogs.showError(
                        file.getFileName() + " could not be written",
                        FileController.describe(failure));
                  });
            });
  }
}
