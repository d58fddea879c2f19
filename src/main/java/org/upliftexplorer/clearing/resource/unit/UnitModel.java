package org.upliftexplorer.clearing.resource.unit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.Cost;
import org.upliftexplorer.clearing.resource.Ledger;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;

/**
 * One generator's output and reserve within a market's program. Output is the minimum times the
 * commitment, plus a variable for each block above it.
 *
 * <p>The limits are written as tightly as is known (Gentile, Morales-España and Ramos for starts
 * and stops, Damcı-Kurt and others for ramps). Without ramps and start-up tiers, their relaxation
 * is the unit's convex hull.
 */
@API(status = API.Status.INTERNAL)
public final class UnitModel {
  private final LinearProgram program;
  private final Generator unit;
  private final UnitRules rules;
  private final UnitStates states;
  private final boolean hasRamps;
  private final LinearExpression[] aboveMinimum;
  private final LinearExpression[] reserve;

  /** What it holds of each named reserve, by that name. */
  private final Map<String, LinearExpression[]> products = new HashMap<>();

  /** Some MW that are out of reach when a start or a stop is 1. */
  public record Loss(double mw, LinearExpression when) {}

  /** What a slice of the unit's range holds beside output. */
  private enum Slice {
    OUTPUT,
    WITH_SPINNING,
    WITH_PRODUCTS
  }

  /** {@code onIn} gives the commitment in a period: a constant, or a new variable. */
  public UnitModel(
      LinearProgram program,
      Ledger ledger,
      Market market,
      Generator unit,
      IntFunction<LinearExpression> onIn) {
    this.program = program;
    this.unit = unit;
    rules = new UnitRules(market, unit);
    hasRamps = rules.hasRamps();
    states = new UnitStates(program, ledger, market, unit, onIn);
    aboveMinimum = new LinearExpression[market.periods()];
    reserve = new LinearExpression[market.periods()];
    List<Reserve> named = rules.reserves();
    named.forEach(
        product ->
            products.put(
                product.name(),
                Stream.generate(LinearExpression::new)
                    .limit(reserve.length)
                    .toArray(LinearExpression[]::new)));
    for (int t = 0; t < reserve.length; t++) {
      aboveMinimum[t] = new LinearExpression();
      reserve[t] = new LinearExpression();
      if (!on(t).isZero()) {
        offerBlocks(ledger, t, rules.holdsReserve() && market.reserveMw().at(t) > 0);
        if (!named.isEmpty()) {
          offerProducts(named, t);
        }
        if (hasRamps) {
          limitRamps(t);
        }
      }
    }
  }

  public LinearExpression on(int period) {
    return states.on(period);
  }

  public LinearExpression mw(int period) {
    return new LinearExpression()
        .plus(unit.minMw().at(period), on(period))
        .plus(1, aboveMinimum[period]);
  }

  /** What it holds of the spinning reserve, or of a named one that is open to it. */
  public LinearExpression reserveMw(Reserve product, int period) {
    return products.getOrDefault(product.name(), reserve)[period];
  }

  /**
   * What a recent start or a coming stop takes from the most that output and reserve can be. At
   * most one of them holds at a time, and only while the unit is on.
   */
  public List<Loss> ceilingLosses(int t) {
    boolean holdsUp = rules.reserves().stream().anyMatch(Reserve::isUp);
    Slice kind =
        holdsUp ? Slice.WITH_PRODUCTS : reserve[t].isZero() ? Slice.OUTPUT : Slice.WITH_SPINNING;
    List<Loss> losses = losses(t, unit.minMw().at(t), unit.maxMw().at(t), kind);
    return (canStartAndStop(losses) ? losses.subList(0, 1) : losses)
        .stream().filter(loss -> loss.mw > 0 && !loss.when.isZero()).toList();
  }

  /** 1 if the period is a run's first. A unit that is simple may have no variable for it. */
  public LinearExpression starts(int period) {
    return states.starts(period);
  }

