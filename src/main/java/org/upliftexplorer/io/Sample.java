package org.upliftexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.study.CaseBook;

/** The examples, most of them from the FERC talk, which ship inside the application. */
public enum Sample {
  ONE_HOUR("one-hour-two-buyers", "One hour, two buyers"),
  LOST_OPPORTUNITY("lost-opportunity", "Lost opportunity exceeds surplus"),
  MISO("miso", "MISO example"),
  TWO_UNITS_UNIFORM("two-units-uniform", "Two units: prices rise together"),
  TWO_UNITS_PER_PERIOD("two-units-per-period", "Two units: one price spike"),
  THREE_UNITS_UNIFORM("three-units-uniform", "Three units: DPA follows LMP"),
  THREE_UNITS_PER_PERIOD("three-units-per-period", "Three units: no side payment"),
  SCARF("scarf", "Scarf example"),
  CAPE_COD("cape-cod", "Load pocket: after Cape Cod"),
  UPPER_PENINSULA("upper-peninsula", "Load pocket: after the Upper Peninsula"),
  BATTERY("battery", "A battery left with a loss"),
  RESERVE_SCARCITY("reserve-scarcity", "Reserve scarcity"),
  CONTINGENCY("contingency", "A line that might be lost"),
  FAST_START("fast-start", "Fast-start pricing"),
  FAST_START_ADDER("fast-start-adder", "Fast-start adders, and a unit that is off"),
  PARADOXICAL_REJECTION("paradoxical-rejection", "Paradoxical rejection"),
  GAMING("gaming", "Gaming by self-committing");

  /** The one that the window opens on. */
  public static final Sample OPENING = THREE_UNITS_UNIFORM;

  private final String fileStem;
  private final String title;

  Sample(String fileStem, String title) {
    this.fileStem = fileStem;
    this.title = title;
  }

  /** The case's name, known without reading it. */
  public String title() {
    return title;
  }

  public Market load() {
    return book().market();
  }

  /** A small case for users to overwrite with their own. */
  public static Market template() {
    return TWO_UNITS_PER_PERIOD.load().withWords("My case", "");
  }

  /** The case with its sweep, if it has one. */
  public CaseBook book() {
    return read(fileStem);
  }

  /** An invented system over thirty invented days, which is for a study and is not one of these. */
  @API(status = API.Status.INTERNAL)
  public static CaseBook month() {
    return read("studies/invented-month");
  }

  /** The example whose file has a name, without its ending, or that has a title. */
  static Optional<Sample> named(String name) {
    return Stream.of(values())
        .filter(
            sample -> sample.fileStem.equalsIgnoreCase(name) || sample.title.equalsIgnoreCase(name))
        .findFirst();
  }

  private static CaseBook read(String fileStem) {
    try (InputStream in =
        requireNonNull(Sample.class.getResourceAsStream("samples/" + fileStem + ".json"))) {
      return CaseFiles.parse(new String(in.readAllBytes(), UTF_8));
    } catch (IOException | CaseException e) {
      throw new IllegalStateException("The example " + fileStem + " is damaged", e);
    }
  }
}
