package org.upliftexplorer.io.formats.pypsa;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.tolerance.Mw;

/** Storage units, and stores with or without the links that fill and empty them. */
final class Stores {
  private static final double LEAST_EFFICIENCY = 0.01;

  /** The power and the losses with which a store meets the grid. */
  private record Port(
      double chargeMw,
      double dischargeMw,
      double chargeShare,
      double dischargeShare,
      double cost) {}

  private final Draft draft;
  private final Snapshots snapshots;
  private final double ampleMw;

  Stores(Draft draft, double ampleMw) {
    this.draft = draft;
    this.ampleMw = ampleMw;
    snapshots = draft.snapshots;
  }

  void addStorageUnit(Component part) throws CaseException {
    double mw = Math.min(ampleMw, draft.capacities.of(part));
    double low = draft.mean(part, "p_min_pu", -1);
    Port port =
        new Port(
            Math.max(0, -low) * mw,
            Math.max(0, draft.mean(part, "p_max_pu", 1)) * mw,
            low >= 0 || part.series("efficiency_store", 1).isZero()
                ? 0
                : efficiency(part, "efficiency_store"),
            efficiency(part, "efficiency_dispatch"),
            draft.mean(part, "marginal_cost", 0));
    if (mw == 0) {
      draft.countIf(true, part, "Storage with no capacity", "It is left out.");
      return;
    }
    double capacity = mw * part.row().amount("max_hours", 1);
    boolean cyclic = isCyclic(part, "cyclic_state_of_charge");
    double start =
        cyclic
            ? cyclicLevel(part, "state_of_charge", 0, capacity)
            : part.row().amount("state_of_charge_initial", 0);
    if (start > capacity) {
      draft.countIf(
          true, part, "Initial state of charge above the capacity", "The store begins full.");
      start = capacity;
    }
    double end = endLevel(part, "state_of_charge_set", cyclic ? start : 0, capacity);
    Series inflow = part.series("inflow", 0).map(value -> Math.max(0, value));
    draft.countIf(
        Values.least(part.series("inflow", 0)) < 0, part, "Negative inflow", "It is taken as 0.");
    double water = snapshots.energy(inflow) / snapshots.energyScale();
    if (water > capacity) {
      ObjectNode river =
          draft
              .add(Section.GENERATORS, part.name() + " inflow", "generator")
              .put("bus", part.bus())
              .put("technology", Words.oneLine(part.row().text("carrier")))
              .put("marginalCost", port.cost())
              .put("renewable", true);
      draft.put(
          river,
          "maxMw",
          inflow.map(value -> Math.min(port.dischargeMw(), value * port.dischargeShare())));
      draft.countIf(
          true,
          part,
          "Inflow of more than the reservoir holds",
          "A generator beside the store may sell it as it arrives, up to the unit's power.");
      water = 0;
    }
    draft.countIf(
        water > 0,
        part,
        "Inflow that the reservoir could hold",
        "All of it is in the store from the start, and the capacity is that much greater.");
    add(part, part.bus(), port, 0, capacity + water, start + water, end);
    draft.countIf(part.hasAny("spill_cost"), part, "Cost of spilling", "Spilling is free.");
    draft.countIf(
        part.givesAny("p_dispatch_set", "p_store_set") || low > 0,
        part,
        "Set power of a store",
        "The market chooses its power.");
  }

  /** A store at a bus of the grid has no limit on its power, so it may fill in one period. */
  void addStore(Component part) throws CaseException {
    draft.countIf(
        part.hasAny("marginal_cost"),
        part,
        "Marginal cost of a store",
        "It is paid on discharging, and not earned back on charging.");
    addStore(
        part,
        part.bus(),
        new Port(
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            1,
            1,
            Math.max(0, draft.mean(part, "marginal_cost", 0))));
  }

  /** A store on a bus of its own, with a link in and a link out. */
  void addStore(Component part, Component in, Component out) throws CaseException {
    double outShare = efficiency(out, "efficiency");
    double inShare = efficiency(in, "efficiency");
    // Whatever is discharged was once charged, so the cost of charging goes with it.
    double cost =
        (draft.mean(out, "marginal_cost", 0) + draft.mean(in, "marginal_cost", 0) / inShare)
            / outShare;
    draft.countIf(
        in.hasAny("marginal_cost"),
        in,
        "Cost of a link that fills a store",
        "It is paid when that energy is discharged.");
    draft.countIf(
        part.hasAny("marginal_cost"),
        part,
        "Marginal cost of a store behind links",
        "It is left out.");
    addStore(part, in.bus(), new Port(linkMw(in), linkMw(out) * outShare, inShare, outShare, cost));
    draft.countIf(
        true,
        part,
        "Store behind a link in and a link out",
        "The three are one store at the links' other bus.");
  }

  private double linkMw(Component link) throws CaseException {
    Links.countRules(draft, link);
    draft.countIf(
        link.hasAny("p_min_pu") || Values.isGiven(link.setPoint(draft.substitutions)),
        link,
        "Set power of a store",
        "The market chooses its power.");
    return Math.min(ampleMw, draft.capacities.of(link))
        * Math.max(0, draft.mean(link, "p_max_pu", 1));
  }

