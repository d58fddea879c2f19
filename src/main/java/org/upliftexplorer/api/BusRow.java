package org.upliftexplorer.api;

import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;

/** A bus's inputs. */
public final class BusRow extends Row<BusRow> {
  BusRow(Map<Field, Object> values) {
    super(Section.BUSES, values);
  }

  /** Its longitude, or how far east it is. */
  public BusRow x(double value) {
    return set(Field.BUS_X, value);
  }

  /** Its latitude, or how far north it is. */
  public BusRow y(double value) {
    return set(Field.BUS_Y, value);
  }
}
