package org.upliftexplorer.pricing.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.upliftexplorer.clearing.Cost;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.tolerance.Share;

/** Says how a store moves the marginal MWh between periods, and what it loses on the way. */
final class StoreSentences {
  private final Market market;
  private final Storage store;

  /** The changes that empty it: more discharging, and less charging. */
  private final List<Cost.Share> uses;

  /** The changes that fill it: more charging, and less discharging. */
  private final List<Cost.Share> sources;

  private StoreSentences(Market market, Storage store, List<Cost.Share> shares) {
    this.market = market;
    this.store = store;
    uses = shares.stream().filter(share -> storedMwh(store, share) < 0).toList();
    sources = shares.stream().filter(share -> storedMwh(store, share) > 0).toList();
  }

  /** A sentence or two for each store that the margin moves. */
  static List<String> of(Market market, List<Cost.Share> margin) {
    List<String> sentences = new ArrayList<>();
    for (Storage store : market.storage()) {
      List<Cost.Share> own =
          margin.stream().filter(share -> share.cost().participant().equals(store)).toList();
      if (!own.isEmpty()) {
        sentences.add(new StoreSentences(market, store, own).tell());
      }
    }
    return sentences;
  }

  private String tell() {
    double keptMwh =
        Stream.concat(uses.stream(), sources.stream())
            .mapToDouble(share -> storedMwh(store, share))
            .sum();
    boolean endsAlike = Math.abs(keptMwh) < Share.WHOLE;
    String told = store.name() + " " + moves(uses.isEmpty() ? sources : uses, true) + ".";
    if (!uses.isEmpty() && !sources.isEmpty()) {
      told += " " + origin() + (endsAlike ? losses() : "") + ".";
    }
    return endsAlike
        ? told
        : "%s It is left with %s MWh %s in store at the end."
            .formatted(told, Numbers.brief(Math.abs(keptMwh)), keptMwh < 0 ? "less" : "more");
  }

  private String origin() {
    List<Integer> used = Shares.periods(uses);
    List<Integer> found = Shares.periods(sources);
    String where = market.periodNames(found) + ", where it " + moves(sources, false);
    if (found.get(found.size() - 1) < used.get(0)) {
      return "That energy comes from " + where;
    } else if (found.get(0) > used.get(used.size() - 1)) {
      return (areAll(sources, Cost.Kind.DISCHARGE)
              ? "That energy is given up in "
              : "That energy is made up in ")
          + where;
    }
    return "To make that up, it " + moves(sources, true);
  }

  /** The arithmetic from what is used to what replaces it, where the two differ by the losses. */
  private String losses() {
    List<String> factors =
        Stream.of(store.chargeEfficiency(), store.dischargeEfficiency())
            .filter(efficiency -> efficiency != 1)
            .map(Numbers::brief)
            .toList();
    boolean divides = areAll(uses, Cost.Kind.DISCHARGE) && areAll(sources, Cost.Kind.CHARGE);
    boolean multiplies = areAll(uses, Cost.Kind.CHARGE) && areAll(sources, Cost.Kind.DISCHARGE);
    if (factors.isEmpty() || !(divides || multiplies)) {
      return "";
    }
    String sign = divides ? " / " : " × ";
    return " (%s, as %s of what it draws comes back)"
        .formatted(
            Numbers.brief(size(uses)) + sign + String.join(sign, factors),
            Numbers.percent(store.chargeEfficiency() * store.dischargeEfficiency()));
  }

  /** "discharges 1 MWh more in hour 2 and charges 0.5 MWh less in hour 3". */
  private String moves(List<Cost.Share> shares, boolean withPeriods) {
    List<String> clauses = new ArrayList<>();
    for (Cost.Kind kind : List.of(Cost.Kind.DISCHARGE, Cost.Kind.CHARGE)) {
      List<Cost.Share> alike = shares.stream().filter(share -> Shares.is(share, kind)).toList();
      if (!alike.isEmpty()) {
        clauses.add(
            "%s %s MWh %s%s"
                .formatted(
                    kind == Cost.Kind.CHARGE ? "charges" : "discharges",
                    Numbers.brief(size(alike)),
                    alike.get(0).quantity() > 0 ? "more" : "less",
                    withPeriods ? " in " + market.periodNames(Shares.periods(alike)) : ""));
      }
    }
    return String.join(" and ", clauses);
  }

  private static boolean areAll(List<Cost.Share> shares, Cost.Kind kind) {
    return shares.stream().allMatch(share -> Shares.is(share, kind));
  }

  private static double size(List<Cost.Share> shares) {
    return shares.stream().mapToDouble(share -> Math.abs(share.quantity())).sum();
  }

  /** What a change adds to the store's level. */
  private static double storedMwh(Storage store, Cost.Share share) {
    return Shares.is(share, Cost.Kind.CHARGE)
        ? share.quantity() * store.chargeEfficiency()
        : -share.quantity() / store.dischargeEfficiency();
  }
}
