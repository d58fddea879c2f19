package org.upliftexplorer.io.tables.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.io.tables.columns.Cast;
import org.upliftexplorer.io.tables.columns.Circumstances;
import org.upliftexplorer.io.tables.columns.Doubts;
import org.upliftexplorer.io.tables.columns.NumberStyles;
import org.upliftexplorer.io.tables.columns.RowTableRoles;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.grid.Grid;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Keys;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.layout.TableFinder;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.Remarks;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.Topic;
import org.upliftexplorer.io.tables.time.Horizon;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketAssembler;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.StartTime;

/**
 * Reads a case from cells. Every column ends in one of three ways: it is read, with its unit
 * converted; it is left out with a note, because it cannot change a price; or it is a question.
 */
public final class TableReader {
  private static final Cell NOWHERE = new Cell("", false, "", 0, 0);

  private static final AtomicBoolean IS_WARM = new AtomicBoolean();

  private final @Nullable Market open;
  private final @Nullable NumberStyle pasteStyle;
  private final Remarks remarks;
  private final Doubts doubts;
  private final CaseInputs inputs;
  private final List<Table> tables = new ArrayList<>();
  private @Nullable Cast cast;
  private Summary summary = Summary.NONE;

  private TableReader(Mapping mapping, @Nullable Market open, @Nullable NumberStyle pasteStyle) {
    this.open = open;
    this.pasteStyle = pasteStyle;
    remarks = new Remarks(mapping);
    doubts = new Doubts(remarks);
    inputs = new CaseInputs(open);
  }

  /** If the tables lack the generators or the demand, an open case may supply the rest. */
  public static Reading read(Grid grid, Mapping mapping, @Nullable Market open) {
    return new TableReader(mapping, open, null).read(grid);
  }

  /**
   * Reads cells that are to go into an open case's tables. They need not make a sound case, so the
   * result has inputs and no market.
   */
  public static Reading readPasted(
      Grid grid, Mapping mapping, @Nullable Market open, NumberStyle usual) {
    return new TableReader(mapping, open, usual).read(grid);
  }

