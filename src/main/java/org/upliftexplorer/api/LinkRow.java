package org.upliftexplorer.api;

import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;

/** A link's inputs. */
public final class LinkRow extends Row<LinkRow> {
  LinkRow(Map<Field, Object> values) {
    super(Section.LINKS, values);
  }

  public LinkRow from(String text) {
    return set(Field.LINK_FROM, text);
  }

  public LinkRow to(String text) {
    return set(Field.LINK_TO, text);
  }

  public LinkRow limitMw(double value) {
    return set(Field.LINK_LIMIT, value);
  }
}
