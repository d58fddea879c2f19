package org.upliftexplorer.io.formats.pypsa;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;

/** The case that a network is becoming, and what had to be changed on the way. */
final class Draft {
  final CaseTree tree = new CaseTree();
  final Substitutions substitutions;
  final Snapshots snapshots;
  final Capacities capacities;

  private final Set<List<Object>> names = new HashSet<>();

  Draft(NetworkFiles files, Substitutions substitutions) throws CaseException {
    this.substitutions = substitutions;
    snapshots = files.snapshots();
    capacities = new Capacities(files, substitutions);
  }

  /**
   * Adds a row. In PyPSA a load may have a generator's name, so a name that is taken gets a noun
   * after it.
   */
  ObjectNode add(Section table, String name, String noun) {
    String free = name;
    for (int copy = 1; !names.add(List.of(table.nameScope(), free)); copy++) {
      free = name + " (" + noun + (copy == 1 ? "" : " " + copy) + ")";
    }
    return tree.add(table, free);
  }

  /** Adds a generator or a store, whose carrier is its technology. */
  ObjectNode addSeller(Section table, Component part, String noun, String bus) {
    return add(table, part.name(), noun)
        .put("bus", bus)
        .put("technology", Words.oneLine(part.row().text("carrier")));
  }

  ObjectNode addDemand(String name, String noun, String bus, Series mw) throws CaseException {
    return put(add(Section.DEMANDS, name, noun).put("bus", bus), "maxMw", mw);
  }

  ObjectNode put(ObjectNode row, String field, Series values) throws CaseException {
    return row.set(field, CaseTree.series(snapshots.byPeriod(values)));
  }

  /** Counts something that a component has and a market cannot, if it has it. */
  void countIf(boolean has, Component part, String what, String instead) {
    if (has) {
      substitutions.add(what, instead, part.name());
    }
  }

  /** The mean of an attribute that cannot change in a case. */
  double mean(Component part, String attribute, double otherwise) throws CaseException {
    Series values = part.series(attribute, otherwise);
    countIf(
        Values.varies(values),
        part,
        "Changing " + attribute + " of a " + part.kind().noun,
        "Its mean holds throughout.");
    return Values.mean(values);
  }
}
