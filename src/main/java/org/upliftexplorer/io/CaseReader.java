package org.upliftexplorer.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Inputs;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketAssembler;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Words;

/** Reads the JSON of a case. It refuses what it does not understand, and says where and why. */
@API(status = API.Status.INTERNAL)
public final class CaseReader implements Inputs {
  private static final int NEWEST_FORMAT = 2;
  private static final String SAY_FORMAT_TWO = "Write \"format\": 2 at the top of the file";
  static final int MOST_PROBLEMS_SHOWN = 10;

  private final JsonNode root;
  private final int format;
  private final List<String> messages = new ArrayList<>();
  private final Set<Place> rejected = new HashSet<>();

  /** Whether it reads one row by itself, which its messages then need not name. */
  private boolean alone;

  private CaseReader(JsonNode root, int format) {
    this.root = root;
    this.format = format;
  }

  /** Reads one case, which may use all that the newest format has. */
  public static Market read(JsonNode root, List<String> otherKeys) throws CaseException {
    return read(root, otherKeys, NEWEST_FORMAT);
  }

  /** Reads one case. The other keys are those that the caller reads itself. */
  static Market read(JsonNode root, List<String> otherKeys, int format) throws CaseException {
    CaseReader reader = new CaseReader(root, format);
    reader.checkStructure(otherKeys);
    reader.throwIfFaulty();
    Market market = MarketAssembler.assemble(reader);
    if (format == 1) {
      reader.checkSignsOfFormatOne(market);
    }
    reader.throwIfFaulty();
    return market;
  }

  /**
   * The {@link InputValues} that one row gives, apart from any case. Only their kinds are checked.
   */
  static Map<Field, Object> row(Section section, JsonNode row) throws CaseException {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    if (section.isTable()) {
      root.putArray(key(section)).add(row);
    } else {
      root.set(key(section), row);
    }
    CaseReader reader = new CaseReader(section == Section.CASE ? row : root, NEWEST_FORMAT);
    reader.alone = true;
    reader.checkKeys(section, 0, List.of());
    Map<Field, Object> values = new EnumMap<>(Field.class);
    for (Field field : Field.of(section)) {
      Place place = Place.of(field);
      Optional<?> value =
          switch (field.kind()) {
            case TEXT, CHOICE -> reader.text(place);
            case NUMBER -> reader.number(place);
            case SERIES -> reader.series(place);
            case FLAG -> reader.flag(place);
            case STEPS -> reader.steps(place);
            case NAMES -> reader.names(place);
          };
      value.ifPresent(given -> values.put(field, given));
    }
    reader.throwIfFaulty();
    return values;
  }

  /** The name in a file of the list or object that holds a section. */
  public static String key(Section section) {
    return section.name().toLowerCase(Locale.ROOT);
  }

  /** Whether a table's row is written as a name alone, where it has nothing else. */
  static boolean mayBeAName(Section section) {
    return section == Section.BUSES || section == Section.CONTINGENCIES;
  }

  /** The format that a file says it is in. */
  static int format(JsonNode root) throws CaseException {
    if (!root.isObject()) {
      throw new CaseException("this is not a case: a case is one JSON object, in { }");
    }
    JsonNode format = root.path("format");
    if (format.isMissingNode()) {
      throw new CaseException("format: it is missing. A case starts with \"format\": 1 or 2");
    } else if (format.isNumber() && format.doubleValue() > NEWEST_FORMAT) {
      throw new CaseException(
          "format: this case is in format %s, newer than the format %s that this version reads. Open it with a newer %s"
              .formatted(format, NEWEST_FORMAT, Product.NAME));
    } else if (!format.isNumber() || (format.doubleValue() != 1 && format.doubleValue() != 2)) {
      throw new CaseException("format: must be 1 or 2, not " + quote(format));
    }
    return format.intValue();
  }

