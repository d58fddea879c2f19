package org.upliftexplorer.io.tables.assembly;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.upliftexplorer.io.tables.columns.Cast;
import org.upliftexplorer.io.tables.columns.Owner;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.Unit;
import org.upliftexplorer.io.tables.time.Timeline;
import org.upliftexplorer.market.Direction;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;

/** Makes inputs of the series, each for its owner. */
final class SeriesRows {
  /** A column of a table by period, and the rows of it that are kept. */
  record Source(Table table, Column column, Timeline timeline) {
    Cell cell(int period) {
      return column.cell(timeline.row(period));
    }

    String owner() {
      return column.meaning().owner();
    }

    String where() {
      return table.describe(column);
    }
  }

  private final Values values;
  private final Cast cast;
  private final BuyerRows buyers;
  private final ReserveRows reserves;
  private final Naming naming;
  private final boolean exported;
  private final Map<Place, Source> given = new HashMap<>();
  private final Set<Integer> varying = new HashSet<>();

  SeriesRows(
      Values values,
      Cast cast,
      BuyerRows buyers,
      ReserveRows reserves,
      Naming naming,
      boolean exported) {
    this.reserves = reserves;
    this.values = values;
    this.cast = cast;
    this.buyers = buyers;
    this.naming = naming;
    this.exported = exported;
  }

  /** The generators' costs need these first. */
  void readFuelPrices(List<Source> sources, FuelPrices fuels) {
    for (Source source : with(sources, Role.FUEL_PRICE)) {
      Optional<String> fuel = cast.fuels().find(source.owner());
      Optional<Cell> bad =
          IntStream.range(0, source.timeline.size())
              .filter(t -> Double.isNaN(source.column.number(source.timeline.row(t))))
              .mapToObj(source::cell)
              .findFirst();
      if (fuel.isEmpty()) {
        refuse(source, "fuel");
      } else if (bad.isPresent()) {
        values.remarks.problem(bad.get(), bad.get().quoted() + " is not a price of fuel");
      } else {
        fuels.put(
            fuel.get(),
            Series.generate(
                source.timeline.size(),
                t ->
                    source
                        .column
                        .meaning()
                        .unit()
                        .exactly(source.column.number(source.timeline.row(t)))));
      }
    }
  }

  void write(List<Source> sources) {
    with(sources, Role.DEMAND, Role.DEMAND_AT_BUS).forEach(this::demand);
    with(sources, Role.BID).forEach(this::bid);
    with(sources, Role.RESERVE)
        .forEach(source -> put(source, Place.of(Field.RESERVE_MW), Double.NaN, 1));
    with(sources, Role.REQUIREMENT).forEach(this::requirement);
    with(sources, Role.RESERVE_UP, Role.RESERVE_DOWN).forEach(this::product);
    with(sources, Role.AVAILABLE, Role.OUTAGE).forEach(source -> ofUnits(source, Field.AVAILABLE));
    with(sources, Role.RENEWABLE_OUTPUT).forEach(this::renewable);
    with(sources, Role.MINIMUM).forEach(source -> ofUnits(source, Field.MIN_MW));
    with(sources, Role.MAXIMUM).forEach(source -> ofUnits(source, Field.MAX_MW));
    with(sources, Role.MARGINAL_COST).forEach(source -> ofUnits(source, Field.MARGINAL_COST));
    with(sources, Role.OPERATING_COST).forEach(source -> ofUnits(source, Field.OPERATING_COST));
  }

  /** Whether a series has given a generator's maximum. */
  boolean varies(int unit) {
    return varying.contains(unit);
  }

  private void demand(Source source) {
    boolean atBus = source.column.role() == Role.DEMAND_AT_BUS;
    String owner = atBus ? "" : source.owner();
    String heading = Words.oneLine(source.column.heading().withoutUnit());
    boolean nameless = heading.matches("(?i)|values?|[kmg]wh?");
    int buyer =
        buyers
            .row(owner)
            .filter(any -> !owner.isEmpty())
            .orElseGet(
                () ->
                    buyers.add(
                        !owner.isEmpty() ? owner : nameless ? "Demand" : heading,
                        source.column.head()));
    if (nameless) {
      values.inputs.markInvented(Section.DEMANDS, buyer);
    }
    Place place = Place.of(Field.DEMAND_MW, buyer);
    Optional<Series> own = values.inputs.series(place);
    if (own.isPresent()
        && !given.containsKey(place)
        && !source.column.meaning().unit().needsCapacity()) {
      values.remarks.note(
          source.where()
              + ": this takes the place of the one demand that the buyer's own row gives.");
    }
    put(source, place, own.map(series -> series.at(0)).orElse(Double.NaN), 1);
    buyers.putAttributes(source.column, buyer);
    if (atBus) {
      cast.buses()
          .find(source.owner())
          .ifPresentOrElse(
              bus ->
                  values.inputs.put(Place.of(Field.DEMAND_BUS, buyer), bus, source.column.head()),
              () -> refuse(source, "bus"));
    }
  }

  private void bid(Source source) {
    List<String> all = cast.buyers().all();
    buyers
        .row(source.owner().isEmpty() && all.size() == 1 ? all.get(0) : source.owner())
        .ifPresentOrElse(
            buyer -> put(source, Place.of(Field.BID, buyer), Double.NaN, 1),
            () -> refuse(source, "buyer"));
  }

