package org.upliftexplorer.io.tables.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upliftexplorer.io.tables.columns.Doubts.Answer;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Column.Status;
import org.upliftexplorer.io.tables.layout.Heading;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.layout.Vocabulary;
import org.upliftexplorer.io.tables.layout.Vocabulary.Match;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.market.Field;

/** What the headings of a table of units, buyers, fuels, buses or lines claim its columns to be. */
final class Claims {
  static final String DESCRIPTIONS = "descriptions";
  static final String EMPTY = "empty or all zeros";

  final Table table;
  final Doubts doubts;
  final Circumstances circumstances;
  private final Map<Column, Match> matches = new HashMap<>();
  private final List<Column> ours = new ArrayList<>();

  Claims(Table table, Doubts doubts, Circumstances circumstances) {
    this.table = table;
    this.doubts = doubts;
    this.circumstances = circumstances;
    table.columns().stream().filter(column -> !column.isChosen()).forEach(this::claim);
  }

  private void claim(Column column) {
    Optional<Field> own =
        List.of(Field.values()).stream()
            .filter(
                field ->
                    !field.unit("").isEmpty()
                        || field == Field.STARTUP_COST
                        || field == Field.SHUTDOWN_COST
                        || circumstances.exported())
            .filter(field -> field.heading(circumstances.currency()).equals(column.head().text()))
            .filter(field -> field != Field.CAPACITY_MWH)
            .findFirst();
    Optional<Match> match =
        Vocabulary.match(
            table.kind(), own.map(field -> Heading.of(field.label())).orElse(column.heading()));
    Optional<String> irrelevance =
        Vocabulary.irrelevance(table.kind(), column.heading())
            .filter(
                reason ->
                    !(circumstances.hasCarbonPrice()
                        && reason.startsWith("emissions")
                        && table.kind() == TableKind.GENERATORS));
    if (irrelevance.isPresent()
        && match
            .filter(Match::unitFits)
            .filter(found -> own.isPresent() || outranksIrrelevance(column, found.role()))
            .isEmpty()) {
      column.leaveOut(irrelevance.get());
    } else if (match.isPresent()) {
      matches.put(column, match.get());
      own.ifPresent(any -> ours.add(column));
      recast(column, match.get().role());
    }
  }

  /** A column that need not be read is read only where that cannot hold up the rest. */
  private static boolean outranksIrrelevance(Column column, Role role) {
    return switch (role) {
      case YEARLY_COST -> column.head().text().equals(Field.FIXED_COST.key());
      case EMERGENCY_LIMIT -> column.isOfNumbers();
      default -> true;
    };
  }

  /** Takes a column for what its heading would mean in another kind of table. */
  void adopt(Column column, Match match) {
    matches.put(column, match);
    recast(column, match.role());
  }

  /** Gives a column another role, in the unit that its heading states if that fits. */
  void recast(Column column, Role role) {
    column.readAs(Meaning.of(role, role.unitSpelt(unitWords(column)).orElse(role.units().get(0))));
  }

  /** Makes it a column of unknown meaning again. */
  void forget(Column column) {
    column.set(Meaning.IGNORED, Status.UNDECIDED);
  }

  /** The columns to which the reader has given one of some roles, and that are not in question. */
  List<Column> guessed(Role... roles) {
    return table.columns(roles).stream()
        .filter(column -> column.status() == Status.GUESSED)
        .toList();
  }

  List<Column> unknown() {
    return table.columns().stream().filter(column -> column.status() == Status.UNDECIDED).toList();
  }

  /** Whether the words that name its role are of some form. */
  boolean isCalled(Column column, String regex) {
    Match match = matches.get(column);
    return match != null && match.name().matches(regex);
  }

  String unitWords(Column column) {
    Match match = matches.get(column);
    return match == null ? "" : match.unit();
  }

  /** Takes a column's unit as settled, whatever its heading says. */
  void acceptUnit(Column column) {
    ours.add(column);
  }

  /** Whether its heading is this product's own, word for word. */
  boolean isOurs(Column column) {
    return ours.contains(column);
  }

  /** Whether only its values can tell its unit. */
  boolean lacksUnit(Column column) {
    return column.status() == Status.GUESSED
        && !isOurs(column)
        && unitWords(column).isEmpty()
        && column.bareNumbers().anyMatch(value -> value != 0);
  }

  /** Whether its heading states a unit that its role cannot have. */
  boolean hasOddUnit(Column column) {
    return column.status() == Status.GUESSED
        && column.role().hasUnit()
        && !isOurs(column)
        && !unitWords(column).isEmpty()
        && column.role().unitSpelt(unitWords(column)).isEmpty();
  }

  /** Leaves one column with a role, or asks which it is to be. */
  void settleRivals(Role role) {
    List<Column> rivals = withoutIdle(table.columns(role));
    List<Column> chosen = rivals.stream().filter(Column::isChosen).toList();
    if (chosen.size() > 1) {
      doubts.problem(
          chosen.get(1),
          chosen.get(0).head().quoted()
              + " has the role \""
              + role.label()
              + "\" too. Leave one out");
    } else if (rivals.size() > 1) {
      List<Answer> answers = new ArrayList<>(rivals.stream().map(Answer::only).toList());
      if (role == Role.MARGINAL_COST) {
        answers.add(
            new Answer(
                "Add them up", column -> Meaning.of(Role.VARIABLE_COST, column.meaning().unit())));
      }
      doubts.ask(rivals, "each could be the column \"" + role.label() + "\".", answers);
    }
  }

  /** Of columns that claim one thing, it leaves out those that another plainly outranks. */
  List<Column> withoutIdle(List<Column> rivals) {
    Optional<Column> best =
        rivals.stream()
            .filter(Column::isChosen)
            .findFirst()
            .or(() -> rivals.stream().filter(Claims::hasValues).findFirst())
            .or(() -> rivals.stream().findFirst());
    for (Column other : rivals) {
      if (other.status() == Status.GUESSED && !other.equals(best.orElseThrow())) {
        if (best.get().isChosen() || !hasValues(other) || isSame(other, best.get())) {
          other.leaveOut(best.get().head().quoted() + " gives that already");
        }
      }
    }
    return rivals.stream().filter(column -> column.role() != Role.IGNORE).toList();
  }

  /** Planning models write -1 and 0 for "no limit", beside the column that has the real figures. */
  private static boolean hasValues(Column column) {
    return switch (column.role()) {
      case MAXIMUM, TOTAL_CAPACITY, MINIMUM, ENERGY -> column.largest() > 0;
      default -> !column.isZero();
    };
  }

  private static boolean isSame(Column one, Column other) {
    return one.meaning().equals(other.meaning())
        && IntStream.range(0, one.cells().size())
            .allMatch(row -> one.cell(row).text().equals(other.cell(row).text()));
  }
}
