package org.upliftexplorer.study.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;

/** Finds the changes that turn one case into another. Rows are matched by name. */
final class Difference {
  /** A series that differs in more periods than this is set as a whole. */
  private static final int MOST_SINGLE_PERIODS = 6;

  private final CaseValues target;
  private final Operation.@Nullable Arithmetic hint;
  private final List<Change> changes = new ArrayList<>();
  private CaseValues now;

  private Difference(CaseValues from, CaseValues target, Operation.@Nullable Arithmetic hint) {
    now = from;
    this.target = target;
    this.hint = hint;
  }

  /** A hint is used wherever it gives the right values. Any other input that differs is set. */
  static List<Change> between(
      CaseValues from, CaseValues target, Operation.@Nullable Arithmetic hint) {
    Difference difference = new Difference(from, target, hint);
    Section.tables().forEach(difference::matchNames);
    Stream.of(Section.values()).forEach(difference::matchValues);
    return difference.changes;
  }

  /**
   * Each old name's new one. A row has been renamed if it stands where it did, and neither case has
   * both of its names.
   */
  static Map<String, String> renamed(Section table, CaseValues from, CaseValues to) {
    List<String> before = from.names(table);
    List<String> after = to.names(table);
    Map<String, String> renamed = new LinkedHashMap<>();
    for (int row = 0; before.size() == after.size() && row < before.size(); row++) {
      if (!before.get(row).equals(after.get(row))
          && !after.contains(before.get(row))
          && !before.contains(after.get(row))) {
        renamed.put(before.get(row), after.get(row));
      }
    }
    return renamed;
  }

  private void matchNames(Section table) {
    renamed(table, now, target)
        .forEach(
            (before, after) ->
                make(
                    table,
                    in ->
                        new Change.Adjust(
                            before,
                            in,
                            Field.nameIn(table).key(),
                            Operation.SET,
                            after,
                            Place.ALL_PERIODS)));
    Set<String> wanted = Set.copyOf(target.names(table));
    now.names(table).stream()
        .filter(name -> !wanted.contains(name))
        .forEach(name -> make(table, in -> new Change.Remove(name, in)));
  }

  private void matchValues(Section section) {
    List<String> names = target.names(section);
    for (int row = 0; row < names.size(); row++) {
      Map<Field, Object> wanted = target.rows(section).get(row);
      int here =
          row < now.rowCount(section)
                  && now.name(new CaseValues.Row(section, row)).equals(names.get(row))
              ? row
              : now.names(section).indexOf(names.get(row));
      if (here < 0) {
        String after = row == 0 || row == now.rowCount(section) ? "" : names.get(row - 1);
        make(section, in -> new Change.Add(section, wanted, after));
      } else if (!now.rows(section).get(here).equals(wanted)) {
        // Steps come first, as they decide what a change to the inputs that they replace means.
        Field.of(section).stream()
            .sorted(Comparator.comparing(field -> field.kind() != Field.Kind.STEPS))
            .forEach(
                field -> matchValue(new CaseValues.Row(section, here), field, wanted.get(field)));
      }
    }
  }

  private void matchValue(CaseValues.Row row, Field field, @Nullable Object wanted) {
    Object value = now.get(field, row.index());
    if (Objects.equals(value, wanted) || followsHint(row, field)) {
      return;
    }
    String who = now.name(row);
    if (wanted instanceof Series after
        && after.isPerPeriod()
        && value instanceof Series before
        && (!before.isPerPeriod() || before.size() == after.size())) {
      int[] periods =
          IntStream.range(0, after.size()).filter(t -> before.at(t) != after.at(t)).toArray();
      if (periods.length > 0 && periods.length <= MOST_SINGLE_PERIODS) {
        IntStream.of(periods)
            .forEach(
                t ->
                    make(
                        row.table(),
                        in ->
                            new Change.Adjust(
                                who, in, field.key(), Operation.SET, after.at(t), t)));
        return;
      }
    }
    Object plain =
        wanted instanceof Series series && !series.isPerPeriod()
            ? Double.valueOf(series.at(0))
            : wanted;
    make(
        row.table(),
        in -> new Change.Adjust(who, in, field.key(), Operation.SET, plain, Place.ALL_PERIODS));
  }

  /** Tries the hint on the row's whole technology or on all buyers, and then on the row alone. */
  private boolean followsHint(CaseValues.Row row, Field field) {
    if (hint == null) {
      return false;
    }
    String input =
        field == Field.BLOCKS
            ? Field.MARGINAL_COST.key()
            : field == Field.STARTUP_TIERS ? Field.STARTUP_COST.key() : field.key();
    String group = row.table() == Section.DEMANDS ? Change.ALL_BUYERS : now.technology(row);
    for (String who : List.of(group, now.name(row))) {
      Change change = new Change.Adjust(who, input, hint.operation(), hint.amount());
      try {
        List<CaseValues.Row> rows = Reach.of(change, now);
        if (rows.contains(row) && (rows.size() > 1 || who.equals(now.name(row)))) {
          CaseValues tried = Editor.apply(change, now);
          if (!tried.values(row).equals(now.values(row))
              && rows.stream().allMatch(each -> isNearer(each, tried))) {
            changes.add(change);
            now = tried;
            return true;
          }
        }
      } catch (Misfit e) {
        // The hint is not about this input.
      }
    }
    return false;
  }

  /** Whether all that a trial has changed in a row is as it should be. */
  private boolean isNearer(CaseValues.Row row, CaseValues tried) {
    int there = target.names(row.table()).indexOf(now.name(row));
    return there >= 0
        && Field.of(row.table()).stream()
            .allMatch(
                field -> {
                  Object value = tried.get(field, row.index());
                  return Objects.equals(value, now.get(field, row.index()))
                      || Objects.equals(value, target.get(field, there));
                });
  }

  /** Makes a change, which names its table only if it would otherwise reach another. */
  private void make(Section table, Function<@Nullable Section, Change> inTable) {
    try {
      Change change = inTable.apply(null);
      if (!(change instanceof Change.Add) && Reach.of(change, now).get(0).table() != table) {
        change = inTable.apply(table);
      }
      now = Editor.apply(change, now);
      changes.add(change);
    } catch (Misfit e) {
      throw new IllegalStateException("A change was made for values that it does not fit", e);
    }
  }
}
