package org.upliftexplorer.io.formats.pypsa;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.tolerance.Mw;

/** A generator of the network, or a link that burns a fuel, as a generator of the case. */
final class Unit {
  /** Blocks follow a quadratic to within this share of its cost at half output. */
  private static final double CLOSENESS = 0.0001;

  private static final int MOST_BLOCKS = 99;

  private final Draft draft;
  private final Snapshots snapshots;
  private final Component part;
  private final String bus;
  private final boolean committable;

  /** The MW that reach the bus for each of the component's own. */
  private final double scale;

  private final double capacity;
  private final Series cost;
  private final Series least;
  private final Series most;

  /**
   * @param fuelCost what is added to its marginal cost
   * @param ampleMw what stands for an unlimited capacity
   */
  Unit(Draft draft, Component part, String bus, double scale, Series fuelCost, double ampleMw)
      throws CaseException {
    this.draft = draft;
    this.part = part;
    this.bus = bus;
    this.scale = scale;
    snapshots = draft.snapshots;
    committable = part.flag("committable", false);
    double stated = draft.capacities.of(part);
    capacity = Math.min(stated, ampleMw / Math.abs(scale));
    draft.countIf(
        capacity < stated,
        part,
        "Capacity far beyond any need",
        "It is cut to " + Numbers.brief(ampleMw) + " MW.");
    cost =
        snapshots.combine(
            part.series("marginal_cost", 0), fuelCost, (own, fuel) -> (own + fuel) / scale);
    Series set = part.setPoint(draft.substitutions);
    Series low = limit(part.series("p_min_pu", 0), set);
    Series high = limit(part.series("p_max_pu", 1), set);
    least = scale > 0 ? low : high;
    most = scale > 0 ? high : low;
    draft.countIf(
        committable && Values.isGiven(set),
        part,
        "p_set of a committable generator",
        "The unit gives that output if it is on, and may also be off.");
  }

  /** Adds it, unless it has no capacity. */
  boolean add() throws CaseException {
    if (Math.max(capacity * Math.abs(scale), Math.max(-Values.least(least), Values.most(most)))
        < Mw.NOISE) {
      draft.countIf(true, part, "Generator with no capacity", "It is left out.");
      return false;
    }
    for (int s = 0; s < snapshots.count() && (!committable || Values.least(least) < 0); s++) {
      if (least.at(s) > most.at(s) + Mw.AT_LIMIT) {
        throw part.error(
            "p_min_pu",
            s,
            "is above p_max_pu at snapshot "
                + CsvRow.quote(snapshots.label(s))
                + ", so no schedule exists");
      }
    }
    if (!part.costPieces().isEmpty() && (scale < 0 || Values.least(least) < 0)) {
      throw part.row().error("a generator that draws power cannot have a piecewise marginal cost");
    } else if (Values.least(least) < 0) {
      addBuyer();
    } else {
      ObjectNode unit = addSeller(least, most);
      if (committable) {
        commit(unit);
      }
      limitRamps(unit);
    }

    draft.countIf(
        Double.isFinite(part.bound("e_sum_max", Double.NaN))
            || Double.isFinite(part.bound("e_sum_min", Double.NaN)),
        part,
        "Limit on a generator's total energy",
        "The unit may produce without that limit.");
    draft.countIf(
        part.flag("maintainable", false),
        part,
        "Maintenance to be scheduled",
        "The unit needs none.");
    return true;
  }

  private Series limit(Series share, Series set) {
    return snapshots.combine(
        share, set, (perUnit, held) -> scale * (Double.isNaN(held) ? perUnit * capacity : held));
  }

  private ObjectNode addSeller(Series min, Series max) throws CaseException {
    ObjectNode unit = draft.addSeller(Section.GENERATORS, part, part.kind().noun, bus);
    Series floor = snapshots.combine(min, max, (low, high) -> Math.max(0, Math.min(low, high)));
    draft.put(unit, "minMw", floor);
    if (part.costPieces().isEmpty()) {
      offer(unit, Values.least(floor), max.map(mw -> Math.max(0, mw)));
    } else {
      offerPieces(unit, max.map(mw -> Math.max(0, mw)));
    }
    if (!committable || Values.least(least) < 0) {
      unit.put("mustRun", true)
          .put("initiallyOn", true)
          .put("renewable", part.series("p_max_pu", 1).isPerPeriod());
    }
    return unit;
  }

