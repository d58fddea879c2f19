package org.upliftexplorer.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which buses are connected, by union and find. */
final class Islands {
  private static final int NO_LINE = -1;
  private final int busCount;
  private final List<int[]> lineEnds = new ArrayList<>();
  private final List<int[]> linkEnds = new ArrayList<>();

  Islands(Network network) {
    busCount = network.busCount();
    for (TransmissionLine line : network.lines()) {
      lineEnds.add(
          line.inService()
              ? new int[] {network.indexOf(line.from()), network.indexOf(line.to())}
              : new int[2]);
    }
    for (Link link : network.links()) {
      linkEnds.add(new int[] {network.indexOf(link.from()), network.indexOf(link.to())});
    }
  }

  int[] byLines() {
    return firstBuses(lineEnds, NO_LINE);
  }

  int[] byLinesAndLinks() {
    return firstBuses(Stream.concat(lineEnds.stream(), linkEnds.stream()).toList(), NO_LINE);
  }

  /** Whether no other path of lines joins a line's ends. */
  boolean isBridge(int line) {
    int[] first = firstBuses(lineEnds, line);
    return first[lineEnds.get(line)[0]] != first[lineEnds.get(line)[1]];
  }

  private int[] firstBuses(List<int[]> ends, int skipped) {
    int[] parent = IntStream.range(0, busCount).toArray();
    for (int k = 0; k < ends.size(); k++) {
      if (k != skipped) {
        int one = root(parent, ends.get(k)[0]);
        int other = root(parent, ends.get(k)[1]);
        parent[Math.max(one, other)] = Math.min(one, other);
      }
    }
    Arrays.setAll(parent, bus -> root(parent, bus));
    return parent;
  }

  private static int root(int[] parent, int start) {
    int bus = start;
    while (parent[bus] != bus) {
      parent[bus] = parent[parent[bus]];
      bus = parent[bus];
    }
    return bus;
  }
}
