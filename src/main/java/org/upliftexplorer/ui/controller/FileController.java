package org.upliftexplorer.ui.controller;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.io.Contents;
import org.upliftexplorer.io.FileErrors;
import org.upliftexplorer.io.Opening;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.io.StudyFolder;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.tables.assembly.Reading;
import org.upliftexplorer.io.tables.assembly.TableReader;
import org.upliftexplorer.io.tables.grid.Grid;
import org.upliftexplorer.io.tables.grid.GridFiles;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.DpaSettings;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Unsolved;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.CaseDraft;
import org.upliftexplorer.ui.model.Preview;
import org.upliftexplorer.ui.model.Settings;
import org.upliftexplorer.ui.model.ViewState;

/** New, Open and Save. The open case stays unless another has been read whole. */
public final class FileController {

  /** A case with no more participants times periods fills its tables in a moment. */
  private static final int FEW_CELLS = 20_000;

  private final CaseDocument document;
  private final ViewState view;
  private final Settings settings;
  private final Dialogs dialogs;
  private String seen = "";

  /**
   * The name of the file that the open case was last read from, whether it belongs to it or not.
   */
  private String origin = "";

  private final Worker worker = new Worker("reader");
  private Consumer<Path> studyOpener = folder -> {};

  FileController(CaseDocument document, ViewState view, Settings settings, Dialogs dialogs) {
    this.document = document;
    this.view = view;
    this.settings = settings;
    this.dialogs = dialogs;
  }

  /** Says who opens a study's folder. */
  void onStudy(Consumer<Path> opener) {
    studyOpener = opener;
  }

  public List<Path> recentFiles() {
    return settings.recentFiles();
  }

  /** Starts from the smallest case that solves. */
  public void newCase() {
    Generator unit =
        new Generator(
            "Unit 1",
            Series.ZERO,
            Series.constant(100),
            Series.constant(30),
            Series.ZERO,
            0,
            false,
            false);
    Demand buyer = new Demand("Buyer 1", Series.constant(50), null, null);
    replaceWith(
        CaseBook.of(
            new Market(
                "",
                "",
                4,
                Market.DEFAULT_PERIOD_MINUTES,
                Market.DEFAULT_CURRENCY,
                Market.DEFAULT_VALUE_OF_LOST_LOAD,
                List.of(unit),
                List.of(buyer),
                DpaSettings.DEFAULT)));
  }

  public void open(Sample sample) {
    replaceWith(sample.book());
  }

  public void open() {
    TableReader.warmUp();
    open(dialogs.chooseFilesToOpen());
  }

  public void openFolder() {
    dialogs.chooseFolderToOpen().ifPresent(this::open);
  }

  public void open(Path file) {
    open(List.of(file));
  }

  /** Several files are tables of one case. */
  public void open(List<Path> files) {
    if (files.size() > 1) {
      openTables(files, cancellation -> GridFiles.read(files, null));
    } else if (!files.isEmpty()) {
      StudyFolder.find(files.get(0))
          .ifPresentOrElse(
              studyOpener,
              () -> inBackground(files, cancellation -> Opening.of(files.get(0)), this::open));
    }
  }

  /** Opens a file or a folder whose format is known. */
  public void open(Opening opening) {
    List<Path> files = List.of(opening.source().path());
    if (opening.isTables()) {
      openTables(files, cancellation -> GridFiles.read(opening.source(), List.of(), null));
      return;
    }
    inBackground(
        files,
        cancellation -> opening.read(Days.UNSAID),
        first -> {
          OpeningSession session =
              new OpeningSession(
                  nameOf(files),
                  opening.otherFormat().orElse(Product.NAME),
                  first,
                  first.calendar() == null ? first::cut : opening::read);
          boolean asks = session.calendar().isPresent() || !first.allNotes().isEmpty();
          // Save must not write over a file in another format, nor a few days over all of them.
          (asks ? session.confirm(dialogs) : Optional.of(first))
              .ifPresent(
                  chosen ->
                      replaceWith(chosen, files, opening.isOwn() && chosen.calendar() == null));
        });
  }

