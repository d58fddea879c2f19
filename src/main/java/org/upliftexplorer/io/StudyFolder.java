package org.upliftexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apiguardian.api.API;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.days.CarryOver;
import org.upliftexplorer.study.days.DayFigures;
import org.upliftexplorer.study.days.Piece;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudyResults;

/**
 * The folder in which a study keeps its inputs and each finished day. Every file appears whole or
 * not at all, so a study can go on from wherever it was stopped.
 */
@API(status = API.Status.INTERNAL)
public final class StudyFolder {
  private static final String SETTINGS = "study.json";
  private static final String CASE = "case.json.gz";
  private static final String DAYS = "days";
  private static final String ANOTHER = " Name another folder, or delete this one.";

  private final Path folder;
  private final Study study;

  private StudyFolder(Path folder, Study study) {
    this.folder = folder;
    this.study = study;
  }

  /** Told of saved days, in order. */
  @FunctionalInterface
  public interface DayReader {
    void read(int scenario, SavedDay day) throws IOException;
  }

  /**
   * Begins a study in a folder that is new or empty, or takes up the same study there.
   *
   * @throws CaseException if the folder holds anything else
   */
  public static StudyFolder open(Path folder, Study study) throws CaseException, IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new CaseException("this is a file, and a study needs a folder.");
    }
    Files.createDirectories(folder);
    StudyFolder opened = new StudyFolder(folder, study);
    boolean hasCase = Files.exists(folder.resolve(CASE)) || Files.exists(folder.resolve(DAYS));
    try {
      if (!Files.exists(folder.resolve(SETTINGS))) {
        requireEmpty(folder);
      } else {
        opened.requireSame(folder, hasCase);
      }
    } catch (CaseException e) {
      throw new CaseException(e.getMessage() + ANOTHER);
    }
    AtomicFile.write(
        folder.resolve(SETTINGS), out -> out.write(StudyJson.write(study).getBytes(UTF_8)));
    if (!hasCase) {
      CaseFiles.write(study.book(), folder.resolve(CASE));
    }
    return opened;
  }

  /** The folder of the study that a path names, if it names a study's folder or its settings. */
  public static Optional<Path> find(Path path) {
    Path settings = Files.isDirectory(path) ? path.resolve(SETTINGS) : path;
    try {
      return settings.endsWith(SETTINGS)
              && Files.exists(settings.resolveSibling(CASE))
              && StudyJson.areSettings(JsonText.parse(text(settings)))
          ? Optional.of(requireNonNullElse(settings.getParent(), Path.of(".")))
          : Optional.empty();
    } catch (CaseException | IOException e) {
      // Beside a study's days, settings that cannot be read are damaged ones.
      return Optional.of(path).filter(any -> Files.isDirectory(path.resolve(DAYS)));
    }
  }

  /** Takes up whichever study a folder holds. It writes nothing. */
  public static StudyFolder read(Path folder) throws CaseException, IOException {
    return new StudyFolder(
        folder, StudyJson.read(settings(folder), book(folder)).orElseThrow(StudyFolder::damaged));
  }

  /** Takes up a folder that must hold the same study as this one. It writes nothing. */
  StudyFolder readLike(Path other) throws CaseException, IOException {
    requireSame(
        other,
        !Files.exists(other.resolve(CASE))
            || Files.mismatch(folder.resolve(CASE), other.resolve(CASE)) >= 0);
    return new StudyFolder(other, study);
  }

  public Path path() {
    return folder;
  }

  public Study study() {
    return study;
  }

  /** Nothing if the day is not finished, or if its file is damaged. */
  public Optional<SavedDay> read(int scenario, int number) throws IOException {
    if (!Files.exists(fileOf(scenario, number))) {
      return Optional.empty();
    }
    byte[] packed = Files.readAllBytes(fileOf(scenario, number));
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return Optional.of(SavedDay.parse(new String(in.readAllBytes(), UTF_8)))
          .filter(day -> day.number() == number);
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /**
   * Reads a piece's days for as long as each begins as the one before it ended, and says how many
   * there are.
   */
  public int read(Piece piece, DayReader reader) throws IOException {
    CarryOver state = null;
    for (int count = 0; count < piece.days(); count++) {
      SavedDay day = read(piece.scenario(), piece.firstDay() + count).orElse(null);
      if (day == null || (state != null && !day.start().equals(state))) {
        return count;
      }
      reader.read(piece.scenario(), day);
      state = day.end();
    }
    return piece.days();
  }

  /** The sums of the days that are finished. */
  public StudyResults results() throws IOException {
    AtomicReference<StudyResults> results = new AtomicReference<>(new StudyResults(study));
    for (Piece piece : study.pieces()) {
      read(
          piece,
          (scenario, day) ->
              results.set(requireNonNull(results.get()).plus(scenario, figures(scenario, day))));
    }
    return requireNonNull(results.get());
  }

  public DayFigures figures(int scenario, SavedDay day) throws IOException {
    return day.figures(study.plan(scenario).market().periodHours());
  }

  void write(int scenario, SavedDay day) throws IOException {
    Path file = fileOf(scenario, day.number());
    Files.createDirectories(requireNonNull(file.getParent()));
    AtomicFile.write(
        file,
        out -> {
          try (OutputStream packed = new GZIPOutputStream(out)) {
            packed.write(day.text().getBytes(UTF_8));
          }
        });
  }

  private Path fileOf(int scenario, int number) {
    Path days = folder.resolve(DAYS);
    return (study.hasSeveralScenarios() ? days.resolve("scenario-" + (scenario + 1)) : days)
        .resolve(String.format(Locale.ROOT, "day-%04d.jsonl.gz", number));
  }

  private void requireSame(Path other, boolean withCase) throws CaseException, IOException {
    Optional<String> difference =
        StudyJson.difference(settings(other), JsonText.parse(StudyJson.write(study)));
    if (difference.isPresent()) {
      throw new CaseException("it holds " + difference.get() + ".");
    }
    if (withCase && !inputs(book(other)).equals(inputs(study.book()))) {
      throw new CaseException("it holds a study of other inputs.");
    }
  }

  /** A case is written again, so that how a version lays out its files makes no difference. */
  private static String inputs(CaseBook book) {
    return CaseWriter.write(book.withEach(market -> market.withWords("", "")));
  }

  private static JsonNode settings(Path folder) throws CaseException, IOException {
    JsonNode saved;
    try {
      saved = JsonText.parse(text(folder.resolve(SETTINGS)));
    } catch (CaseException e) {
      throw damaged();
    }
    if (!StudyJson.isOwnFormat(saved)) {
      throw new CaseException("its " + SETTINGS + " is not one that this version can take up.");
    }
    return saved;
  }

  private static CaseBook book(Path folder) throws CaseException {
    try {
      return CaseFiles.read(folder.resolve(CASE));
    } catch (CaseException e) {
      throw new CaseException(
          "its " + CASE + " cannot be read, so it is not known which case it was made from.");
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  private static CaseException damaged() {
    return new CaseException(
        "its " + SETTINGS + " is damaged, so it is not known which study it holds.");
  }

  /** Hidden files do not count, since a draft or a file manager may leave one. */
  private static void requireEmpty(Path folder) throws CaseException, IOException {
    try (Stream<Path> listing = Files.list(folder)) {
      if (listing.anyMatch(file -> !String.valueOf(file.getFileName()).startsWith("."))) {
        throw new CaseException("it holds files that are not a study's.");
      }
    }
  }
}
