package org.upliftexplorer.io.tables.columns;

import static java.util.Objects.requireNonNull;
import static org.upliftexplorer.io.tables.columns.SeriesWords.AVAILABLE;
import static org.upliftexplorer.io.tables.columns.SeriesWords.FILLER;
import static org.upliftexplorer.io.tables.columns.SeriesWords.LOAD;
import static org.upliftexplorer.io.tables.columns.SeriesWords.OBSERVED;
import static org.upliftexplorer.io.tables.columns.SeriesWords.OTHER;
import static org.upliftexplorer.io.tables.columns.SeriesWords.OUTPUT;
import static org.upliftexplorer.io.tables.columns.SeriesWords.PRICE;
import static org.upliftexplorer.io.tables.columns.SeriesWords.RESERVE;
import static org.upliftexplorer.io.tables.columns.SeriesWords.SOURCES;
import static org.upliftexplorer.io.tables.columns.SeriesWords.TOTAL;
import static org.upliftexplorer.io.tables.columns.SeriesWords.VARIANT;
import static org.upliftexplorer.io.tables.columns.SeriesWords.WEATHER;
import static org.upliftexplorer.io.tables.columns.SeriesWords.union;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.columns.Doubts.Answer;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Column.Status;
import org.upliftexplorer.io.tables.layout.Heading;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.layout.Vocabulary;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.Unit;

/** Decides what each series is. It is a buyer's demand only if nothing suggests otherwise. */
public final class SeriesRoles {
  private static final Set<String> RENEWABLE = union(Technologies.WIND, Technologies.SOLAR);
  private static final Set<String> NEUTRAL =
      union(FILLER, VARIANT, TOTAL, OUTPUT, AVAILABLE, SeriesWords.set("farm park plant and"));

  /** What can be unclear about a series. Those with the same doubt make one question. */
  enum Doubt {
    SHARE_OR_MW(
        "the unit's availability could be a fraction of its capacity, per cent of it, or MW."),
    UNIT_OUTPUT(
        "a generator has this name. The series could be the most that it can produce, or what it produced in another study."),
    UNIT_PRICE(
        "a generator has this name. The series could be its marginal cost, or a price that was observed."),
    PROFILE("these are at most 1, and the buyer has a demand already. They could be shares of it."),
    SHARES(
        "the values lie between 0 and 1, as availability factors do, but no generator has such a name."),
    SUPPLY(
        "this seems to be supply, and not a buyer's demand. It may be in the demand or among the generators already."),
    PRICE("this seems to be a price. It could be a buyer's bid, or a price that was observed."),
    SCALE(
        "no unit is stated, and as MW this is out of all proportion to the generators' capacity."),
    PRODUCT("this seems to be a reserve's requirement, but does not say whether up or down."),
    ODD("by heading or values, this does not look like a buyer's demand in MW."),
    BUS("the case has a network, and nothing says at which bus this demand is.");

    private final String text;

    Doubt(String text) {
      this.text = text;
    }
  }

  private final Cast cast;
  private final Doubts doubts;
  private final Map<Column, SeriesWords> words = new LinkedHashMap<>();
  private final Map<Column, Doubt> unclear = new LinkedHashMap<>();

  private SeriesRoles(Cast cast, Doubts doubts) {
    this.cast = cast;
    this.doubts = doubts;
  }

  /**
   * Settles the series among all the tables, of which those in the long layout are already wide.
   */
  public static void settle(
      List<Table> tables, Cast cast, Doubts doubts, Circumstances circumstances) {
    SeriesRoles roles = new SeriesRoles(cast, doubts);
    OwnedSeries owned = new OwnedSeries(cast, circumstances.currency(), roles.unclear);
    for (Table table : tables) {
      for (Column column :
          table.kind() == TableKind.SERIES && table.rowCount() > 0
              ? table.columns()
              : List.<Column>of()) {
        if (column.isChosen()
            ? column.role().hasUnit()
            : column.status() == Status.UNDECIDED
                && !owned.readAsExported(column, circumstances.exported())) {
          roles.words.put(column, SeriesWords.of(table, column));
        }
      }
    }
    roles.learnCompoundNames();
    roles.words.forEach(
        (column, heading) -> {
          if (!column.isChosen()
              && !owned.readAsOutages(column, heading)
              && !roles.isIdle(column)
              && !owned.read(column, heading)) {
            roles.byWords(column, heading);
          }
        });
    roles.askAll();
    new Overlaps(roles.words, doubts).settle();
    roles.placeDemands(circumstances);
    roles.askAll();
    CostRoles.settleFuelUnit(
        roles.guessed(Role.FUEL_PRICE).stream()
            .filter(column -> roles.heading(column).unit().isEmpty())
            .toList(),
        tables,
        doubts);
  }