  private void openTables(List<Path> files, Worker.Job<Grid> cells) {
    Market open = document.checked().market().orElse(null);
    TableReader.warmUp();
    inBackground(
        files,
        cancellation ->
            Preview.of(
                    files,
                    cells.run(cancellation),
                    (grid, mapping) -> TableReader.read(grid, mapping, open),
                    Mapping.NONE)
                .recalling(settings.mappings()),
        this::importTables);
  }

  /** Does one step of opening some files, which the user can cancel. */
  private <T> void inBackground(List<Path> files, Worker.Job<T> step, Consumer<T> next) {
    String name = nameOf(files);
    view.notice().set("Opening " + name + "…");
    worker.replace(
        step,
        result -> {
          view.notice().set("");
          next.accept(result);
        },
        failure -> {
          view.notice().set("");
          if (failure instanceof CancellationException) {
            return;
          }
          if (Files.notExists(files.get(0))) {
            settings.removeRecent(files.get(0));
          }
          dialogs.showError(
              (files.size() == 1 ? name : "The files") + " could not be opened",
              describe(failure instanceof OutOfMemoryError ? Opening.outOfMemory() : failure));
        });
  }

  private static String nameOf(List<Path> files) {
    return files.size() == 1
        ? String.valueOf(files.get(0).toAbsolutePath().normalize().getFileName())
        : "the files";
  }

  private void importTables(Preview first) {
    new ImportSession(first, settings.mappings(), dialogs)
        .confirm()
        .ifPresent(
            preview -> {
              Reading reading = preview.reading();
              Market market = reading.market().orElseThrow();
              if (reading.isWhole()) {
                Contents whole = new Contents(CaseBook.of(market), reading.notes());
                OpeningSession session =
                    new OpeningSession(nameOf(preview.files()), "Tables", whole, whole::cut);
                (session.calendar().isPresent() ? session.confirm(dialogs) : Optional.of(whole))
                    .ifPresent(chosen -> replaceWith(chosen, preview.files(), false));
              } else {
                document.bringIn(CaseDraft.of(market), reading.notes());
              }
            });
  }

  /** Shows the preview for pasted tables, if they leave something open that is not remembered. */
  public Reading settlePaste(Preview pasted) throws CaseException {
    Preview recalled = pasted.recalling(settings.mappings());
    Optional<Preview> settled =
        recalled.reading().isSettled()
            ? Optional.of(recalled)
            : new ImportSession(recalled, settings.mappings(), dialogs).confirm();
    return settled.orElseThrow(() -> new CaseException("the paste was cancelled")).reading();
  }

  /** Says whether the case was saved. */
  public boolean save() {
    return save(document::file);
  }

  public boolean saveAs() {
    return save(Optional::empty);
  }

  /** Offers to save unsaved work, and says whether the user wants to go on. */
  public boolean mayClose() {
    if (!document.hasUnsavedWork()) {
      return true;
    }
    return switch (dialogs.askAboutUnsaved(document.label())) {
      case YES -> save();
      case NO -> true;
      case CANCEL -> false;
    };
  }

  /** A failure to read or write, in the user's words. */
  static String describe(Throwable failure) {
    if (failure instanceof IOException e) {
      return Words.capitalize(FileErrors.describe(e))
          + ". Any earlier file of that name is unchanged.";
    }
    return failure instanceof CaseException
        ? String.valueOf(failure.getMessage())
        : Unsolved.unexpected(failure).message();
  }

  /** A name for a file that every platform allows. */
  static String fileName(String title) {
    return Words.shorten(
        title
            .replaceAll("\\.json(\\.gz)?$", "")
            .replaceAll("[\\\\/:*?\"<>|\\p{Cc}\\s]+", " ")
            .strip(),
        80);
  }

