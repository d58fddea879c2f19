package org.upliftexplorer.study.scenario;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Words;

/** Makes one change to a case's values. */
final class Editor {
  /** What grows with a unit or a store. Its costs for each MWh and its times stay as they are. */
  private static final Set<Field> SIZED =
      EnumSet.of(
          Field.MIN_MW,
          Field.MAX_MW,
          Field.OPERATING_COST,
          Field.STARTUP_COST,
          Field.RAMP_UP,
          Field.RAMP_DOWN,
          Field.STARTUP_MAX,
          Field.SHUTDOWN_MAX,
          Field.INITIAL_MW,
          Field.SHUTDOWN_COST,
          Field.CHARGE_MW,
          Field.DISCHARGE_MW,
          Field.CAPACITY_MWH,
          Field.MIN_MWH,
          Field.INITIAL_MWH,
          Field.FINAL_MWH);

  private final CaseValues values;

  private Editor(CaseValues values) {
    this.values = values;
  }

  /** Returns the changed values, and leaves those given as they were. */
  static CaseValues apply(Change change, CaseValues before) throws Misfit {
    Editor editor = new Editor(new CaseValues(before));
    if (change instanceof Change.Add add) {
      editor.add(add);
    } else if (change instanceof Change.Adjust adjust) {
      editor.adjust(adjust, Reach.of(change, before));
    } else {
      editor.remove(Reach.of(change, before));
    }
    return editor.values;
  }

  private void add(Change.Add add) {
    int after = values.names(add.table()).indexOf(add.after());
    values.rows(add.table()).add(after < 0 ? values.rowCount(add.table()) : after + 1, add.row());
  }

  /** The rows leave the contingencies and the reserves' lists too. */
  private void remove(List<CaseValues.Row> rows) {
    for (int k = rows.size() - 1; k >= 0; k--) {
      CaseValues.Row row = rows.get(k);
      String name = values.name(row);
      values.rows(row.table()).remove(row.index());
      switch (row.table()) {
        case LINES -> values.rows(Section.CONTINGENCIES).removeIf(lost -> lost.containsValue(name));
        case GENERATORS, STORAGE -> unlist(Field.RESERVE_UNITS, name);
        case BUSES -> unlist(Field.RESERVE_BUSES, name);
        default -> {}
      }
    }
  }

  /** The last name on a list stays, to be refused, because a blank list would mean everyone. */
  private void unlist(Field list, String name) {
    for (int row = 0; row < values.rowCount(Section.RESERVES); row++) {
      List<String> others =
          values.names(Place.of(list, row)).orElse(List.of()).stream()
              .filter(each -> !each.equals(name))
              .toList();
      if (!others.isEmpty()) {
        values.set(list, row, others);
      }
    }
  }

  private void adjust(Change.Adjust change, List<CaseValues.Row> rows) throws Misfit {
    if (change.input().equals(Change.SIZE)) {
      resize(change, rows);
      return;
    }
    boolean reached = false;
    for (CaseValues.Row row : rows) {
      Place place =
          new Place(
              Reach.field(row.table(), change.input()).orElseThrow(), row.index(), change.period());
      if (place.period() != Place.ALL_PERIODS) {
        requirePeriod(place, change);
      }
      if (change.arithmetic().isPresent()) {
        reached |= calculate(place, change.arithmetic().get());
      } else {
        reached = true;
        set(place, change.value());
      }
    }
    if (!reached) {
      throw new Misfit("that input is blank, so it can only be set");
    }
  }

  private void resize(Change.Adjust change, List<CaseValues.Row> rows) throws Misfit {
    Operation.Arithmetic factor =
        change
            .arithmetic()
            .filter(
                by ->
                    by.operation() == Operation.SCALE
                        && by.amount() >= 0
                        && change.period() == Place.ALL_PERIODS)
            .orElseThrow(
                () -> new Misfit("a size can only be scaled, for all periods, by 0 or more"));
    if (factor.amount() == 0) {
      remove(rows);
      return;
    }
    for (CaseValues.Row row : rows) {
      for (Field field : Field.of(row.table())) {
        if (SIZED.contains(field)) {
          calculate(Place.of(field, row.index()), factor);
        }
      }
    }
  }

