package org.upliftexplorer.io.formats.pypsa;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;

/**
 * A generator, load, line or other part of a network. An attribute comes from its column in the
 * attribute's series file, else from its own row, else from PyPSA's default.
 */
record Component(Kind kind, String name, CsvRow row, NetworkFiles files) {
  /** Its bus, or the first of a branch's two. */
  String bus() throws CaseException {
    return bus(kind.isBranch() ? "bus0" : "bus");
  }

  String bus(String attribute) throws CaseException {
    return row.reference(attribute, files.buses().keySet(), "buses.csv");
  }

  boolean flag(String attribute, boolean otherwise) throws CaseException {
    return row.isBlank(attribute)
        ? otherwise
        : switch (row.text(attribute).toLowerCase(Locale.ROOT)) {
          case "true", "1", "1.0" -> true;
          case "false", "0", "0.0" -> false;
          default ->
              throw row.error(
                  attribute, "must be True or False, not " + CsvRow.quote(row.text(attribute)));
        };
  }

  List<Step> costPieces() {
    return files.costPieces().of(this);
  }

  /** A number that may be infinite. */
  double bound(String attribute, double otherwise) throws CaseException {
    return row.bound(row.table().column(attribute), otherwise);
  }

  /** An attribute in each snapshot. Only one whose default is NaN may have blanks. */
  Series series(String attribute, double otherwise) throws CaseException {
    Optional<Series> own = ownSeries(attribute, Double.isNaN(otherwise));
    return own.isPresent() ? own.get() : Series.constant(row.number(attribute, otherwise));
  }

  /** The power that it is held to in each snapshot, or NaN where it is free. */
  Series setPoint(Substitutions substitutions) throws CaseException {
    Optional<Series> own = ownSeries("p_set", true);
    if (own.isPresent() || files.holdsStaticSetPoints()) {
      return series("p_set", Double.NaN);
    } else if (row.number("p_set", 0) != 0) {
      substitutions.add(
          "Constant p_set",
          "It is not imposed, as PyPSA used it only for power flows before version 1.2.3.",
          name);
    }
    return Series.constant(Double.NaN);
  }

  /** Whether any of some attributes differs from its default of 0. */
  boolean hasAny(String... attributes) throws CaseException {
    for (String attribute : attributes) {
      if (!series(attribute, 0).isZero()) {
        return true;
      }
    }
    return false;
  }

  /** Whether any of some attributes that are blank by default is given. */
  boolean givesAny(String... attributes) throws CaseException {
    for (String attribute : attributes) {
      if (Values.isGiven(series(attribute, Double.NaN))) {
        return true;
      }
    }
    return false;
  }

  /** A fault in an attribute, placed in the file that it comes from. */
  CaseException error(String attribute, int snapshot, String cause) throws CaseException {
    List<CsvRow> rows = files.seriesRows(kind, attribute, name);
    return rows.isEmpty() ? row.error(attribute, cause) : rows.get(snapshot).error(name, cause);
  }

  private Optional<Series> ownSeries(String attribute, boolean mayBeBlank) throws CaseException {
    List<CsvRow> rows = files.seriesRows(kind, attribute, name);
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    int column = rows.get(0).table().column(name);
    double[] values = new double[rows.size()];
    for (int s = 0; s < values.length; s++) {
      CsvRow each = rows.get(s);
      values[s] = mayBeBlank && each.isBlank(name) ? Double.NaN : each.number(column);
    }
    return Optional.of(Series.generate(values.length, s -> values[s]));
  }
}
