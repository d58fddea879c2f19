package org.upliftexplorer.io.tables.assembly;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upliftexplorer.io.tables.assembly.Fleet.Member;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Place;

/** Makes inputs of a generator's limits and of its state at the outset. */
final class GeneratorRows {
  /** The roles that fill fields as they are. One ramp for both ways gives way to one for either. */
  private static final Map<Role, List<Field>> DIRECT = new EnumMap<>(Role.class);

  static {
    DIRECT.put(Role.MINIMUM, List.of(Field.MIN_MW));
    DIRECT.put(Role.STARTUP_TIERS, List.of(Field.STARTUP_TIERS));
    DIRECT.put(Role.MIN_UP, List.of(Field.MIN_UP));
    DIRECT.put(Role.MIN_DOWN, List.of(Field.MIN_DOWN));
    DIRECT.put(Role.RAMP, List.of(Field.RAMP_UP, Field.RAMP_DOWN));
    DIRECT.put(Role.RAMP_UP, List.of(Field.RAMP_UP));
    DIRECT.put(Role.RAMP_DOWN, List.of(Field.RAMP_DOWN));
    DIRECT.put(Role.STARTUP_LIMIT, List.of(Field.STARTUP_MAX));
    DIRECT.put(Role.SHUTDOWN_LIMIT, List.of(Field.SHUTDOWN_MAX));
    DIRECT.put(Role.INITIALLY_ON, List.of(Field.INITIALLY_ON));
    DIRECT.put(Role.INITIAL_TIME, List.of(Field.INITIAL_HOURS));
    DIRECT.put(Role.INITIAL_OUTPUT, List.of(Field.INITIAL_MW));
    DIRECT.put(Role.MUST_RUN, List.of(Field.MUST_RUN));
    DIRECT.put(Role.RENEWABLE, List.of(Field.RENEWABLE));
    DIRECT.put(Role.AVAILABLE, List.of(Field.AVAILABLE));
    DIRECT.put(Role.SHUTDOWN_COST, List.of(Field.SHUTDOWN_COST));
    DIRECT.put(Role.FAST_START, List.of(Field.FAST_START));
    DIRECT.put(Role.YEARLY_COST, List.of(Field.FIXED_COST));
  }

  private GeneratorRows() {}

  static void write(Member member, int unit, Values values) {
    Table table = member.table();
    int row = member.row();
    Place blocks = Place.of(Field.BLOCKS, unit);
    table.column(Role.BLOCKS).ifPresent(column -> values.put(column, row, Double.NaN, blocks));
    double capacity =
        values.inputs.steps(blocks).map(Generator::capacityOf).orElse(member.owner().capacityMw());
    DIRECT.forEach(
        (role, fields) ->
            table
                .column(role)
                .ifPresent(
                    column ->
                        fields.forEach(
                            field -> values.put(column, row, capacity, Place.of(field, unit)))));
    table
        .column(Role.AVAILABILITY)
        .ifPresent(column -> derate(column, row, capacity, Place.of(Field.MAX_MW, unit), values));
    table.column(Role.INITIAL_STATUS).ifPresent(column -> signedHours(column, row, unit, values));
    Optional<Column> output = table.column(Role.INITIAL_OUTPUT);
    if (output.isPresent()
        && !table.has(Role.INITIALLY_ON, Role.INITIAL_STATUS)
        && output.get().number(row) > 0) {
      values.inputs.put(Place.of(Field.INITIALLY_ON, unit), true, output.get().cell(row));
      values.remarks.note(
          table.describe(output.get())
              + ": a unit with some initial output is taken to be initially on.");
    }
  }

  private static void derate(
      Column column, int row, double capacity, Place maximum, Values values) {
    if (!column.isMissing(row)) {
      values.put(column, row, capacity, maximum);
    }
  }

  private static void signedHours(Column column, int row, int unit, Values values) {
    Place place = Place.of(Field.INITIAL_HOURS, unit);
    Double hours = values.number(column, row, Double.NaN, place);
    if (hours != null && hours == 0) {
      values.inputs.fail(
          place,
          column.cell(row),
          "0 says neither on nor off. Give the hours on, or minus the hours off");
    }
    values.inputs.put(
        place, hours == null ? null : Double.valueOf(Math.abs(hours)), column.cell(row));
    values.inputs.put(
        Place.of(Field.INITIALLY_ON, unit), hours != null && hours > 0, column.cell(row));
  }
}
