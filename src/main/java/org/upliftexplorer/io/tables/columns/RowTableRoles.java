package org.upliftexplorer.io.tables.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upliftexplorer.io.FieldNames;
import org.upliftexplorer.io.tables.columns.Doubts.Answer;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Heading;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.Unit;
import org.upliftexplorer.market.Choice;

/** Decides the columns of the tables that have a row for each thing, and not for each period. */
public final class RowTableRoles {
  private static final String STATES =
      "(?i)out|outage|out of service|offline|retired|mothballed|planned|unavailable|inactive|open";

  private final Claims claims;
  private final Table table;
  private final Doubts doubts;

  private RowTableRoles(Claims claims) {
    this.claims = claims;
    table = claims.table;
    doubts = claims.doubts;
  }

  /** The generators' tables come first, as the unit of their heat rates is the fuels' too. */
  public static void settle(List<Table> tables, Doubts doubts, Circumstances circumstances) {
    for (Table table : tables.stream().sorted(Comparator.comparing(Table::kind)).toList()) {
      if (table.kind() != TableKind.SERIES && !table.kind().roles().isEmpty()) {
        Claims claims = new Claims(table, doubts, circumstances);
        new RowTableRoles(claims).settle();
        claims.guessed(Role.FUEL_PRICE).stream()
            .filter(claims::lacksUnit)
            .forEach(column -> CostRoles.settleFuelUnit(List.of(column), tables, doubts));
      }
    }
  }

  private void settle() {
    identity();
    claims.guessed(Role.IN_SERVICE, Role.MUST_RUN, Role.RENEWABLE).stream()
        .filter(column -> !column.isOfFlags() && !column.isText() && !claims.isOurs(column))
        .forEach(claims::forget);
    claims
        .guessed(
            Role.SHUTDOWN_COST,
            Role.FAST_START,
            Role.YEARLY_COST,
            Role.EMERGENCY_LIMIT,
            Role.PHASE_SHIFT)
        .stream()
        .filter(column -> !claims.isOurs(column))
        .filter(column -> column.role() == Role.FAST_START ? !column.isOfFlags() : column.isText())
        .forEach(claims::forget);
    StoreRoles stores = new StoreRoles(claims);
    switch (table.kind()) {
      case GENERATORS -> {
        stores.claimAmongGenerators();
        new GeneratorRoles(claims).settle();
      }
      case STORAGE -> stores.settleCapacity();
      case BUSES -> BusRoles.settle(claims);
      case LINES -> LineRoles.settle(claims);
      case RESERVES -> responseTime();
      default -> {}
    }
    for (Role role : table.kind().roles()) {
      if (!List.of(Role.IGNORE, Role.ID, Role.TECHNOLOGY, Role.VARIABLE_COST).contains(role)) {
        claims.settleRivals(role);
      }
    }
    if (table.kind() == TableKind.GENERATORS) {
      new CostRoles(claims).settle();
      new UnitDoubts(claims).settle();
    }
    if (table.kind().inFormatOne() == TableKind.GENERATORS) {
      stores.settle();
    }
    table.columns().stream().filter(claims::hasOddUnit).forEach(this::askUnit);
    titledUnit();
    unknown();
    if (table.kind() == TableKind.LINES) {
      LineRoles.askIfLinks(claims);
    }
  }

  private void responseTime() {
    for (Column column : claims.guessed(Role.RESPONSE_TIME)) {
      if (claims.lacksUnit(column) && !claims.isCalled(column, "minutes")) {
        doubts.ask(
            List.of(column),
            "no unit is stated for this time.",
            column.role().units().stream().map(Answer::inUnit).toList());
      }
    }
  }

