package org.upliftexplorer.charts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Choice;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;

/** How a study sums its participants. */
@API(status = API.Status.INTERNAL)
public enum StudyGrouping implements Choice {
  TECHNOLOGY("technology", "By technology"),
  ZONE("zone", "By zone"),
  UNIT("unit", "By unit");

  private final String id;
  private final String label;

  StudyGrouping(String id, String label) {
    this.id = id;
    this.label = label;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String label() {
    return label;
  }

  /** Those that a case has the inputs for. */
  public static List<StudyGrouping> offeredFor(Market market) {
    return Stream.of(values())
        .filter(
            each ->
                switch (each) {
                  case TECHNOLOGY -> Grouping.isOffered(market);
                  case ZONE -> market.hasSeveralBuses();
                  case UNIT -> true;
                })
        .toList();
  }

  /** Technologies, if the case names any. */
  public static StudyGrouping ofSellers(Market market) {
    return Grouping.isOffered(market) ? TECHNOLOGY : UNIT;
  }

  /** Each group's members by its name. Sellers and buyers are never in one group. */
  public Map<String, List<Participant>> of(Market market) {
    Map<String, List<Participant>> groups = new LinkedHashMap<>();
    if (this == ZONE) {
      Map<String, String> zones = reserveZones(market);
      market
          .participants()
          .forEach(
              each ->
                  groups
                      .computeIfAbsent(
                          (each.isBuyer() ? "Buyers " : "Sellers ")
                              + (zones.isEmpty()
                                  ? "at " + each.bus()
                                  : "in " + zones.get(each.bus())),
                          any -> new ArrayList<>())
                      .add(each));
    } else {
      // A buyer may bear a technology's name.
      (this == UNIT ? Grouping.UNIT : Grouping.TECHNOLOGY)
          .of(market.participants())
          .forEach(
              group ->
                  groups.put(
                      group.label() + (groups.containsKey(group.label()) ? " (buyer)" : ""),
                      group.members()));
    }
    return groups;
  }

  /** What the zones of a case are. */
  public static String zoneNote(Market market) {
    return reserveZones(market).isEmpty()
        ? "Each bus is a zone."
        : "The zones are those of the reserves that they are named after.";
  }

  /**
   * The name of each bus's zone, if the reserves' zones hold every bus just once. Otherwise there
   * are none.
   */
  private static Map<String, String> reserveZones(Market market) {
    Map<Set<String>, String> names = new LinkedHashMap<>();
    market.reserves().stream()
        .filter(
            reserve ->
                !reserve.buses().isEmpty() && reserve.buses().size() < market.network().busCount())
        .forEach(reserve -> names.putIfAbsent(Set.copyOf(reserve.buses()), reserve.name()));
    Map<String, String> zones = new HashMap<>();
    names.forEach((buses, name) -> buses.forEach(bus -> zones.put(bus, name)));
    return zones.size() == market.network().busCount()
            && names.keySet().stream().mapToInt(Set::size).sum() == zones.size()
        ? zones
        : Map.of();
  }
}
