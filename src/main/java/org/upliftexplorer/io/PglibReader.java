package org.upliftexplorer.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.tolerance.Mw;
import org.upliftexplorer.tolerance.Price;

/**
 * Reads a case of Power Grid Lib's unit commitment library (PGLib-UC), by restating it in our own
 * format.
 *
 * <p>There, ramps also bind as a unit starts and stops, which is folded into its start-up and
 * shut-down limits here. A cost curve starts at the minimum there and at zero here, so the cost of
 * the minimum is split into a first block and an operating cost that is not negative.
 */
final class PglibReader {
  private static final String THERMAL = "thermal_generators";
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private PglibReader() {}

  static boolean recognizes(JsonNode root) {
    return root.has(THERMAL) && !root.has("format");
  }

  static Market read(JsonNode root) throws CaseException {
    ObjectNode market =
        NODES
            .objectNode()
            .put("description", "A system in the format of PGLib-UC. Its demand is fixed.");
    market.set("periods", field(root, "time_periods", ""));
    market.set("reserveMw", root.get("reserves"));
    market
        .putArray("demands")
        .addObject()
        .put("name", "Demand")
        .set("maxMw", field(root, "demand", ""));
    ArrayNode units = market.putArray("generators");
    for (Map.Entry<String, JsonNode> unit : root.get(THERMAL).properties()) {
      thermal(
          unit.getValue(),
          units.addObject().put("name", unit.getKey()),
          THERMAL + ", \"" + Words.shorten(unit.getKey(), 40) + "\", ");
    }
    for (Map.Entry<String, JsonNode> unit : root.path("renewable_generators").properties()) {
      String where = "renewable_generators, \"" + Words.shorten(unit.getKey(), 40) + "\", ";
      ObjectNode renewable =
          units
              .addObject()
              .put("name", unit.getKey())
              .put("marginalCost", 0)
              .put("mustRun", true)
              .put("initiallyOn", true)
              .put("renewable", true);
      renewable.set("minMw", field(unit.getValue(), "power_output_minimum", where));
      renewable.set("maxMw", field(unit.getValue(), "power_output_maximum", where));
    }
    return CaseReader.read(market, List.of());
  }

  private static void thermal(JsonNode source, ObjectNode unit, String where) throws CaseException {
    double min = number(source, "power_output_minimum", where);
    double rampUp = number(source, "ramp_up_limit", where);
    double rampDown = number(source, "ramp_down_limit", where);
    boolean on = number(source, "unit_on_t0", where) != 0;
    unit.put("minMw", min)
        .put("initiallyOn", on)
        .put("mustRun", number(source, "must_run", where) != 0)
        .put("minUpHours", number(source, "time_up_minimum", where))
        .put("minDownHours", number(source, "time_down_minimum", where))
        .put("initialHours", number(source, on ? "time_up_t0" : "time_down_t0", where))
        .put("rampUpMwPerHour", rampUp)
        .put("rampDownMwPerHour", rampDown)
        .put(
            "startupMaxMw",
            Math.min(number(source, "ramp_startup_limit", where), decimal(min + rampUp)))
        .put(
            "shutdownMaxMw",
            Math.min(number(source, "ramp_shutdown_limit", where), decimal(min + rampDown)));
    if (on) {
      unit.put("initialMw", number(source, "power_output_t0", where));
    }
    List<Step> tiers = steps(source, "startup", "lag", where);
    if (tiers.size() == 1) {
      unit.put("startupCost", tiers.get(0).cost());
    } else {
      write(unit, Field.STARTUP_TIERS, tiers);
    }
    offer(
        steps(source, "piecewise_production", "mw", where),
        min,
        number(source, "power_output_maximum", where),
        unit,
        where);
  }

  private static void offer(List<Step> curve, double min, double max, ObjectNode unit, String where)
      throws CaseException {
    if (Math.abs(curve.get(0).size() - min) > Mw.AT_LIMIT || min > max) {
      throw new CaseException(
          where
              + "piecewise_production: must start at the minimum output, which must not be above the maximum");
    }
    List<Step> blocks = new ArrayList<>();
    for (int k = 1; k < curve.size(); k++) {
      Step from = curve.get(k - 1);
      double size = decimal(Math.min(curve.get(k).size(), max) - (k == 1 ? min : from.size()));
      double slope = (curve.get(k).cost() - from.cost()) / (curve.get(k).size() - from.size());
      double before = blocks.isEmpty() ? slope : blocks.get(blocks.size() - 1).cost();
      if (size < 0 || slope < before - Price.UNIQUE) {
        throw new CaseException(
            where
                + "piecewise_production: point "
                + (k + 1)
                + " must lie beyond the one before it, on a convex curve");
      } else if (size > 0) {
        blocks.add(new Step(size, Math.max(slope, before)));
      }
    }
    double atMinimum = curve.get(0).cost();
    double first =
        min == 0
            ? 0
            : Math.min(
                atMinimum / min,
                blocks.isEmpty() ? Double.POSITIVE_INFINITY : blocks.get(0).cost());
    if (!blocks.isEmpty() && first == blocks.get(0).cost()) {
      blocks.set(0, new Step(decimal(min + blocks.get(0).size()), first));
    } else if (min > 0 || blocks.isEmpty()) {
      blocks.add(0, new Step(min, first));
    }
    unit.put("operatingCost", decimal(atMinimum - first * min));
    if (blocks.size() == 1) {
      unit.put("maxMw", blocks.get(0).size()).put("marginalCost", blocks.get(0).cost());
    } else {
      write(unit, Field.BLOCKS, blocks);
    }
  }

  private static void write(ObjectNode unit, Field field, List<Step> steps) {
    ArrayNode list = unit.putArray(field.key());
    steps.forEach(
        step ->
            list.addObject()
                .put(FieldNames.stepKeys(field).get(0), step.size())
                .put(FieldNames.stepKeys(field).get(1), step.cost()));
  }

  private static List<Step> steps(JsonNode unit, String key, String sizeKey, String where)
      throws CaseException {
    List<Step> steps = new ArrayList<>();
    for (JsonNode step : field(unit, key, where)) {
      steps.add(
          new Step(
              number(step, sizeKey, where + key + ", "), number(step, "cost", where + key + ", ")));
    }
    if (steps.isEmpty()) {
      throw new CaseException(where + key + ": a list in [ ] with at least one entry is needed");
    }
    return steps;
  }

  private static double number(JsonNode object, String key, String where) throws CaseException {
    JsonNode node = field(object, key, where);
    if (!node.isBoolean() && (!node.isNumber() || !(Math.abs(node.doubleValue()) < 1e12))) {
      throw new CaseException(where + key + ": must be a number");
    }
    return node.asDouble();
  }

  private static JsonNode field(JsonNode object, String key, String where) throws CaseException {
    if (!object.hasNonNull(key)) {
      throw new CaseException(where + key + ": it is missing from this PGLib-UC file");
    }
    return object.get(key);
  }

  /** A sum or a difference of decimals, without the noise of binary arithmetic. */
  private static double decimal(double value) {
    return Numbers.roundTo(value, Price.DIGITS) + 0.0;
  }
}