  /** One column names the rows. Others that could are ids, unless they count units. */
  private void identity() {
    for (Column column : claims.guessed(Role.NAME, Role.ID)) {
      boolean counts =
          table.kind() == TableKind.GENERATORS
              && claims.isCalled(column, "units|number|num|no|nr")
              && column.numbers().filter(value -> value == Math.rint(value) && value < 200).count()
                  == table.rowCount()
              && (table.columns(Role.NAME, Role.TECHNOLOGY, Role.FUEL).stream()
                      .anyMatch(Column::isText)
                  || table.columns().get(0).isText()
                  || column.numbers().distinct().count() < table.rowCount());
      if (counts && claims.isCalled(column, "units")) {
        claims.recast(column, Role.COUNT);
      } else if (counts && !(column.isCounter() && table.rowCount() > 2) && column.largest() > 1) {
        doubts.ask(
            List.of(column),
            "this could count identical units, or only number the rows.",
            Answer.of("The number of identical units", Meaning.of(Role.COUNT)),
            Answer.of("An id", Meaning.of(Role.ID)));
      }
    }
    table.columns(Role.NAME).stream()
        .sorted(
            Comparator.<Column, Boolean>comparing(column -> !column.isChosen())
                .thenComparing(column -> !column.isText())
                .thenComparing(column -> !claims.isCalled(column, ".*name")))
        .skip(1)
        .filter(column -> !column.isChosen())
        .forEach(
            column ->
                column.readAs(Role.ID.suits(table.kind()) ? Meaning.of(Role.ID) : Meaning.IGNORED));
    Optional<Column> first =
        table.columns().stream().findFirst().filter(claims.unknown()::contains);
    if (first.filter(column -> column.isCounter() && column.heading().flat().isEmpty()).isPresent()
        && Role.ID.suits(table.kind())) {
      first.get().readAs(Meaning.of(Role.ID));
    } else if (first.filter(column -> column.isText() && !column.isOfFlags()).isPresent()
        && !table.has(Role.NAME)) {
      first.get().readAs(Meaning.of(Role.NAME));
    }
  }

  private void askUnit(Column column) {
    if (column.isZero()) {
      column.leaveOut(Claims.EMPTY);
      return;
    }
    List<Answer> answers =
        new ArrayList<>(column.role().units().stream().limit(5).map(Answer::inUnit).toList());
    answers.add(Answer.leaveOut(List.of(column)));
    doubts.ask(
        List.of(column),
        "this seems to be the column \""
            + column.role().label()
            + "\", but its unit is not one that is known for that. Which is it in?",
        answers);
  }

  /** A title such as "Capacities in kW" may speak for the columns below it. */
  private void titledUnit() {
    List<Column> unitless =
        table.columns().stream()
            .filter(claims::lacksUnit)
            .filter(column -> column.meaning().unit() == Unit.MW)
            .toList();
    Heading.words(table.title()).stream()
        .flatMap(word -> Role.LIMIT.unitSpelt(word).stream())
        .filter(unit -> unit != Unit.MW && !unitless.isEmpty())
        .findFirst()
        .ifPresent(
            unit ->
                doubts.ask(
                    unitless,
                    "no unit is stated here, but the title mentions " + unit.label() + ".",
                    Answer.inUnit(unit),
                    Answer.inUnit(Unit.MW)));
  }

  /**
   * Zeros cannot change a price, nor can words unless they say who holds a reserve. Other columns
   * might, whatever they are called.
   */
  private void unknown() {
    for (Column column : claims.unknown()) {
      Optional<Role> meant = misspelt(column);
      if (column.isZero()) {
        column.leaveOut(Claims.EMPTY);
      } else if (meant.isPresent()) {
        doubts.ask(
            List.of(column),
            "this heading is not known. Did you mean \"" + meant.get().label() + "\"?",
            Answer.of("Yes", Meaning.of(meant.get(), column.heading().unitAs(meant.get()))),
            Answer.leaveOut(List.of(column)));
      } else if (isDescriptive(column) && table.kind() != TableKind.RESERVES) {
        column.leaveOut(Claims.DESCRIPTIONS);
      }
    }
    List<Column> rest = claims.unknown();
    doubts.ask(
        rest,
        rest.size() == 1
            ? "this is not known, and could be a cost or a limit. Give it a role, or leave it out."
            : "these are not known, and any could be a cost or a limit. Give a role to those that are, and leave out the rest.",
        Answer.leaveOut(rest));
  }

  private static boolean isDescriptive(Column column) {
    return column.numbers().findAny().isEmpty()
        && !column.isOfFlags()
        && IntStream.range(0, column.cells().size())
            .mapToObj(row -> column.cell(row).text())
            .noneMatch(
                text ->
                    text.matches(STATES)
                        || text.matches(
                            "(?s).*\\d ?@.*|\\p{Sc}?[\\d.,]+ ?[\\p{L}\\p{Sc}/]*|[#=]\\D.*"));
  }

  private Optional<Role> misspelt(Column column) {
    List<Role> free =
        table.kind().roles().stream()
            .filter(role -> role != Role.IGNORE && !table.has(role))
            .filter(role -> !role.isOfFormatTwo() || !isDescriptive(column))
            .toList();
    return column.heading().flat().length() < 6
        ? Optional.empty()
        : FieldNames.closest(column.heading().name(), free.stream().map(Choice::label).toList())
            .flatMap(label -> free.stream().filter(role -> role.label().equals(label)).findFirst());
  }
}