  /** What it draws from the grid is a buyer's, who values it at the marginal cost. */
  private void addBuyer() throws CaseException {
    if (Values.most(most) > 0) {
      addSeller(least, most);
    }
    Series firm = most.map(mw -> Math.max(0, -mw));
    Series chosen = snapshots.combine(least, firm, (mw, taken) -> Math.max(0, -mw - taken));
    if (!chosen.isZero()) {
      draft.put(draft.addDemand(part.name(), "buying", bus, chosen), "bid", cost);
    }
    if (!firm.isZero()) {
      draft.addDemand(part.name(), "fixed", bus, firm);
    }
    draft.countIf(
        true,
        part,
        "Generator that draws power",
        "What it draws is a buyer's, who bids its marginal cost. That is no part of production cost.");
    draft.countIf(
        committable
            || part.hasAny("marginal_cost_quadratic")
            || part.givesAny("ramp_limit_up", "ramp_limit_down"),
        part,
        "Commitment, ramp limit or quadratic cost of a generator that draws power",
        "The buyer has none of them.");
  }

  private void offer(ObjectNode unit, double min, Series max) throws CaseException {
    Series square = part.series("marginal_cost_quadratic", 0).map(value -> value / (scale * scale));
    if (Values.least(square) < 0) {
      throw part.error("marginal_cost_quadratic", 0, "cannot be negative");
    }
    double top = max.at(0);
    if (square.isZero()
        || Values.varies(square)
        || Values.varies(cost)
        || Values.varies(max)
        || top <= min) {
      draft.countIf(
          !square.isZero() && Values.most(max) > min,
          part,
          "Quadratic cost of a generator whose maximum or cost changes",
          "The unit offers all its output at its mean cost when at its maximum.");
      draft.put(unit, "maxMw", max);
      draft.put(
          unit,
          "marginalCost",
          snapshots.combine(cost, snapshots.combine(square, max, (q, mw) -> q * mw), Double::sum));
      return;
    }
    double q = square.at(0);
    // A chord over a width w lies at most q w² / 4 above the parabola.
    double width = Math.sqrt(CLOSENESS * top * (2 * Math.abs(cost.at(0)) / q + top));
    int count = (int) Math.max(1, Math.min(MOST_BLOCKS, Math.ceil((top - min) / width)));
    List<Step> blocks = new ArrayList<>();
    double from = 0;
    for (int k = min > 0 ? 0 : 1; k <= count; k++) {
      double to = Values.tidy(min + (top - min) * k / count);
      blocks.add(new Step(Values.tidy(to - from), Values.tidy(cost.at(0) + q * (from + to))));
      from = to;
    }
    CaseTree.putSteps(unit, Field.BLOCKS, blocks);
    draft.countIf(
        true,
        part,
        "Quadratic cost",
        "It is offered in blocks, within 0.01% of the cost from half output up.");
  }

  /** The last piece carries on to the maximum. */
  private void offerPieces(ObjectNode unit, Series max) throws CaseException {
    List<Step> pieces = part.costPieces();
    double top = Values.tidy(Values.most(max));
    List<Step> blocks = new ArrayList<>();
    double from = 0;
    for (int k = 0; k < pieces.size() && from < top; k++) {
      double to = k == pieces.size() - 1 ? top : Math.min(top, mw(pieces.get(k).size()));
      blocks.add(new Step(Values.tidy(to - from), pieces.get(k).cost() / scale));
      from = to;
    }
    if (Values.varies(max) || blocks.isEmpty()) {
      draft
          .put(unit, "maxMw", max)
          .put(
              "marginalCost",
              blocks.stream().mapToDouble(block -> block.size() * block.cost() / top).sum());
      draft.countIf(
          blocks.size() > 1,
          part,
          "Piecewise cost of a generator whose maximum changes",
          "The unit offers all its output at its mean cost when at its greatest.");
    } else {
      CaseTree.putSteps(unit, Field.BLOCKS, blocks);
    }
    draft.countIf(
        part.hasAny("marginal_cost_quadratic"),
        part,
        "Quadratic cost beside a piecewise one",
        "It is left out.");
  }

