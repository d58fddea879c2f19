package org.upliftexplorer.io.formats.pypsa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Series;

/**
 * What is joined to each bus. It finds the buses that only stand for a fuel or for the inside of a
 * store, which are no part of the grid.
 */
final class Layout {
  /** A store on a bus of its own, filled from a bus and emptied to the same. */
  record LinkedStore(Component store, Component in, Component out) {}

  /** A bus with one generator, and links that only take from it. */
  record FuelBus(Component supply, List<Component> burners) {}

  private final Map<String, List<Component>> atBus = new LinkedHashMap<>();

  Layout(List<Component> parts) throws CaseException {
    for (Component part : parts) {
      atBus.computeIfAbsent(part.bus(), key -> new ArrayList<>()).add(part);
      if (part.kind().isBranch()) {
        atBus.computeIfAbsent(part.bus("bus1"), key -> new ArrayList<>()).add(part);
      }
    }
  }

  Optional<LinkedStore> linkedStore(Component store) throws CaseException {
    List<Component> links = others(store.bus(), store);
    if (links.size() == 2 && links.stream().allMatch(link -> link.kind() == Kind.LINKS)) {
      boolean firstFills = !links.get(0).bus().equals(store.bus());
      Component in = links.get(firstFills ? 0 : 1);
      Component out = links.get(firstFills ? 1 : 0);
      if (!in.bus().equals(store.bus())
          && in.bus().equals(out.bus("bus1"))
          && isOneWay(in)
          && isOneWay(out)
          && !isOnlyAStore(in.bus())) {
        return Optional.of(new LinkedStore(store, in, out));
      }
    }
    return Optional.empty();
  }

  /**
   * Only a supply that is simple, and enough for all its links at once, is no more than a price.
   */
  Optional<FuelBus> fuelBus(Component supply, Capacities capacities) throws CaseException {
    List<Component> there = atBus.getOrDefault(supply.bus(), List.of());
    if (there.size() < 2
        || there.stream().filter(part -> part.kind() != Kind.LINKS).limit(2).count() > 1) {
      return Optional.empty();
    }
    List<Component> burners = others(supply.bus(), supply);
    boolean converts = false;
    double needed = 0;
    for (Component link : burners) {
      Series efficiency = link.series("efficiency", 1);
      if (link.bus("bus1").equals(supply.bus())
          || !isOneWay(link)
          || Values.least(efficiency) <= 0) {
        return Optional.empty();
      }
      converts |=
          Values.least(efficiency) != 1
              || link.flag("committable", false)
              || link.hasAny("marginal_cost");
      needed += capacities.of(link) * Values.most(link.series("p_max_pu", 1));
    }
    boolean simple =
        converts
            && supply.costPieces().isEmpty()
            && !supply.flag("committable", false)
            && supply.row().number("sign", 1) == 1
            && !supply.hasAny("p_min_pu", "marginal_cost_quadratic")
            && !supply.givesAny("p_set", "ramp_limit_up", "ramp_limit_down")
            && supply.bound("e_sum_max", Double.POSITIVE_INFINITY) == Double.POSITIVE_INFINITY
            && supply.bound("e_sum_min", 0) <= 0;
    return simple
            && (capacities.isExtendable(supply)
                || capacities.of(supply) * Values.least(supply.series("p_max_pu", 1)) >= needed)
        ? Optional.of(new FuelBus(supply, burners))
        : Optional.empty();
  }

  /** Two stores that are joined only to each other would each be folded into the other's bus. */
  private boolean isOnlyAStore(String bus) {
    return atBus.getOrDefault(bus, List.of()).stream()
            .allMatch(part -> part.kind() == Kind.STORES || part.kind() == Kind.LINKS)
        && atBus.getOrDefault(bus, List.of()).size() == 3;
  }

  private static boolean isOneWay(Component link) throws CaseException {
    return Values.least(link.series("p_min_pu", 0)) >= 0;
  }

  private List<Component> others(String bus, Component part) {
    return atBus.getOrDefault(bus, List.of()).stream()
        .filter(other -> !other.equals(part))
        .toList();
  }
}