  private void checkStructure(List<String> otherKeys) {
    checkKeys(
        Section.CASE,
        0,
        Stream.concat(
                otherKeys.stream(),
                Stream.concat(Section.tables().stream(), Stream.of(Section.DPA))
                    .map(CaseReader::key))
            .toList());
    for (Section table : Section.tables()) {
      JsonNode rows = root.path(key(table));
      if (!rows.isMissingNode() && Field.nameIn(table).format() > format) {
        messages.add(key(table) + ": is not in format 1. " + SAY_FORMAT_TWO);
        continue;
      }
      if (table.holdsParticipants()
          ? !rows.isArray() || rows.isEmpty()
          : !rows.isArray() && !isBlank(rows)) {
        messages.add(
            key(table) + ": a list in [ ] with at least one " + table.noun() + " is needed");
      }
      for (int row = 0; row < rowCount(table); row++) {
        checkKeys(table, row, List.of());
      }
    }
    if (root.hasNonNull(key(Section.DPA))) {
      checkKeys(Section.DPA, 0, List.of());
    }
  }

  private void checkKeys(Section section, int row, List<String> otherKeys) {
    JsonNode object = object(section, row);
    String where =
        section == Section.CASE || alone
            ? ""
            : Place.describeRow(section, row, rowName(section, row)) + ": ";
    if (!object.isObject()) {
      messages.add(where + "must be an object in { }, not " + quote(object));
      return;
    }
    List<String> known =
        Stream.concat(Field.of(section).stream().map(Field::key), otherKeys.stream()).toList();
    for (Map.Entry<String, JsonNode> property : object.properties()) {
      String key = property.getKey();
      if (!known.contains(key)) {
        messages.add(where + FieldNames.refuse(key, known));
      }
    }
    if (section == Section.BUSES && format == 1 && root.path(key(section)).path(row).isObject()) {
      messages.add(where + "must be a name alone in format 1. " + SAY_FORMAT_TWO);
      return;
    }
    for (Field field : Field.of(section)) {
      if (field.format() > format && object.has(field.key())) {
        reject(Place.of(field, row), "is not in format 1. " + SAY_FORMAT_TWO);
      }
    }
  }

  /** Format 2 lets two fields of format 1 be negative. */
  private void checkSignsOfFormatOne(Market market) {
    for (int row = 0; row < market.demands().size(); row++) {
      Series mw = market.demands().get(row).maxMw();
      Place place = Place.of(Field.DEMAND_MW, row);
      IntStream.range(0, mw.size())
          .filter(t -> mw.at(t) < 0)
          .findFirst()
          .ifPresent(
              t ->
                  reject(
                      mw.isPerPeriod() ? place.inPeriod(t) : place,
                      "cannot be negative in format 1. "
                          + SAY_FORMAT_TWO
                          + " if an injection is meant"));
    }
    for (int row = 0; row < market.network().lines().size(); row++) {
      if (market.network().lines().get(row).reactance() < 0) {
        reject(
            Place.of(Field.REACTANCE, row),
            "must be more than 0 in format 1. " + SAY_FORMAT_TWO + " if a negative one is meant");
      }
    }
  }

  @Override
  public int rowCount(Section table) {
    JsonNode rows = root.path(key(table));
    return rows.isArray() ? rows.size() : 0;
  }

  @Override
  public Optional<String> text(Place place) {
    return value(place, CaseReader::isText, "text in quotes").map(node -> node.asText().strip());
  }

  @Override
  public Optional<Double> number(Place place) {
    return value(place, CaseReader::isBounded, "a number").map(JsonNode::doubleValue);
  }

  @Override
  public Optional<Boolean> flag(Place place) {
    return value(place, JsonNode::isBoolean, "true or false").map(JsonNode::booleanValue);
  }

  @Override
  public Optional<Series> series(Place place) {
    return value(
            place,
            node -> fitsSeries(place, node) || node.isArray(),
            seriesValue(place) + ", or a list with one for each period")
        .map(
            node ->
                node.isArray()
                    ? Series.generate(node.size(), t -> element(place.inPeriod(t), node.get(t)))
                    : Series.constant(element(place, node)));
  }

