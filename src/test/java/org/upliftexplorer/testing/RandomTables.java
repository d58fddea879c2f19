package org.upliftexplorer.testing;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.DpaSettings;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.UnitLimits;

/**
 * A random case, and CSV that holds it in a random layout and in random units. It shares no code
 * with the reader.
 */
public final class RandomTables {
  private static final List<String> UNITS = List.of("Alder", "Birch", "Cedar 2", "Dunlin");
  private static final List<String> BUYERS = List.of("North", "South", "Harbour");

  private final Random random;
  private final Market market;
  private final boolean decimalComma;
  private final List<Generator> units = new ArrayList<>();
  private final Series shares;
  private final StringBuilder csv = new StringBuilder();
  private String start = "";

  /** A heading, and its cell in each row. */
  private record Column(String heading, IntFunction<String> cell) {}

  public RandomTables(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    decimalComma = random.nextInt(4) == 0;
    int periods = 2 + random.nextInt(30);
    int minutes = pick(60, 60, 30, 15);
    shares = Series.generate(periods, t -> t == 0 ? 0.5 : random.nextInt(101) / 100.0);
    UNITS.stream()
        .limit(2 + random.nextInt(3))
        .forEach(name -> units.add(unit(name, units.isEmpty())));
    List<Demand> buyers =
        BUYERS.stream()
            .limit(1 + random.nextInt(3))
            .map(
                name ->
                    new Demand(
                        name,
                        Series.generate(periods, t -> (200 + random.nextInt(900)) / 10.0),
                        null,
                        null))
            .toList();
    List<Generator> withShares = new ArrayList<>(units);
    Generator first = units.get(0);
    withShares.set(
        0,
        new Generator(
                first.name(),
                first.minMw(),
                shares.map(share -> share * first.maxMw().at(0)),
                first.marginalCost(),
                first.operatingCost(),
                first.startupCost(),
                first.initiallyOn(),
                false)
            .withLimits(first.limits()));
    market =
        new Market("", "", periods, minutes, "$", 10_000, withShares, buyers, DpaSettings.DEFAULT);
    List<Runnable> tables = new ArrayList<>(List.of(this::writeUnits, this::writeSeries));
    Collections.shuffle(tables, random);
    tables.forEach(Runnable::run);
  }

  public Market market() {
    return market;
  }

  public String csv() {
    return csv.toString();
  }

  private Generator unit(String name, boolean hasNoMinimum) {
    double size = 50 * (1 + random.nextInt(8));
    double ramp = size * pick(0.3, 0.6, 1.2);
    return new Generator(
            name,
            Series.constant(hasNoMinimum ? 0 : size * pick(0.1, 0.25, 0.4)),
            Series.constant(size),
            Series.constant(20 + random.nextInt(60)),
            Series.constant(size * random.nextInt(4)),
            size * random.nextInt(90),
            random.nextBoolean(),
            false)
        .withLimits(
            new UnitLimits(
                random.nextInt(5),
                0,
                1 + random.nextInt(9),
                null,
                ramp,
                ramp,
                UnitLimits.NO_LIMIT,
                UnitLimits.NO_LIMIT));
  }

