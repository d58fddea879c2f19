package org.upliftexplorer.study.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Direction;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Step;

/** Audits the named reserves: who holds each, how much is held, and what falls short. */
final class ReserveCheck {
  private final Market market;
  private final Schedule schedule;
  private final List<String> faults;

  /** By zone and period. */
  private final Map<List<Object>, Double> servedMw = new HashMap<>();

  ReserveCheck(Market market, Schedule schedule, List<String> faults) {
    this.market = market;
    this.schedule = schedule;
    this.faults = faults;
  }

  /** All that one seller holds of the named reserves in one direction. */
  static double heldMw(
      Market market, Schedule schedule, Participant seller, Direction direction, int t) {
    double heldMw = 0;
    for (Reserve reserve : market.reserves()) {
      heldMw += reserve.direction() == direction ? schedule.reserveMw(seller, reserve).at(t) : 0;
    }
    return heldMw;
  }

  void check() {
    for (Reserve reserve : market.reserves()) {
      for (int t = 0; t < market.periods(); t++) {
        check(reserve, t);
      }
    }
  }

  double penalties() {
    double penalties = 0;
    for (Reserve reserve : market.reserves()) {
      for (int t = 0; t < market.periods(); t++) {
        double leftMw = schedule.shortMw(reserve).at(t);
        for (Step step : reserve.shortage()) {
          double takenMw = Math.min(leftMw, step.size());
          penalties += takenMw * step.cost() * market.periodMinutes() / 60;
          leftMw -= takenMw;
        }
      }
    }
    return penalties;
  }

  /**
   * What a buyer is billed for: by energy within the zone, else by energy among all, else equally.
   */
  double billedMw(Participant buyer, Reserve reserve, int t) {
    double heldMw = reserve.mw().at(t) - schedule.shortMw(reserve).at(t);
    for (List<String> zone :
        heldMw == 0 ? List.<List<String>>of() : List.of(reserve.buses(), List.<String>of())) {
      ToDoubleFunction<Participant> weight =
          each -> isIn(zone, each) ? Math.max(0, schedule.mw(each).at(t)) : 0;
      double total =
          servedMw.computeIfAbsent(
              List.of(zone, t), key -> market.demands().stream().mapToDouble(weight).sum());
      if (total > 0) {
        return heldMw * weight.applyAsDouble(buyer) / total;
      }
    }
    return heldMw / market.demands().size();
  }

  private void check(Reserve reserve, int t) {
    String when = " in " + market.periodName(t);
    double shortMw = schedule.shortMw(reserve).at(t);
    double totalMw = shortMw;
    for (Participant each : market.participants()) {
      double heldMw = schedule.reserveMw(each, reserve).at(t);
      totalMw += heldMw;
      if (heldMw != 0 && !ScheduleCheck.isWithin(heldMw, 0, mostMw(each, reserve))) {
        faults.add(each.name() + " holds more of " + reserve.name() + " than it may" + when);
      }
    }
    double neededMw = reserve.mw().at(t);
    if (!ScheduleCheck.isWithin(totalMw, neededMw, neededMw)
        || !ScheduleCheck.isWithin(
            shortMw, 0, reserve.shortage().stream().mapToDouble(Step::size).sum())) {
      faults.add(reserve.name() + " is not what is needed" + when);
    }
  }

  private static double mostMw(Participant holder, Reserve reserve) {
    boolean listed =
        reserve.units().isEmpty()
            ? !(holder instanceof Generator unit && unit.renewable())
            : reserve.units().contains(holder.name());
    if (holder instanceof Demand || !listed || !isIn(reserve.buses(), holder)) {
      return 0;
    } else if (!(holder instanceof Generator unit)) {
      return Double.POSITIVE_INFINITY;
    } else {
      double mostMw =
          reserve.minutes()
              / 60
              * (reserve.direction() == Direction.UP
                  ? unit.limits().rampUpMwPerHour()
                  : unit.limits().rampDownMwPerHour());
      // No limit times 0 is no limit.
      return Double.isNaN(mostMw) ? Double.POSITIVE_INFINITY : mostMw;
    }
  }

  private static boolean isIn(List<String> zone, Participant participant) {
    return zone.isEmpty() || participant.bus().isEmpty() || zone.contains(participant.bus());
  }
}
