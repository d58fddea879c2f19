package org.upliftexplorer.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.UnitLimits;

/** Square grids of buses, of any size. */
public final class Lattices {
  private Lattices() {}

  /**
   * Bus k is named k, and stands in row k / side. The line from bus 0 to bus 1 carries 10 MW, and
   * no other has a limit.
   */
  public static Network network(int side) {
    List<TransmissionLine> lines = new ArrayList<>();
    for (int bus = 0; bus < side * side; bus++) {
      for (int to : new int[] {bus % side < side - 1 ? bus + 1 : side * side, bus + side}) {
        if (to < side * side) {
          lines.add(
              new TransmissionLine(
                  bus + "-" + to, "" + bus, "" + to, 0.1, to == 1 ? 10 : UnitLimits.NO_LIMIT));
        }
      }
    }
    return new Network(IntStream.range(0, side * side).mapToObj(Integer::toString).toList(), lines);
  }

  /**
   * An hour with a unit at 10 in the first corner, and one at 50 and 100 MW of demand in the last.
   * By symmetry each of the first corner's two lines carries half of its output, so it makes 20 MW.
   */
  public static Market market(int side) {
    Network network = network(side);
    return Markets.parse(
"""
'periods': 1, 'buses': [%s], 'lines': [%s],
'generators': [{'name': 'Cheap', 'bus': '0', 'maxMw': 200, 'marginalCost': 10},
  {'name': 'Dear', 'bus': '%3$d', 'maxMw': 200, 'marginalCost': 50}],
'demands': [{'name': 'Town', 'bus': '%3$d', 'maxMw': 100}]
"""
            .formatted(
                String.join(", ", network.buses()),
                network.lines().stream()
                    .map(
                        line ->
                            "{'name': '%s', 'from': '%s', 'to': '%s', 'reactance': 0.1%s}"
                                .formatted(
                                    line.name(),
                                    line.from(),
                                    line.to(),
                                    line.limitMw() == 10 ? ", 'limitMw': 10" : ""))
                    .collect(Collectors.joining(", ")),
                side * side - 1));
  }
}