  private void addStore(Component part, String bus, Port port) throws CaseException {
    double nominal = Math.min(ampleMw * snapshots.count(), draft.capacities.of(part));
    if (nominal == 0) {
      draft.countIf(true, part, "Storage with no capacity", "It is left out.");
      return;
    }
    Series floors = part.series("e_min_pu", 0).map(share -> share * nominal);
    Series ceilings = part.series("e_max_pu", 1).map(share -> share * nominal);
    draft.countIf(
        Values.varies(floors) || Values.varies(ceilings),
        part,
        "Changing limits on a store's level",
        "The widest hold throughout, and the last minimum at the end.");
    double floor = Values.least(floors);
    double ceiling = Values.most(ceilings);
    if (Values.most(floors) > ceiling) {
      throw part.error("e_min_pu", 0, "is above e_max_pu");
    }
    boolean cyclic = isCyclic(part, "e_cyclic");
    double stated =
        cyclic ? cyclicLevel(part, "e", floor, ceiling) : part.row().number("e_initial", 0);
    double start = Math.max(floor, Math.min(ceiling, stated));
    draft.countIf(
        start != stated,
        part,
        "Initial level outside a store's limits",
        "The store begins at the nearer limit.");
    double end =
        endLevel(
            part,
            "e_set",
            Math.max(floors.at(snapshots.count() - 1), cyclic ? start : floor),
            ceiling);
    double shift = Math.max(0, -floor);
    draft.countIf(
        shift > 0,
        part,
        "Store whose level may be negative",
        "Its levels are counted from the lowest.");
    double fillMw =
        Math.min(ampleMw, (ceiling - floor) * snapshots.energyScale() / snapshots.periodHours());
    add(
        part,
        bus,
        Double.isFinite(port.chargeMw()) ? port : new Port(fillMw, fillMw, 1, 1, port.cost()),
        floor + shift,
        ceiling + shift,
        start + shift,
        end + shift);
  }

  private void add(
      Component part, String bus, Port port, double min, double capacity, double start, double end)
      throws CaseException {
    if (part.row().number("sign", 1) != 1) {
      throw part.row().error("sign", "only storage with a sign of 1 can be read");
    }
    double scale = snapshots.energyScale();
    boolean charges = port.chargeShare() > 0;
    double reach =
        start * scale
            + port.chargeMw() * port.chargeShare() * snapshots.periodHours() * snapshots.periods();
    draft.countIf(
        end * scale > reach + Mw.NOISE,
        part,
        "Final level that charging cannot reach",
        "The store ends as full as it can be.");
    draft
        .addSeller(Section.STORAGE, part, part.kind().noun, bus)
        .put("chargeMw", charges ? Values.tidy(port.chargeMw()) : 0)
        .put("dischargeMw", Values.tidy(port.dischargeMw()))
        .put("chargeEfficiency", charges ? port.chargeShare() : 1)
        .put("dischargeEfficiency", port.dischargeShare())
        .put("marginalCost", Values.tidy(port.cost()))
        .put("minMwh", Values.tidy(min * scale))
        .put("capacityMwh", Values.tidy(capacity * scale))
        .put("initialMwh", Values.tidy(start * scale))
        .put("finalMwh", Values.tidy(Math.min(reach, Math.max(min, end) * scale)));
    draft.countIf(
        Math.abs(scale - 1) > 1e-6,
        part,
        "Storage whose snapshot weighting is not that of costs",
        "Its MWh are multiplied by "
            + Numbers.brief(scale)
            + ", so that it lasts for as many snapshots as in PyPSA.");
    draft.countIf(
        part.hasAny("standing_loss"),
        part,
        "Standing loss",
        "The store loses nothing while it stands.");
    draft.countIf(
        part.hasAny("marginal_cost_storage", "marginal_cost_quadratic"),
        part,
        "Holding cost or quadratic cost of storage",
        "It is left out.");
    draft.countIf(
        Values.isGiven(part.setPoint(draft.substitutions)),
        part,
        "Set power of a store",
        "The market chooses its power.");
  }

  private boolean isCyclic(Component part, String attribute) throws CaseException {
    return part.flag(attribute, false)
        || (snapshots.year().isPresent() && part.flag(attribute + "_per_period", false));
  }

  /**
   * PyPSA chooses where a cyclic store begins. An optimized network has that choice as its last
   * level.
   */
  private double cyclicLevel(Component part, String result, double floor, double ceiling)
      throws CaseException {
    double chosen = part.series(result, Double.NaN).at(snapshots.count() - 1);
    draft.countIf(
        true,
        part,
        "Cyclic storage",
        (Double.isNaN(chosen) ? "It begins half full" : "It begins at the level that PyPSA chose")
            + ", and ends with at least as much.");
    return Double.isNaN(chosen)
        ? (floor + ceiling) / 2
        : Math.max(floor, Math.min(ceiling, chosen));
  }

  private double endLevel(Component part, String attribute, double otherwise, double capacity)
      throws CaseException {
    Series set = part.series(attribute, Double.NaN);
    draft.countIf(
        Values.isGiven(set),
        part,
        "Set level of a store",
        "Only one for the last snapshot is kept, as the least at the end.");
    double last = set.at(snapshots.count() - 1);
    return Double.isNaN(last) ? otherwise : Math.min(capacity, last);
  }

  private double efficiency(Component part, String attribute) throws CaseException {
    double share = draft.mean(part, attribute, 1);
    if (share < LEAST_EFFICIENCY || share > 1) {
      throw part.error(attribute, 0, "must be from 0.01 to 1 for storage");
    }
    return share;
  }
}
