package org.upliftexplorer.market;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.validation.Checks;
import org.upliftexplorer.market.validation.NetworkValidator;
import org.upliftexplorer.market.validation.ReserveValidator;
import org.upliftexplorer.market.validation.RuleValidator;
import org.upliftexplorer.market.validation.StoreValidator;
import org.upliftexplorer.market.validation.UnitValidator;

/** Finds everything that makes a case meaningless, and names the place of each fault. */
public final class MarketValidator {
  /** The most periods that a case may have: the hours of a leap year. */
  public static final int MAX_PERIODS = 8784;

  private static final int MOST_PARTICIPANTS = 10_000;
  private static final int MOST_BUSES = 5000;
  private static final int MOST_LINES = 10_000;
  private static final int MOST_RESERVES = 100;
  private static final int MOST_RULES = 50;
  private static final int MOST_ROW_PERIODS = 200_000_000;

  /** A case takes room only for the inputs that vary by period. */
  private static final int MOST_VALUES_BY_PERIOD = 10_000_000;

  /** A solver takes room for every row in every period. */
  private static final int MOST_ROW_PERIODS_TO_SOLVE = 1_000_000;

  private MarketValidator() {}

  /** The case's problems: none if it is sound. A sound case may be too large to solve whole. */
  public static List<Problem> problems(Market market) {
    Checks checks = new Checks(market.periods());
    if (market.periods() < 1 || market.periods() > MAX_PERIODS) {
      checks.report(Place.of(Field.PERIODS), "must be from 1 to " + Numbers.brief(MAX_PERIODS));
      return checks.problems();
    }
    sizeProblem(market.periods(), section -> InputValues.rowCount(market, section))
        .or(() -> valuesProblem(market))
        .ifPresent(problem -> checks.report(problem.place(), problem.cause()));
    if (!checks.problems().isEmpty()) {
      return checks.problems();
    }
    checks.positive(Place.of(Field.PERIOD_MINUTES), market.periodMinutes());
    if (!market.start().isEmpty() && StartTime.parse(market.start()).isEmpty()) {
      checks.report(
          Place.of(Field.START),
          "must be a date and time such as 2025-07-01 00:00 or 2025-07-01T00:00+02:00, not \""
              + Words.shorten(market.start(), 40)
              + "\"");
    }
    checks.notNegative(Place.of(Field.VALUE_OF_LOST_LOAD), market.valueOfLostLoad());
    checks.series(Place.of(Field.RESERVE_MW), market.reserveMw(), checks::notNegative);
    checks.notNegative(Place.of(Field.PENALTY_UP), market.dpa().penaltyUp());
    checks.notNegative(Place.of(Field.PENALTY_DOWN), market.dpa().penaltyDown());
    IntStream.range(0, market.generators().size())
        .forEach(row -> new UnitValidator(checks, market, row).check());
    IntStream.range(0, market.storage().size())
        .forEach(row -> new StoreValidator(checks, market, row).check());
    IntStream.range(0, market.reserves().size())
        .forEach(row -> new ReserveValidator(checks, market, row).check());
    IntStream.range(0, market.demands().size())
        .forEach(row -> checkDemand(checks, row, market.demands().get(row)));
    new NetworkValidator(checks, market).check();
    IntStream.range(0, market.rules().size())
        .forEach(row -> new RuleValidator(checks, market, row).check());
    return checks.problems();
  }

  /** The most periods that a case with this many rows in its tables may have. */
  @API(status = API.Status.INTERNAL)
  public static int mostPeriods(int rows) {
    return Math.min(MAX_PERIODS, MOST_ROW_PERIODS / Math.max(1, rows));
  }

