package org.upliftexplorer.clearing.search.large;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.search.large.Scoreboard.Solution;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.SteeredSearch;

/**
 * Looks for better schedules. It rounds the relaxation, and then searches cores: the decisions with
 * the least regrets over the whole horizon, in a window of time, or among some of the units. A kind
 * of core grows while it is quickly exhausted, and shrinks when it is not.
 */
final class Improver {
  /** How many states a core frees at first, in a market of this many. */
  private static final int FIRST_SIZE = 300;

  private static final double USUAL_STATES = 2500;

  /** The work after which a core is given up. */
  private static final double BUDGET = 2;

  /** A core is searched to this share of the gap. */
  private static final double CLOSENESS = 0.1;

  /** The lengths of these two share no factor, so each kind is tried with each ranking. */
  private static final List<Kind> TURNS =
      List.of(Kind.WHOLE, Kind.WINDOW, Kind.WINDOW, Kind.UNITS, Kind.WINDOW);

  private static final List<Double> POWERS = List.of(0.5, 1.0, 0.5, 0.0);

  /**
   * From this stretch a core is seldom exhausted, and the engine's own heuristics find more than
   * its branching. A huge market's first rounding needs none.
   */
  private static final double DIVING_STRETCH = 2;

  private enum Kind {
    WHOLE,
    WINDOW,
    UNITS
  }

  private final SearchSpace space;
  private final Neighbourhoods near;
  private final Lane lane;
  private final double gap;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Map<Kind, Double> sizes = new EnumMap<>(Kind.class);

  /** How much larger than usual its jobs are, for the size of the market. */
  private final double stretch;

  Improver(SearchSpace space, Lane lane, double gap) {
    this.space = space;
    this.lane = lane;
    this.gap = gap;
    near = new Neighbourhoods(space);

    stretch = Math.max(1, space.states().size() / USUAL_STATES);
  }

  /**
   * Tries a commitment that need not fit the market, and then what lies between it and the
   * relaxation.
   */
  void startFrom(Commitment commitment) {
    double[] states = space.statesOf(commitment);
    search(near.between(List.of(states)), null, 1);
    search(near.between(List.of(states, space.relaxed().values())), lane.seen().best(), 1);
  }

  /**
   * Searches the roundings of the relaxation. The more that is taken as negligible, the fewer they
   * are.
   */
  void round(double negligible) {
    search(near.rounding(negligible), null, 1);
  }

  /**
   * Goes on until the search is over. While there is no schedule, each core is larger and gets
   * longer.
   */
  void improve() {
    for (int turn = 0; !lane.isOver(); turn++) {
      Solution best = lane.seen().best();
      Kind kind = best == null ? Kind.WHOLE : TURNS.get(turn % TURNS.size());
      double size = sizes.getOrDefault(kind, FIRST_SIZE * Math.sqrt(stretch));
      LinearProgram core = core(kind, size, POWERS.get(turn % POWERS.size()), best);
      double before = lane.work();
      boolean exhausted = search(core, best, best == null ? turn + 1 : 1);
      boolean quick = lane.work() - before < BUDGET * stretch / 2;
      sizes.put(
          kind,
          Math.min(
              USUAL_STATES * stretch,
              size * (best == null ? 2 : !exhausted ? 0.85 : quick ? 1.3 : 1.1)));
    }
  }

  private LinearProgram core(Kind kind, double size, double power, @Nullable Solution best) {
    int periods = space.market().periods();
    int fleets = space.choosers().size();
    if (best == null || kind == Kind.WHOLE) {
      return near.core((int) size, power, any -> true, best == null ? null : best.values());
    } else if (kind == Kind.UNITS) {
      double share = Math.min(0.9, Math.max(0.4, size / fleets / periods));
      BitSet chosen = new BitSet();
      IntStream.range(0, fleets).forEach(fleet -> chosen.set(fleet, random.nextDouble() < share));
      return near.core((int) size, power, decision -> chosen.get(decision.fleet()), best.values());
    }
    // From 12 to 24 hours, or more if the core would not fit in that.
    double shortest = Math.min(periods / 4.0, 12 / space.market().periodHours());
    int length =
        (int) Math.min(periods, Math.max(size / fleets, shortest * (1 + random.nextDouble())));
    int first = Math.max(0, Math.min(periods - length, random.nextInt(periods) - length / 2));
    LinearProgram window =
        near.core(
            (int) size,
            power,
            decision -> decision.period() >= first && decision.period() < first + length,
            best.values());
    // Outputs may still ramp for a while on either side.
    near.holdOutputs(
        window, t -> t < first - length / 2 || t >= first + length + length / 2, best.values());
    return window;
  }

  private boolean search(LinearProgram program, @Nullable Solution start, int budgets) {
    double scale = start == null ? space.costScale(space.relaxed().values()) : start.scale();
    SteeredSearch how =
        new SteeredSearch(
            CLOSENESS * gap * scale,
            Double.POSITIVE_INFINITY,
            true,
            stretch >= DIVING_STRETCH && !space.isHuge());
    return lane.run(new Lane.Job(program, how, start, false, budgets * BUDGET * stretch));
  }
}
