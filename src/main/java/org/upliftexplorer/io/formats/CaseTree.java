package org.upliftexplorer.io.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseReader;
import org.upliftexplorer.io.FieldNames;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.tolerance.Price;

/**
 * A case being put together with the fields of our own format, so that it meets the same checks as
 * a case file.
 */
@API(status = API.Status.INTERNAL)
public final class CaseTree {
  private final ObjectNode root = JsonNodeFactory.instance.objectNode();

  /** The case's own fields, such as "periods". */
  public ObjectNode root() {
    return root;
  }

  /** Adds a generator, store, demand, reserve, line or link. */
  public ObjectNode add(Section table, String name) {
    return rows(table).addObject().put("name", name);
  }

  public void addBus(String name) {
    rows(Section.BUSES).add(name);
  }

  /** Adds a bus with its place on a map, where x grows to the east and y to the north. */
  public void addBus(String name, double x, double y) {
    add(Section.BUSES, name).put(Field.BUS_X.key(), x).put(Field.BUS_Y.key(), y);
  }

  public void addContingency(String line) {
    rows(Section.CONTINGENCIES).add(line);
  }

  /** A value for each period, or just one if they are all the same. */
  public static JsonNode series(double[] values) {
    if (values.length > 0 && Arrays.stream(values).allMatch(value -> value == values[0])) {
      return JsonNodeFactory.instance.numberNode(values[0]);
    }
    ArrayNode list = JsonNodeFactory.instance.arrayNode(values.length);
    Arrays.stream(values).forEach(list::add);
    return list;
  }

  /** Gives a row its blocks, tiers or steps of shortage. */
  public static void putSteps(ObjectNode row, Field field, List<Step> steps) {
    List<String> keys = FieldNames.stepKeys(field);
    ArrayNode list = row.putArray(field.key());
    for (Step step : steps) {
      ObjectNode node = list.addObject();
      if (step.size() != Double.POSITIVE_INFINITY) {
        node.put(keys.get(0), step.size());
      }
      node.put(keys.get(1), step.cost());
    }
  }

  /** Gives a unit the cost of a start by its hours off, of which there is at least one. */
  public static void putStartupCosts(ObjectNode unit, List<Step> tiers) {
    if (tiers.size() == 1) {
      unit.put("startupCost", tiers.get(0).cost());
    } else {
      putSteps(unit, Field.STARTUP_TIERS, tiers);
    }
  }

  /** A sum or a difference of decimals, without the noise of binary arithmetic. */
  public static double decimal(double value) {
    return Numbers.roundTo(value, Price.DIGITS) + 0.0;
  }

  /** The market, if it is valid. */
  public Market toMarket() throws CaseException {
    return CaseReader.read(root, List.of());
  }

  private ArrayNode rows(Section table) {
    return root.withArrayProperty(CaseReader.key(table));
  }

  /** Gives a link its limit each way. The reverse limit is left blank where it is the same. */
  public static void limitLink(ObjectNode link, double forthMw, double backMw) {
    link.put("limitMw", forthMw);
    if (backMw != forthMw) {
      link.put("reverseLimitMw", backMw);
    }
  }
}
