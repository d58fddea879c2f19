package org.upliftexplorer.market.validation;

import static java.util.Objects.requireNonNullElse;

import org.apiguardian.api.API;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.UnitRules;

/** Checks one generator. */
@API(status = API.Status.INTERNAL)
public final class UnitValidator {
  static final int MOST_STEPS = 100;

  private final Checks checks;
  private final Market market;
  private final int row;
  private final Generator unit;
  private final UnitLimits limits;

  public UnitValidator(Checks checks, Market market, int row) {
    this.checks = checks;
    this.market = market;
    this.row = row;
    unit = market.generators().get(row);
    limits = unit.limits();
  }

  public void check() {
    checks.name(at(Field.GENERATOR_NAME), unit.name());
    boolean minIsSound = checks.series(at(Field.MIN_MW), unit.minMw(), checks::notNegative);
    boolean maxIsSound =
        unit.blocks().isEmpty()
            ? checks.series(at(Field.MAX_MW), unit.maxMw(), checks::notNegative)
            : checkBlocks();
    if (minIsSound && maxIsSound) {
      checkMinimumBelowMaximum(unit.minMw(), unit.maxMw());
    }
    checks.series(at(Field.MARGINAL_COST), unit.marginalCost(), checks::number);
    checks.series(at(Field.OPERATING_COST), unit.operatingCost(), checks::notNegative);
    checks.notNegative(at(Field.STARTUP_COST), unit.startupCost());
    if (Math.max(unit.blocks().size(), unit.startupTiers().size()) > MOST_STEPS) {
      checks.report(
          at(unit.blocks().size() > MOST_STEPS ? Field.BLOCKS : Field.STARTUP_TIERS),
          "may have at most " + MOST_STEPS + " steps");
    }
    checkTiers();
    checks.label(at(Field.TECHNOLOGY), unit.technology());
    checks.series(
        at(Field.AVAILABLE),
        unit.traits().available(),
        (place, value) ->
            value == 0
                || value == 1
                || checks.report(place, "must be yes or no. To derate a unit, lower its maximum"));
    checks.notNegative(at(Field.SHUTDOWN_COST), unit.shutdownCost());
    checks.notNegative(
        at(Field.FIXED_COST), requireNonNullElse(unit.traits().fixedCostPerMwYear(), 0.0));
    checks.notNegative(at(Field.MIN_UP), limits.minUpHours());
    checks.notNegative(at(Field.MIN_DOWN), limits.minDownHours());
    checks.limit(at(Field.INITIAL_HOURS), limits.initialHours());
    checks.limit(at(Field.RAMP_UP), limits.rampUpMwPerHour());
    checks.limit(at(Field.RAMP_DOWN), limits.rampDownMwPerHour());
    checks.limit(at(Field.STARTUP_MAX), limits.startupMaxMw());
    checks.limit(at(Field.SHUTDOWN_MAX), limits.shutdownMaxMw());
    Double initialMw = limits.initialMw();
    if (initialMw != null
        && checks.notNegative(at(Field.INITIAL_MW), initialMw)
        && initialMw > 0
        && !unit.initiallyOn()) {
      checks.report(
          at(Field.INITIAL_MW),
          "is " + Numbers.exact(initialMw) + " MW, but the unit is not initially on");
    }
  }

  /**
   * Warns of values that are allowed, but that keep the unit from doing something without saying
   * so.
   */
  public void warn() {
    double leastMinimum = unit.minMw().stream().min().orElse(0);
    double greatestMaximum = unit.maxMw().stream().max().orElse(0);
    String minimum =
        "is below the minimum of " + Numbers.brief(leastMinimum) + " MW, so the unit can never ";
    warnIf(limits.startupMaxMw() < leastMinimum, Field.STARTUP_MAX, minimum + "start");
    warnIf(
        limits.shutdownMaxMw() < leastMinimum && !unit.mustRun(),
        Field.SHUTDOWN_MAX,
        minimum + "stop once it is on");
    warnIf(
        greatestMaximum == 0 && !unit.renewable(),
        Field.MAX_MW,
        "is 0, so the unit can never produce");
    warnIf(
        limits.rampUpMwPerHour() == 0 && greatestMaximum > leastMinimum,
        Field.RAMP_UP,
        "is 0, so output can never rise while the unit is on. Leave it blank for no limit");
    warnIf(
        limits.rampDownMwPerHour() == 0 && greatestMaximum > leastMinimum,
        Field.RAMP_DOWN,
        "is 0, so output can never fall while the unit is on. Leave it blank for no limit");
    UnitRules rules = new UnitRules(market, unit);
    warnIf(
        !unit.initiallyOn() && rules.held() >= market.periods(),
        Field.MIN_DOWN,
        "keeps the unit off in every " + market.periodWord());
    Double initialMw = limits.initialMw();
    warnIf(
        unit.initiallyOn()
            && initialMw != null
            && (initialMw + rules.rampUpMw() < unit.minMw().at(0)
                || initialMw - rules.rampDownMw() > unit.maxMw().at(0)),
        Field.INITIAL_MW,
        "is more than a ramp away from the unit's range, so it cannot be on in "
            + market.periodName(0));
  }

  private void warnIf(boolean bars, Field field, String consequence) {
    if (bars) {
      checks.report(at(field), consequence);
    }
  }

  private boolean checkBlocks() {
    Place place = at(Field.BLOCKS);
    double before = Double.NEGATIVE_INFINITY;
    for (Step block : unit.blocks()) {
      if (!checks.notNegative(place, block.size()) || !checks.number(place, block.cost())) {
        return false;
      } else if (block.cost() < before) {
        return checks.report(
            place,
            "costs must not fall from block to block, but "
                + Numbers.exact(block.cost())
                + " follows "
                + Numbers.exact(before));
      }
      before = block.cost();
    }
    return true;
  }

  private void checkTiers() {
    Place place = at(Field.STARTUP_TIERS);
    Step before = new Step(-1, 0);
    for (Step tier : unit.startupTiers()) {
      if (checks.notNegative(place, tier.size())
          && checks.notNegative(place, tier.cost())
          && (tier.size() <= before.size() || tier.cost() < before.cost())) {
        checks.report(place, "from tier to tier the hours must rise, and the cost must not fall");
      }
      before = tier;
    }
  }

  private void checkMinimumBelowMaximum(Series min, Series max) {
    // The fault is marked on whichever of the two has a cell for that period.
    boolean blameMaximum = max.isPerPeriod() && !min.isPerPeriod();
    boolean perPeriod = min.isPerPeriod() || max.isPerPeriod();
    for (int t = 0; t < (perPeriod ? market.periods() : 1); t++) {
      if (min.at(t) > max.at(t)) {
        checks.report(
            new Place(
                blameMaximum ? Field.MAX_MW : Field.MIN_MW, row, perPeriod ? t : Place.ALL_PERIODS),
            "the minimum (%s MW) is above the maximum (%s MW)"
                .formatted(Numbers.exact(min.at(t)), Numbers.exact(max.at(t))));
      }
    }
  }

  private Place at(Field field) {
    return Place.of(field, row);
  }
}
