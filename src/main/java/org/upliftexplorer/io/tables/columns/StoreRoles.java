package org.upliftexplorer.io.tables.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.columns.Doubts.Answer;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Column.Status;
import org.upliftexplorer.io.tables.layout.StoreWords;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.layout.Vocabulary;
import org.upliftexplorer.io.tables.layout.Vocabulary.Match;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.Unit;

/** Decides the columns that describe stores, in a table of their own or among the generators. */
final class StoreRoles {
  /**
   * Beside rows that are marked as storage, such columns never hold up a reading, since mappings
   * from before format 2 have no answer for them.
   */
  private static final String NEVER_ASKED =
      "selfdisch.*|eff(iciency)?(up|down|dn|store|dispatch)|.*(charg|roundtrip|pump).*|ratiopowertoenergy|(min|max)?duration.*|maxhours|soc.*";

  private static final String IN_DOUBT =
      "its unit is in doubt; choose its role and unit to have it read";

  private static final Role[] LEVELS = {
    Role.MIN_LEVEL, Role.MAX_LEVEL, Role.INITIAL_LEVEL, Role.FINAL_LEVEL
  };
  private static final Role[] EFFICIENCIES = {
    Role.CHARGE_EFFICIENCY, Role.DISCHARGE_EFFICIENCY, Role.ROUND_TRIP, Role.EACH_WAY
  };

  private final Claims claims;
  private final Table table;
  private final Doubts doubts;

  StoreRoles(Claims claims) {
    this.claims = claims;
    table = claims.table;
    doubts = claims.doubts;
  }

  /** Among generators, it finds the columns that only their stores use. */
  void claimAmongGenerators() {
    List<Column> adopted = new ArrayList<>();
    for (Column column : table.columns()) {
      Optional<Match> match =
          column.isChosen() || column.isZero() || column.numberCount() == 0
              ? Optional.empty()
              : Vocabulary.match(TableKind.STORAGE, column.heading())
                  .filter(any -> any.role().isOfStores());
      if (match.isPresent() && column.status() == Status.UNDECIDED) {
        adopted.add(column);
        claims.adopt(column, match.get());
      } else if (match.isPresent()
          && column.status() == Status.GUESSED
          && isOnlyOfStores(column, match.get())) {
        claims.adopt(column, match.get());
      }
    }
    if (rows(this::isStore).findAny().isEmpty()) {
      adopted.forEach(claims::forget);
      askIfStores(adopted);
    }
    setAsideWhatIsOdd();
  }

  private void setAsideWhatIsOdd() {
    boolean marked = isMarked();
    for (Column column : table.columns()) {
      if (marked
          && column.status() == Status.GUESSED
          && column.role().isOfStores()
          && isNeverAsked(column)) {
        Column first = table.columns(column.role()).get(0);
        if (claims.hasOddUnit(column)) {
          column.leaveOut(IN_DOUBT);
        } else if (!first.equals(column) && first.largest() > 0) {
          column.leaveOut(first.head().quoted() + " is taken for that");
        }
      }
    }
  }

  private boolean isMarked() {
    return rows(row -> Technologies.isMarkedAsStore(table, row)).findAny().isPresent();
  }

  private static boolean isNeverAsked(Column column) {
    return column.heading().flat().matches(NEVER_ASKED);
  }

  /** Whether a column that could be the generators' has nothing for any but the stores. */
  private boolean isOnlyOfStores(Column column, Match match) {
    return match.unitFits() && rows(row -> column.number(row) > 0).allMatch(this::isStore);
  }

  private void askIfStores(List<Column> columns) {
    Function<Column, Role> role =
        column -> Vocabulary.role(TableKind.STORAGE, column.head().text()).orElseThrow();
    if (columns.stream().map(role).anyMatch(Role::isOfEnergy)) {
      List<Column> clear =
          columns.stream().filter(column -> role.apply(column).isOfEnergy()).toList();
      doubts.ask(
          clear,
          "this could say how much a store holds, but nothing else marks a row as storage.",
          new Answer(
              "The rows with a value here are stores",
              column ->
                  Meaning.of(role.apply(column), column.heading().unitAs(role.apply(column)))),
          Answer.leaveOut(clear));
    }
  }

  /** In a table of stores, a capacity with no unit is whichever the other columns do not give. */
  void settleCapacity() {
    for (Column column : claims.guessed(Role.MAX_LEVEL)) {
      if (!column.meaning().unit().needsCapacity()
          && column.largest() > 1
          && !table.has(Role.ENERGY, Role.DURATION, Role.POWER_TO_ENERGY)) {
        claims.recast(column, Role.ENERGY);
        doubts.note(
            column,
            "no other column gives the energy, so this is taken as the capacity, in "
                + column.meaning().unit().label()
                + ".");
      }
    }
    for (Column column : claims.guessed(Role.MAXIMUM)) {
      if (!claims.isCalled(column, ".*(cap(acity)?|size)")
          || claims.isCalled(column, ".*power.*")
          || !claims.lacksUnit(column)
          || table.columns().stream().anyMatch(other -> other.role().isOfEnergy())) {
        continue;
      }
      if (table.columns(Role.MAXIMUM, Role.CHARGE_LIMIT, Role.DISCHARGE_LIMIT).size() > 1) {
        claims.recast(column, Role.ENERGY);
        doubts.note(
            column,
            "no unit is stated, and another column gives the power, so it is taken as MWh.");
      }
    }
    setAsideWhatIsOdd();
    new GeneratorRoles(claims).capacity();
    claims.unknown().stream()
        .filter(column -> Vocabulary.role(TableKind.GENERATORS, column.head().text()).isPresent())
        .forEach(column -> column.leaveOut("inputs that a store does not have"));
  }

