package org.upliftexplorer.io.formats.ucjl;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.validation.Checks;

/** Restates the transmission lines and the contingencies. */
final class Lines {
  /** No emergency limit. A blank one would be the normal limit. */
  private static final double NO_EMERGENCY_LIMIT = 100_000_000;

  private static final String LINES = "Affected lines";

  private Lines() {}

  static void add(List<Part> lines, List<Part> contingencies, Draft draft) throws CaseException {
    Map<String, String> names = new HashMap<>();
    for (Part line : lines) {
      names.put(line.name(), addLine(line, !contingencies.isEmpty(), draft));
    }
    Set<String> lost = new LinkedHashSet<>();
    for (Part contingency : contingencies) {
      List<String> affected = new ArrayList<>();
      for (JsonNode name : contingency.list(LINES)) {
        affected.add(contingency.named(LINES, name, names, "Transmission lines"));
      }
      affected.stream().limit(1).forEach(lost::add);
      if (affected.size() > 1) {
        draft.changes.add(
            "Contingency of several lines",
            "Only its first line is lost, as in UnitCommitment.jl.",
            contingency.name());
      }
      // The format's page has one of these keys, and its reader has the other.
      if (contingency.list("Affected generators").size() + contingency.list("Affected units").size()
          > 0) {
        draft.changes.add(
            "Contingency of a generator",
            "No generator is lost, as in UnitCommitment.jl.",
            contingency.name());
      }
    }
    lost.forEach(draft.tree::addContingency);
  }

  /** Adds a line, and gives its name in the case. */
  private static String addLine(Part part, boolean hasContingencies, Draft draft)
      throws CaseException {
    String from = draft.bus(part, "Source bus");
    String to = draft.bus(part, "Target bus");
    double susceptance = part.number("Susceptance (S)", Range.ANY);
    if (from.equals(to)) {
      throw part.fault("Target bus", "must differ from \"Source bus\"");
    }
    ObjectNode line = draft.add(Section.LINES, part.name()).put("from", from).put("to", to);
    if (Math.abs(susceptance) * Checks.MAX_MAGNITUDE < 1) {
      line.put("reactance", 1).put("inService", false);
      draft.changes.add(
          "Line with no susceptance", "It is out of service, as it carries nothing.", part.name());
    } else {
      line.put("reactance", 1 / susceptance);
    }
    double normal = limit(part, "Normal flow limit (MW)", draft);
    double emergency = limit(part, "Emergency flow limit (MW)", draft);
    if (Double.isFinite(normal)) {
      line.put("limitMw", normal);
    }
    if (emergency != normal && (hasContingencies || Double.isFinite(emergency))) {
      line.put("emergencyLimitMw", Math.min(emergency, NO_EMERGENCY_LIMIT));
    }
    Series penalty = part.series("Flow limit penalty ($/MW)", Range.LIMIT, draft.periods, 5000);
    if (penalty.isZero()) {
      line.remove(List.of("limitMw", "emergencyLimitMw"));
    } else if (Double.isFinite(normal) || (hasContingencies && Double.isFinite(emergency))) {
      draft.changes.add(
          "Line limit that may be passed at a penalty",
          "The limit is firm, and load that cannot be reached is shed at the power balance penalty.",
          part.name());
    }
    return line.path("name").asText();
  }

  private static double limit(Part part, String key, Draft draft) throws CaseException {
    Series limit = part.series(key, Range.LIMIT, draft.periods, UnitLimits.NO_LIMIT);
    if (limit.isPerPeriod()) {
      draft.changes.add(
          "Line limit that changes with time", "Its lowest value holds throughout.", part.name());
    }
    return Draft.least(limit);
  }
}
