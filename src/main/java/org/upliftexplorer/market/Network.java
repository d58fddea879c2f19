package org.upliftexplorer.market;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The buses of a market, and what joins them. A market without any is one bus.
 *
 * @param contingencies the names of the lines whose loss, one at a time, the others must survive
 * @param baseMva the power of which reactances are per unit; only phase shifts need it
 * @param coordinates by the names of the buses that have any; only the network's chart needs them
 */
public record Network(
    List<String> buses,
    List<TransmissionLine> lines,
    List<Link> links,
    List<String> contingencies,
    double baseMva,
    Map<String, Coordinates> coordinates) {
  public static final double DEFAULT_BASE_MVA = 100;
  public static final Network NONE = new Network(List.of(), List.of());

  public Network {
    buses = IndexedNames.of(buses);
    lines = List.copyOf(lines);
    links = List.copyOf(links);
    contingencies = List.copyOf(contingencies);
    coordinates = Map.copyOf(coordinates);
  }

  /** A network whose buses have no coordinates. */
  public Network(
      List<String> buses,
      List<TransmissionLine> lines,
      List<Link> links,
      List<String> contingencies,
      double baseMva) {
    this(buses, lines, links, contingencies, baseMva, Map.of());
  }

  /** A network of case format 1. */
  public Network(List<String> buses, List<TransmissionLine> lines) {
    this(buses, lines, List.of(), List.of(), DEFAULT_BASE_MVA);
  }

  public boolean isEmpty() {
    return buses.isEmpty();
  }

  public int busCount() {
    return Math.max(1, buses.size());
  }

  /** The index of a bus. A blank name, which only a market of one bus allows, is the first. */
  public int indexOf(String bus) {
    return Math.max(0, buses.indexOf(bus));
  }

  /** The coordinates of the bus with an index, if it has any. */
  public Optional<Coordinates> coordinatesOf(int bus) {
    return Optional.ofNullable(coordinates.get(buses.get(bus)));
  }

  /** For each bus, the first bus of all that lines in service connect it to. */
  public int[] islands() {
    return new Islands(this).byLines();
  }

  /** The same, with links as well as lines. No energy passes between two of these. */
  @API(status = API.Status.INTERNAL)
  public int[] markets() {
    return new Islands(this).byLinesAndLinks();
  }

  /**
   * The indexes of the lines whose loss is guarded against: the contingencies that are in service,
   * and do not split the network.
   */
  @API(status = API.Status.INTERNAL)
  public List<Integer> securedLines() {
    if (contingencies.isEmpty()) {
      return List.of();
    }
    Set<String> listed = Set.copyOf(contingencies);
    BitSet bridges = new Islands(this).bridges();
    return IntStream.range(0, lines.size())
        .filter(
            l ->
                lines.get(l).inService() && listed.contains(lines.get(l).name()) && !bridges.get(l))
        .boxed()
        .toList();
  }

  /** A line's reactance over the mean size of all, which keeps coefficients near 1. */
  public double relativeReactance(TransmissionLine line) {
    return line.reactance()
        / lines.stream().mapToDouble(each -> Math.abs(each.reactance())).average().orElse(1);
  }

  public Network withContingencies(List<String> names) {
    return new Network(buses, lines, links, names, baseMva, coordinates);
  }
}
