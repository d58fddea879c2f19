package org.upliftexplorer.study.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.tolerance.Audit;

/**
 * Audits a schedule's flows: each bus balances, lines keep their limits, and some angles explain
 * every flow.
 */
final class NetworkCheck {
  private NetworkCheck() {}

  static void check(Market market, Schedule schedule, List<String> faults) {
    for (int t = 0; t < market.periods() && market.network().buses().size() > 1; t++) {
      String when = " in " + market.periodName(t);
      Map<String, Double> excess = new TreeMap<>();
      for (Participant participant : market.participants()) {
        excess.merge(
            participant.bus(),
            (participant instanceof Demand ? -1 : 1) * schedule.mw(participant).at(t),
            Double::sum);
      }
      for (Link link : market.network().links()) {
        double flowMw = schedule.flowMw(link).at(t);
        excess.merge(link.from(), -flowMw, Double::sum);
        excess.merge(link.to(), flowMw, Double::sum);
        if (!ScheduleCheck.isWithin(flowMw, -link.limitMw(), link.limitMw())) {
          faults.add("the flow on " + link.name() + " is not possible" + when);
        }
      }
      Map<String, Double> angles = angles(market, schedule, t);
      for (TransmissionLine line : market.network().lines()) {
        double flowMw = schedule.flowMw(line).at(t);
        excess.merge(line.from(), -flowMw, Double::sum);
        excess.merge(line.to(), flowMw, Double::sum);
        double byAngles =
            !line.inService()
                ? 0
                : (angles.getOrDefault(line.from(), 0.0)
                        - angles.getOrDefault(line.to(), 0.0)
                        - shift(market, line))
                    / line.reactance();
        if (!ScheduleCheck.isWithin(flowMw, -line.limitMw(), line.limitMw())
            || Math.abs(byAngles - flowMw) > Audit.FLOW_MW) {
          faults.add("the flow on " + line.name() + " is not possible" + when);
        }
      }
      excess.entrySet().stream()
          .filter(bus -> Math.abs(bus.getValue()) > Audit.BALANCE_MW)
          .forEach(bus -> faults.add("bus " + bus.getKey() + " does not balance" + when));
    }
  }

  /** Spreads out from each island's first bus along the lines. */
  private static Map<String, Double> angles(Market market, Schedule schedule, int t) {
    Map<String, Double> angles = new HashMap<>();
    for (String start : market.network().buses()) {
      for (int known = angles.putIfAbsent(start, 0.0) == null ? 0 : angles.size();
          known < angles.size(); ) {
        known = angles.size();
        for (TransmissionLine line :
            market.network().lines().stream().filter(TransmissionLine::inService).toList()) {
          double drop = schedule.flowMw(line).at(t) * line.reactance() + shift(market, line);
          Optional.ofNullable(angles.get(line.from()))
              .ifPresent(angle -> angles.putIfAbsent(line.to(), angle - drop));
          Optional.ofNullable(angles.get(line.to()))
              .ifPresent(angle -> angles.putIfAbsent(line.from(), angle + drop));
        }
      }
    }
    return angles;
  }

  /** Angles here are in radians times the base power, so that flows are in MW. */
  private static double shift(Market market, TransmissionLine line) {
    return market.network().baseMva() * line.shiftDegrees() * Math.PI / 180;
  }
}
