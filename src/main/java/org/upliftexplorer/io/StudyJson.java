package org.upliftexplorer.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudySettings;

/** A study's settings as its folder keeps them. An option's key is its name on the command line. */
final class StudyJson {
  private static final String FORMAT = "format";
  private static final int OWN_FORMAT = 1;
  private static final String FIRST_DAY = "first-day";
  private static final String DAYS = "days";
  private static final String LOOK_AHEAD = "look-ahead";
  private static final String METHODS = "methods";
  private static final String GAP = "gap";
  private static final String TIME_LIMIT = "time-limit";
  private static final String RANGES = "ranges";
  private static final String ENGINE = "engine";
  private static final String BLOCK_DAYS = "block-days";
  private static final String WARM_UP = "warm-up";

  /** These follow from the case and the options, or change no day's result. */
  private static final String SAMPLE_DAYS = "sample-days";

  private static final String CASE_FIRST_DAY = "case-first-day";
  private static final String STOPS_WHEN_STALLED = "stops-when-stalled";
  private static final String NOTES = "notes";

  private static final List<String> OPTIONS =
      List.of(
          FIRST_DAY,
          DAYS,
          LOOK_AHEAD,
          METHODS,
          GAP,
          TIME_LIMIT,
          RANGES,
          ENGINE,
          BLOCK_DAYS,
          WARM_UP);

  private StudyJson() {}

  /** A time limit or blocks that are not set are left out. */
  static String write(Study study) {
    StudySettings settings = study.settings();
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put(FORMAT, OWN_FORMAT);
    keys.put(FIRST_DAY, settings.firstDay());
    keys.put(DAYS, settings.days());
    keys.put(LOOK_AHEAD, settings.lookAheadHours());
    keys.put(METHODS, settings.rules());
    keys.put(GAP, settings.limits().gap());
    if (Double.isFinite(settings.limits().seconds())) {
      keys.put(TIME_LIMIT, settings.limits().seconds());
    }
    keys.put(RANGES, settings.limits().allRanges());
    keys.put(ENGINE, settings.engine().name().toLowerCase(Locale.ROOT));
    if (settings.blocks().days() < settings.days()) {
      keys.put(BLOCK_DAYS, settings.blocks().days());
      keys.put(WARM_UP, settings.blocks().warmUpDays());
    }
    keys.put(SAMPLE_DAYS, settings.sampleDays());
    keys.put(CASE_FIRST_DAY, settings.marketsFirstDay());
    keys.put(STOPS_WHEN_STALLED, settings.limits().stopsWhenStalled());
    keys.put(NOTES, new JsonLayout.Lines(study.notes()));
    return JsonLayout.write(keys);
  }

  /** Whether some JSON is a study's settings, of any version. */
  static boolean areSettings(JsonNode saved) {
    return saved.has(FORMAT) && saved.has(LOOK_AHEAD);
  }

  static boolean isOwnFormat(JsonNode saved) {
    return saved.path(FORMAT).asInt() == OWN_FORMAT;
  }

  /** Nothing if a setting is missing or makes no sense. */
  static Optional<Study> read(JsonNode saved, CaseBook book) {
    StudySettings.Blocks blocks =
        new StudySettings.Blocks(
            saved.path(BLOCK_DAYS).asInt(StudySettings.Blocks.UNBROKEN.days()),
            saved.path(WARM_UP).asInt());
    SearchLimits limits =
        new SearchLimits(
            saved.path(GAP).asDouble(-1),
            saved.path(TIME_LIMIT).asDouble(Double.POSITIVE_INFINITY),
            saved.path(RANGES).asBoolean(),
            saved.path(STOPS_WHEN_STALLED).asBoolean());
    double lookAhead = saved.path(LOOK_AHEAD).asDouble(-1);
    return Stream.of(EngineChoice.values())
        .filter(engine -> engine.name().equalsIgnoreCase(saved.path(ENGINE).asText()))
        .findFirst()
        .filter(
            any ->
                blocks.days() > 0
                    && blocks.warmUpDays() >= 0
                    && limits.gap() >= 0
                    && limits.seconds() > 0
                    && lookAhead >= 0)
        .map(
            engine ->
                new Study(
                    book,
                    new StudySettings(
                        saved.path(CASE_FIRST_DAY).asInt(1),
                        saved.path(FIRST_DAY).asInt(),
                        saved.path(DAYS).asInt(),
                        lookAhead,
                        texts(saved.path(METHODS)),
                        limits,
                        engine,
                        blocks,
                        saved.path(SAMPLE_DAYS).asInt()),
                    texts(saved.path(NOTES))))
        .filter(study -> study.problem().isEmpty());
  }

  /** The first option in which two studies differ, as words that begin "a study with". */
  static Optional<String> difference(JsonNode saved, JsonNode wanted) {
    return OPTIONS.stream()
        .filter(key -> !saved.path(key).equals(wanted.path(key)))
        .findFirst()
        .map(
            key ->
                "a study with --%s %s, and this one has %s"
                    .formatted(key, shown(saved.path(key)), shown(wanted.path(key))));
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }

  private static String shown(JsonNode value) {
    return value.isMissingNode() ? "none" : value.toString().replaceAll("[\\[\\]\"]", "");
  }
}
