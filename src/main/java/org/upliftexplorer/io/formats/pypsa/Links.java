package org.upliftexplorer.io.formats.pypsa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;

/**
 * The links that carry power between buses. A case's link is lossless and may be idle. One that
 * must carry something is a fixed transfer of its least flow, and a link for the rest.
 */
final class Links {
  /** A link that delivers less than this converts energy, and does not just carry it. */
  private static final double LEAST_EFFICIENCY = 0.9;

  private record Flow(Component part, Series least, Series most) {}

  private final Draft draft;
  private final Snapshots snapshots;

  private final double ampleMw;

  /** What the fixed transfers take from each bus. */
  private final Map<String, Series> taken = new LinkedHashMap<>();

  Links(Draft draft, double ampleMw) {
    this.draft = draft;

    this.ampleMw = ampleMw;
    snapshots = draft.snapshots;
  }

  /** Refuses a link that has more than two ends, or whose energy arrives later. */
  static void checkSimple(Component link) throws CaseException {
    for (String heading : link.row().table().headings()) {
      if (heading.matches("bus([2-9]|[1-9][0-9])") && !link.row().isBlank(heading)) {
        throw link.row()
            .error(
                heading,
                CsvRow.quote(link.name())
                    + " joins more than two buses, as in a model of several sectors. Only a network of electricity can be priced");
      }
    }
    if (link.row().number("delay", 0) != 0) {
      throw link.row().error("delay", "a link whose energy arrives later cannot be represented");
    }
  }

  /** Counts the rules that a link may have in PyPSA and cannot in a case. */
  static void countRules(Draft draft, Component link) throws CaseException {
    draft.countIf(
        link.flag("committable", false)
            || link.flag("maintainable", false)
            || link.givesAny("ramp_limit_up", "ramp_limit_down")
            || link.hasAny("marginal_cost_quadratic"),
        link,
        "Commitment, maintenance, ramp limit or quadratic cost of a link",
        "The link has none of them.");
  }

  void add(List<Component> links) throws CaseException {
    // Links between the same buses are gathered, as a line is often given as one link each way.
    Map<Set<String>, List<Flow>> corridors = new LinkedHashMap<>();
    for (Component link : links) {
      double capacity = Math.min(ampleMw, draft.capacities.of(link));
      if (capacity == 0 || link.bus().equals(link.bus("bus1"))) {
        draft.countIf(
            true, link, "Link with no capacity, or from a bus to itself", "It is left out.");
      } else {
        corridors
            .computeIfAbsent(Set.of(link.bus(), link.bus("bus1")), key -> new ArrayList<>())
            .add(flow(link, capacity));
      }
    }
    for (List<Flow> corridor : corridors.values()) {
      while (!corridor.isEmpty()) {
        add(joinOpposite(corridor.remove(0), corridor));
      }
    }
    for (Map.Entry<String, Series> bus : taken.entrySet()) {
      if (!bus.getValue().isZero()) {
        draft.addDemand("Link transfer at " + bus.getKey(), "links", bus.getKey(), bus.getValue());
      }
    }
  }

  private Flow flow(Component link, double capacity) throws CaseException {
    Series efficiency = link.series("efficiency", 1);
    if (Values.least(efficiency) < LEAST_EFFICIENCY || Values.most(efficiency) > 1) {
      throw link.error(
          "efficiency",
          0,
          CsvRow.quote(link.name())
              + " converts energy, and prices would mean nothing without its losses. A link is read if its efficiency is from 0.9 to 1, if it fills or empties one store, or if it burns the fuel of one generator");
    }
    draft.countIf(Values.least(efficiency) < 1, link, "Losses of a link", "The link is lossless.");
    draft.countIf(
        link.hasAny("marginal_cost"), link, "Marginal cost of a link", "Its flow costs nothing.");
    countRules(draft, link);
    boolean committable = link.flag("committable", false);
    Series set = link.setPoint(draft.substitutions);
    Series least =
        snapshots.combine(
            link.series("p_min_pu", 0),
            set,
            (share, held) ->
                Double.isNaN(held) ? capacity * (committable ? Math.min(0, share) : share) : held);
    Series most =
        snapshots.combine(
            link.series("p_max_pu", 1),
            set,
            (share, held) -> Double.isNaN(held) ? capacity * share : held);
    for (int s = 0; s < snapshots.count(); s++) {
      if (least.at(s) > most.at(s)) {
        throw link.error("p_min_pu", s, "is above p_max_pu, so no schedule exists");
      }
    }
    return new Flow(link, least, most);
  }

  /** A one-way link and one that goes back are a single link. */
  private Flow joinOpposite(Flow flow, List<Flow> others) throws CaseException {
    for (int k = 0; k < others.size() && flow.least().isZero(); k++) {
      Flow other = others.get(k);
      if (other.least().isZero() && other.part().bus().equals(flow.part().bus("bus1"))) {
        others.remove(k);
        draft.countIf(
            true,
            other.part(),
            "One-way link opposite another",
            "The two are one link, with the other's name.");
        return new Flow(flow.part(), other.most().map(mw -> -mw), flow.most());
      }
    }
    return flow;
  }

  private void add(Flow flow) throws CaseException {
    Component link = flow.part();
    Series fixed =
        snapshots.combine(
            flow.least(), flow.most(), (low, high) -> Math.max(low, Math.min(0, high)));
    Series forth = snapshots.combine(flow.most(), fixed, (high, held) -> high - held);
    Series back = snapshots.combine(flow.least(), fixed, (low, held) -> held - low);
    CaseTree.limitLink(
        draft
            .add(Section.LINKS, link.name(), "link")
            .put("from", link.bus())
            .put("to", link.bus("bus1")),
        Values.tidy(Values.least(forth)) + 0.0,
        Values.tidy(Values.least(back)) + 0.0);
    draft.countIf(
        Values.varies(forth) || Values.varies(back),
        link,
        "Changing range of a link",
        "The lowest limit each way holds throughout.");
    draft.countIf(
        !fixed.isZero(),
        link,
        "Link that cannot be idle",
        "Its least flow is a fixed transfer, and its flow is shown from there. Dispatch and bus prices are exact, but buyers' totals include the demands named \"Link transfer\".");
    taken.merge(link.bus(), fixed, (sum, more) -> snapshots.combine(sum, more, Double::sum));
    taken.merge(
        link.bus("bus1"),
        fixed.map(mw -> -mw),
        (sum, more) -> snapshots.combine(sum, more, Double::sum));
  }
}
