package org.upliftexplorer.ui.controller;

import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.Contents;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.market.Words;

/**
 * One visit to the preview of a long case, or of another program's. Each choice of days is read in
 * the background.
 */
public final class OpeningSession {
  private static final int DAYS_A_WEEK = 7;

  private final String name;
  private final String format;
  private final Contents first;
  private final DayReader reader;
  private final Worker worker = new Worker("preview");
  private final ReadOnlyObjectWrapper<Contents> contents;
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");

  /** Reads some days of a source. */
  interface DayReader {
    Contents read(Days days) throws CaseException;
  }

  /** The first reading is the one for which no days were asked. */
  OpeningSession(String name, String format, Contents first, DayReader reader) {
    this.name = name;
    this.format = format;
    this.first = first;
    this.reader = reader;
    contents = new ReadOnlyObjectWrapper<>(first);
  }

  /** Shows the preview, and gives what the user chose to open. */
  Optional<Contents> confirm(Dialogs dialogs) {
    boolean accepted = dialogs.confirmOpening(this) && canOpen();
    worker.cancel();
    return Optional.of(contents.get()).filter(any -> accepted);
  }

  public String name() {
    return name;
  }

  /** Such as "MATPOWER". */
  public String format() {
    return format;
  }

  /** The days to pick from, if there are enough for that to be worth asking. */
  public Optional<Days.Calendar> calendar() {
    Days.Calendar held = first.daysHeld();
    boolean worthAsking =
        !mayOpenWhole()
            || held.days() > DAYS_A_WEEK
            || (held.days() > 1 && first.whyTooLargeToSolve().isPresent());
    return worthAsking ? Optional.of(held) : Optional.empty();
  }

  /** Whether all the days are read unless some are picked. */
  public boolean mayOpenWhole() {
    return first.calendar() == null;
  }

  /** What the last choice that could be read gives. */
  public ReadOnlyObjectProperty<Contents> contents() {
    return contents.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty busy() {
    return busy.getReadOnlyProperty();
  }

  /** Why the present choice cannot be opened, or nothing. */
  public ReadOnlyStringProperty problem() {
    return problem.getReadOnlyProperty();
  }

  public boolean canOpen() {
    return !busy.get() && problem.get().isEmpty();
  }

  public void choose(Days days) {
    busy.set(true);
    problem.set("");
    worker.replace(
        cancellation -> days.isUnsaid() ? first : reader.read(days),
        read -> {
          contents.set(read);
          busy.set(false);
        },
        failure -> refuse(FileController.describe(failure)));
  }

  /** The present choice makes no sense, so nothing can be opened until there is another. */
  public void refuse(String why) {
    worker.cancel();
    problem.set(Words.capitalize(why));
    busy.set(false);
  }
}