  private void writeUnits() {
    List<Column> columns = new ArrayList<>();
    columns.add(
        new Column(pick("Name", "Unit", "Generator", "Plant name"), row -> units.get(row).name()));
    columns.add(
        pick(
            of("Pmax", this::size),
            of("Capacity (kW)", unit -> 1000 * size(unit)),
            of("max_power_GW", unit -> size(unit) / 1000),
            of("Max [MW]", this::size)));
    ToDoubleFunction<Generator> least = unit -> unit.minMw().at(0);
    columns.add(
        pick(
            of("Pmin", least),
            of("Min (kW)", unit -> 1000 * least.applyAsDouble(unit)),
            of("Min stable level (%)", unit -> 100 * least.applyAsDouble(unit) / size(unit)),
            of("p_min_pu", unit -> least.applyAsDouble(unit) / size(unit)),
            of("Min_power", unit -> least.applyAsDouble(unit) / size(unit))));
    columns.add(
        pick(
            of("Start cost", Generator::startupCost),
            of("Start_cost_per_MW", unit -> unit.startupCost() / size(unit)),
            of("Startup ($/kW)", unit -> unit.startupCost() / size(unit) / 1000),
            of("Start-up cost (k$)", unit -> unit.startupCost() / 1000)));
    columns.add(
        pick(
            of("No-load cost", unit -> unit.operatingCost().at(0)),
            of("No load cost ($/MW/h)", unit -> unit.operatingCost().at(0) / size(unit))));
    ToDoubleFunction<Generator> ramp = unit -> unit.limits().rampUpMwPerHour();
    columns.add(
        pick(
            of("Ramp (MW/h)", ramp),
            of("Ramp rate MW/min", unit -> ramp.applyAsDouble(unit) / 60),
            of("Ramp (%/h)", unit -> 100 * ramp.applyAsDouble(unit) / size(unit)),
            of("Ramp", ramp)));
    columns.add(
        pick(
            of("Min up (h)", unit -> unit.limits().minUpHours()),
            of("MinUpTime [min]", unit -> 60 * unit.limits().minUpHours()),
            new Column("Minimum up", row -> (int) units.get(row).limits().minUpHours() + ":00")));
    columns.add(
        of(
            "Initial status (h)",
            unit -> unit.limits().initialHours() * (unit.initiallyOn() ? 1 : -1)));
    ToDoubleFunction<Generator> cost = unit -> unit.marginalCost().at(0);
    int way = random.nextInt(4);
    if (way < 2) {
      columns.add(
          way == 0
              ? of("Marginal cost", cost)
              : of("Cost ($/kWh)", unit -> cost.applyAsDouble(unit) / 1000));
    } else {
      columns.add(
          pick(of("Heat rate (MMBtu/MWh)", unit -> 8), of("Heat rate (Btu/kWh)", unit -> 8000)));
      columns.add(of("VOM", unit -> cost.applyAsDouble(unit) - 8 * 2.5));
      columns.add(
          way == 2 ? of("Fuel price ($/MMBtu)", unit -> 2.5) : new Column("Fuel", row -> "gas"));
    }
    if (random.nextBoolean()) {
      columns.add(new Column("ID", row -> Integer.toString(row + 1)));
    }
    Collections.shuffle(columns, random);
    write(columns, IntStream.range(0, units.size()).boxed().toList());
    if (way == 3) {
      write(
          List.of(
              new Column("Fuel", row -> "Gas"), new Column("Price ($/MMBtu)", row -> number(2.5))),
          List.of(0));
    }
  }

  private void writeSeries() {
    double scale = pick(1.0, 1000.0, 0.001);
    String unit = scale == 1 ? pick("", " (MW)") : scale > 1 ? " (kW)" : " [GW]";
    List<Column> series = new ArrayList<>();
    for (Demand buyer : market.demands()) {
      series.add(new Column(buyer.name() + unit, t -> number(scale * buyer.maxMw().at(t))));
    }
    if (series.size() > 1 && random.nextBoolean()) {
      series.add(
          random.nextInt(series.size() + 1),
          new Column(
              pick("Total", "System load", "Ruritania") + unit,
              t -> number(scale * market.wantedMw(t))));
    }
    series.add(
        pick(
            new Column(pick("ALDER", "Alder availability", "cf_alder"), t -> number(shares.at(t))),
            new Column("Alder (%)", t -> number(100 * shares.at(t))),
            new Column("Alder", t -> number(100 * shares.at(t)) + "%")));
    if (random.nextBoolean()) {
      series.add(new Column(pick("Temperature", "LMP ($/MWh)"), t -> number(t - 3)));
    }
    List<Column> columns = new ArrayList<>(times());
    List<Integer> rows = new ArrayList<>(IntStream.range(0, market.periods()).boxed().toList());
    if (random.nextInt(3) == 0) {
      int count = series.size();
      columns.replaceAll(time -> new Column(time.heading, row -> time.cell.apply(row / count)));
      columns.add(new Column("Name", row -> series.get(row % count).heading));
      columns.add(new Column("Value", row -> series.get(row % count).cell.apply(row / count)));
      rows = IntStream.range(0, count * market.periods()).boxed().toList();
    } else {
      columns.addAll(random.nextBoolean() ? 0 : columns.size(), series);
      if (random.nextInt(3) == 0) {
        Collections.reverse(rows);
      }
    }
    write(columns, rows);
  }

