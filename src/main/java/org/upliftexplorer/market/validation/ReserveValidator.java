package org.upliftexplorer.market.validation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.Words;

/** Checks one reserve product. */
@API(status = API.Status.INTERNAL)
public final class ReserveValidator {
  private final Checks checks;
  private final Market market;
  private final int row;
  private final Reserve reserve;

  public ReserveValidator(Checks checks, Market market, int row) {
    this.checks = checks;
    this.market = market;
    this.row = row;
    reserve = market.reserves().get(row);
  }

  public void check() {
    checks.name(at(Field.RESERVE_NAME), reserve.name());
    checks.series(at(Field.REQUIREMENT), reserve.mw(), checks::notNegative);
    checks.limit(at(Field.RESERVE_MINUTES), reserve.minutes());
    reserve
        .buses()
        .forEach(
            bus ->
                checks.known(
                    at(Field.RESERVE_BUSES), bus, market.network().buses(), "bus", "buses"));
    Set<String> sellers =
        market.sellers().stream()
            .map(Participant::name)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    reserve
        .units()
        .forEach(
            unit ->
                checks.known(
                    at(Field.RESERVE_UNITS),
                    unit,
                    sellers,
                    "generator or store",
                    "generators and stores"));
    checkShortage();
  }

  /** Warns of a list of holders that its zone cuts short. */
  public void warn() {
    List<String> outside =
        market.sellers().stream()
            .filter(each -> reserve.units().contains(each.name()) && !reserve.isInZone(each))
            .map(Participant::name)
            .toList();
    if (!outside.isEmpty()) {
      checks.report(
          at(Field.RESERVE_UNITS),
          "lists "
              + Words.list(Words.firstFew(outside, 3), "and")
              + ", which cannot hold it from outside its buses");
    } else if (market.sellers().stream().noneMatch(reserve::isOpenTo)) {
      checks.report(at(Field.REQUIREMENT), "has no generator or store that may hold it");
    }
  }

  private void checkShortage() {
    Place place = at(Field.SHORTAGE);
    if (reserve.shortage().size() > UnitValidator.MOST_STEPS) {
      checks.report(place, "may have at most " + UnitValidator.MOST_STEPS + " steps");
    }
    Step before = new Step(0, 0);
    for (Step step : reserve.shortage()) {
      if (before.size() == UnitLimits.NO_LIMIT) {
        checks.report(place, "only the last step can cover the rest");
      } else if (checks.limit(place, step.size())
          && checks.notNegative(place, step.cost())
          && step.cost() < before.cost()) {
        checks.report(
            place,
            "prices must not fall from step to step, but "
                + Numbers.exact(step.cost())
                + " follows "
                + Numbers.exact(before.cost()));
      }
      before = step;
    }
  }

  private Place at(Field field) {
    return Place.of(field, row);
  }
}
