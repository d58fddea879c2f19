package org.upliftexplorer.study.scenario;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;

/** One step from a case to a scenario. */
@API(status = API.Status.INTERNAL)
public sealed interface Change {
  /** Stands for every buyer, unless a row or a technology has this name. */
  String ALL_BUYERS = "demand";

  /**
   * An input of a generator or a store that can only be scaled: all of its power, energy and fixed
   * costs together.
   */
  String SIZE = "size";

  /**
   * A row's name, or else a technology, or else {@link #ALL_BUYERS}. It is blank for the case's own
   * settings.
   */
  String who();

  /** The table in which to look for it, where rows of several have its name. */
  @Nullable Section table();

  /**
   * Scales, adds to or sets an input.
   *
   * @param input a field's name in a case file, or {@link #SIZE}
   * @param value a Double, or if it is set any of the {@link InputValues}
   * @param period counted from zero, or {@link Place#ALL_PERIODS}
   */
  record Adjust(
      String who,
      @Nullable Section table,
      String input,
      Operation operation,
      @Nullable Object value,
      int period)
      implements Change {
    /** The same arithmetic in every period. */
    public Adjust(String who, String input, Operation operation, double amount) {
      this(who, null, input, operation, amount, Place.ALL_PERIODS);
    }

    Optional<Operation.Arithmetic> arithmetic() {
      return value instanceof Double amount
          ? Optional.of(new Operation.Arithmetic(operation, amount))
          : Optional.empty();
    }

    /** Whether it scales by 1 or adds 0. */
    boolean isNeutral() {
      return operation != Operation.SET
          && Objects.equals(value, operation == Operation.SCALE ? 1.0 : 0.0);
    }
  }

  /** Takes rows away. */
  record Remove(String who, @Nullable Section table) implements Change {}

  /**
   * Adds a row.
   *
   * @param after the name of the row that it follows. It comes last if there is no such row
   */
  record Add(Section table, Map<Field, Object> row, String after) implements Change {
    public Add {
      row = Map.copyOf(row);
    }

    @Override
    public String who() {
      return String.valueOf(row.getOrDefault(Field.nameIn(table), ""));
    }
  }
}
