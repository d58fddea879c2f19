package org.upliftexplorer.io.formats.pglib;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseFormat;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CostCurve;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.formats.Restated;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Words;

/**
 * Reads a case of Power Grid Lib's unit commitment library (PGLib-UC), by restating it in our own
 * format.
 *
 * <p>There, ramps also bind as a unit starts and stops, which is folded into its start-up and
 * shut-down limits here.
 */
@API(status = API.Status.INTERNAL)
public final class PglibReader implements CaseFormat {
  private static final String THERMAL = "thermal_generators";

  @Override
  public String name() {
    return "PGLib-UC";
  }

  @Override
  public boolean recognizes(Source source) {
    return recognizes(source.json());
  }

  public static boolean recognizes(JsonNode root) {
    return root.has(THERMAL) && !root.has("format");
  }

  @Override
  public Restated read(Source source, Days days) throws CaseException {
    return new Restated(read(source.json(), source.title()), List.of(), List.of());
  }

  public static Market read(JsonNode root, String title) throws CaseException {
    CaseTree tree = new CaseTree();
    ObjectNode market =
        tree.root()
            .put("name", title)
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
    return tree.toMarket();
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
    CaseTree.putStartupCosts(unit, steps(source, "startup", "lag", where));
    CostCurve.offer(
        steps(source, "piecewise_production", "mw", where),
        min,
        number(source, "power_output_maximum", where),
        unit,
        where + "piecewise_production: ");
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
}