  private void learnCompoundNames() {
    List<String> unnamed =
        words.entrySet().stream()
            .filter(
                series ->
                    OwnedSeries.isOfShares(series.getKey())
                        || series.getValue().has(union(AVAILABLE, RENEWABLE)))
            .flatMap(series -> series.getValue().splits().stream())
            .map(SeriesWords.Split::owner)
            .filter(owner -> cast.units().named(owner).isEmpty())
            .toList();
    if (!unnamed.isEmpty()) {
      cast.units().learn(unnamed);
    }
  }

  private boolean isIdle(Column column) {
    boolean named = cast.buyers().find(column.heading().withoutUnit()).isPresent();
    if (column.isEmpty() && !named && !heading(column).has(LOAD)) {
      column.leaveOut(Claims.EMPTY);
    } else if (!named
        && (column.isText()
            || Vocabulary.irrelevance(TableKind.SERIES, column.heading()).isPresent()
            || (column.isCounter()
                && column.heading().flat().matches("|index|id|no|row|unnamed0")))) {
      column.leaveOut(Claims.DESCRIPTIONS);
    }
    return column.status() != Status.UNDECIDED;
  }

  private void byWords(Column column, SeriesWords heading) {
    String unit = heading.unit();
    boolean load = heading.has(LOAD);
    boolean priced = unit.matches("(cent|thousand)?per.*");
    column.readAs(Meaning.of(Role.DEMAND, Role.DEMAND.unitSpelt(unit).orElse(Unit.MW)));
    if (column.cells().size() > 4
        && 2 * column.numberCount() < column.cells().size()
        && column.cell(column.cells().size() - 1).isBlank()) {
      unclear.put(column, Doubt.ODD);
    } else if (heading.has(RESERVE)
        && heading.without(union(RESERVE, FILLER, Set.of("up", "operating"))).isEmpty()) {
      column.readAs(Meaning.of(Role.RESERVE, Role.RESERVE.unitSpelt(unit).orElse(Unit.MW)));
      doubtIf(!unit.isEmpty() && Role.RESERVE.unitSpelt(unit).isEmpty(), column, Doubt.ODD);
    } else if (heading.without(FILLER).equals(List.of("bid"))) {
      column.readAs(Meaning.of(Role.BID, Role.BID.unitSpelt(unit).orElse(Unit.PER_MWH)));
    } else if (!load
        && !unit.matches("[kmg]wh?")
        && (heading.has(WEATHER)
            || column.head().text().matches("(?s).*[°℃℉].*")
            || heading.titled(Set.of("weather", "temperature", "temperatures")))) {
      column.leaveOut("weather");
    } else if (priced || heading.has(PRICE) || (!load && heading.titled(PRICE))) {
      if ((heading.has(OBSERVED) || heading.titled(Set.of("lmp", "lmps")))
          && !heading.has(union(SOURCES, Set.of("fuel", "carbon", "co", "bid")))) {
        column.leaveOut("observed prices, which the market here works out for itself");
      } else {
        unclear.put(column, Doubt.PRICE);
      }
    } else if (unit.matches("pu|percent")
        || (unit.isEmpty()
            && OwnedSeries.isOfShares(column)
            && !column.isZero()
            && (cast.capacityMw() > 10 || cast.capacityMw() == 0))) {
      unclear.put(column, load && unit.isEmpty() ? Doubt.SCALE : load ? Doubt.ODD : Doubt.SHARES);
    } else if (!load && (heading.has(RENEWABLE) || heading.titled(RENEWABLE))) {
      windOrSolar(column, heading);
    } else if (!load
        && (heading.has(OUTPUT)
            || heading.titled(OUTPUT)
            || (heading.has(SOURCES) && heading.without(union(SOURCES, NEUTRAL)).isEmpty()))) {
      unclear.put(column, Doubt.SUPPLY);
    } else if (!load && isReserveProduct(heading)) {
      boolean down = heading.has(SeriesWords.DOWN);
      column.readAs(reserve(down ? Role.RESERVE_DOWN : Role.RESERVE_UP, column));
      doubtIf(down == heading.has(SeriesWords.UP), column, Doubt.PRODUCT);
      if (!heading.has(RESERVE)) {
        doubts.note(
            column,
            "read as a reserve's requirement. If it is a buyer, give it the role \""
                + Role.DEMAND.label()
                + "\".");
      }
    } else {
      boolean negative = column.least() < 0;
      doubtIf(
          heading.has(union(OTHER, RESERVE))
              || (load
                  && heading.has(Set.of("heat", "gas", "hydrogen"))
                  && !heading.has(Set.of("pump", "pumps")))
              || (!load && (negative || heading.has(AVAILABLE) || isLikeACalendar(column)))
              || (!unit.isEmpty() && Role.DEMAND.unitSpelt(unit).isEmpty())
              || (column.heading().unit().isEmpty()
                  && column.heading().bracket().matches("(?is).*/.*|[kmg]?(w|var|j|t)|tw.?|[cfk]")),
          column,
          Doubt.ODD);
    }
  }

