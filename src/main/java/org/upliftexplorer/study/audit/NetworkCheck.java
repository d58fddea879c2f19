package org.upliftexplorer.study.audit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;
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
    Map<String, List<TransmissionLine>> linesAt = new HashMap<>();
    for (TransmissionLine line : market.network().lines()) {
      for (String end : line.inService() ? List.of(line.from(), line.to()) : List.<String>of()) {
        linesAt.computeIfAbsent(end, bus -> new ArrayList<>()).add(line);
      }
    }
    for (int t = 0; t < market.periods() && market.network().buses().size() > 1; t++) {
      String when = " in " + market.periodName(t);
      Map<String, Double> excess = new HashMap<>();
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
        double backMw = requireNonNullElse(link.reverseLimitMw(), link.limitMw());
        if (!ScheduleCheck.isWithin(flowMw, -backMw, link.limitMw())) {
          faults.add("the flow on " + link.name() + " is not possible" + when);
        }
      }
      Map<String, Double> angles = angles(market, schedule, linesAt, t);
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
          .sorted(Map.Entry.comparingByKey())
          .forEach(bus -> faults.add("bus " + bus.getKey() + " does not balance" + when));
    }
  }

  /**
   * Spreads out from each island's first bus, along the least reactance first. A long line's
   * rounding would look like a large flow on a short one beside it.
   */
  private static Map<String, Double> angles(
      Market market, Schedule schedule, Map<String, List<TransmissionLine>> linesAt, int t) {
    Map<String, Double> angles = new HashMap<>();
    Queue<TransmissionLine> open =
        new PriorityQueue<>(Comparator.comparingDouble(line -> Math.abs(line.reactance())));
    BiConsumer<String, Double> reach =
        (bus, angle) -> {
          if (angles.putIfAbsent(bus, angle) == null) {
            open.addAll(linesAt.getOrDefault(bus, List.of()));
          }
        };
    for (String start : market.network().buses()) {
      reach.accept(start, 0.0);
      for (TransmissionLine line = open.poll(); line != null; line = open.poll()) {
        double drop = schedule.flowMw(line).at(t) * line.reactance() + shift(market, line);
        Double from = angles.get(line.from());
        if (from == null) {
          reach.accept(line.from(), requireNonNull(angles.get(line.to())) + drop);
        } else {
          reach.accept(line.to(), from - drop);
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
