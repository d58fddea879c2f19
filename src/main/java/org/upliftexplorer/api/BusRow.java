package org.upliftexplorer.api;

import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;

/** A bus, which has only its name. */
public final class BusRow extends Row<BusRow> {
  BusRow(Map<Field, Object> values) {
    super(Section.BUSES, values);
  }
}