  /** 1 if the period is the first after a run, by choice or by an outage. The same holds. */
  public LinearExpression ends(int period) {
    return states.ends(period);
  }

  /** Its starts and stops, which are whole wherever the commitment is. */
  public Stream<LinearExpression> switches() {
    return rules.isSimple()
        ? Stream.of()
        : IntStream.range(0, reserve.length)
            .boxed()
            .flatMap(t -> Stream.of(states.starts(t), states.stops(t)));
  }

  private void offerBlocks(Ledger ledger, int t, boolean withReserve) {
    double minMw = unit.minMw().at(t);
    double maxMw = unit.maxMw().at(t);
    ledger.charge(new Cost(unit, t, Cost.Kind.OPERATING, unit.operatingCost().at(t)), on(t));
    for (Step block : unit.offer(t, 0, minMw)) {
      ledger.charge(
          new Cost(unit, t, Cost.Kind.ENERGY, block.cost()),
          new LinearExpression().plus(block.size(), on(t)));
    }
    List<Step> blocks = unit.offer(t, minMw, maxMw);
    double edge = minMw;
    for (Step block : blocks) {
      LinearExpression output = LinearExpression.of(program.addVariable(0, LinearProgram.INFINITY));
      ledger.charge(new Cost(unit, t, Cost.Kind.ENERGY, block.cost()), output);
      aboveMinimum[t].plus(1, output);
      if (blocks.size() > 1 || !withReserve || hasRamps) {
        limitSlice(output, t, edge, edge + block.size(), Slice.OUTPUT);
      }
      edge += block.size();
    }
    if (withReserve && !blocks.isEmpty()) {
      reserve[t].plus(1, program.addVariable(0, LinearProgram.INFINITY));
      limitSlice(
          new LinearExpression().plus(1, aboveMinimum[t]).plus(1, reserve[t]),
          t,
          minMw,
          maxMw,
          Slice.WITH_SPINNING);
    }
  }

  /**
   * A MW of room serves one product. Named reserves are bound by their own time to respond, and not
   * by the ramp between periods.
   */
  private void offerProducts(List<Reserve> named, int t) {
    double roomMw = unit.maxMw().at(t) - unit.minMw().at(t);
    LinearExpression up = new LinearExpression();
    LinearExpression down = new LinearExpression();
    for (Reserve product : named) {
      if (product.mw().at(t) > 0 && roomMw > 0) {
        LinearExpression held =
            reserveMw(product, t).plus(1, program.addVariable(0, LinearProgram.INFINITY));
        (product.isUp() ? up : down).plus(1, held);
        if (product.mostMw(unit) < roomMw) {
          atMostZero(new LinearExpression().plus(1, held).plus(-product.mostMw(unit), on(t)));
        }
      }
    }
    if (!up.isZero()) {
      limitSlice(
          up.plus(1, aboveMinimum[t]).plus(1, reserve[t]),
          t,
          unit.minMw().at(t),
          unit.maxMw().at(t),
          Slice.WITH_PRODUCTS);
    }
    if (!down.isZero()) {
      atMostZero(down.plus(-1, aboveMinimum[t]));
    }
  }

  /** Bounds what lies between two outputs by the commitment, less what is out of reach. */
  private void limitSlice(LinearExpression slice, int t, double fromMw, double toMw, Slice kind) {
    List<Loss> losses = losses(t, fromMw, toMw, kind);
    Supplier<LinearExpression> excess =
        () -> new LinearExpression().plus(1, slice).plus(fromMw - toMw, on(t));
    if (canStartAndStop(losses)) {
      Loss start = losses.get(0);
      Loss stop = losses.get(1);
      atMostZero(
          excess.get().plus(start.mw, start.when).plus(Math.max(0, stop.mw - start.mw), stop.when));
      atMostZero(
          excess.get().plus(Math.max(0, start.mw - stop.mw), start.when).plus(stop.mw, stop.when));
    } else {
      LinearExpression row = excess.get();
      losses.forEach(loss -> row.plus(loss.mw, loss.when));
      atMostZero(row);
    }
  }

