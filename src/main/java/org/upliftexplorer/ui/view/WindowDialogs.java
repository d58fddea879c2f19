package org.upliftexplorer.ui.view;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.FileKind;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.ui.controller.Dialogs;
import org.upliftexplorer.ui.controller.ImportSession;
import org.upliftexplorer.ui.controller.OpeningSession;
import org.upliftexplorer.ui.model.StudyRequest;
import org.upliftexplorer.ui.model.ViewState;

/** The dialogs of the real window. */
public final class WindowDialogs implements Dialogs {
  // JavaFX's own buttons would be in the computer's language, among others in English.
  static final ButtonType CANCEL = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
  static final ButtonType CLOSE = new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE);

  private final Window owner;
  private final ViewState view;
  private final FigureDialog figureDialog = new FigureDialog();
  private @Nullable Path folder;

  public WindowDialogs(Window owner, ViewState view) {
    this.owner = owner;
    this.view = view;
    // An installed application starts in its own folder, which is no place for a user's files.
    if (System.getProperty("jpackage.app-path") != null) {
      folder = Path.of(System.getProperty("user.home", "."));
    }
  }

  @Override
  public boolean confirmImport(ImportSession session) {
    return ImportDialog.ask(owner, view, session);
  }

  @Override
  public boolean confirmOpening(OpeningSession session) {
    return OpeningDialog.ask(owner, view, session);
  }

  @Override
  public Optional<Path> chooseFolderToOpen() {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle("Open folder");
    chooser.setInitialDirectory(lastFolder());
    return Maximized.keepUnder(owner, parent -> remember(chooser.showDialog(parent)));
  }

  @Override
  public List<Path> chooseFilesToOpen() {
    FileChooser chooser =
        chooser(
            "Open",
            new FileChooser.ExtensionFilter(
                "Cases and spreadsheets",
                "*.json",
                "*.m",
                "*.gz",
                "*.xlsx",
                "*.xlsm",
                "*.csv",
                "*.tsv",
                "*.txt"));
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
    return Maximized.keepUnder(
            owner,
            parent -> requireNonNullElse(chooser.showOpenMultipleDialog(parent), List.<File>of()))
        .stream()
        .flatMap(file -> remember(file).stream())
        .toList();
  }

  @Override
  public Optional<Path> chooseFileToSave(FileKind kind, String suggestedName) {
    String ending = "." + kind.extension();
    FileChooser chooser =
        chooser("Save", new FileChooser.ExtensionFilter(kind.label(), "*" + ending));
    chooser.setInitialFileName((suggestedName.isEmpty() ? "Untitled" : suggestedName) + ending);
    return Maximized.keepUnder(owner, parent -> remember(chooser.showSaveDialog(parent)))
        .flatMap(
            file -> {
              String name = file.toString().toLowerCase(Locale.ROOT);
              if (name.endsWith(ending)
                  || (kind.equals(FileKind.CASE) && name.endsWith(ending + ".gz"))) {
                return Optional.of(file);
              }
              // The platform has only asked about the name without its ending.
              return Optional.of(Path.of(file + ending))
                  .filter(
                      full ->
                          Files.notExists(full)
                              || mayReplace(
                                  String.valueOf(full.getFileName()),
                                  "A file of that name is already there."));
            });
  }

  @Override
  public Answer askAboutUnsaved(String caseName) {
    return ask(
        "Save your changes to " + Words.shorten(caseName, 50) + "?",
        "They will be lost if you don't.",
        "Save",
        "Don't save",
        "Cancel");
  }

  @Override
  public Answer askAboutRecovered(String caseName) {
    return ask(
        "Recover your unsaved work?",
        Product.NAME
            + " ended before your changes to \""
            + Words.shorten(caseName, 50)
            + "\" were saved.",
        "Recover",
        "Discard",
        "Not now");
  }

  @Override
  public boolean confirmOverwrite(String fileName) {
    return mayReplace(
        fileName,
        "It may have been changed elsewhere since you opened it. To keep both versions, cancel and use Save as.");
  }

  private Answer ask(String question, String detail, String yes, String no, String neither) {
    List<ButtonType> answers =
        List.of(
            new ButtonType(yes, ButtonBar.ButtonData.YES),
            new ButtonType(no, ButtonBar.ButtonData.NO),
            new ButtonType(neither, ButtonBar.ButtonData.CANCEL_CLOSE));
    return dialog(owner, view, question, text(detail), answers.toArray(ButtonType[]::new))
        .showAndWait()
        .map(answer -> List.of(Answer.values()).get(answers.indexOf(answer)))
        .orElse(Answer.CANCEL);
  }

  @Override
  public Optional<FigureExport> askHowToExport(Figure figure) {
    return figureDialog.ask(owner, view, figure);
  }

  @Override
  public Optional<StudyRequest> askAboutStudy(
      Market market, int scenarios, StudyRequest suggested, String problem) {
    return new StudyDialog(market, scenarios, suggested, this::chooseFolderToOpen)
        .ask(owner, view, problem);
  }

  @Override
  public Dialogs over(Window other) {
    return new WindowDialogs(other, view);
  }

  @Override
  public void showError(String heading, String detail) {
    dialog(owner, view, heading, text(detail), ButtonType.OK).showAndWait();
  }

  static Dialog<ButtonType> dialog(
      Window owner, ViewState view, String heading, Node content, ButtonType... buttons) {
    return dialog(
        owner, view, Controls.column("page", Controls.label(heading, "figure"), content), buttons);
  }

  static Dialog<ButtonType> dialog(Window owner, ViewState view, Node page, ButtonType... buttons) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    Maximized.keepUnder(dialog, owner);
    dialog.setTitle(Product.NAME);
    dialog.getDialogPane().setContent(page);
    dialog.getDialogPane().getButtonTypes().addAll(buttons);
    Theme.apply(dialog.getDialogPane(), view);
    // Under some Linux window managers a dialog shrinks to its least height as it opens.
    dialog
        .getDialogPane()
        .minHeightProperty()
        .bind(
            dialog
                .resizableProperty()
                .map(resizable -> resizable ? Region.USE_COMPUTED_SIZE : Region.USE_PREF_SIZE));
    OpeningSize.hold((Stage) dialog.getDialogPane().getScene().getWindow(), 480, 320);
    return dialog;
  }

  /** What a dialog does with its answer. */
  @FunctionalInterface
  interface Attempt {
    void run() throws CaseException;
  }

  /**
   * Makes the attempt when the button is pressed. If it fails, the dialog stays open and says why.
   */
  static void attemptOn(Dialog<?> dialog, ButtonType button, Label refusal, Attempt attempt) {
    dialog
        .getDialogPane()
        .lookupButton(button)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              try {
                attempt.run();
              } catch (CaseException e) {
                refusal.setText(Words.capitalize(e.getMessage() + "."));
                event.consume();
              }
            });
  }

  static Node text(String words) {
    Label text = Controls.paragraph(words);
    text.setPrefWidth(520);
    return text;
  }

  private boolean mayReplace(String fileName, String reason) {
    ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.OTHER);
    return dialog(owner, view, "Replace " + fileName + "?", text(reason), replace, CANCEL)
        .showAndWait()
        .filter(replace::equals)
        .isPresent();
  }

  private FileChooser chooser(String title, FileChooser.ExtensionFilter kind) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.getExtensionFilters().add(kind);
    chooser.setInitialDirectory(lastFolder());
    return chooser;
  }

  private @Nullable File lastFolder() {
    return folder != null && Files.isDirectory(folder) ? folder.toFile() : null;
  }

  private Optional<Path> remember(@Nullable File chosen) {
    Optional<Path> file = Optional.ofNullable(chosen).map(File::toPath);
    file.ifPresent(path -> folder = path.getParent());
    return file;
  }
}
