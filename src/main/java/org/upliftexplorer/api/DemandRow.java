package org.upliftexplorer.api;

import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;

/** A buyer's inputs. One with no bid is a fixed demand. */
public final class DemandRow extends Row<DemandRow> {
  DemandRow(Map<Field, Object> values) {
    super(Section.DEMANDS, values);
  }

  public DemandRow bus(String text) {
    return set(Field.DEMAND_BUS, text);
  }

  public DemandRow bid(double... values) {
    return series(Field.BID, values);
  }

  public DemandRow elasticity(double value) {
    return set(Field.ELASTICITY, value);
  }

  public DemandRow maxMw(double... values) {
    return series(Field.DEMAND_MW, values);
  }
}
