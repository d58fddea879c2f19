package org.upliftexplorer.market;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Inputs that are already held as values, of the types that {@link InputValues#get} gives. */
@API(status = API.Status.INTERNAL)
public interface HeldInputs extends Inputs {
  /** The value at a place, or null if it is blank. */
  @Nullable Object held(Place place);

  @Override
  default Optional<String> text(Place place) {
    return value(place, String.class);
  }

  @Override
  default Optional<Double> number(Place place) {
    return value(place, Double.class);
  }

  @Override
  default Optional<Series> series(Place place) {
    return value(place, Series.class);
  }

  @Override
  default Optional<Boolean> flag(Place place) {
    return value(place, Boolean.class);
  }

  @Override
  default Optional<List<Step>> steps(Place place) {
    return list(place, Step.class);
  }

  @Override
  default Optional<List<String>> names(Place place) {
    return list(place, String.class);
  }

  private <T> Optional<List<T>> list(Place place, Class<T> type) {
    return value(place, List.class)
        .map(items -> ((List<?>) items).stream().map(type::cast).toList());
  }

  private <T> Optional<T> value(Place place, Class<T> type) {
    return Optional.ofNullable(held(place)).map(type::cast);
  }
}