  @Override
  public Optional<List<Step>> steps(Place place) {
    List<String> keys = FieldNames.stepKeys(place.field());
    boolean mayBeOpen = place.field() == Field.SHORTAGE;
    Predicate<JsonNode> isStep =
        step -> {
          JsonNode size = step.path(keys.get(0));
          return step.size() == (size.isMissingNode() ? 1 : 2)
              && step.path(keys.get(1)).isNumber()
              && (mayBeOpen ? isBounded(size) || isBlank(size) : size.isNumber());
        };
    return value(
            place,
            node -> node.isArray() && node.valueStream().allMatch(isStep),
            "a list of {\"%s\": number, \"%s\": number}".formatted(keys.get(0), keys.get(1))
                + (mayBeOpen ? " (the last may leave out \"mw\")" : ""))
        .map(
            node ->
                node.valueStream()
                    .map(
                        step ->
                            new Step(
                                step.path(keys.get(0)).asDouble(Double.POSITIVE_INFINITY),
                                step.get(keys.get(1)).doubleValue()))
                    .toList());
  }

  @Override
  public Optional<List<String>> names(Place place) {
    Optional<List<String>> names =
        value(
                place,
                node -> node.isArray() && node.valueStream().allMatch(CaseReader::isText),
                "a list in [ ] of names in quotes")
            .map(node -> node.valueStream().map(name -> name.asText().strip()).toList());
    if (names.filter(List::isEmpty).isPresent()) {
      reject(
          place,
          "an empty list could mean all or none. Name at least one, or leave it out for all");
    }
    return names;
  }

  @Override
  public void reject(Place place, String cause) {
    if (rejected.add(place)) {
      String periodWord =
          Market.periodWord(
              root.path(Field.PERIOD_MINUTES.key()).asDouble(Market.DEFAULT_PERIOD_MINUTES));
      messages.add(
          (alone
                  ? place.field().key()
                  : place.describe(
                      rowName(place.field().section(), place.row()),
                      place.field().key(),
                      periodWord))
              + ": "
              + cause);
    }
  }

  private double element(Place place, JsonNode node) {
    if (!fitsSeries(place, node)) {
      reject(place, "must be " + seriesValue(place) + ", not " + quote(node));
      return Double.NaN;
    }
    return node.isNumber() ? node.doubleValue() : node.booleanValue() ? 1 : 0;
  }

  private static boolean fitsSeries(Place place, JsonNode node) {
    return place.field().isYesOrNoSeries() ? node.isBoolean() : node.isNumber();
  }

  private static String seriesValue(Place place) {
    return place.field().isYesOrNoSeries() ? "true or false" : "a number";
  }

  private Optional<JsonNode> value(Place place, Predicate<JsonNode> fits, String expected) {
    JsonNode node = object(place.field().section(), place.row()).path(place.field().key());
    if (isBlank(node)) {
      return Optional.empty();
    } else if (!fits.test(node)) {
      reject(place, "must be " + expected + ", not " + quote(node));
      return Optional.empty();
    }
    return Optional.of(node);
  }

  private JsonNode object(Section section, int row) {
    if (mayBeAName(section)
        && !(section == Section.BUSES && root.path(key(section)).path(row).isObject())) {
      return JsonNodeFactory.instance
          .objectNode()
          .set(Field.nameIn(section).key(), root.path(key(section)).path(row));
    }
    return section == Section.CASE
        ? root
        : section.isTable() ? root.path(key(section)).path(row) : root.path(key(section));
  }

  private String rowName(Section section, int row) {
    return Words.shorten(object(section, row).path("name").asText(""), 40);
  }

  private void throwIfFaulty() throws CaseException {
    if (!messages.isEmpty()) {
      throw new CaseException(String.join("\n", Words.firstFew(messages, MOST_PROBLEMS_SHOWN)));
    }
  }

  private static boolean isText(JsonNode node) {
    return node.isTextual() || node.isIntegralNumber();
  }

  private static boolean isBounded(JsonNode node) {
    return node.isNumber() && !Double.isInfinite(node.doubleValue());
  }

  private static boolean isBlank(JsonNode node) {
    return node.isMissingNode() || node.isNull() || (node.isTextual() && node.asText().isBlank());
  }

  private static String quote(JsonNode node) {
    if (node.isContainerNode()) {
      return node.isArray() ? "this list" : "an object";
    }
    return node.isTextual()
        ? "the text \"" + Words.shorten(node.asText(), 40) + "\""
        : Words.shorten(node.asText(), 40);
  }
}
