package org.upliftexplorer.io.formats.ucjl;

import static org.upliftexplorer.io.formats.CaseTree.decimal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.io.formats.UniqueNames;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;

/** The case so far, and what all its parts need to know. */
final class Draft {
  final CaseTree tree = new CaseTree();
  final Substitutions changes = new Substitutions();
  final List<String> notes = new ArrayList<>();
  final int periods;

  /** The file's costs and ramps are per time step, and this many times as much per hour. */
  final int stepsPerHour;

  /** Each bus's name in the case, by its name in the file. */
  final Map<String, String> buses = new HashMap<>();

  private final Map<Section, UniqueNames> names = new EnumMap<>(Section.class);

  Draft(int periods, int stepsPerHour) {
    this.periods = periods;
    this.stepsPerHour = stepsPerHour;
  }

  /** A name that nothing else in a table's scope has. */
  String claim(Section table, String wanted) {
    String name =
        names.computeIfAbsent(table.nameScope(), scope -> new UniqueNames()).claim(wanted);
    if (!name.equals(wanted)) {
      changes.add(
          "Name that is taken or is not plain text", "It is changed to the one shown.", name);
    }
    return name;
  }

  ObjectNode add(Section table, String name) {
    return tree.add(table, claim(table, name));
  }

  /** Adds a generator, store or buyer at its bus. */
  ObjectNode addAtBus(Section table, Part part) throws CaseException {
    return add(table, part.name()).put("bus", bus(part, "Bus"));
  }

  String bus(Part part, String key) throws CaseException {
    return part.named(key, part.get(key), buses, "Buses");
  }

  void put(ObjectNode row, String key, Series values) {
    row.set(key, CaseTree.series(values.stream().toArray()));
  }

  /** A field that gives money per MW and time step, as money per MWh. */
  Series price(Part part, String key) throws CaseException {
    return part.series(key, Range.ANY, periods).map(price -> price * stepsPerHour);
  }

  /** The mean of values that a market holds only one of. */
  double mean(Series values, String what, String owner) {
    if (!values.isPerPeriod()) {
      return values.at(0);
    }
    changes.add(what + " that changes with time", "Its mean holds throughout.", owner);
    return decimal(values.stream().average().orElseThrow());
  }

  static double least(Series values) {
    return values.stream().min().orElseThrow();
  }

  static double most(Series values) {
    return values.stream().max().orElseThrow();
  }
}
