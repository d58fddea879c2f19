package org.upliftexplorer.io.tables.assembly;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.StepText;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.mapping.Remarks;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.Unit;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.NameList;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Series;

/**
 * Reads cells in their column's unit. One that cannot be read is blamed on the input that it is
 * for.
 */
final class Values {
  private static final Set<Field> LIMITS =
      Set.of(
          Field.RAMP_UP,
          Field.RAMP_DOWN,
          Field.STARTUP_MAX,
          Field.SHUTDOWN_MAX,
          Field.LINE_LIMIT,
          Field.LINK_LIMIT,
          Field.RESERVE_MINUTES,
          Field.INITIAL_HOURS);
  static final String NO_LIMIT = "(?i)inf|infinity|∞|unlimited|no limit";

  final CaseInputs inputs;
  final Remarks remarks;
  private final double periodHours;
  private final Set<Column> withStandIns = new LinkedHashSet<>();

  Values(CaseInputs inputs, Remarks remarks, double periodHours) {
    this.inputs = inputs;
    this.remarks = remarks;
    this.periodHours = periodHours;
  }

  /** A cell's number in the case's units; NaN if it cannot be read; null if it is blank. */
  @Nullable Double number(Column column, int row, double capacityMw, Place place) {
    Cell cell = column.cell(row);
    double number = column.number(row);
    if (Double.isNaN(number)) {
      return isBlank(column, row, place)
          ? null
          : fail(place, cell, cell.quoted() + " is not a number");
    }
    Unit unit = column.meaning().unit();
    String own = column.unitAt(row);
    if (own.equals("percent")
        && (unit.needsCapacity() || unit == Unit.EFFICIENCY)
        && !unit.id().startsWith("per-")) {
      number /= unit.id().startsWith("percent") ? 1 : 100;
    } else if (!own.isEmpty()) {
      Optional<Unit> stated =
          column
              .role()
              .unitSpelt(own)
              .filter(
                  any ->
                      !own.equals("percent")
                          || column.meaning().unit() == column.role().units().get(0)
                          || column.meaning().unit() == any);
      if (stated.isEmpty()) {
        return fail(place, cell, cell.quoted() + " is not in a unit that this column can have");
      }
      unit = stated.get();
    }
    return unit.needsCapacity() && Double.isNaN(capacityMw) && number != 0
        ? fail(place, cell, "this is in " + unit.label() + ", but no capacity is given")
        : unit.convert(number, Double.isNaN(capacityMw) ? 0 : capacityMw, periodHours);
  }

  /** Reads a cell, and makes it an input. */
  void put(Column column, int row, double capacityMw, Place place) {
    Cell cell = column.cell(row);
    inputs.put(
        place,
        switch (place.field().kind()) {
          case NUMBER -> number(column, row, capacityMw, place);
          case SERIES ->
              place.field().isYesOrNoSeries()
                  ? yesOrNo(column, row, place)
                  : number(column, row, capacityMw, place);
          case FLAG ->
              (place.field().isOptionalFlag() && isBlank(column, row, place))
                  ? null
                  : Boolean.valueOf(flag(column, row, place));
          case STEPS -> isBlank(column, row, place) ? null : steps(column, cell, place);
          case NAMES -> isBlank(column, row, place) ? null : NameList.read(cell.text());
          case TEXT, CHOICE -> cell.text();
        },
        cell);
  }

  /** A column's numbers for each period, of which none may be blank. */
  Series series(
      Column column, IntUnaryOperator rowAt, int periods, double capacityMw, Place place) {
    if (place.field().isYesOrNoSeries()) {
      return Series.generate(
          periods, t -> availability(column, rowAt.applyAsInt(t), place.inPeriod(t)));
    }
    Unit unit = column.meaning().unit();
    boolean isConvertible = !unit.needsCapacity() || !Double.isNaN(capacityMw);
    return Series.generate(
        periods,
        t -> {
          int row = rowAt.applyAsInt(t);
          if (!Double.isNaN(column.number(row)) && column.unitAt(row).isEmpty() && isConvertible) {
            return unit.convert(column.number(row), capacityMw, periodHours);
          }
          Place at = place.inPeriod(t);
          Double value = column.cell(row).isBlank() ? null : number(column, row, capacityMw, at);
          return value != null
              ? value
              : fail(at, column.cell(row), "the cell is blank, and a number is needed");
        });
  }

