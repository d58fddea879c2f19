package org.upliftexplorer.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Choice;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Storage;

/** Whether charts and tables show sellers one by one, or summed by technology. */
@API(status = API.Status.INTERNAL)
public enum Grouping implements Choice {
  TECHNOLOGY("technology", "By technology"),
  UNIT("unit", "By unit");

  private static final String NO_TECHNOLOGY = "No technology given";
  private static final int MOST_BUYERS = 24;

  /** A bus, a type of unit and a number, as in 215_CT_5. */
  private static final Pattern RTS_NAME =
      Pattern.compile("\\d+_(CT|CC|STEAM|NUCLEAR|HYDRO|WIND|PV|RTPV|CSP)_\\d+");

  private final String id;
  private final String label;

  Grouping(String id, String label) {
    this.id = id;
    this.label = label;
  }

  /**
   * Participants that are shown as one.
   *
   * @param technology what decides its colour, or nothing
   */
  public record Group(String label, String technology, List<Participant> members) {
    /** The sum of a value over its members. */
    public double sum(ToDoubleFunction<Participant> value) {
      return members.stream().mapToDouble(value).sum();
    }
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String label() {
    return label;
  }

  /** Whether the case names any technology. */
  public static boolean isOffered(Market market) {
    return market.participants().stream().anyMatch(each -> !named(each).isEmpty());
  }

  /** By technology, if the generators have them and there are too many sellers to tell apart. */
  public static Grouping usualFor(Market market) {
    return market.generators().stream().anyMatch(unit -> !named(unit).isEmpty())
            && market.sellers().size() > Fill.COUNT
        ? TECHNOLOGY
        : UNIT;
  }

  /**
   * By unit, they keep their order. Technologies run from base load to storage, and are followed by
   * the buyers, who stay one by one unless they are many.
   */
  public List<Group> of(List<? extends Participant> participants) {
    if (this == UNIT) {
      return participants.stream().map(Grouping::alone).toList();
    }
    Map<String, List<Participant>> sellers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    participants.stream()
        .filter(each -> !each.isBuyer())
        .forEach(
            each -> sellers.computeIfAbsent(technology(each), name -> new ArrayList<>()).add(each));
    List<Participant> buyers =
        participants.stream().filter(Participant::isBuyer).map(Participant.class::cast).toList();
    return Stream.concat(
            sellers.entrySet().stream()
                .map(
                    each ->
                        new Group(
                            each.getKey().isEmpty() ? NO_TECHNOLOGY : each.getKey(),
                            each.getKey(),
                            each.getValue()))
                .sorted(Comparator.comparing(group -> Technology.of(group.technology()))),
            buyers.size() > MOST_BUYERS
                ? Stream.of(new Group("Buyers", "", buyers))
                : buyers.stream().map(Grouping::alone))
        .toList();
  }

  /**
   * Its technology as the case gives it, or as a name of RTS-GMLC's form spells it out; or nothing.
   */
  static String named(Participant participant) {
    Matcher name = RTS_NAME.matcher(participant.name());
    return participant.technology().isBlank() && !participant.isBuyer() && name.matches()
        ? name.group(1)
        : participant.technology().strip();
  }

  private static Group alone(Participant participant) {
    return new Group(participant.name(), technology(participant), List.of(participant));
  }

  private static String technology(Participant participant) {
    String named = named(participant);
    return named.isEmpty() && participant instanceof Storage ? "Storage" : named;
  }
}