  /** Whether a case is past the limits on its size, which can be asked before it is built. */
  static Optional<Problem> sizeProblem(int periods, ToIntFunction<Section> rowCount) {
    for (Section table : Section.tables()) {
      int most =
          switch (table) {
            case BUSES -> MOST_BUSES;
            case LINES, LINKS, CONTINGENCIES -> MOST_LINES;
            case RESERVES -> MOST_RESERVES;
            case RULES -> MOST_RULES;
            default -> MOST_PARTICIPANTS;
          };
      if (rowCount.applyAsInt(table) > most) {
        return Optional.of(
            new Problem(
                Place.of(Field.nameIn(table), most),
                "a case may have at most " + Numbers.brief(most) + " of these"));
      }
    }
    long cells = (long) periods * Section.tables().stream().mapToInt(rowCount).sum();
    return excess("rows", cells, MOST_ROW_PERIODS);
  }

  /** Why a sound case cannot be solved as one market, and how much of it could be. */
  @API(status = API.Status.INTERNAL)
  public static Optional<String> whyTooLargeToSolve(Market market) {
    int rows =
        Section.tables().stream().mapToInt(table -> InputValues.rowCount(market, table)).sum();
    int most = MOST_ROW_PERIODS_TO_SOLVE / Math.max(1, rows);
    if (market.periods() <= most) {
      return Optional.empty();
    }
    long days = (long) (most * market.periodHours() / 24);
    return Optional.of(
        "This case is too large to solve whole. It has %s, and with its %s at most %s can be solved at once. %s"
            .formatted(
                Words.count(market.periods(), market.periodWord()),
                Words.count(rows, "row"),
                Numbers.brief(most),
                days == 0
                    ? "That is less than a day: keep fewer periods."
                    : "Study it day by day, or pick a few of its days as you open it, "
                        + Numbers.brief((double) days)
                        + " at the most."));
  }

  private static Optional<Problem> valuesProblem(Market market) {
    long values = 0;
    for (Field field : Field.values()) {
      int rows =
          field.kind() == Field.Kind.SERIES ? InputValues.rowCount(market, field.section()) : 0;
      for (int row = 0; row < rows; row++) {
        if (InputValues.get(market, field, row) instanceof Series series && series.isPerPeriod()) {
          values += market.periods();
        }
      }
    }
    return excess("the inputs that vary", values, MOST_VALUES_BY_PERIOD);
  }

  private static Optional<Problem> excess(String what, long product, int most) {
    return product <= most
        ? Optional.empty()
        : Optional.of(
            new Problem(
                Place.of(Field.PERIODS),
                "periods times %s may be at most %s, and are %s"
                    .formatted(what, Numbers.brief(most), Numbers.brief((double) product))));
  }

  /** For a valid case, the values that silently bar a unit from something. */
  public static List<Problem> warnings(Market market) {
    Checks checks = new Checks(market.periods());
    IntStream.range(0, market.generators().size())
        .forEach(row -> new UnitValidator(checks, market, row).warn());
    IntStream.range(0, market.reserves().size())
        .forEach(row -> new ReserveValidator(checks, market, row).warn());
    new NetworkValidator(checks, market).warn();
    return checks.problems();
  }

  private static void checkDemand(Checks checks, int row, Demand demand) {
    checks.name(Place.of(Field.DEMAND_NAME, row), demand.name());
    checks.series(
        Place.of(Field.DEMAND_MW, row),
        demand.maxMw(),
        (cell, mw) ->
            checks.number(cell, mw)
                && (mw >= 0
                    || demand.isFixed()
                    || checks.report(
                        cell,
                        "cannot be negative for a buyer that bids, but is "
                            + Numbers.exact(mw)
                            + ". Only a fixed demand can be an injection")));
    Series bid = demand.bid();
    if (bid != null) {
      checks.series(Place.of(Field.BID, row), bid, checks::number);
    }
    Double elasticity = demand.elasticity();
    Place place = Place.of(Field.ELASTICITY, row);
    if (elasticity != null
        && checks.number(place, elasticity)
        && Math.abs(elasticity) < 1 / Checks.MAX_MAGNITUDE) {
      checks.report(
          place, "cannot be 0, as charges are divided by it: use a small number such as 0.01");
    }
  }
}
