package org.upliftexplorer.study.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Words;

/** Finds the rows that a change is made to. */
final class Reach {
  private Reach() {}

  static Optional<Field> field(Section section, String key) {
    return Field.of(section).stream().filter(field -> field.key().equals(key)).findFirst();
  }

  /** They are in the order of their tables, and there is at least one. */
  static List<CaseValues.Row> of(Change change, CaseValues values) throws Misfit {
    Predicate<CaseValues.Row> suits =
        row -> !(change instanceof Change.Adjust adjust) || takes(row.table(), adjust.input());
    String who = change.who();
    List<CaseValues.Row> all =
        Stream.of(Section.values())
            .filter(section -> section.isTable() != who.isEmpty())
            .filter(section -> change.table() == null || section == change.table())
            // A participant comes before a bus or a line of the same name.
            .sorted(Comparator.comparing(section -> section.nameScope() != Section.GENERATORS))
            .flatMap(values::places)
            .toList();
    List<CaseValues.Row> named = all.stream().filter(row -> values.name(row).equals(who)).toList();
    List<CaseValues.Row> found = named.stream().filter(suits).limit(1).toList();
    if (found.isEmpty()
        && !who.isEmpty()
        && named.stream().noneMatch(row -> row.table().nameScope() == Section.GENERATORS)) {
      List<CaseValues.Row> group = group(who, all, values);
      named = group.isEmpty() ? named : group;
      found = group.stream().filter(suits).toList();
    }
    if (named.isEmpty()) {
      throw new Misfit(
          "the case has no row and no technology called \"" + Words.shorten(who, 40) + "\"");
    } else if (found.isEmpty()) {
      throw new Misfit(
          who.isEmpty()
              ? "that input belongs to a row, so say whose it is"
              : "a " + named.get(0).table().noun() + " has no such input");
    }
    return found;
  }

  private static List<CaseValues.Row> group(
      String who, List<CaseValues.Row> all, CaseValues values) {
    List<CaseValues.Row> sellers =
        all.stream().filter(row -> values.technology(row).equalsIgnoreCase(who)).toList();
    return sellers.isEmpty() && who.equalsIgnoreCase(Change.ALL_BUYERS)
        ? all.stream().filter(row -> row.table() == Section.DEMANDS).toList()
        : sellers;
  }

  private static boolean takes(Section section, String input) {
    return input.equals(Change.SIZE)
        ? section == Section.GENERATORS || section == Section.STORAGE
        : field(section, input).isPresent();
  }
}