  /** Says whether every scenario is valid, and tells the user what to correct if not. */
  static boolean isSound(CaseDocument document, Dialogs dialogs, String purpose) {
    List<String> problems = document.workspace().problems();
    if (!problems.isEmpty()) {
      dialogs.showError(
          "Correct the marked cells before " + purpose,
          String.join("\n", Words.firstFew(problems, 8)));
    }
    return problems.isEmpty();
  }

  private boolean save(Supplier<Optional<Path>> knownFile) {
    if (!isSound(document, dialogs, "saving")) {
      return false;
    }
    Path file =
        knownFile
            .get()
            .or(() -> dialogs.chooseFileToSave(Dialogs.FileKind.CASE, suggestedName()))
            .orElse(null);
    if (file == null) {
      return false;
    }
    boolean known = knownFile.get().isPresent();
    boolean unseen = Files.isRegularFile(file) && !(known && stamp(file).equals(seen));
    if (unseen
        && (!holdsNoOtherFormat(file)
            || (known && !dialogs.confirmOverwrite(String.valueOf(file.getFileName()))))) {
      return false;
    }
    try {
      CaseFiles.write(document.workspace().book(), file);
    } catch (IOException e) {
      dialogs.showError(file.getFileName() + " could not be saved", describe(e));
      return false;
    }
    seen = stamp(file);
    document.markSaved(file);
    settings.addRecent(file);
    view.notice().set("Saved " + file.getFileName());
    return true;
  }

  /** Says whether the user let it take the open case's place. */
  boolean replaceWith(CaseBook book) {
    worker.cancel();
    view.notice().set("");
    boolean goesOn = mayClose();
    if (goesOn) {
      document.open(book, null);
    }
    return goesOn;
  }

  /**
   * A case that is imported takes the name of its file, or of its files' folder, as its title if it
   * has none. It does not belong to that file.
   */
  private void replaceWith(Contents contents, List<Path> files, boolean belongs) {
    Path file = files.get(0);
    Path named =
        files.size() > 1 ? requireNonNullElse(file.toAbsolutePath().getParent(), file) : file;
    String stem = nameOf(List.of(named)).replaceFirst("(?i)\\.\\w+(\\.gz)?$", "");
    Contents titled = belongs ? contents : contents.titled(stem);
    Consumer<CaseDocument.Ready> show =
        ready -> {
          if (mayClose()) {
            document.open(ready, belongs ? file : null);
            seen = stamp(file);
            origin = nameOf(files);
            if (files.size() == 1) {
              settings.addRecent(file);
            }
          }
        };
    Market market = titled.book().market();
    if (market.periods() * market.participants().size() <= FEW_CELLS) {
      show.accept(new CaseDocument.Ready(titled));
    } else {
      inBackground(files, cancellation -> new CaseDocument.Ready(titled), show);
    }
  }

  /** A case that does not belong to the file it came from is not offered that file's name. */
  private String suggestedName() {
    String name = fileName(document.label());
    return document.file().isEmpty() && origin.equalsIgnoreCase(name + ".json")
        ? name + " copy"
        : name;
  }

  /** Says whether a file may be replaced, and tells the user if it is in another format. */
  private boolean holdsNoOtherFormat(Path file) {
    Optional<String> other;
    try {
      Opening there = Opening.of(file);
      other =
          there
              .otherFormat()
              .map(format -> "a system in the format of " + format)
              .or(() -> there.isTables() ? Optional.of("tables") : Optional.empty());
    } catch (CaseException e) {
      // It is not there, or is nothing that could be opened.
      return true;
    }
    other.ifPresent(
        what ->
            dialogs.showError(
                file.getFileName() + " was not replaced",
                "It holds " + what + ", which would be lost. Use Save as, with another name."));
    return other.isEmpty();
  }

  /** A file's time and size, which change when anything writes to it. */
  private static String stamp(Path file) {
    try {
      return Files.getLastModifiedTime(file) + " " + Files.size(file);
    } catch (IOException e) {
      return "";
    }
  }
}
