package org.upliftexplorer.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.study.days.CarryOver;
import org.upliftexplorer.study.days.DayFigures;
import org.upliftexplorer.study.days.StudyDay;
import org.upliftexplorer.study.firmness.Firmness;
import org.upliftexplorer.study.firmness.Measure;

/**
 * A study's day as its folder keeps it: a line of JSON for its result, and one for the states in
 * which it began and ended, and for any other schedules that were priced.
 *
 * @param result the line that {@code solve} would print, with the day's number
 */
@API(status = API.Status.INTERNAL)
public record SavedDay(
    int number,
    String result,
    double unservedMwh,
    CarryOver start,
    CarryOver end,
    Optional<Firmness> firmness) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The scenario's name is blank in a study of only one. */
  static SavedDay of(
      String file, String scenario, StudyDay day, CarryOver start, List<String> readingNotes) {
    return new SavedDay(
        day.number(),
        ResultJson.writeDay(file, scenario, day.number(), day.outcome(), readingNotes),
        day.unservedMwh(),
        start,
        day.end(),
        day.firmness());
  }

  static SavedDay parse(String text) throws IOException {
    List<String> lines = text.lines().toList();
    if (lines.size() != 2) {
      throw new IOException("it is not a day of a study");
    }
    JsonNode states = JSON.readTree(lines.get(1));
    return new SavedDay(
        states.path("day").asInt(),
        lines.get(0),
        states.path("unservedMwh").asDouble(),
        state(states.path("start")),
        state(states.path("end")),
        Optional.ofNullable(states.get("schedules")).map(SavedDay::firmness));
  }

  /** States have every digit, so that a study that is taken up goes on exactly as it would have. */
  String text() {
    ObjectNode states = JSON.createObjectNode().put("day", number).put("unservedMwh", unservedMwh);
    put(start, states.putObject("start"));
    put(end, states.putObject("end"));
    firmness.ifPresent(sample -> put(sample, states.putArray("schedules")));
    return result + "\n" + states + "\n";
  }

  /**
   * Sums are always taken from the saved line, so they are the same whether or not the day was just
   * solved.
   */
  DayFigures figures(double periodHours) throws IOException {
    JsonNode day = JSON.readTree(result);
    Map<String, DayFigures.Rule> rules = new LinkedHashMap<>();
    day.path("methods").properties().stream()
        .filter(rule -> !rule.getValue().has("unavailable"))
        .forEach(rule -> rules.put(rule.getKey(), figures(rule.getValue(), day, periodHours)));
    return new DayFigures(
        number,
        day.path("status").asText(),
        day.path("message").asText(),
        day.path("productionCost").asDouble(),
        day.path("gap").asDouble(Double.POSITIVE_INFINITY),
        unservedMwh,
        rules,
        firmness);
  }

  private static DayFigures.Rule figures(JsonNode rule, JsonNode day, double periodHours) {
    Map<String, Double> takenMw = new LinkedHashMap<>();
    (rule.has("demands") ? rule : day)
        .path("demands")
        .forEachEntry(
            (name, demand) ->
                takenMw.put(
                    name,
                    demand
                        .path("mw")
                        .valueStream()
                        .mapToDouble(mw -> Math.max(0, mw.asDouble()))
                        .sum()));
    double servedMw = takenMw.values().stream().mapToDouble(mw -> mw).sum();
    double unfunded =
        rule.path("consumerCost").asDouble() - rule.path("consumerPayment").asDouble();
    Map<String, DayFigures.Earnings> participants = new LinkedHashMap<>();
    rule.path("participants")
        .forEachEntry(
            (name, money) ->
                participants.put(
                    name,
                    new DayFigures.Earnings(
                        money.path("profitBeforeUplift").asDouble(),
                        money.path("payment").asDouble(),
                        money.path("charge").asDouble(),
                        !takenMw.containsKey(name)
                            ? 0
                            : unfunded
                                * (servedMw > 0
                                    ? takenMw.get(name) / servedMw
                                    : 1.0 / takenMw.size()),
                        money.path("lostOpportunity").asDouble())));
    return new DayFigures.Rule(
        servedMw * periodHours,
        sums(rule),
        rule.path("congestionRent").asDouble(),
        Series.of(rule.path("prices").valueStream().mapToDouble(JsonNode::asDouble).toArray()),
        participants);
  }

  private static Map<Measure, Double> sums(JsonNode rule) {
    return Measure.each(measure -> rule.path(measure.id()).asDouble());
  }

  private static void put(Firmness sample, ArrayNode schedules) {
    for (Firmness.Priced schedule : sample.schedules()) {
      ObjectNode methods =
          schedules
              .addObject()
              .put("productionCost", schedule.productionCost())
              .putObject("methods");
      schedule
          .rules()
          .forEach(
              (id, figures) -> {
                ObjectNode rule = methods.putObject(id).put("meanPrice", figures.meanPrice());
                figures.sums().forEach((measure, sum) -> rule.put(measure.id(), sum));
              });
    }
  }

  private static Firmness firmness(JsonNode schedules) {
    return new Firmness(
        schedules
            .valueStream()
            .map(
                schedule -> {
                  Map<String, Firmness.Figures> rules = new LinkedHashMap<>();
                  schedule
                      .path("methods")
                      .forEachEntry(
                          (id, rule) ->
                              rules.put(
                                  id,
                                  new Firmness.Figures(
                                      rule.path("meanPrice").asDouble(), sums(rule))));
                  return new Firmness.Priced(schedule.path("productionCost").asDouble(), rules);
                })
            .toList());
  }

  /** An endless time and an unknown output are left out. */
  private static void put(CarryOver state, ObjectNode node) {
    ObjectNode units = node.putObject("generators");
    new TreeMap<>(state.units())
        .forEach(
            (name, unit) -> {
              ObjectNode fields = units.putObject(name).put("on", unit.on());
              if (Double.isFinite(unit.hours())) {
                fields.put("hours", unit.hours());
              }
              if (unit.mw() != null) {
                fields.put("mw", unit.mw());
              }
            });
    ObjectNode levels = node.putObject("levelsMwh");
    new TreeMap<>(state.levelsMwh()).forEach(levels::put);
  }

  private static CarryOver state(JsonNode node) {
    Map<String, CarryOver.Unit> units = new HashMap<>();
    node.path("generators")
        .forEachEntry(
            (name, unit) ->
                units.put(
                    name,
                    new CarryOver.Unit(
                        unit.path("on").asBoolean(),
                        unit.path("hours").asDouble(Double.POSITIVE_INFINITY),
                        unit.has("mw") ? Double.valueOf(unit.get("mw").asDouble()) : null)));
    Map<String, Double> levels = new HashMap<>();
    node.path("levelsMwh").forEachEntry((name, level) -> levels.put(name, level.asDouble()));
    return new CarryOver(units, levels);
  }
}
