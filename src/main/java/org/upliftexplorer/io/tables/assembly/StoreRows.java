package org.upliftexplorer.io.tables.assembly;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.Unit;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;

/** Works out one store's inputs from what its row gives. */
final class StoreRows {
  private final Values values;
  private final Table table;
  private final int row;
  private final int store;
  private final int count;
  private final boolean isTerse;

  /**
   * Reads a row for one of its stores.
   *
   * @param isTerse whether a blank is known to stand for its default, so that none needs a note
   */
  StoreRows(Values values, Fleet.Stores stores, int store, boolean isTerse) {
    this.values = values;
    this.store = store;
    this.isTerse = isTerse;
    table = stores.table();
    row = stores.row();
    count = stores.indexes().size();
  }

  void write() {
    blank(Field.CHARGE_MW, Role.CHARGE_LIMIT, Role.MAXIMUM, Role.TOTAL_CAPACITY);
    blank(Field.DISCHARGE_MW, Role.DISCHARGE_LIMIT, Role.MAXIMUM, Role.TOTAL_CAPACITY);
    blank(Field.CAPACITY_MWH, Role.ENERGY, Role.DURATION, Role.POWER_TO_ENERGY);
    Optional<Column> size = given(Role.MAXIMUM, Role.TOTAL_CAPACITY);
    Optional<Column> out =
        given(Role.DISCHARGE_LIMIT).or(() -> size).or(() -> given(Role.CHARGE_LIMIT));
    double dischargeMw =
        out.map(column -> put(Field.DISCHARGE_MW, column, Double.NaN)).orElse(Double.NaN);
    if (size.isEmpty()
        && given(Role.CHARGE_LIMIT).isPresent() != given(Role.DISCHARGE_LIMIT).isPresent()) {
      note(out.orElseThrow(), "where a store has no limit for the other way, this holds for both.");
    }
    charge(size.or(() -> out), dischargeMw);
    levels(energy(dischargeMw));
    efficiencies();
    cost();
  }

  /** If a number that is needed turns out to be missing, its own cell is then named. */
  private void blank(Field field, Role... roles) {
    table.columns(roles).stream()
        .findFirst()
        .ifPresent(column -> values.inputs.put(at(field), null, column.cell(row)));
  }

  /** Some tables write charging as a negative limit, or as a minimum below zero. */
  private void charge(Optional<Column> size, double dischargeMw) {
    Optional<Column> own =
        given(Role.CHARGE_LIMIT)
            .or(() -> given(Role.MINIMUM).filter(column -> column.number(row) < 0));
    if (own.filter(column -> column.number(row) < 0).isPresent()) {
      values.inputs.put(
          at(Field.CHARGE_MW),
          -amount(own.get(), dischargeMw, Field.CHARGE_MW),
          own.get().cell(row));
      note(own.get(), "a store's limit below zero is read as the most that it charges.");
    } else {
      own.or(() -> size).ifPresent(column -> put(Field.CHARGE_MW, column, Double.NaN));
    }
    given(Role.MINIMUM)
        .filter(column -> column.number(row) > 0 && table.kind() == TableKind.STORAGE)
        .ifPresent(column -> note(column, "a store has no minimum output, so this is not read."));
  }

  private double energy(double dischargeMw) {
    Optional<Column> direct = given(Role.ENERGY);
    Optional<Column> relative = given(Role.DURATION, Role.POWER_TO_ENERGY);
    if (relative.isEmpty()) {
      return direct.map(column -> put(Field.CAPACITY_MWH, column, Double.NaN)).orElse(Double.NaN);
    }
    Column column = relative.get();
    double number = number(column, Double.NaN, Field.CAPACITY_MWH);
    double mwh =
        Unit.tidy(column.role() == Role.DURATION ? dischargeMw * number : dischargeMw / number);
    if (direct.isPresent()) {
      double stated = put(Field.CAPACITY_MWH, direct.get(), Double.NaN);
      if (Math.abs(stated - mwh) > 0.01 * stated) {
        note(
            column,
            "where this disagrees with " + direct.get().head().quoted() + ", that is taken.");
      }
      return stated;
    }
    values.inputs.put(at(Field.CAPACITY_MWH), mwh, column.cell(row));
    note(
        column,
        "a store holds its power "
            + (column.role() == Role.DURATION ? "times" : "divided by")
            + " this.");
    return mwh;
  }

  private void levels(double capacityMwh) {
    given(Role.MIN_LEVEL).ifPresent(column -> put(Field.MIN_MWH, column, capacityMwh));
    given(Role.INITIAL_LEVEL).ifPresent(column -> put(Field.INITIAL_MWH, column, capacityMwh));
    given(Role.FINAL_LEVEL).ifPresent(column -> put(Field.FINAL_MWH, column, capacityMwh));
    given(Role.MAX_LEVEL)
        .ifPresent(
            column -> {
              if (put(Field.CAPACITY_MWH, column, capacityMwh) > capacityMwh) {
                values.inputs.fail(
                    at(Field.CAPACITY_MWH),
                    column.cell(row),
                    "the maximum level is above the capacity");
              }
              note(column, "a store's capacity is taken to end at this level.");
            });
    if (!table.has(Role.INITIAL_LEVEL)) {
      assume("no column gives an initial level, so each store starts at its minimum.");
    } else if (!table.has(Role.FINAL_LEVEL)) {
      assume(
          "no column gives a final level, so each store must end with what it had at the start.");
    }
  }