  private void commit(ObjectNode unit) throws CaseException {
    CsvRow row = part.row();
    double hours = snapshots.hours();
    double up = row.amount("up_time_before", 1);
    double down = row.amount("down_time_before", 0);
    double minDown = row.amount("min_down_time", 0);
    Series standBy = part.series("stand_by_cost", 0);
    if (Values.least(standBy) < 0) {
      throw part.error("stand_by_cost", 0, "a negative stand-by cost cannot be represented");
    }
    draft
        .put(unit, "operatingCost", standBy)
        .put("startupCost", row.amount("start_up_cost", 0))
        .put("shutdownCost", row.amount("shut_down_cost", 0))
        .put("minUpHours", hours * row.amount("min_up_time", 0))
        .put("minDownHours", hours * minDown)
        .put("initiallyOn", up > 0);
    if (up > 0 || down > 0) {
      unit.put("initialHours", hours * (up > 0 ? up : down));
    }
    // A unit with both times before is on for PyPSA, and must yet finish its time off.
    double heldOff = up > 0 && down > 0 ? minDown - down : 0;
    Series available =
        Series.generate(
            snapshots.count(),
            s -> s >= heldOff && least.at(s) <= most.at(s) + Mw.AT_LIMIT ? 1 : 0);
    if (Values.least(available) == 0) {
      double[] flags = snapshots.byPeriod(available);
      ArrayNode list = unit.putArray("available");
      IntStream.range(0, snapshots.periods()).forEach(t -> list.add(flags[t % flags.length] == 1));
    }
    draft.countIf(
        row.amount("p_nom_mod", 0) > 0 && row.amount("p_nom_mod") < capacity,
        part,
        "Generator committed module by module",
        "It is committed as one unit.");
  }

  private void limitRamps(ObjectNode unit) throws CaseException {
    double up = ramp(unit, "ramp_limit_up", "rampUpMwPerHour");
    double down = ramp(unit, "ramp_limit_down", "rampDownMwPerHour");
    if (committable) {
      double start = part.row().amount("ramp_limit_start_up", 1);
      double stop = part.row().amount("ramp_limit_shut_down", 1);
      if (start < 1) {
        unit.put("startupMaxMw", mw(start));
      }
      if (stop < 1) {
        unit.put("shutdownMaxMw", mw(stop));
      }
      draft.countIf(
          mw(Math.max(start - up, stop - down)) > Values.least(least) + Mw.AT_LIMIT,
          part,
          "Start-up or shut-down limit well above the ramp limit",
          "PyPSA then also holds the unit above its minimum as it starts or stops. Here it may start and stop at its minimum.");
    }
    if (unit.path("initiallyOn").asBoolean() && !part.row().isBlank("p_init")) {
      unit.put("initialMw", Values.tidy(Math.abs(scale) * part.row().amount("p_init")));
    }
  }

  /** Gives the unit a ramp, and returns it as a share of capacity for each snapshot. */
  private double ramp(ObjectNode unit, String attribute, String field) throws CaseException {
    Series shares =
        part.series(attribute, Double.NaN).map(share -> Double.isNaN(share) ? 1 : share);
    if (Values.least(shares) < 0) {
      throw part.error(attribute, 0, "cannot be negative");
    }
    draft.countIf(
        Values.varies(shares), part, "Changing ramp limit", "The widest holds throughout.");
    double share = Values.most(shares);
    if (share < 1) {
      unit.put(field, Values.tidy(mw(share) / snapshots.hours()));
    }
    return share;
  }

  private double mw(double share) {
    return Values.tidy(share * capacity * Math.abs(scale));
  }
}