  /** Whether a row is in service. Only a plain no leaves it out. */
  boolean isInService(Column column, int row) {
    String text = column.cell(row).text().toLowerCase(Locale.ROOT);
    if (column.isMissing(row)
        || text.matches(
            "in|in.?service|closed|active|operating|operational|op|online|available|existing")) {
      return true;
    } else if (text.matches(
        "out|out.of.service|outage|open|inactive|retired|mothballed|offline|unavailable")) {
      return false;
    }
    Optional<Boolean> flag = column.flag(row);
    if (flag.isEmpty()) {
      remarks.problem(
          column.cell(row),
          column.cell(row).quoted() + " does not say whether this is in service. Write yes or no");
    }
    return flag.orElse(true);
  }

  /** How many identical units or lines a row stands for. */
  int count(Optional<Column> counts, int row, int most) {
    if (counts.isEmpty() || counts.get().isMissing(row)) {
      return 1;
    }
    double count = counts.get().number(row);
    if (!(count >= 0 && count <= most && count == Math.rint(count))) {
      remarks.problem(
          counts.get().cell(row),
          counts.get().cell(row).quoted() + " is not a whole number of units from 0 to " + most);
      return 1;
    }
    return (int) count;
  }

  private @Nullable Double yesOrNo(Column column, int row, Place place) {
    return isBlank(column, row, place) ? null : Double.valueOf(availability(column, row, place));
  }

  /** 1 where a unit may run. In a column of outages, only those are marked. */
  private double availability(Column column, int row, Place place) {
    boolean ofOutages = column.role() == Role.OUTAGE;
    if (column.cell(row).isBlank() && !ofOutages) {
      return fail(place, column.cell(row), "the cell is blank, and yes or no is needed");
    }
    return flag(column, row, place) == ofOutages ? 0 : 1;
  }

  private boolean flag(Column column, int row, Place place) {
    if (place.field() == Field.INITIALLY_ON && !Double.isNaN(column.number(row))) {
      return column.number(row) > 0;
    } else if (column.flag(row).isEmpty() && !isBlank(column, row, place)) {
      fail(place, column.cell(row), column.cell(row).quoted() + " is not yes or no");
    }
    return column.flag(row).orElse(false);
  }

  private @Nullable List<?> steps(Column column, Cell cell, Place place) {
    Optional<? extends List<?>> steps = StepText.read(cell.text(), column.style());
    if (steps.isEmpty()) {
      fail(
          place,
          cell,
          cell.quoted()
              + " is not a list such as "
              + (place.field() == Field.SHORTAGE ? "20 @ 300; rest @ 850" : StepText.EXAMPLE));
    }
    return steps.orElse(null);
  }

  /** The words that the product itself shows for a blank count as one, and so does "n/a". */
  private boolean isBlank(Column column, int row, Place place) {
    Cell cell = column.cell(row);
    String text = cell.text().toLowerCase(Locale.ROOT);
    Field field = place.field();
    if (place.period() >= 0 || cell.isBlank()) {
      return cell.isBlank();
    } else if (text.equals(field.blankMeans())
        || text.matches("by (hour|period)")
        || (LIMITS.contains(field) && text.matches(NO_LIMIT))) {
      return true;
    } else if (!column.isMissing(row)
        || List.of(
                Field.MAX_MW,
                Field.MARGINAL_COST,
                Field.DEMAND_MW,
                Field.REACTANCE,
                Field.REQUIREMENT)
            .contains(field)) {
      return false;
    }
    if (withStandIns.add(column)) {
      remarks.note(cell.where() + ": " + cell.quoted() + " is read as a blank, here and below.");
    }
    return true;
  }

  private double fail(Place place, Cell cell, String cause) {
    inputs.fail(place, cell, cause);
    return Double.NaN;
  }
}