  private void efficiencies() {
    Optional<Column> in = given(Role.CHARGE_EFFICIENCY, Role.EACH_WAY);
    Optional<Column> out = given(Role.DISCHARGE_EFFICIENCY, Role.EACH_WAY);
    double charge = in.map(column -> put(Field.CHARGE_EFFICIENCY, column, Double.NaN)).orElse(1.0);
    double discharge =
        out.map(column -> put(Field.DISCHARGE_EFFICIENCY, column, Double.NaN)).orElse(1.0);
    Optional<Column> trip = given(Role.ROUND_TRIP, Role.EFFICIENCY);
    if (trip.isEmpty()) {
      if (in.isEmpty() && out.isEmpty()) {
        assume("a store whose efficiency is not given loses nothing.");
      }
      return;
    }
    Column column = trip.get();
    double share = roundTrip(column);
    if (in.isPresent() && out.isPresent()) {
      if (Math.abs(charge * discharge - share) > 0.01) {
        note(column, "where this disagrees with the efficiencies of each way, those are taken.");
      }
    } else if (!(share > 0 && share <= 1)) {
      values.inputs.fail(
          at(Field.CHARGE_EFFICIENCY),
          column.cell(row),
          column.cell(row).quoted()
              + " is not an efficiency: it must be above 0, and at most 1 or 100%");
    } else if (in.isPresent() || out.isPresent()) {
      values.inputs.put(
          at(in.isPresent() ? Field.DISCHARGE_EFFICIENCY : Field.CHARGE_EFFICIENCY),
          Unit.tidy(share / (charge * discharge)),
          column.cell(row));
    } else {
      for (Field field : List.of(Field.CHARGE_EFFICIENCY, Field.DISCHARGE_EFFICIENCY)) {
        values.inputs.put(at(field), Unit.tidy(Math.sqrt(share)), column.cell(row));
      }
      note(
          column, "a store's round trip is split evenly, so each way has the square root of this.");
    }
  }

  /** The generators' own efficiency is held as a heat rate, so its cell is read anew. */
  private double roundTrip(Column column) {
    if (column.role() == Role.ROUND_TRIP) {
      return number(column, Double.NaN, Field.CHARGE_EFFICIENCY);
    }
    boolean percent =
        column.unitAt(row).equals("percent") || column.meaning().unit() == Unit.EFFICIENCY_PERCENT;
    return column.number(row) / (percent ? 100 : 1);
  }

  private void cost() {
    List<Column> parts =
        table.columns(Role.MARGINAL_COST, Role.VARIABLE_COST).stream()
            .filter(column -> !column.isMissing(row))
            .toList();
    double sum =
        parts.stream().mapToDouble(column -> number(column, Double.NaN, Field.STORE_COST)).sum();
    if (!parts.isEmpty()) {
      values.inputs.put(
          at(Field.STORE_COST), parts.size() == 1 ? sum : Unit.tidy(sum), parts.get(0).cell(row));
    }
    if (parts.size() > 1 && table.kind() == TableKind.STORAGE) {
      values.remarks.note(
          table.describe(parts) + ": added up, to make the cost of each MWh discharged.");
    }
  }

  /**
   * The first column with one of some roles that has a value. Among generators, 0 is none, except
   * as a level.
   */
  private Optional<Column> given(Role... roles) {
    return Stream.of(roles)
        .flatMap(role -> table.columns(role).stream())
        .filter(column -> !column.isMissing(row))
        .filter(column -> !List.of("minimum", "initial").contains(column.cell(row).text()))
        .filter(
            column ->
                column.number(row) != 0
                    || table.kind() == TableKind.STORAGE
                    || List.of(
                            Role.MAXIMUM,
                            Role.TOTAL_CAPACITY,
                            Role.MIN_LEVEL,
                            Role.INITIAL_LEVEL,
                            Role.FINAL_LEVEL)
                        .contains(column.role()))
        .findFirst();
  }

  private double put(Field field, Column column, double capacity) {
    double amount = amount(column, capacity, field);
    values.inputs.put(at(field), amount, column.cell(row));
    return amount;
  }

  /** Where the power is that of a row's stores together, so are its other MW and MWh. */
  private double amount(Column column, double capacity, Field field) {
    double number = number(column, capacity, field);
    boolean whole =
        (!table.has(Role.MAXIMUM) && table.has(Role.TOTAL_CAPACITY))
            || column.heading().flat().matches("(existing|installed|total).*");
    boolean isShare =
        field.unit("").isEmpty()
            || column.meaning().unit().needsCapacity()
            || column.unitAt(row).equals("percent");
    return count > 1 && whole && !isShare ? Unit.tidy(number / count) : number;
  }

  private double number(Column column, double capacity, Field field) {
    return Objects.requireNonNullElse(values.number(column, row, capacity, at(field)), Double.NaN);
  }

  private Place at(Field field) {
    return Place.of(field, store);
  }

  private void note(Column column, String fact) {
    values.remarks.note(table.describe(column) + ": " + fact);
  }

  private void assume(String fact) {
    if (!isTerse) {
      values.remarks.note(table.columns().get(0).head().where() + ": " + fact);
    }
  }
}
