package org.upliftexplorer.clearing.network;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Network;

/**
 * A network's physics, by the direct-current approximation: a line's flow is the difference of its
 * buses' angles over its reactance. Programs state that through {@link FlowRows}, and {@link
 * ShiftFactors} solves it.
 */
@API(status = API.Status.INTERNAL)
public final class Grid {
  /** Every rule and every search asks for the same one, and its shift factors are slow to find. */
  private static volatile SoftReference<Grid> latest = new SoftReference<>(null);

  private final Network network;
  private final List<Branch> branches;
  private final int[] islands;
  private @Nullable ShiftFactors factors;

  /**
   * A line, by the indexes of its buses. Its reactance is relative, to keep coefficients near 1.
   */
  record Branch(int from, int to, double reactance, double limitMw) {}

  private Grid(Network network) {
    this.network = network;
    islands = network.islands();
    branches =
        network.lines().stream()
            .map(
                line ->
                    new Branch(
                        network.indexOf(line.from()),
                        network.indexOf(line.to()),
                        network.relativeReactance(line),
                        line.limitMw()))
            .toList();
  }

  public static Grid of(Network network) {
    Grid grid = latest.get();
    if (grid == null || !grid.network.equals(network)) {
      grid = new Grid(network);
      latest = new SoftReference<>(grid);
    }
    return grid;
  }

  public int busCount() {
    return islands.length;
  }

  /** The first bus of a bus's island, whose angle is 0. */
  public int reference(int bus) {
    return islands[bus];
  }

  public synchronized ShiftFactors shiftFactors() {
    if (factors == null) {
      factors = new ShiftFactors(this);
    }
    return factors;
  }

  /** The limits that some flows fill to at least a share, give or take rounding. */
  public List<FlowLimit> limitsFilled(double[] flowsMw, double share) {
    return IntStream.range(0, branches.size())
        .mapToObj(line -> new FlowLimit(line, branches.get(line).limitMw))
        .filter(limit -> limit.isFilled(flowsMw, share))
        .toList();
  }

  List<Branch> branches() {
    return branches;
  }
}
