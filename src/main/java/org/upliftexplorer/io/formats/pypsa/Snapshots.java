package org.upliftexplorer.io.formats.pypsa;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CsvFolder;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.CsvTable;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;

/**
 * The snapshots, and the periods that they become. A snapshot lasts for its objective weighting in
 * hours. A case's periods are all equally long, so a longer snapshot becomes several of them.
 */
final class Snapshots {
  private static final double SAME = 1e-6;
  private static final int MOST_VALUES = 10_000_000;

  private final CsvTable table;
  private final List<CsvRow> rows;
  private final double[] weights;
  private final double periodHours;

  /** The snapshot of each period. */
  private final int[] snapshotOf;

  private long valuesWritten;

  Snapshots(CsvFolder folder) throws CaseException {
    table = folder.optional("snapshots.csv");
    rows = table.rows();
    if (rows.size() > MarketValidator.MAX_PERIODS) {
      throw table.error(
          "it has %s snapshots, and a case may have at most %s periods. Export fewer"
              .formatted(Numbers.brief(rows.size()), Numbers.brief(MarketValidator.MAX_PERIODS)));
    } else if (rows.stream().map(row -> row.text("period")).distinct().count() > 1) {
      throw table.error(
          "it has several investment periods, which plan capacity over years and are not one market. Export the snapshots of one period");
    }
    weights = weights("objective");
    periodHours = isEven(weights) ? weights[0] : commonHours();
    double periods = Arrays.stream(weights).sum() / periodHours;
    if (periods > MarketValidator.MAX_PERIODS + 0.5) {
      throw table.error(
          "the objective weightings are unequal, and would take more than %s periods of one length. Export snapshots of equal weight, or of whole hours"
              .formatted(Numbers.brief(MarketValidator.MAX_PERIODS)));
    }
    snapshotOf =
        IntStream.range(0, weights.length)
            .flatMap(s -> IntStream.generate(() -> s).limit(Math.round(weights[s] / periodHours)))
            .toArray();
  }

  int count() {
    return weights.length;
  }

  int periods() {
    return snapshotOf.length;
  }

  double periodHours() {
    return periodHours;
  }

  /** How long a snapshot lasts, on average. Ramps and minimum times count in snapshots. */
  double hours() {
    return periodHours * periods() / count();
  }

  /** The sum of a value over the snapshots, each times its hours. */
  double energy(Series mw) {
    return IntStream.range(0, count()).mapToDouble(s -> mw.at(s) * weights[s]).sum();
  }

  /** The year of the one investment period, if there is one. */
  OptionalDouble year() throws CaseException {
    return rows.isEmpty() || rows.get(0).isBlank("period")
        ? OptionalDouble.empty()
        : OptionalDouble.of(rows.get(0).number("period"));
  }

  /**
   * The factor on stored energy that makes up for a store's hours differing from those of costs.
   */
  double energyScale() throws CaseException {
    double[] scales = weights("stores");
    Arrays.setAll(scales, s -> weights[s] / scales[s]);
    if (!isEven(scales)) {
      throw table.error(
          "the stores weightings are not in proportion to the objective weightings, so storage and costs keep different time. Make them equal");
    }
    return scales[0];
  }

  String label(int snapshot) {
    return rows.isEmpty()
        ? "now"
        : rows.get(snapshot)
            .text(Math.max(0, table.column(table.spelling("snapshot", "timestep"))));
  }

  /** A series file's row for each snapshot: by its label where all are there, or else in order. */
  List<CsvRow> align(CsvTable series) throws CaseException {
    Map<String, CsvRow> labelled = new HashMap<>();
    series.rows().forEach(row -> labelled.put(row.text(0), row));
    List<String> labels = IntStream.range(0, count()).mapToObj(this::label).toList();
    boolean numbered =
        !rows.isEmpty()
            && table.column(table.spelling("snapshot", "timestep")) > 0
            && labels.get(0).matches("[0-9]+");
    if (!numbered
        && labelled.size() == series.rows().size()
        && labelled.keySet().containsAll(labels)) {
      return labels.stream().map(label -> requireNonNull(labelled.get(label))).toList();
    } else if (series.rows().size() != count()) {
      throw series.error(
          "it has %s, but %s"
              .formatted(
                  Words.count(series.rows().size(), "row"),
                  rows.isEmpty()
                      ? "there is no snapshots.csv to list them"
                      : "snapshots.csv has " + Numbers.brief(count())));
    }
    return series.rows();
  }