  /** Holds the units against the values. Among generators, their costs are settled by now. */
  void settle() {
    if (table.kind() == TableKind.GENERATORS && rows(this::isStore).findAny().isEmpty()) {
      return;
    }
    boolean marked = isMarked();
    efficiencies(marked);
    claims.guessed(LEVELS).forEach(column -> level(column, marked));
    sizes(marked);
    claims.unknown().stream()
        .filter(column -> marked && isNeverAsked(column))
        .forEach(
            column ->
                column.leaveOut(
                    column.isZero() ? Claims.EMPTY : "data on storage that a case cannot hold"));
  }

  private void efficiencies(boolean marked) {
    table.columns().stream()
        .filter(
            column ->
                column.role() == Role.IGNORE && !column.isChosen() && !table.has(EFFICIENCIES))
        .filter(column -> StoreWords.isBareEfficiency(column.heading()))
        .filter(column -> rows(this::isStore).anyMatch(row -> column.number(row) > 0))
        .findFirst()
        .ifPresent(column -> claims.recast(column, Role.ROUND_TRIP));
    for (Column column : claims.guessed(EFFICIENCIES)) {
      boolean large = column.bareNumbers().anyMatch(value -> value > 2);
      if (claims.lacksUnit(column) && large) {
        column.readAs(column.meaning().in(Unit.RATIO_PERCENT));
      } else if (column.bareNumbers().allMatch(value -> value <= 1)) {
        column.readAs(column.meaning().in(Unit.RATIO));
      }
      if (StoreWords.isBareEfficiency(column.heading())) {
        bareEfficiency(column, marked);
      }
    }
  }

  private void bareEfficiency(Column column, boolean marked) {
    if (table.columns(EFFICIENCIES).size() > 1) {
      column.leaveOut("other columns say more of the efficiency");
    } else if (marked || table.kind() == TableKind.GENERATORS) {
      doubts.note(column, "for a store, this is taken as the efficiency of a round trip.");
    } else {
      doubts.ask(
          List.of(column),
          "this could be the efficiency of a round trip, or of each way.",
          new Answer("Of a round trip", Column::meaning),
          Answer.of("Of each way", Meaning.of(Role.EACH_WAY, column.meaning().unit())));
    }
  }

  private void level(Column column, boolean marked) {
    double largest = column.bareNumbers().max().orElse(0);

    if (column.meaning().unit() == Unit.PERCENT && largest > 0 && largest <= 1) {
      askUnit(
          column,
          marked,
          "the values are so small that they look like fractions.",
          Unit.FRACTION,
          Unit.PERCENT);
    } else if (claims.lacksUnit(column)) {
      unitlessLevel(column, largest, marked);
    }
  }

  private void unitlessLevel(Column column, double largest, boolean marked) {
    if (column.head().text().equals("state_of_charge_initial")) {
      doubts.note(column, "taken as MWh, as PyPSA has it.");
    } else if (largest <= 1 && claims.isCalled(column, ".*(soc|soe|stateofcharge).*")) {
      column.readAs(column.meaning().in(Unit.FRACTION));
    } else if (largest <= 1) {
      askUnit(
          column,
          marked,
          "no unit is stated, and these look like fractions of the capacity.",
          Unit.FRACTION,
          Unit.STORED_MWH);
    } else if (largest <= 100 && !claims.isCalled(column, "e[^n].*|.*energy.*")) {
      askUnit(
          column,
          marked,
          "no unit is stated. This could be in per cent of the capacity, or in MWh.",
          Unit.PERCENT,
          Unit.STORED_MWH);
    } else {
      table
          .column(Role.ENERGY)
          .ifPresent(energy -> column.readAs(column.meaning().in(energy.meaning().unit())));
      doubts.note(
          column, "no unit is stated, so it is taken as " + column.meaning().unit().label() + ".");
    }
  }

  private void sizes(boolean marked) {
    boolean inKilowatts =
        table.columns().stream()
            .anyMatch(
                column -> List.of(Unit.KW, Unit.STORED_KWH).contains(column.meaning().unit()));
    for (Column column :
        claims.guessed(Role.ENERGY, Role.CHARGE_LIMIT, Role.DISCHARGE_LIMIT, Role.MAXIMUM)) {
      boolean ofPlants = column.role() == Role.MAXIMUM && table.kind() == TableKind.GENERATORS;
      if (inKilowatts && !ofPlants && claims.lacksUnit(column)) {
        List<Unit> units = column.role().units();
        askUnit(
            column,
            marked,
            "no unit is stated, and another column is in kW or kWh.",
            units.get(1),
            units.get(0));
      }
    }
    for (Column column : claims.guessed(Role.DURATION)) {
      if (claims.lacksUnit(column)
          && !claims.isCalled(column, ".*hours.*")
          && column.largest() >= 30
          && column.numbers().allMatch(value -> value % 15 == 0)) {
        askUnit(
            column,
            marked,
            "no unit is stated, and these look like minutes.",
            Unit.MINUTES,
            Unit.HOURS);
      }
    }
  }

  private void askUnit(Column column, boolean marked, String doubt, Unit... units) {
    if (marked && isNeverAsked(column)) {
      column.leaveOut(IN_DOUBT);
    } else {
      doubts.ask(List.of(column), doubt, Stream.of(units).map(Answer::inUnit).toList());
    }
  }

  private boolean isStore(int row) {
    return Technologies.isMarkedAsStore(table, row)
        || Technologies.isNamedAsStore(table, row)
        || Technologies.isStoreByItsData(table, row);
  }

  private IntStream rows(IntPredicate test) {
    return IntStream.range(0, table.rowCount()).filter(test);
  }
}
