package org.upliftexplorer.market.validation;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.Words;

/** Checks the buses, lines, links and contingencies, and that everyone is at a bus. */
@API(status = API.Status.INTERNAL)
public final class NetworkValidator {
  private static final double MOST_DEGREES = 360;
  private final Checks checks;
  private final Market market;
  private final Network network;
  private final Set<String> buses;

  public NetworkValidator(Checks checks, Market market) {
    this.checks = checks;
    this.market = market;
    network = market.network();
    buses = new LinkedHashSet<>(network.buses());
  }

  public void check() {
    IntStream.range(0, network.buses().size()).forEach(this::checkBusRow);
    checkPlaced(Field.GENERATOR_BUS, market.generators());
    checkPlaced(Field.STORE_BUS, market.storage());
    checkPlaced(Field.DEMAND_BUS, market.demands());
    checks.positive(Place.of(Field.BASE_MVA), network.baseMva());
    IntStream.range(0, network.lines().size())
        .forEach(row -> checkLine(row, network.lines().get(row)));
    IntStream.range(0, network.links().size())
        .forEach(row -> checkLink(row, network.links().get(row)));
    checkContingencies();
  }

  /** Warns of the contingencies that are left out. */
  public void warn() {
    Set<Integer> secured = Set.copyOf(network.securedLines());
    for (int l = 0; l < network.lines().size(); l++) {
      TransmissionLine line = network.lines().get(l);
      int row = secured.contains(l) ? -1 : network.contingencies().indexOf(line.name());
      if (row >= 0) {
        checks.report(
            Place.of(Field.CONTINGENCY, row),
            line.inService()
                ? "would split the network, so this contingency is left out"
                : "changes nothing, as that line is not in service");
      }
    }
  }

  private void checkBusRow(int row) {
    checks.name(Place.of(Field.BUS_NAME, row), network.buses().get(row));
    network
        .coordinatesOf(row)
        .ifPresent(
            at -> {
              checks.number(Place.of(Field.BUS_X, row), at.x());
              checks.number(Place.of(Field.BUS_Y, row), at.y());
            });
  }

  private void checkPlaced(Field field, List<? extends Participant> rows) {
    IntStream.range(0, rows.size())
        .forEach(row -> checkBus(Place.of(field, row), rows.get(row).bus(), buses.size() <= 1));
  }

  private void checkLine(int row, TransmissionLine line) {
    checks.name(Place.of(Field.LINE_NAME, row), line.name());
    checkEnds(Place.of(Field.LINE_FROM, row), line.from(), Place.of(Field.LINE_TO, row), line.to());
    Place reactance = Place.of(Field.REACTANCE, row);
    if (checks.number(reactance, line.reactance()) && line.reactance() == 0) {
      checks.report(reactance, "cannot be 0. If two buses are one point, merge them");
    }
    checks.limit(Place.of(Field.LINE_LIMIT, row), line.limitMw());
    checks.limit(
        Place.of(Field.EMERGENCY_LIMIT, row), requireNonNullElse(line.emergencyLimitMw(), 0.0));
    Place shift = Place.of(Field.PHASE_SHIFT, row);
    if (checks.number(shift, line.shiftDegrees()) && Math.abs(line.shiftDegrees()) > MOST_DEGREES) {
      checks.report(shift, "must be from -360 to 360 degrees");
    }
  }

  private void checkLink(int row, Link link) {
    checks.name(Place.of(Field.LINK_NAME, row), link.name());
    checkEnds(Place.of(Field.LINK_FROM, row), link.from(), Place.of(Field.LINK_TO, row), link.to());
    checks.limit(Place.of(Field.LINK_LIMIT, row), link.limitMw());
    checks.limit(
        Place.of(Field.REVERSE_LIMIT, row), requireNonNullElse(link.reverseLimitMw(), 0.0));
  }

  private void checkContingencies() {
    Set<String> lines =
        network.lines().stream()
            .map(TransmissionLine::name)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> listed = new HashSet<>();
    for (int row = 0; row < network.contingencies().size(); row++) {
      Place place = Place.of(Field.CONTINGENCY, row);
      String name = network.contingencies().get(row);
      if (name.isBlank()) {
        checks.report(place, "the name of a line is needed");
      } else if (network.links().stream().anyMatch(link -> link.name().equals(name))) {
        checks.report(
            place, "\"" + Words.shorten(name, 40) + "\" is a link, and only a line can be lost");
      } else if (checks.known(place, name, lines, "line", "lines") && !listed.add(name)) {
        checks.report(place, "\"" + Words.shorten(name, 40) + "\" is already listed");
      }
    }
  }

  private void checkEnds(Place fromPlace, String from, Place toPlace, String to) {
    checkBus(fromPlace, from, false);
    if (checkBus(toPlace, to, false) && to.equals(from)) {
      checks.report(
          toPlace,
          "a " + toPlace.field().section().noun() + " cannot end at the bus where it starts");
    }
  }

  private boolean checkBus(Place place, String bus, boolean mayBeBlank) {
    return bus.isEmpty()
        ? mayBeBlank || checks.report(place, "a bus is needed")
        : checks.known(place, bus, buses, "bus", "buses");
  }
}