  /** Loads the reader on the other core, while a file is chosen or its cells are read. */
  public static void warmUp() {
    if (!IS_WARM.getAndSet(true)) {
      List<List<String>> cells =
          Stream.of(
                  "Name,Pmax,Cost",
                  "A,9.5,1",
                  "Time,Town,A",
                  "2024-01-01 00:00,2.5,0.5",
                  "2024-01-01 01:00,3,1")
              .map(row -> List.of(row.split(",", -1)))
              .toList();
      Thread thread = new Thread(() -> read(Grid.of(cells), Mapping.NONE, null), "reader-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private Reading read(Grid grid) {
    grid.notes().forEach(remarks::note);
    remarks.answer(Topic.TEXT_ENCODING);
    Market market = null;
    try {
      market = build(grid);
    } catch (CaseException e) {
      remarks.problem(String.valueOf(e.getMessage()));
    }
    List<String> problems = new ArrayList<>(remarks.problems());
    // What is wrong with a guess is no fault of the file's.
    if (problems.isEmpty() && remarks.questions().isEmpty() && pasteStyle == null) {
      List<String> missing = missingTables();
      problems.addAll(missing.isEmpty() ? inputs.problems() : missing);
    }
    Cast everyone = cast;
    return new Reading(
        List.copyOf(tables),
        Optional.ofNullable(
            problems.isEmpty() && remarks.questions().isEmpty() && pasteStyle == null
                ? market
                : null),
        !inputs.isKept(Section.GENERATORS) && !inputs.isKept(Section.DEMANDS),
        remarks.questions(),
        problems,
        remarks.notes(),
        market == null ? List.of() : remarks.unusedKeys(),
        summary,
        inputs,
        role -> everyone == null ? List.of() : everyone.names(role));
  }

  private Market build(Grid grid) throws CaseException {
    tables.addAll(TableFinder.find(grid, remarks));
    Keys keys = new Keys();
    keys.assign(tables);
    tables.forEach(doubts::applyAnswers);
    SettingRows settings = new SettingRows(tables, remarks);
    boolean exported = settings.areExported();
    NumberStyles styles = NumberStyles.settle(tables, exported, pasteStyle, remarks);
    settings.write(new Values(inputs, remarks, 1));
    double givenMinutes =
        remarks
            .answer(Topic.PERIOD_MINUTES)
            .map(Double::valueOf)
            .or(() -> inputs.number(Place.of(Field.PERIOD_MINUTES)).filter(minutes -> minutes > 0))
            .orElse(0.0);
    PeriodTables periods =
        PeriodTables.of(List.copyOf(tables), givenMinutes, keys, doubts, remarks);
    periods.tables().stream().filter(table -> table.key().isEmpty()).forEach(tables::add);

    Horizon horizon = periods.horizon();
    boolean addsToOpenCase = open != null && (pasteStyle != null || !isComplete());
    double minutes =
        horizon.minutes() > 0
            ? horizon.minutes()
            : addsToOpenCase && open != null ? open.periodMinutes() : Market.DEFAULT_PERIOD_MINUTES;
    Circumstances circumstances =
        new Circumstances(
            exported,
            pasteStyle != null,
            settings.currency().orElse(Market.DEFAULT_CURRENCY),
            minutes,
            FuelPrices.areAmong(tables),
            FuelPrices.includeCarbon(tables));
    setStart(horizon, minutes);
    RowTableRoles.settle(tables, doubts, circumstances);
    cast =
        new Participants(tables, new Values(inputs, remarks, minutes / 60), circumstances)
            .write(periods, doubts, addsToOpenCase ? open : null);
    styles.askIfItMatters(remarks);
    if (settings.currency().isEmpty()) {
      takeCurrencyFromHeadings();
    }
    tables.forEach(
        table ->
            doubts.account(
                table, inputs.text(Place.of(Field.CURRENCY)).orElse(Market.DEFAULT_CURRENCY)));
    setPeriods(horizon);
    Market market = MarketAssembler.assemble(inputs);
    summary = Summary.of(market, horizon);
    return market;
  }

  /** Whether there are tables of both generators and demand. */
  private boolean isComplete() {
    List<TableKind> kinds = tables.stream().map(Table::kind).toList();
    return kinds.contains(TableKind.GENERATORS)
        && Stream.of(TableKind.SERIES, TableKind.BUYERS, TableKind.BUSES).anyMatch(kinds::contains);
  }

  /** A setting gives the start of the tables' first period, which may not be among those kept. */
  private void setStart(Horizon horizon, double minutes) {
    Place place = Place.of(Field.START);
    Optional<StartTime> stated =
        inputs
            .text(place)
            .flatMap(StartTime::parse)
            .map(start -> start.plusMinutes(horizon.skipped() * minutes));
    Optional<StartTime> dated = horizon.start(minutes);
    if (dated.isPresent() && inputs.text(place).isEmpty()) {
      inputs.put(place, dated.get().toString(), horizon.label(0));
    } else if (stated.isPresent() && horizon.skipped() > 0) {
      inputs.put(place, stated.get().toString(), horizon.label(0));
    }
    if (stated.isPresent()
        && dated.isPresent()
        && !stated.get().local().equals(dated.get().local())) {
      remarks.note(
          horizon.label(0).where() + ": the settings give another start time, which is taken.");
    }
  }

  private void setPeriods(Horizon horizon) {
    Place count = Place.of(Field.PERIODS);
    if (horizon.minutes() > 0
        && !inputs.number(Place.of(Field.PERIOD_MINUTES)).equals(Optional.of(horizon.minutes()))) {
      inputs.put(
          Place.of(Field.PERIOD_MINUTES),
          horizon.minutes(),
          horizon.periods() > 0 ? horizon.label(0) : NOWHERE);
    }
    if (horizon.periods() > 0) {
      int rows = Section.tables().stream().mapToInt(inputs::rowCount).sum();
      horizon.limitTo(MarketValidator.mostPeriods(rows));
      if (inputs.isKept(Section.CASE)
          || inputs.number(count).isEmpty()
          || horizon.periods() < horizon.available()) {
        inputs.put(count, (double) horizon.periods(), horizon.label(horizon.periods() - 1));
      }
    } else if (inputs.number(count).isEmpty() && pasteStyle == null) {
      inputs.put(count, 1.0, NOWHERE);
    }
  }

  /** Nothing is converted, so two currencies cannot both be right. */
  private void takeCurrencyFromHeadings() {
    List<Cell> named =
        tables.stream()
            .flatMap(table -> table.columns().stream())
            .filter(column -> column.role().units().get(0).label("¤").contains("¤"))
            .map(Column::head)
            .filter(head -> SettingRows.currencyIn(head.text()).isPresent())
            .toList();
    for (Cell head : named) {
      Optional<String> currency = SettingRows.currencyIn(head.text());
      if (!currency.equals(SettingRows.currencyIn(named.get(0).text()))) {
        remarks.problem(
            head,
            head.quoted()
                + " and "
                + named.get(0).quoted()
                + " are in different currencies, and no rate of exchange is known");
      } else if (pasteStyle == null) {
        inputs.put(Place.of(Field.CURRENCY), currency.orElseThrow(), head);
      }
    }
  }

  private List<String> missingTables() {
    return Stream.of(Section.GENERATORS, Section.DEMANDS)
        .filter(
            table ->
                inputs.rowCount(table) == 0
                    || tables.stream().allMatch(any -> any.kind() == TableKind.IGNORED))
        .map(
            table ->
                "no %s table was found. It needs headings such as %s, with rows below them. If it is in another file, open the two together"
                    .formatted(
                        table.noun(),
                        table == Section.GENERATORS
                            ? "Name, Maximum and Marginal cost"
                            : "Hour and Load"))
        .toList();
  }
}
