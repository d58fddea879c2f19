package org.upliftexplorer.api;

import java.util.List;
import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Step;

/** A reserve product's inputs. A last step of shortage with an infinite size covers the rest. */
public final class ReserveRow extends Row<ReserveRow> {
  ReserveRow(Map<Field, Object> values) {
    super(Section.RESERVES, values);
  }

  public ReserveRow mw(double... values) {
    return series(Field.REQUIREMENT, values);
  }

  public ReserveRow direction(String text) {
    return set(Field.DIRECTION, text);
  }

  public ReserveRow minutes(double value) {
    return set(Field.RESERVE_MINUTES, value);
  }

  public ReserveRow buses(String... names) {
    return set(Field.RESERVE_BUSES, List.of(names));
  }

  public ReserveRow units(String... names) {
    return set(Field.RESERVE_UNITS, List.of(names));
  }

  public ReserveRow shortage(Step... steps) {
    return set(Field.SHORTAGE, List.of(steps));
  }
}
