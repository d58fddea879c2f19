package org.upliftexplorer.market.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Problem;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.Words;

/** Collects problems, and holds the checks that every kind of input shares. */
@API(status = API.Status.INTERNAL)
public final class Checks {
  public static final double MAX_MAGNITUDE = 1e9;

  private final int periods;
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Place> names = new HashMap<>();

  public Checks(int periods) {
    this.periods = periods;
  }

  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  public void name(Place place, String name) {
    if (name.isBlank()) {
      report(place, "a name is needed");
      return;
    } else if (!Words.oneLine(name).equals(name)) {
      report(place, "a name cannot hold a line break, a tab or another control character");
    }
    Place first =
        names.putIfAbsent(place.field().section().nameScope() + ":" + name.strip(), place);
    if (first != null) {
      report(
          place,
          "\""
              + name
              + "\" is already the name of "
              + Place.describeRow(first.field().section(), first.row(), ""));
    }
  }

  public boolean series(Place place, Series series, BiPredicate<Place, Double> check) {
    if (!series.isPerPeriod()) {
      return check.test(place, series.at(0));
    }
    if (series.size() != periods) {
      return report(
          place,
          "the list has %s, but the case has %s"
              .formatted(Words.count(series.size(), "value"), Words.count(periods, "period")));
    }
    boolean sound = true;
    for (int t = 0; t < series.size(); t++) {
      sound &= check.test(place.inPeriod(t), series.at(t));
    }
    return sound;
  }

  public boolean notNegative(Place place, double value) {
    return number(place, value)
        && (value >= 0 || report(place, "cannot be negative, but is " + Numbers.exact(value)));
  }

  /** A limit may also be infinite, which is how a blank one is held. */
  boolean limit(Place place, double value) {
    return value == UnitLimits.NO_LIMIT || notNegative(place, value);
  }

  public boolean positive(Place place, double value) {
    return number(place, value) && (value > 0 || report(place, "must be more than 0"));
  }

  /** Free text that charts and tables show as a label. */
  void label(Place place, String text) {
    if (!Words.oneLine(text).equals(text)) {
      report(place, "cannot hold a line break, a tab or another control character");
    }
  }

  /**
   * A name must be one of the known ones, which are each called by a noun, or together by its
   * plural.
   */
  boolean known(Place place, String name, Collection<String> known, String noun, String plural) {
    return known.contains(name)
        || report(
            place,
            "there is no "
                + noun
                + " \""
                + Words.shorten(name, 40)
                + "\""
                + (known.isEmpty()
                    ? ": the case has no " + plural
                    : "; the "
                        + plural
                        + " are "
                        + Words.list(Words.firstFew(List.copyOf(known), 5), "and")));
  }

  public boolean number(Place place, double value) {
    if (Double.isNaN(value)) {
      return report(place, "NaN is not a number");
    }
    return Math.abs(value) <= MAX_MAGNITUDE
        || report(place, "is too large: the limit is " + Numbers.brief(MAX_MAGNITUDE));
  }

  /** Records a problem, and returns false as a failed check does. */
  public boolean report(Place place, String cause) {
    problems.add(new Problem(place, cause));
    return false;
  }
}
