package org.upliftexplorer.api;

import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;

/** A contingency, which has only the name of the line that is lost. */
public final class ContingencyRow extends Row<ContingencyRow> {
  ContingencyRow(Map<Field, Object> values) {
    super(Section.CONTINGENCIES, values);
  }
}
