package org.upliftexplorer.market;

import java.util.List;
import java.util.Optional;

/**
 * A case's inputs, field by field, wherever they are kept: a file, or the tables on screen. A value
 * that is blank, or that cannot be read, is absent; the source keeps its own record of the latter.
 */
public interface Inputs {
  int rowCount(Section table);

  Optional<String> text(Place place);

  Optional<Double> number(Place place);

  Optional<Series> series(Place place);

  Optional<Boolean> flag(Place place);

  Optional<List<Step>> steps(Place place);

  /** A source that knows no such field has none. */
  default Optional<List<String>> names(Place place) {
    return Optional.empty();
  }

  /** Records that a value cannot be used. Only the first cause for a place counts. */
  void reject(Place place, String cause);
}