  /** Two values combined in each snapshot. */
  Series combine(Series first, Series second, DoubleBinaryOperator operator) {
    return first.isPerPeriod() || second.isPerPeriod()
        ? Series.generate(count(), s -> operator.applyAsDouble(first.at(s), second.at(s)))
        : Series.constant(operator.applyAsDouble(first.at(0), second.at(0)));
  }

  /** A value for each snapshot as one for each period. */
  double[] byPeriod(Series values) throws CaseException {
    if (!Values.varies(values)) {
      return new double[] {Values.tidy(values.at(0))};
    }
    valuesWritten += periods();
    if (valuesWritten > MOST_VALUES) {
      throw table.error(
          "the network's series have more than "
              + Numbers.brief(MOST_VALUES)
              + " values in all. Export fewer snapshots");
    }
    return Arrays.stream(snapshotOf).mapToDouble(s -> Values.tidy(values.at(s))).toArray();
  }

  /**
   * Gives a case its periods, and its start if the snapshots' times agree with their weightings.
   */
  void describe(ObjectNode market, List<String> notes, Substitutions substitutions) {
    market.put("periods", periods()).put("periodMinutes", Values.tidy(60 * periodHours));
    for (int s = 0; s < count() && periods() > count(); s++) {
      if (weights[s] > 1.5 * periodHours) {
        substitutions.add(
            "Snapshot of greater weight than others",
            "It is repeated as periods of "
                + Numbers.brief(60 * periodHours)
                + " minutes. Ramps and minimum times count in snapshots of the mean length.",
            label(s));
      }
    }
    Optional<LocalDateTime> start = time(0);
    double hours = 0;
    for (int s = 1; s < count() && start.isPresent(); s++) {
      hours += weights[s - 1];
      if (!time(s).equals(Optional.of(start.get().plusSeconds(Math.round(hours * 60) * 60)))) {
        notes.add(
            "The snapshots' times are not as far apart as their weightings say. The weightings are followed, and the periods have no dates.");
        return;
      }
    }
    start.ifPresent(time -> market.put("start", time.withSecond(0).withNano(0).toString()));
  }

  private Optional<LocalDateTime> time(int snapshot) {
    String text = label(snapshot).replace(' ', 'T').replaceFirst("(Z|\\+00:00)$", "");
    try {
      return text.matches("[0-9]{4}-.*")
          ? Optional.of(LocalDateTime.parse(text.contains("T") ? text : text + "T00:00"))
          : Optional.empty();
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** Before version 0.18 there was one column for all three weightings. */
  private double[] weights(String kind) throws CaseException {
    String heading = table.spelling(kind, "weightings");
    double[] values = new double[Math.max(1, rows.size())];
    for (int s = 0; s < values.length; s++) {
      values[s] = rows.isEmpty() ? 1 : rows.get(s).number(heading, 1);
      if (values[s] < 1.0 / 3600 || values[s] > 1e6) {
        throw rows.get(s).error(heading, "must be a number of hours, from a second to a million");
      }
    }
    return values;
  }

  /** The longest period that goes evenly into every snapshot. */
  private double commonHours() throws CaseException {
    BigInteger common = BigInteger.ZERO;
    for (int s = 0; s < weights.length; s++) {
      long minutes = Math.round(60 * weights[s]);
      if (minutes == 0 || Math.abs(60 * weights[s] - minutes) > 0.01) {
        throw rows.get(s)
            .error(
                table.spelling("objective", "weightings"),
                "unequal weightings must be whole minutes, so that they can be cut into periods of one length");
      }
      common = common.gcd(BigInteger.valueOf(minutes));
    }
    return common.doubleValue() / 60;
  }

  private static boolean isEven(double[] values) {
    return Arrays.stream(values).allMatch(value -> Math.abs(value - values[0]) <= SAME * values[0]);
  }
}
