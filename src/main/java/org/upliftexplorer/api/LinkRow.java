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

  /**
   * The most from {@code to} to {@code from}, if that is not the limit. With 0 the link is one-way.
   */
  public LinkRow reverseLimitMw(double value) {
    return set(Field.REVERSE_LIMIT, value);
  }
}
