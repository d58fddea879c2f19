package org.upliftexplorer.api;

import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;

/** A transmission line's inputs. */
public final class LineRow extends Row<LineRow> {
  LineRow(Map<Field, Object> values) {
    super(Section.LINES, values);
  }

  public LineRow from(String text) {
    return set(Field.LINE_FROM, text);
  }

  public LineRow to(String text) {
    return set(Field.LINE_TO, text);
  }

  public LineRow reactance(double value) {
    return set(Field.REACTANCE, value);
  }

  public LineRow limitMw(double value) {
    return set(Field.LINE_LIMIT, value);
  }

  public LineRow emergencyLimitMw(double value) {
    return set(Field.EMERGENCY_LIMIT, value);
  }

  public LineRow shiftDegrees(double value) {
    return set(Field.PHASE_SHIFT, value);
  }

  public LineRow inService(boolean value) {
    return set(Field.IN_SERVICE, value);
  }
}