  private static boolean isReserveProduct(SeriesWords heading) {
    return (heading.has(RESERVE) || isLikeAService(heading))
        && (heading.unit().isEmpty() || Role.RESERVE.unitSpelt(heading.unit()).isPresent());
  }

  /** Such as "Reg up" or "Flex down". */
  private static boolean isLikeAService(SeriesWords heading) {
    return heading.has(SeriesWords.UP) != heading.has(SeriesWords.DOWN)
        && (heading.has(SeriesWords.SERVICES) || heading.titled(RESERVE));
  }

  private Meaning reserve(Role role, Column column) {
    return Meaning.of(role, role.unitSpelt(heading(column).unit()).orElse(Unit.MW));
  }

  /** Whether it counts up by ones and starts again, as hours and days under any heading do. */
  private static boolean isLikeACalendar(Column column) {
    int rows = column.cells().size();
    return rows > 3
        && column.least() <= 1
        && column.largest() > 1
        && IntStream.range(1, rows)
            .noneMatch(
                row ->
                    column.number(row) > 1
                        && column.number(row) != column.number(row - 1)
                        && column.number(row) != column.number(row - 1) + 1);
  }

  /** Plain wind or solar output is a free generator, unless it may be counted elsewhere. */
  private void windOrSolar(Column column, SeriesWords heading) {
    Set<String> kind =
        heading.has(Technologies.WIND) || heading.titled(Technologies.WIND)
            ? Technologies.WIND
            : Technologies.SOLAR;
    boolean plain =
        heading.without(union(RENEWABLE, NEUTRAL)).stream().allMatch(word -> word.matches("\\d+"));
    boolean netted =
        words.values().stream().anyMatch(other -> other.has(Set.of("net", "residual")));
    boolean inFleet =
        cast.units().all().stream()
            .anyMatch(
                owner ->
                    owner.isWindOrSolar()
                        && Stream.concat(Stream.of(owner.name()), owner.labels().values().stream())
                            .anyMatch(
                                label -> Heading.words(label).stream().anyMatch(kind::contains)));
    if (plain
        && !netted
        && !inFleet
        && !heading.has(Set.of("capacity", "factor", "cf"))
        && column.least() >= 0) {
      column.readAs(Meaning.of(Role.RENEWABLE_OUTPUT, column.meaning().unit()));
    } else {
      unclear.put(column, Doubt.SUPPLY);
    }
  }

  /** Gives each new demand to a buyer that has none, or to a bus, and looks at its size. */
  private void placeDemands(Circumstances circumstances) {
    List<Column> free =
        guessed(Role.DEMAND).stream().filter(column -> column.meaning().owner().isEmpty()).toList();
    List<String> served = words.keySet().stream().map(column -> column.meaning().owner()).toList();
    List<String> waiting =
        cast.unserved().stream().filter(buyer -> !served.contains(buyer)).toList();
    double peak = free.stream().mapToDouble(Column::largest).sum();
    double capacity = cast.capacityMw();
    for (Column column : free) {
      SeriesWords heading = heading(column);
      boolean generic = heading.without(union(LOAD, FILLER, VARIANT, TOTAL)).isEmpty();
      Optional<String> bus =
          heading.splits().stream()
              .flatMap(split -> cast.buses().find(split.owner()).stream())
              .findFirst();
      if (generic && free.size() == 1 && waiting.size() == 1) {
        column.readAs(column.meaning().ownedBy(waiting.get(0)));
        doubts.note(
            column, "taken as the demand of \"" + waiting.get(0) + "\", which has no other.");
      } else if (generic && !cast.buyers().all().isEmpty() && !circumstances.pasted()) {
        List<Answer> answers =
            new ArrayList<>(
                cast.buyers().all().stream()
                    .limit(3)
                    .map(
                        buyer ->
                            Answer.of("The demand of " + buyer, column.meaning().ownedBy(buyer)))
                    .toList());
        answers.add(Answer.of("Another buyer", column.meaning()));
        answers.add(Answer.leaveOut(List.of(column)));
        doubts.ask(
            List.of(column),
            "the buyers have a table of their own. This could be the demand of one of them, their total, or another buyer.",
            answers);
      } else if (cast.buses().all().size() > 1
          && !column.attributes().containsKey(Meaning.of(Role.BUS))
          && !circumstances.pasted()) {
        bus.ifPresentOrElse(
            name -> column.readAs(new Meaning(Role.DEMAND_AT_BUS, column.meaning().unit(), name)),
            () -> unclear.put(column, Doubt.BUS));
      } else {
        doubtIf(
            heading.unit().isEmpty()
                && capacity > 0
                && peak > 0
                && !circumstances.pasted()
                && (peak > 100 * capacity || (peak < capacity / 500 && peak < 200)),
            column,
            Doubt.SCALE);
      }
    }
  }