  /** Some starts fall just before the clocks change. */
  private List<Column> times() {
    ZonedDateTime start =
        LocalDateTime.parse(
                pick(
                    "2024-07-01T00:00",
                    "2023-12-31T18:00",
                    "2024-02-28T20:00",
                    "2024-03-09T23:00",
                    "2024-11-02T23:00"))
            .atZone(ZoneId.of("America/Chicago"));
    long minutes = (long) market.periodMinutes();
    IntFunction<ZonedDateTime> at = t -> start.plusMinutes(minutes * t);
    IntFunction<ZonedDateTime> utc = t -> at.apply(t).withZoneSameInstant(ZoneOffset.UTC);
    int form = random.nextInt(minutes == 60 ? 9 : 7);
    IntFunction<ZonedDateTime> clock =
        form == 1 ? pick(at, utc) : form == 4 || form == 8 ? utc : at;
    this.start =
        form == 7
            ? ""
            : clock.apply(0).toLocalDateTime()
                + (form == 1 ? clock.apply(0).getOffset().getId() : "");
    return switch (form) {
      case 0 -> List.of(stamp("Time", "yyyy-MM-dd HH:mm", at));
      case 1 -> List.of(stamp("timestamp", "yyyy-MM-dd'T'HH:mm:ssXXX", clock));
      case 2 -> List.of(stamp("DateTime", "M/d/yyyy h:mm:ss a", at));
      case 3 -> List.of(stamp("Date", "dd.MM.yyyy", at), stamp("Time", "HH:mm", at));
      case 4 ->
          List.of(
              stamp("Start", "yyyy-MM-dd HH:mm", utc),
              stamp("End", "yyyy-MM-dd HH:mm", t -> utc.apply(t + 1)));
      case 5 ->
          List.of(
              stamp("Year", "yyyy", at),
              stamp("Month", "M", at),
              stamp("Day", "d", at),
              stamp("Hour", "H", at),
              stamp("Minute", "m", at));
      case 6 -> List.of(stamp("Interval start", "dd-MMM-yyyy HH:mm z", at));
      case 7 -> List.of(new Column("Hour", t -> Integer.toString(t + 1)));
      default ->
          List.of(
              stamp("Date", "yyyy-MM-dd", utc),
              new Column("Hour ending", t -> Integer.toString(utc.apply(t).getHour() + 1)));
    };
  }

  private static Column stamp(String heading, String pattern, IntFunction<ZonedDateTime> time) {
    return new Column(
        heading, t -> DateTimeFormatter.ofPattern(pattern, Locale.US).format(time.apply(t)));
  }

  private void write(List<Column> columns, List<Integer> rows) {
    String separator = decimalComma ? ";" : ",";
    UnaryOperator<String> spelt =
        heading ->
            random.nextInt(5) == 0 && !BUYERS.contains(heading.split(" ", -1)[0])
                ? heading.toUpperCase(Locale.ROOT)
                : heading;
    csv.append(columns.stream().map(Column::heading).map(spelt).collect(joining(separator)))
        .append('\n');
    for (int row : rows) {
      csv.append(columns.stream().map(column -> column.cell.apply(row)).collect(joining(separator)))
          .append('\n');
    }
    csv.append('\n');
  }

  private Column of(String heading, ToDoubleFunction<Generator> value) {
    return new Column(heading, row -> number(value.applyAsDouble(units.get(row))));
  }

  private double size(Generator unit) {
    return unit.maxMw().at(0);
  }

  private String number(double value) {
    String text =
        BigDecimal.valueOf(Math.round(value * 1e9), 9).stripTrailingZeros().toPlainString();
    return decimalComma ? text.replace('.', ',') : text;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** When its first period begins, or nothing if its periods have no dates. */
  public String start() {
    return start;
  }
}
