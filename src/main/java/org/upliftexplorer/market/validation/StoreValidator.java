package org.upliftexplorer.market.validation;

import static java.util.Objects.requireNonNullElse;

import org.apiguardian.api.API;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.tolerance.Mw;

/** Checks one store. */
@API(status = API.Status.INTERNAL)
public final class StoreValidator {
  /** Below this, the energy that one MWh takes is too much for an engine's arithmetic. */
  private static final double LEAST_EFFICIENCY = 0.01;

  private final Checks checks;
  private final Market market;
  private final int row;
  private final Storage store;

  public StoreValidator(Checks checks, Market market, int row) {
    this.checks = checks;
    this.market = market;
    this.row = row;
    store = market.storage().get(row);
  }

  public void check() {
    checks.name(at(Field.STORE_NAME), store.name());
    checks.label(at(Field.STORE_TECHNOLOGY), store.technology());
    checks.notNegative(at(Field.DISCHARGE_MW), store.dischargeMw());
    checks.number(at(Field.STORE_COST), store.marginalCost());
    checkEfficiency(Field.DISCHARGE_EFFICIENCY, store.dischargeEfficiency());
    boolean powerIsSound = checks.notNegative(at(Field.CHARGE_MW), store.chargeMw());
    boolean efficiencyIsSound = checkEfficiency(Field.CHARGE_EFFICIENCY, store.chargeEfficiency());
    if (checkLevels() && powerIsSound && efficiencyIsSound && market.periodHours() > 0) {
      checkFinalLevelIsInReach();
    }
  }

  private boolean checkLevels() {
    return checks.notNegative(at(Field.CAPACITY_MWH), store.capacityMwh())
        && fits(Field.MIN_MWH, store.minMwh())
        && fits(Field.INITIAL_MWH, store.startMwh())
        && (store.startMwh() >= store.minMwh()
            || checks.report(
                at(Field.INITIAL_MWH),
                "the level (%s MWh) is below the minimum (%s MWh)"
                    .formatted(Numbers.exact(store.startMwh()), Numbers.exact(store.minMwh()))))
        && fits(Field.FINAL_MWH, requireNonNullElse(store.finalMwh(), 0.0));
  }

  private boolean fits(Field field, double levelMwh) {
    return checks.notNegative(at(field), levelMwh)
        && (levelMwh <= store.capacityMwh()
            || checks.report(
                at(field),
                "the level (%s MWh) is above the capacity (%s MWh)"
                    .formatted(Numbers.exact(levelMwh), Numbers.exact(store.capacityMwh()))));
  }

  private void checkFinalLevelIsInReach() {
    double mostMwh =
        store.startMwh()
            + store.chargeMw() * store.chargeEfficiency() * market.periodHours() * market.periods();
    if (store.leastEndMwh() > mostMwh + Mw.NOISE) {
      checks.report(
          at(Field.FINAL_MWH),
          "cannot be reached: charging in full for %s brings the store from %s to only %s MWh"
              .formatted(
                  Words.count(market.periods(), market.periodWord()),
                  Numbers.brief(store.startMwh()),
                  Numbers.brief(mostMwh)));
    }
  }

  private boolean checkEfficiency(Field field, double share) {
    return checks.number(at(field), share)
        && ((share >= LEAST_EFFICIENCY && share <= 1)
            || checks.report(
                at(field),
                share > 1
                    ? "cannot be above 1, but is "
                        + Numbers.exact(share)
                        + ". It is a share: write 90% as 0.9"
                    : "must be from "
                        + Numbers.exact(LEAST_EFFICIENCY)
                        + " to 1, but is "
                        + Numbers.exact(share)));
  }

  private Place at(Field field) {
    return Place.of(field, row);
  }
}
