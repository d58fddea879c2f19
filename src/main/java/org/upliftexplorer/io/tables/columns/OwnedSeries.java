package org.upliftexplorer.io.tables.columns;

import static org.upliftexplorer.io.tables.columns.SeriesWords.AVAILABLE;
import static org.upliftexplorer.io.tables.columns.SeriesWords.LOAD;
import static org.upliftexplorer.io.tables.columns.SeriesWords.MINIMUM;
import static org.upliftexplorer.io.tables.columns.SeriesWords.OUTPUT;
import static org.upliftexplorer.io.tables.columns.SeriesWords.PRICE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.columns.SeriesRoles.Doubt;
import org.upliftexplorer.io.tables.columns.SeriesWords.Split;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.Unit;
import org.upliftexplorer.market.Field;

/** Recognizes the series that belong to a generator, a buyer or a fuel that the tables name. */
final class OwnedSeries {
  private static final Map<Field, Role> EXPORTED =
      Map.of(
          Field.DEMAND_MW,
          Role.DEMAND,
          Field.BID,
          Role.BID,
          Field.MIN_MW,
          Role.MINIMUM,
          Field.MAX_MW,
          Role.MAXIMUM,
          Field.MARGINAL_COST,
          Role.MARGINAL_COST,
          Field.OPERATING_COST,
          Role.OPERATING_COST,
          Field.AVAILABLE,
          Role.AVAILABLE,
          Field.REQUIREMENT,
          Role.REQUIREMENT);
  private static final Set<String> OUTAGE =
      SeriesWords.set("outage outages maintenance unavailable");
  private static final Set<String> IN_SERVICE =
      SeriesWords.set("available availability avail service");
  private static final Set<String> OF_STATES =
      SeriesWords.union(OUTAGE, IN_SERVICE, SeriesWords.set("on in is planned forced"));
  private static final Set<String> BID = Set.of("bid");
  private static final Set<String> FACTOR = Set.of("cf", "factor", "factors", "pu", "variability");
  private static final Set<String> SHARE_OR_MW = Set.of("availability", "avail");

  private final Cast cast;
  private final String currency;
  private final Map<Column, Doubt> doubts;

  /** What is in doubt is added to the map, to be asked about together. */
  OwnedSeries(Cast cast, String currency, Map<Column, Doubt> doubts) {
    this.cast = cast;
    this.currency = currency;
    this.doubts = doubts;
  }

  /** Whether its values are shares of something, as far as they can tell. */
  static boolean isOfShares(Column column) {
    return column.unitAt(0).isEmpty()
        ? column.numberCount() > 0 && column.least() >= 0 && column.largest() <= 1.001
        : column.unitAt(0).equals("percent")
            && column.bareNumbers().allMatch(value -> value >= 0 && value <= 1.001);
  }

  /** Says whether the column has a heading such as "Wind: Maximum (MW)", as exports have. */
  boolean readAsExported(Column column, boolean exported) {
    String text = column.head().text();
    if (exported && text.equals(Field.RESERVE_MW.heading(currency))) {
      column.readAs(Meaning.of(Role.RESERVE));
      return true;
    }
    for (Map.Entry<Field, Role> input : EXPORTED.entrySet()) {
      String ending = ": " + input.getKey().heading(currency);
      // In other people's tables, an availability in numbers is a share of capacity or in MW.
      if (text.endsWith(ending)
          && (input.getValue() != Role.AVAILABLE || exported || column.isText())) {
        column.readAs(
            Meaning.of(input.getValue())
                .ownedBy(text.substring(0, text.length() - ending.length()).strip()));
        return true;
      }
    }
    return false;
  }

  /** Says whether the column tells, by yes and no, when some units are on outage. */
  boolean readAsOutages(Column column, SeriesWords words) {
    boolean out = words.has(OUTAGE) || (!words.has(IN_SERVICE) && words.titled(OUTAGE));
    boolean in = column.isText() && (words.has(IN_SERVICE) || words.titled(IN_SERVICE));
    if (!(out || in) || !column.isOfFlags()) {
      return false;
    }
    String name = String.join(" ", words.without(OF_STATES));
    List<Owner> owners = cast.units().find(name);
    if (owners.stream().allMatch(owner -> owner.units().isEmpty())) {
      return false;
    }
    column.readAs(
        Meaning.of(out ? Role.OUTAGE : Role.AVAILABLE)
            .ownedBy(owners.size() == 1 ? owners.get(0).name() : name));
    return true;
  }

