package org.upliftexplorer.study.audit;

import static java.util.Objects.requireNonNullElse;
import static org.upliftexplorer.study.audit.ScheduleCheck.isWithin;

import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Direction;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.tolerance.Audit;

/**
 * Audits one store: its power, its level from period to period, and that it could deliver its
 * reserves.
 */
final class StoreCheck {
  private StoreCheck() {}

  static void check(Market market, Schedule schedule, Storage store, List<String> faults) {
    double hours = market.periodMinutes() / 60;
    double initialMwh = requireNonNullElse(store.initialMwh(), store.minMwh());
    double before = initialMwh;
    for (int t = 0; t < market.periods(); t++) {
      String when = " in " + market.periodName(t);
      double charge = schedule.chargeMw(store).at(t);
      double discharge = schedule.dischargeMw(store).at(t);
      double net = schedule.mw(store).at(t);
      double level = schedule.levelMwh(store).at(t);
      double up = ReserveCheck.heldMw(market, schedule, store, Direction.UP, t);
      double down = ReserveCheck.heldMw(market, schedule, store, Direction.DOWN, t);
      double timeLeft =
          1 - (store.chargeMw() > 0 ? Math.max(0, charge - Audit.MW) / store.chargeMw() : 0);
      if (!isWithin(charge, 0, store.chargeMw())
          || !isWithin(discharge, 0, timeLeft * store.dischargeMw())
          || !isWithin(net, discharge - charge, discharge - charge)) {
        faults.add(store.name() + " is outside its limits" + when);
      }
      if (Math.abs(
                  before
                      + hours
                          * (store.chargeEfficiency() * charge
                              - discharge / store.dischargeEfficiency())
                      - level)
              > Audit.BALANCE_MW + Audit.MW_SHARE * level
          || !isWithin(level, store.minMwh(), store.capacityMwh())) {
        faults.add(store.name() + "'s level is not possible" + when);
      }
      if (!isWithin(net, down - store.chargeMw(), store.dischargeMw() - up)
          || !isWithin(
              level,
              store.minMwh() + hours * up / store.dischargeEfficiency(),
              store.capacityMwh() - hours * down * store.chargeEfficiency())) {
        faults.add(store.name() + " could not deliver its reserve" + when);
      }
      before = level;
    }
    if (!isWithin(before, requireNonNullElse(store.finalMwh(), initialMwh), store.capacityMwh())) {
      faults.add(store.name() + " ends below its final level");
    }
  }

  static double cost(Market market, Schedule schedule, Storage store) {
    return store.marginalCost()
        * IntStream.range(0, market.periods()).mapToDouble(schedule.dischargeMw(store)::at).sum()
        * market.periodMinutes()
        / 60;
  }
}