  private void requirement(Source source) {
    reserves
        .row(source.owner())
        .ifPresentOrElse(
            reserve -> put(source, Place.of(Field.REQUIREMENT, reserve), Double.NaN, 1),
            () -> refuse(source, "reserve"));
  }

  private void product(Source source) {
    Direction direction = source.column.role() == Role.RESERVE_UP ? Direction.UP : Direction.DOWN;
    int reserve = reserves.add(nameOf(source, "Reserve"), direction, source.column.head());
    put(source, Place.of(Field.REQUIREMENT, reserve), Double.NaN, 1);
    values.remarks.note(
        source.where()
            + ": read as a firm requirement for reserve "
            + direction.id()
            + ", which units at any bus may hold. A table of reserves can say more.");
  }

  /** Its heading, or its table's title if the heading says nothing. */
  private static String nameOf(Source source, String otherwise) {
    String heading = Words.oneLine(source.column.heading().withoutUnit());
    String name =
        heading.matches("(?i)|values?|[kmg]wh?") && !source.table.title().isEmpty()
            ? Words.oneLine(source.table.title())
            : heading;
    return name.isEmpty() ? otherwise : name;
  }

  private void renewable(Source source) {
    Cell head = source.column.head();
    int unit =
        values.inputs.addRow(Section.GENERATORS, naming.fresh(nameOf(source, "Renewable")), head);
    put(source, Place.of(Field.MAX_MW, unit), Double.NaN, 1);
    values.inputs.put(Place.of(Field.MARGINAL_COST, unit), 0.0, head);
    values.inputs.put(Place.of(Field.RENEWABLE, unit), true, head);
    cast.buses()
        .find(source.owner())
        .ifPresent(bus -> values.inputs.put(Place.of(Field.GENERATOR_BUS, unit), bus, head));
    values.remarks.note(
        source.where()
            + ": read as a generator with no cost, which may give less than this but not more.");
  }

  /** A series in MW for several units is theirs together, and is shared out by their size. */
  private void ofUnits(Source source, Field field) {
    List<Owner> owners = cast.units().find(source.owner());
    boolean shared =
        field.unit("").equals("MW")
            && !source.column.meaning().unit().needsCapacity()
            && source.column.unitAt(source.timeline.row(0)).isEmpty();
    double total =
        owners.stream()
            .mapToDouble(owner -> owner.capacityMw() * owner.units().size())
            .filter(Double::isFinite)
            .sum();
    int count = owners.stream().mapToInt(owner -> owner.units().size()).sum();
    if (owners.isEmpty()) {
      refuse(source, "generator");
    } else if (shared && count > 1) {
      values.remarks.note(
          source.where()
              + ": shared out among "
              + Words.count(count, "unit")
              + ", by their capacity.");
    }
    for (Owner owner : owners) {
      for (int unit : owner.units()) {
        put(
            source,
            Place.of(field, unit),
            owner.capacityMw(),
            !shared || count == 1 ? 1 : total > 0 ? owner.capacityMw() / total : 1.0 / count);
        if (field == Field.MAX_MW && !exported) {
          limit(source, owner, unit);
        }
      }
    }
  }

  /** A unit that is partly available cannot be held to its whole minimum. */
  private void limit(Source source, Owner owner, int unit) {
    varying.add(unit);
    Place place = Place.of(Field.MIN_MW, unit);
    Series most = values.inputs.series(Place.of(Field.MAX_MW, unit)).orElseThrow();
    Series least = values.inputs.series(place).orElse(Series.ZERO);
    if (source.column.meaning().unit().needsCapacity()
        && most.stream().allMatch(mw -> mw == owner.capacityMw())) {
      values.inputs.put(Place.of(Field.MAX_MW, unit), owner.capacityMw(), source.cell(0));
    }
    if (!least.isPerPeriod()
        && !least.isZero()
        && least.at(0) <= owner.capacityMw()
        && most.stream().anyMatch(mw -> mw < least.at(0))) {
      values.inputs.putSeries(place, most.map(mw -> Math.min(mw, least.at(0))), source::cell);
      values.remarks.note(
          source.where()
              + ": where this is below the unit's minimum, the minimum is lowered to it.");
    }
    Place renewable = Place.of(Field.RENEWABLE, unit);
    if (owner.isWindOrSolar() && values.inputs.flag(renewable).isEmpty()) {
      values.inputs.put(renewable, true, source.column.head());
    }
  }

  private void put(Source source, Place place, double capacityMw, double share) {
    Source before = given.putIfAbsent(place, source);
    if (before != null) {
      values.remarks.problem(source.where() + ": this input is already given in " + before.where());
    }
    Series series =
        values.series(
            source.column, source.timeline::row, source.timeline.size(), capacityMw, place);
    values.inputs.putSeries(
        place, share == 1 ? series : series.map(mw -> Unit.tidy(mw * share)), source::cell);
  }

  private void refuse(Source source, String noun) {
    values.remarks.problem(
        source.where()
            + ": "
            + (source.owner().isEmpty()
                ? "say which " + noun + " this is for"
                : "there is no " + noun + " " + Cell.quote(source.owner())));
  }

  private static List<Source> with(List<Source> sources, Role... roles) {
    return sources.stream()
        .filter(source -> List.of(roles).contains(source.column.role()))
        .toList();
  }
}
