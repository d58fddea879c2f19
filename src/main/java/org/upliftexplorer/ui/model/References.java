package org.upliftexplorer.ui.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.NameList;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;

/** The cells that name a row of another table, and how they follow a change to that row. */
public final class References {
  /** The fields that say where a generator, a store or a buyer is. */
  static final List<Field> LOCATIONS =
      List.of(Field.GENERATOR_BUS, Field.STORE_BUS, Field.DEMAND_BUS);

  private References() {}

  /** The fields that name rows of a table. */
  public static List<Field> to(Section table) {
    return switch (table) {
      case BUSES ->
          List.of(
              Field.GENERATOR_BUS,
              Field.STORE_BUS,
              Field.DEMAND_BUS,
              Field.LINE_FROM,
              Field.LINE_TO,
              Field.LINK_FROM,
              Field.LINK_TO,
              Field.RESERVE_BUSES);
      case GENERATORS, STORAGE -> List.of(Field.RESERVE_UNITS);
      case LINES -> List.of(Field.CONTINGENCY);
      default -> List.of();
    };
  }

  /** Follows a row that has just been renamed, unless another row has either of its names. */
  static CaseDraft afterRenaming(CaseDraft draft, Section table, String before, String after) {
    if (!mayBeNamed(draft, table)
        || namesakes(draft, table).filter(List.of(before, after)::contains).count() != 1) {
      return draft;
    }
    return rewritten(
        draft,
        to(table),
        names -> names.stream().map(name -> name.equals(before) ? after : name).toList());
  }

  /**
   * Takes rows that have just been removed off the contingencies and the reserves' lists. The last
   * name on a list stays, to be marked as wrong, because a blank list would mean everyone.
   */
  static CaseDraft afterRemoving(CaseDraft draft, Section table, List<String> removed) {
    Set<String> gone = new HashSet<>(removed);
    namesakes(draft, table).forEach(gone::remove);
    if (table == Section.LINES) {
      return draft.withoutRows(
          Section.CONTINGENCIES,
          IntStream.range(0, draft.rowCount(Section.CONTINGENCIES))
              .filter(row -> gone.contains(draft.name(Section.CONTINGENCIES, row)))
              .boxed()
              .toList());
    }
    return rewritten(
        draft,
        to(table),
        names ->
            gone.containsAll(names)
                ? names
                : names.stream().filter(name -> !gone.contains(name)).toList());
  }

  private static boolean mayBeNamed(CaseDraft draft, Section table) {
    return to(table).stream().anyMatch(field -> draft.rowCount(field.section()) > 0);
  }

  /** The names of a table's rows, and of all others that must differ from them. */
  private static Stream<String> namesakes(CaseDraft draft, Section table) {
    return Section.tables().stream()
        .filter(other -> other.nameScope() == table.nameScope())
        .flatMap(other -> draft.names(other).stream());
  }

  private static CaseDraft rewritten(
      CaseDraft draft, List<Field> fields, UnaryOperator<List<String>> change) {
    CaseDraft changed = draft;
    for (Field field : fields) {
      boolean isList = field.kind() == Field.Kind.NAMES;
      for (int row = 0; row < draft.rowCount(field.section()); row++) {
        Place place = Place.of(field, row);
        List<String> before =
            isList ? NameList.read(draft.text(place)) : List.of(draft.text(place));
        List<String> after = change.apply(before);
        if (!after.equals(before)) {
          changed = changed.with(place, isList ? NameList.write(after) : after.get(0));
        }
      }
    }
    return changed;
  }
}