  private void askAll() {
    for (Doubt doubt : Doubt.values()) {
      List<Column> columns =
          unclear.keySet().stream().filter(column -> unclear.get(column) == doubt).toList();
      if (!columns.isEmpty()) {
        doubts.ask(columns, doubt.text, answers(doubt, columns));
      }
    }
    unclear.clear();
  }

  private List<Answer> answers(Doubt doubt, List<Column> columns) {
    Answer out = Answer.leaveOut(columns);
    Answer buyers =
        new Answer("A buyer's demand", column -> Meaning.of(Role.DEMAND, power(column)));
    return switch (doubt) {
      case SHARE_OR_MW ->
          Stream.of(columns.get(0).meaning().unit(), Unit.FRACTION, Unit.PERCENT, Unit.MW)
              .distinct()
              .map(Answer::inUnit)
              .toList();
      case UNIT_OUTPUT -> List.of(new Answer("Its maximum", Column::meaning), out, buyers);
      case UNIT_PRICE -> List.of(new Answer("Its marginal cost", Column::meaning), out);
      case PROFILE ->
          List.of(
              new Answer("Shares of its demand", column -> column.meaning().in(Unit.FRACTION)),
              Answer.inUnit(Unit.MW));
      case SHARES ->
          Stream.of(Stream.of(out), ownersFor(columns, Unit.FRACTION), Stream.of(buyers))
              .flatMap(some -> some)
              .toList();
      case SUPPLY ->
          Stream.of(
                  ownersFor(columns, power(columns.get(0))),
                  Stream.of(
                      new Answer(
                          "Another generator, at no cost",
                          column -> Meaning.of(Role.RENEWABLE_OUTPUT, power(column))),
                      out,
                      buyers))
              .flatMap(some -> some)
              .toList();
      case PRICE ->
          columns.size() == 1
              ? List.of(
                  out,
                  Answer.of(
                      "The buyer's bid",
                      Meaning.of(
                          Role.BID,
                          Role.BID.unitSpelt(heading(columns.get(0)).unit()).orElse(Unit.PER_MWH))))
              : List.of(out);
      case SCALE -> Stream.of(Unit.MW, Unit.KW, Unit.GW).map(Answer::inUnit).toList();
      case PRODUCT ->
          List.of(
              new Answer("Room to raise output", column -> reserve(Role.RESERVE_UP, column)),
              new Answer("Room to lower output", column -> reserve(Role.RESERVE_DOWN, column)),
              out,
              buyers);
      case ODD -> List.of(out, buyers);
      case BUS ->
          cast.buses().all().stream()
              .limit(5)
              .map(
                  bus ->
                      new Answer(
                          "At " + bus,
                          column -> new Meaning(Role.DEMAND_AT_BUS, power(column), bus)))
              .toList();
    };
  }

  /** A lone series may belong to a wind or solar unit of another name. */
  private Stream<Answer> ownersFor(List<Column> columns, Unit unit) {
    return cast.units().all().stream()
        .filter(owner -> columns.size() == 1 && owner.isWindOrSolar() && !owner.units().isEmpty())
        .limit(3)
        .map(
            owner ->
                Answer.of(
                    "The maximum of " + owner.name(),
                    new Meaning(Role.MAXIMUM, unit, owner.name())));
  }

  private Unit power(Column column) {
    return Role.DEMAND
        .unitSpelt(heading(column).unit())
        .filter(unit -> !unit.needsCapacity())
        .orElse(Unit.MW);
  }

  private void doubtIf(boolean isUnclear, Column column, Doubt doubt) {
    if (isUnclear) {
      unclear.put(column, doubt);
    }
  }

  private List<Column> guessed(Role role) {
    return words.keySet().stream()
        .filter(column -> column.role() == role && column.status() == Status.GUESSED)
        .toList();
  }

  private SeriesWords heading(Column column) {
    return requireNonNull(words.get(column));
  }
}
