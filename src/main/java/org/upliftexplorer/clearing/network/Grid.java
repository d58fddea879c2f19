package org.upliftexplorer.clearing.network;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.tolerance.Mw;

/**
 * A network's physics, by the direct-current approximation: a line's flow is the difference of its
 * buses' angles, less its phase shift, over its reactance. Programs state that through {@link
 * PeriodFlows}, and {@link ShiftFactors} solves it.
 */
@API(status = API.Status.INTERNAL)
public final class Grid {
  /** Every rule and every search asks for the same one, and its shift factors are slow to find. */
  private static volatile SoftReference<Grid> latest = new SoftReference<>(null);

  static final Grid NONE = new Grid(Network.NONE);

  private static final double AMPLE = 100;

  /** From this many buses up, few lines bind, and a row for each would slow every program. */
  private static final int MANY_BUSES = 100;

  private static final int WIDE_BUSES = 25;

  private final Network network;
  private final List<Branch> branches;
  private final int[] islands;
  private final List<Integer> secured;
  private @Nullable ShiftFactors factors;

  /**
   * A line, by the indexes of its buses. Its flow is its susceptance times the difference of
   * angles, plus its offset.
   *
   * @param reactance relative to the others, to keep coefficients near 1
   * @param offsetMw the flow that its phase shift drives when the two angles are equal
   */
  record Branch(int from, int to, double reactance, double offsetMw, TransmissionLine line) {
    double susceptance() {
      return line.inService() ? 1 / reactance : 0;
    }
  }

  private Grid(Network network) {
    this.network = network;
    islands = network.islands();
    double meanReactance =
        network.lines().stream()
            .mapToDouble(line -> Math.abs(line.reactance()))
            .average()
            .orElse(1);
    branches =
        network.lines().stream()
            .map(
                line ->
                    new Branch(
                        network.indexOf(line.from()),
                        network.indexOf(line.to()),
                        line.reactance() / meanReactance,
                        line.inService()
                            ? -network.baseMva()
                                * Math.toRadians(line.shiftDegrees())
                                / line.reactance()
                            : 0,
                        line))
            .toList();
    secured = network.securedLines();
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

  boolean isReference(int bus) {
    return islands[bus] == bus;
  }

  /** Whether programs state it by {@link InjectionRows}, and so add its limits as they bind. */
  public boolean isLarge() {
    return busCount() >= MANY_BUSES;
  }

  /**
   * Whether ties in its programs are settled by solves alone. Reasoning from one bus to the next
   * multiplies rounding at each step, which only a few buses keep small.
   */
  public boolean isWide() {
    return busCount() >= WIDE_BUSES;
  }

  public ShiftFactors shiftFactors() {
    return factorsIfAny()
        .orElseThrow(() -> SolverException.numerical("the reactances cancel each other"));
  }

  private synchronized Optional<ShiftFactors> factorsIfAny() {
    if (factors == null) {
      factors = ShiftFactors.of(this).orElse(null);
    }
    return Optional.ofNullable(factors);
  }

  /** Whether the loss of some line must be survived. */
  public boolean hasContingencies() {
    return !secured.isEmpty();
  }

  /** The usual limits that some flows fill to at least a share, give or take rounding. */
  public List<FlowLimit> limitsFilled(double[] flowsMw, double share) {
    return inService()
        .mapToObj(line -> FlowLimit.usual(line, branches.get(line).line.limitMw()))
        .filter(limit -> limit.isFilled(flowsMw, share))
        .toList();
  }

  /** The same for the emergency limits, after each loss of a line. */
  public List<FlowLimit> emergenciesFilled(double[] flowsMw, double share) {
    List<FlowLimit> filled = new ArrayList<>();
    forEachEmergency(flowsMw, share, filled::add);
    filled.sort(Comparator.comparingInt(FlowLimit::line));
    return filled;
  }

  /** Of those, the worst for each line. */
  public List<FlowLimit> worstEmergencies(double[] flowsMw, double share) {
    Map<Integer, FlowLimit> worst = new TreeMap<>();
    forEachEmergency(
        flowsMw,
        share,
        limit ->
            worst.merge(
                limit.line(),
                limit,
                (one, other) ->
                    Math.abs(other.flowMw(flowsMw)) > Math.abs(one.flowMw(flowsMw)) ? other : one));
    return List.copyOf(worst.values());
  }

  private void forEachEmergency(double[] flowsMw, double share, Consumer<FlowLimit> filled) {
    if (!hasContingencies()) {
      return;
    }
    double[] fullMw =
        branches.stream()
            .map(Branch::line)
            .mapToDouble(
                line ->
                    line.inService()
                        ? share * line.limitAfterLossMw() - Mw.AT_LIMIT
                        : Double.POSITIVE_INFINITY)
            .toArray();
    for (int lost : secured) {
      double[] moved = shiftFactors().afterLoss(lost);
      for (int line = 0; line < moved.length; line++) {
        if (Math.abs(flowsMw[line] + moved[line] * flowsMw[lost]) >= fullMw[line] && line != lost) {
          TransmissionLine watched = branches.get(line).line;
          // A loss that sends nothing this way asks no more than the usual limit does, unless the
          // emergency limit is the lower.
          if (moved[line] != 0 || watched.limitAfterLossMw() < watched.limitMw()) {
            filled.accept(new FlowLimit(line, lost, moved[line], watched.limitAfterLossMw()));
          }
        }
      }
    }
  }

  /** Every limit, usual or emergency, that some flows have reached. */
  public List<FlowLimit> binding(double[] flowsMw) {
    return Stream.concat(limitsFilled(flowsMw, 1).stream(), emergenciesFilled(flowsMw, 1).stream())
        .toList();
  }

  /**
   * A flow that no line or link will need, if this much is taken in all. In a plain network none
   * carries more than that. Loops that are driven by a link, a phase shift or a negative reactance
   * can.
   */
  public double ampleMw(double takenMw) {
    boolean plain =
        network.links().isEmpty()
            && branches.stream().allMatch(line -> line.reactance > 0 && line.offsetMw == 0);
    return plain
        ? takenMw + 1
        : AMPLE
            * (takenMw + 1 + branches.stream().mapToDouble(line -> Math.abs(line.offsetMw)).sum());
  }

  /**
   * Why injections do not settle the flows, if they do not. Only a negative reactance can cause
   * that.
   */
  public Optional<String> ambiguity() {
    List<String> negative =
        inService()
            .mapToObj(l -> branches.get(l).line)
            .filter(line -> line.reactance() < 0)
            .map(TransmissionLine::name)
            .toList();
    String cause =
        "the negative reactance of "
            + Words.list(Words.firstFew(negative, 3), "or")
            + " cancels the others around a loop, so the flows are not determined";
    if (negative.isEmpty()) {
      return Optional.empty();
    } else if (factorsIfAny().isEmpty()) {
      return Optional.of(cause);
    }
    return secured.stream()
        .filter(lost -> !shiftFactors().survivesLossOf(lost))
        .findFirst()
        .map(lost -> "if " + branches.get(lost).line.name() + " is lost, " + cause);
  }

  private IntStream inService() {
    return IntStream.range(0, branches.size()).filter(line -> branches.get(line).line.inService());
  }

  List<Branch> branches() {
    return branches;
  }
}
