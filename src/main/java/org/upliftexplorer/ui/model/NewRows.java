package org.upliftexplorer.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.upliftexplorer.market.Direction;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;

/** Adds sound rows with round numbers, so that results stay on screen while they are filled in. */
public final class NewRows {
  private NewRows() {}

  /** A link brings a network with it if there is none. A contingency needs an unlisted line. */
  public static CaseDraft add(CaseDraft before, Section table) {
    if (table == Section.CONTINGENCIES) {
      return withContingencies(before, unlistedLines(before).stream().limit(1).toList());
    }
    CaseDraft draft = table == Section.LINKS ? withNetwork(before) : before;
    int row = draft.rowCount(table);
    draft = draft.withBlankRow(table);
    for (Map.Entry<Field, String> text : texts(table, draft.names(Section.BUSES)).entrySet()) {
      draft = draft.with(Place.of(text.getKey(), row), text.getValue());
    }
    return draft;
  }

  /** Starts a network, if there is none: two buses and a line, with everyone at the first. */
  public static CaseDraft withNetwork(CaseDraft draft) {
    if (draft.rowCount(Section.BUSES) > 0) {
      return draft;
    }
    CaseDraft wired = add(add(add(draft, Section.BUSES), Section.BUSES), Section.LINES);
    return wired.withAll(References.LOCATIONS, wired.name(Section.BUSES, 0));
  }

  public static CaseDraft withEveryLineAsContingency(CaseDraft draft) {
    return withContingencies(draft, unlistedLines(draft));
  }

  /** The lines that are not yet contingencies. */
  private static List<String> unlistedLines(CaseDraft draft) {
    List<String> lines = new ArrayList<>(draft.names(Section.LINES));
    lines.removeAll(draft.names(Section.CONTINGENCIES));
    return lines.stream().filter(line -> !line.isEmpty()).distinct().toList();
  }

  private static CaseDraft withContingencies(CaseDraft draft, List<String> lines) {
    CaseDraft changed = draft;
    for (String line : lines) {
      Place next = Place.of(Field.CONTINGENCY, changed.rowCount(Section.CONTINGENCIES));
      changed = changed.withBlankRow(Section.CONTINGENCIES).with(next, line);
    }
    return changed;
  }

  private static Map<Field, String> texts(Section table, List<String> buses) {
    String first = buses.isEmpty() ? "" : buses.get(0);
    String last = buses.isEmpty() ? "" : buses.get(buses.size() - 1);
    return switch (table) {
      case GENERATORS ->
          Map.of(
              Field.GENERATOR_BUS,
              first,
              Field.MIN_MW,
              "0",
              Field.MAX_MW,
              "100",
              Field.MARGINAL_COST,
              "50",
              Field.OPERATING_COST,
              "0",
              Field.STARTUP_COST,
              "0");
      case STORAGE ->
          Map.of(
              Field.STORE_BUS,
              first,
              Field.CHARGE_MW,
              "25",
              Field.DISCHARGE_MW,
              "25",
              Field.CAPACITY_MWH,
              "100",
              Field.CHARGE_EFFICIENCY,
              "0.95",
              Field.DISCHARGE_EFFICIENCY,
              "0.95");
      case DEMANDS -> Map.of(Field.DEMAND_BUS, first, Field.DEMAND_MW, "0");
      // A firm requirement could leave the case with no schedule.
      case RESERVES ->
          Map.of(
              Field.REQUIREMENT,
              "10",
              Field.DIRECTION,
              Direction.UP.id(),
              Field.SHORTAGE,
              "rest @ 1000");
      case LINES -> Map.of(Field.LINE_FROM, first, Field.LINE_TO, last, Field.REACTANCE, "0.1");
      case LINKS -> Map.of(Field.LINK_FROM, first, Field.LINK_TO, last, Field.LINK_LIMIT, "50");
      default -> Map.of();
    };
  }
}
