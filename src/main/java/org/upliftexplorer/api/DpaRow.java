package org.upliftexplorer.api;

import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;

/** The settings of the Dual Pricing Algorithm. A choice is given by its word in a case file. */
public final class DpaRow extends Row<DpaRow> {
  DpaRow(Map<Field, Object> values) {
    super(Section.DPA, values);
  }

  public DpaRow conditioning(String id) {
    return set(Field.CONDITIONING, id);
  }

  public DpaRow penaltyUp(double value) {
    return set(Field.PENALTY_UP, value);
  }

  public DpaRow penaltyDown(double value) {
    return set(Field.PENALTY_DOWN, value);
  }

  public DpaRow allocation(String id) {
    return set(Field.ALLOCATION, id);
  }
}
