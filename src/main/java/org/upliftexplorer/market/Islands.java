package org.upliftexplorer.market;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which buses are connected, by union and find. */
final class Islands {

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
    return firstBuses(lineEnds);
  }

  int[] byLinesAndLinks() {
    return firstBuses(Stream.concat(lineEnds.stream(), linkEnds.stream()).toList());
  }

  /**
   * The lines whose ends no other path of lines joins. They are the lines of a spanning tree that
   * no other line closes a loop over.
   */
  BitSet bridges() {
    List<List<Integer>> linesAt =
        Stream.<List<Integer>>generate(ArrayList::new).limit(busCount).toList();
    for (int line = 0; line < lineEnds.size(); line++) {
      linesAt.get(lineEnds.get(line)[0]).add(line);
      linesAt.get(lineEnds.get(line)[1]).add(line);
    }
    BitSet tree = new BitSet();
    int[] depth = new int[busCount];
    int[] lineUp = new int[busCount];
    int[] first = byLines();
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, busCount).filter(bus -> first[bus] == bus).forEach(open::add);
    for (Integer bus = open.poll(); bus != null; bus = open.poll()) {
      for (int line : linesAt.get(bus)) {
        int next = otherEnd(line, bus);
        if (depth[next] == 0 && first[next] != next) {
          depth[next] = depth[bus] + 1;
          lineUp[next] = line;
          tree.set(line);
          open.add(next);
        }
      }
    }
    BitSet bridges = (BitSet) tree.clone();
    for (int line = tree.nextClearBit(0);
        line < lineEnds.size();
        line = tree.nextClearBit(line + 1)) {
      int[] ends = lineEnds.get(line).clone();
      while (ends[0] != ends[1]) {
        int deeper = depth[ends[0]] > depth[ends[1]] ? 0 : 1;
        bridges.clear(lineUp[ends[deeper]]);
        ends[deeper] = otherEnd(lineUp[ends[deeper]], ends[deeper]);
      }
    }
    return bridges;
  }

  private int otherEnd(int line, int bus) {
    return lineEnds.get(line)[0] + lineEnds.get(line)[1] - bus;
  }

  private int[] firstBuses(List<int[]> ends) {
    int[] parent = IntStream.range(0, busCount).toArray();
    for (int[] pair : ends) {
      int one = root(parent, pair[0]);
      int other = root(parent, pair[1]);
      parent[Math.max(one, other)] = Math.min(one, other);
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
