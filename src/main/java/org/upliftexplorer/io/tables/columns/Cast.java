package org.upliftexplorer.io.tables.columns;

import java.util.List;
import java.util.Set;
import org.upliftexplorer.io.tables.mapping.Role;

/**
 * Everyone whom a series could belong to.
 *
 * @param listed the buyers that have a row of their own
 * @param unserved the buyers whose own table gives no demand
 */
public record Cast(
    Owners units,
    Names buyers,
    List<String> listed,
    Set<String> unserved,
    Names buses,
    Names fuels,
    Names reserves) {
  /** The possible owners of a series with some role. */
  public List<String> names(Role role) {
    return switch (role) {
      case DEMAND -> listed;
      case BID -> buyers.all();
      case DEMAND_AT_BUS, RENEWABLE_OUTPUT -> buses.all();
      case FUEL_PRICE -> fuels.all();
      case REQUIREMENT -> reserves.all();
      case MAXIMUM, MINIMUM, MARGINAL_COST, OPERATING_COST, AVAILABLE, OUTAGE ->
          units.all().stream().filter(owner -> !owner.units().isEmpty()).map(Owner::name).toList();
      default -> List.of();
    };
  }

  double capacityMw() {
    return units.all().stream()
        .mapToDouble(owner -> owner.capacityMw() * owner.units().size())
        .filter(Double::isFinite)
        .sum();
  }
}