  /** Whether one period can be both a run's first and its last, and loses by each. */
  private boolean canStartAndStop(List<Loss> losses) {
    return rules.minUp() == 1 && losses.get(0).mw > 0 && losses.get(1).mw > 0;
  }

  /**
   * What a start, a stop, and then those further off put out of reach between two outputs. Reserve
   * need not ramp down, so with it only the very next stop counts.
   */
  private List<Loss> losses(int t, double fromMw, double toMw, Slice kind) {
    DoubleUnaryOperator lost = ceiling -> toMw - Math.max(fromMw, Math.min(ceiling, toMw));
    List<Loss> losses = new ArrayList<>();
    losses.add(new Loss(lost.applyAsDouble(unit.limits().startupMaxMw()), states.starts(t)));
    losses.add(new Loss(lost.applyAsDouble(unit.limits().shutdownMaxMw()), states.stops(t + 1)));
    // A start and a stop closer than the minimum up time exclude each other, so their terms may be
    // added.
    int spare = hasRamps && kind != Slice.WITH_PRODUCTS ? rules.minUp() - 2 : 0;
    for (int k = 1; spare > 0; k++) {
      double afterStart = lost.applyAsDouble(unit.limits().startupMaxMw() + k * rules.rampUpMw());
      double beforeStop =
          kind == Slice.OUTPUT
              ? lost.applyAsDouble(unit.limits().shutdownMaxMw() + k * rules.rampDownMw())
              : 0;
      losses.add(new Loss(afterStart, states.startsBefore(t - k, t)));
      spare -= afterStart > 0 ? 1 : 0;
      losses.add(new Loss(spare > 0 ? beforeStop : 0, states.stops(t + 1 + k)));
      spare = afterStart == 0 && beforeStop == 0 ? 0 : spare - (beforeStop > 0 ? 1 : 0);
    }
    return losses;
  }

  /** Ramps bind between two periods that are both on. */
  private void limitRamps(int t) {
    Double initialMw = unit.initiallyOn() ? unit.limits().initialMw() : null;
    if (t == 0 && initialMw == null) {
      return;
    }
    // Before the first period, the unit is taken to have had its initial output as its minimum.
    double minBefore = t == 0 ? requireNonNull(initialMw) : unit.minMw().at(t - 1);
    double roomBefore = t == 0 ? 0 : unit.maxMw().at(t - 1) - minBefore;
    double minMw = unit.minMw().at(t);
    LinearExpression rise =
        new LinearExpression()
            .plus(1, aboveMinimum[t])
            .plus(-1, t == 0 ? new LinearExpression() : aboveMinimum[t - 1]);
    LinearExpression stays = new LinearExpression().plus(1, on(t)).plus(-1, states.starts(t));
    double up = rules.rampUpMw() + minBefore - minMw;
    if (up < unit.maxMw().at(t) - minMw) {
      atMostZero(
          new LinearExpression()
              .plus(1, rise)
              .plus(1, reserve[t])
              .plus(-up, stays)
              .plus(Math.min(0, minMw - rules.ceilingMw(t, true, false)), states.starts(t)));
    }
    double down = rules.rampDownMw() + minMw - minBefore;
    if (down < roomBefore) {
      atMostZero(
          new LinearExpression()
              .plus(-1, rise)
              .plus(-down, stays)
              .plus(
                  t == 0 ? 0 : Math.min(0, minBefore - rules.ceilingMw(t - 1, false, true)),
                  states.stops(t)));
    }
  }

  private void atMostZero(LinearExpression expression) {
    program.require(expression, -LinearProgram.INFINITY, 0);
  }
}