  /** Says whether it has found an owner. */
  boolean read(Column column, SeriesWords words) {
    Optional<String> buyer =
        cast.buyers()
            .find(column.head().text())
            .or(() -> cast.buyers().find(column.heading().withoutUnit()));
    if (buyer.isPresent()) {
      demand(column, words, buyer.get());
      return true;
    }
    Optional<String> reserve =
        Stream.of(
                words.words(),
                words.without(Set.of("requirement", "req", "mw")),
                words.without(SeriesWords.union(SeriesWords.RESERVE_NOUNS, SeriesWords.FILLER)))
            .flatMap(some -> cast.reserves().find(String.join(" ", some)).stream())
            .findFirst();
    if (reserve.isPresent()) {
      column.readAs(meaning(Role.REQUIREMENT, words, reserve.get()));
      return true;
    }
    for (Split split : words.splits()) {
      if (ofFuel(column, words, split)
          || ofBuyer(column, words, split)
          || ofUnits(column, words, split)) {
        return true;
      }
    }
    return false;
  }

  private boolean ofFuel(Column column, SeriesWords words, Split split) {
    Optional<String> fuel =
        cast.fuels()
            .find(split.owner())
            .filter(
                any ->
                    words.unit().matches("per(mmbtu|gj)")
                        || split.says(Set.of("fuel", "price", "prices"))
                        || words.titled(Set.of("fuel", "fuels")));
    fuel.ifPresent(name -> column.readAs(meaning(Role.FUEL_PRICE, words, name)));
    return fuel.isPresent();
  }

  private boolean ofBuyer(Column column, SeriesWords words, Split split) {
    Optional<String> buyer = cast.buyers().find(split.owner());
    if (split.says(BID) && cast.units().named(split.owner()).isEmpty()) {
      column.readAs(meaning(Role.BID, words, buyer.orElse(split.owner())));
      return true;
    } else if (buyer.isPresent()
        && !split.says(PRICE)
        && !split.says(OUTPUT)
        && !split.says(MINIMUM)) {
      demand(column, words, buyer.get());
      return true;
    }
    return false;
  }

  private void demand(Column column, SeriesWords words, String buyer) {
    column.readAs(meaning(Role.DEMAND, words, buyer));
    if (words.unit().isEmpty()
        && !cast.unserved().contains(buyer)
        && isOfShares(column)
        && !column.isZero()) {
      doubts.put(column, Doubt.PROFILE);
    }
  }

  private boolean ofUnits(Column column, SeriesWords words, Split split) {
    boolean shares =
        words.unit().matches("pu|percent") || (words.unit().isEmpty() && isOfShares(column));
    boolean available = split.says(AVAILABLE) || words.titled(AVAILABLE);
    List<Owner> owners = cast.units().named(split.owner());
    if (owners.isEmpty()
        && ((shares && !column.isZero())
            || available
            || Technologies.isWindOrSolar(split.owner()))) {
      owners = cast.units().find(split.owner());
    }
    if (owners.isEmpty() || (split.says(LOAD) && !split.says(PRICE) && !split.says(MINIMUM))) {
      return false;
    }
    String owner = owners.size() == 1 ? owners.get(0).name() : split.owner();
    double capacity =
        owners.stream().mapToDouble(row -> row.capacityMw() * row.units().size()).sum();
    if (owners.stream().allMatch(row -> row.units().isEmpty())) {
      column.leaveOut("series of stores, or of units that are left out");
    } else if (split.says(PRICE)
        || split.says(BID)
        || words.unit().startsWith("perm")
        || words.titled(PRICE)) {
      boolean hourly = split.says(Set.of("operating", "no")) && !words.unit().endsWith("wh");
      column.readAs(meaning(hourly ? Role.OPERATING_COST : Role.MARGINAL_COST, words, owner));
      if (!split.says(Set.of("cost", "costs", "marginal", "offer", "mc", "bid"))) {
        doubts.put(column, Doubt.UNIT_PRICE);
      }
    } else {
      column.readAs(meaning(split.says(MINIMUM) ? Role.MINIMUM : Role.MAXIMUM, words, owner));
      if (shares && words.unit().isEmpty()) {
        column.readAs(column.meaning().in(Unit.FRACTION));
        if (!(capacity > 1.5) && !split.says(FACTOR) && !column.isZero()) {
          doubts.put(column, Doubt.SHARE_OR_MW);
        }
      } else if (words.unit().equals("percent")
          && column.largest() <= 1
          && column.bareNumbers().anyMatch(value -> value > 0)) {
        doubts.put(column, Doubt.SHARE_OR_MW);
      } else if (words.unit().isEmpty()
          && column.largest() <= 100
          && (split.says(FACTOR)
              || split.says(SHARE_OR_MW)
              || words.titled(SHARE_OR_MW)
              || column.largest() > capacity)) {
        column.readAs(column.meaning().in(column.largest() < 1.5 ? Unit.FRACTION : Unit.PERCENT));
        doubts.put(column, Doubt.SHARE_OR_MW);
      } else if (!shares && !available && !split.says(MINIMUM) && !owners.get(0).isWindOrSolar()) {
        doubts.put(column, Doubt.UNIT_OUTPUT);
      }
    }
    return true;
  }

  private static Meaning meaning(Role role, SeriesWords words, String owner) {
    return new Meaning(role, role.unitSpelt(words.unit()).orElse(role.units().get(0)), owner);
  }
}