  private void requireVarying(Place place) throws Misfit {
    if (place.field().kind() != Field.Kind.SERIES || stepsFor(place).isPresent()) {
      throw new Misfit("that input cannot vary by period");
    }
  }

  private void requirePeriod(Place place, Change.Adjust change) throws Misfit {
    requireVarying(place);
    if (place.period() >= values.periods()) {
      throw new Misfit("the case has only " + Words.count(values.periods(), "period"));
    } else if (change.arithmetic().isEmpty()) {
      throw new Misfit("one period takes one value");
    }
  }

  private void set(Place place, @Nullable Object value) throws Misfit {
    if (value instanceof Series) {
      requireVarying(place);
    }
    values.set(place.field(), place.row(), value);
    if (value != null) {
      place.field().replaces().forEach(other -> values.set(other, place.row(), null));
    }
  }

  /** Says whether there was a number to change. */
  private boolean calculate(Place place, Operation.Arithmetic arithmetic) throws Misfit {
    Field field = place.field();
    Optional<Field> steps = stepsFor(place);
    if (steps.isPresent()) {
      List<Step> old = values.steps(Place.of(steps.get(), place.row())).orElseThrow();
      values.set(
          steps.get(),
          place.row(),
          field == Field.MAX_MW
              ? resized(old, arithmetic)
              : old.stream()
                  .map(step -> new Step(step.size(), arithmetic.applyTo(step.cost())))
                  .toList());
      return true;
    } else if (field.kind() == Field.Kind.STEPS) {
      return false;
    } else if (field.kind() != Field.Kind.NUMBER && field.kind() != Field.Kind.SERIES) {
      throw new Misfit("that input is not a number");
    }
    Object value = values.get(field, place.row());
    Series old =
        value instanceof Series series
            ? series
            : Series.constant(value instanceof Double number ? number : blankValue(field));
    boolean whole = place.period() == Place.ALL_PERIODS;
    Series changed =
        whole && arithmetic.operation() == Operation.SET
            ? Series.constant(arithmetic.amount())
            : whole
                ? old.map(arithmetic::applyTo)
                : Series.generate(
                    old.isPerPeriod() ? old.size() : values.periods(),
                    t -> t == place.period() ? arithmetic.applyTo(old.at(t)) : old.at(t));
    if (changed.stream().anyMatch(Double::isNaN)) {
      return false;
    }
    values.set(
        field, place.row(), field.kind() == Field.Kind.SERIES ? changed : (Object) changed.at(0));
    return true;
  }

  /** The list of steps that holds an input's numbers in this row, if one does. */
  private Optional<Field> stepsFor(Place place) {
    return Field.of(place.field().section()).stream()
        .filter(field -> field.kind() == Field.Kind.STEPS && values.get(field, place.row()) != null)
        .filter(field -> field == place.field() || field.replaces().contains(place.field()))
        .findFirst();
  }

  /** Every block keeps its share of the maximum. */
  private static List<Step> resized(List<Step> blocks, Operation.Arithmetic arithmetic) {
    double oldMw = Generator.capacityOf(blocks);
    Operation.Arithmetic factor =
        arithmetic.operation() == Operation.SCALE || oldMw == 0
            ? arithmetic
            : new Operation.Arithmetic(Operation.SCALE, arithmetic.applyTo(oldMw) / oldMw);
    return blocks.stream()
        .map(block -> new Step(factor.applyTo(block.size()), block.cost()))
        .toList();
  }

  /** The number that a blank stands for, or NaN. */
  private static double blankValue(Field field) {
    return switch (field) {
      case MIN_UP, MIN_DOWN -> 0;
      case AVAILABLE -> 1;
      default ->
          field.blankMeans().matches("\\d+") ? Double.parseDouble(field.blankMeans()) : Double.NaN;
    };
  }
}
