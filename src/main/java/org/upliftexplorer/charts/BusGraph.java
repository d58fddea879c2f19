package org.upliftexplorer.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which buses are neighbours. Each island is tied to the rim of the first, so that there is a way
 * between any two buses.
 */
final class BusGraph {
  private final List<List<Integer>> neighbours = new ArrayList<>();

  /** Buses in order of their distance from one, which is the first, and the lines to each. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Walk(int[] buses, int[] hops) {
    /** For a walk to every bus, the hops by each bus's index. */
    int[] hopsByBus() {
      int[] byBus = new int[buses.length];
      for (int k = 0; k < buses.length; k++) {
        byBus[buses[k]] = hops[k];
      }
      return byBus;
    }
  }

  /** The ends are the indexes of the two buses of each line. */
  BusGraph(int count, List<List<Integer>> ends) {
    IntStream.range(0, count).forEach(bus -> neighbours.add(new ArrayList<>()));
    ends.forEach(pair -> join(pair.get(0), pair.get(1)));
    BitSet reached = new BitSet();
    int[] first = walk(0, count).buses();
    Arrays.stream(first).forEach(reached::set);
    for (int bus = reached.nextClearBit(0); bus < count; bus = reached.nextClearBit(bus)) {
      Arrays.stream(walk(bus, count).buses()).forEach(reached::set);
      join(first[first.length - 1], bus);
    }
  }

  int size() {
    return neighbours.size();
  }

  List<Integer> neighboursOf(int bus) {
    return neighbours.get(bus);
  }

  /** A breadth-first search, which stops once it has so many buses. */
  Walk walk(int from, int most) {
    int[] buses = new int[Math.min(most, size())];
    int[] hops = new int[buses.length];
    BitSet seen = new BitSet(size());
    buses[0] = from;
    seen.set(from);
    int found = 1;
    for (int k = 0; k < found && found < buses.length; k++) {
      for (int next : neighbours.get(buses[k])) {
        if (!seen.get(next) && found < buses.length) {
          seen.set(next);
          buses[found] = next;
          hops[found++] = hops[k] + 1;
        }
      }
    }
    return new Walk(Arrays.copyOf(buses, found), Arrays.copyOf(hops, found));
  }

  private void join(int one, int other) {
    neighbours.get(one).add(other);
    neighbours.get(other).add(one);
  }
}
