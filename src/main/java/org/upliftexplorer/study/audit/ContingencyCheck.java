package org.upliftexplorer.study.audit;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.tolerance.Audit;

/**
 * Audits that the lines survive each listed loss. Losing a line is like sending from one of its
 * ends to the other just so much that the line itself carries all of it.
 */
final class ContingencyCheck {
  private ContingencyCheck() {}

  static void check(Market market, Schedule schedule, List<String> faults) {
    List<String> buses = market.network().buses();
    List<TransmissionLine> lines =
        market.network().lines().stream().filter(TransmissionLine::inService).toList();
    Set<String> listed = Set.copyOf(market.network().contingencies());
    int[] lost =
        IntStream.range(0, lines.size())
            .filter(l -> listed.contains(lines.get(l).name()))
            .toArray();
    if (lost.length == 0) {
      return;
    }
    int[] from = lines.stream().mapToInt(line -> buses.indexOf(line.from())).toArray();
    int[] to = lines.stream().mapToInt(line -> buses.indexOf(line.to())).toArray();
    double[][] flows =
        lines.stream()
            .map(schedule::flowMw)
            .map(mw -> IntStream.range(0, market.periods()).mapToDouble(mw::at).toArray())
            .toArray(double[][]::new);
    NetworkEquations equations = new NetworkEquations(buses.size(), lines, from, to);
    for (int k : lost) {
      double[] angles = equations.anglesOfTransfer(from[k], to[k]);
      IntToDoubleFunction share = l -> (angles[from[l]] - angles[to[l]]) / lines.get(l).reactance();
      double elsewhere = 1 - share.applyAsDouble(k);
      // With no other path the loss splits the network, and is left out.
      for (int l = 0; l < lines.size() && Math.abs(elsewhere) > Audit.NO_PATH; l++) {
        double limitMw =
            requireNonNullElse(lines.get(l).emergencyLimitMw(), lines.get(l).limitMw());
        double moved = share.applyAsDouble(l) / elsewhere;
        for (int t = 0; t < market.periods() && l != k; t++) {
          if (Math.abs(flows[l][t] + moved * flows[k][t]) > limitMw + Audit.FLOW_MW) {
            faults.add(
                lines.get(l).name()
                    + " would overload if "
                    + lines.get(k).name()
                    + " were lost in "
                    + market.periodName(t));
          }
        }
      }
    }
  }
}
