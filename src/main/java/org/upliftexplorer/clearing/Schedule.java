package org.upliftexplorer.clearing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.market.TransmissionLine;

/** What everyone does: which units are on, what they produce, and what each buyer is served. */
public final class Schedule implements Commitment {
  private final Map<String, BitSet> on = new HashMap<>();

  private final Map<Key, Series> quantities;
  private final Series none;
  private final Market market;

  /** What {@link #takenMw} has found, by zone. Every buyer's share of a reserve asks for it. */
  private final Map<List<String>, Series> taken = new ConcurrentHashMap<>();

  private volatile @Nullable Set<String> names;

  /**
   * Names one quantity of a schedule.
   *
   * @param owner the name of a participant, a line, a link or a reserve
   * @param reserve for a reserve that is held, that reserve's name
   */
  @API(status = API.Status.INTERNAL)
  public record Key(Quantity quantity, String owner, String reserve) {
    public static Key mw(Participant participant) {
      return new Key(Quantity.MW, participant.name(), "");
    }

    public static Key reserve(Participant holder, String reserve) {
      return new Key(Quantity.RESERVE, holder.name(), reserve);
    }

    public static Key flow(String line) {
      return of(Quantity.FLOW, line);
    }

    public static Key of(Quantity quantity, String owner) {
      return new Key(quantity, owner, "");
    }
  }

  /** What a {@link Key} measures. */
  @API(status = API.Status.INTERNAL)
  public enum Quantity {
    MW,
    RESERVE,
    FLOW,
    CHARGE,
    DISCHARGE,
    LEVEL,
    SHORTFALL
  }

  /**
   * A quantity that is not given is 0. A name that is not the market's is refused when it is asked
   * for.
   */
  @API(status = API.Status.INTERNAL)
  public Schedule(Market market, Commitment commitment, Map<Key, Series> quantities) {
    this.market = market;
    this.quantities = new HashMap<>(quantities);
    none = Series.generate(market.periods(), t -> 0);
    for (Generator unit : market.generators()) {
      BitSet periods = new BitSet();
      IntStream.range(0, market.periods())
          .filter(t -> commitment.isOn(unit, t))
          .forEach(periods::set);
      on.put(unit.name(), periods);
    }
  }

  public Schedule(
      Market market,
      Commitment commitment,
      Function<Participant, Series> mwOf,
      Function<Generator, Series> reserveOf,
      IntFunction<Series> flowOnLine) {
    this(market, commitment, Map.of());
    List<TransmissionLine> lines = market.network().lines();
    IntStream.range(0, lines.size())
        .forEach(line -> quantities.put(Key.flow(lines.get(line).name()), flowOnLine.apply(line)));
    market.participants().forEach(each -> quantities.put(Key.mw(each), mwOf.apply(each)));
    if (market.hasReserve()) {
      market
          .generators()
          .forEach(unit -> quantities.put(Key.reserve(unit, ""), reserveOf.apply(unit)));
    }
  }

  /**
   * The same quantities in a market like this one's, under another commitment. What is new in that
   * market does nothing.
   */
  @API(status = API.Status.INTERNAL)
  public Schedule movedTo(Market market, Commitment commitment) {
    Set<String> needed =
        market.allReserves().stream().map(Reserve::name).collect(Collectors.toSet());
    Schedule moved = new Schedule(market, commitment, quantities);
    moved
        .quantities
        .keySet()
        .removeIf(
            key ->
                !moved.names().contains(key.owner)
                    || (key.quantity == Quantity.RESERVE && !needed.contains(key.reserve)));
    return moved;
  }

  /** The same schedule with one quantity changed. */
  @API(status = API.Status.INTERNAL)
  public Schedule with(Market market, Key key, Series values) {
    Schedule changed = movedTo(market, this);
    changed.quantities.put(key, values);
    return changed;
  }

  @API(status = API.Status.INTERNAL)
  public Series get(Key key) {
    return orElse(key, none);
  }

  private Series orElse(Key key, Series zeros) {
    Series found = quantities.get(key);
    if (found != null) {
      return found;
    }
    for (String name :
        key.reserve.isEmpty() ? List.of(key.owner) : List.of(key.owner, key.reserve)) {
      if (!name.isEmpty() && !names().contains(name)) {
        throw new IllegalArgumentException(
            "The schedule's market has nothing named \"" + name + "\".");
      }
    }
    return zeros;
  }

  private Set<String> names() {
    Set<String> all = names;
    if (all == null) {
      all =
          Stream.of(
                  market.participants().stream().map(Participant::name),
                  market.network().lines().stream().map(TransmissionLine::name),
                  market.network().links().stream().map(Link::name),
                  market.allReserves().stream().map(Reserve::name))
              .flatMap(some -> some)
              .collect(Collectors.toSet());
      names = all;
    }
    return all;
  }

  /**
   * The energy served to those of some buyers who are in a reserve's zone, or to all, with no
   * injection set against it.
   */
  Series takenMw(List<Demand> buyers, @Nullable Reserve zone) {
    Supplier<Series> total =
        () -> {
          List<Series> served =
              buyers.stream()
                  .filter(buyer -> zone == null || zone.isInZone(buyer))
                  .map(this::mw)
                  .toList();
          return Series.generate(
              market.periods(),
              t -> served.stream().mapToDouble(mw -> Math.max(0, mw.at(t))).sum());
        };
    return buyers.equals(market.demands())
        ? taken.computeIfAbsent(zone == null ? List.of() : zone.buses(), buses -> total.get())
        : total.get();
  }

  @Override
  public boolean isOn(Generator unit, int period) {
    return requireNonNull(on.get(unit.name())).get(period);
  }

  /**
   * A generator's output, what a store discharges less what it charges, or the demand served to a
   * buyer.
   */
  public Series mw(Participant participant) {
    return get(Key.mw(participant));
  }

  public Series flowMw(TransmissionLine line) {
    return get(Key.flow(line.name()));
  }

  public Series flowMw(Link link) {
    return get(Key.flow(link.name()));
  }

  /** Every line's flow in one period. */
  @API(status = API.Status.INTERNAL)
  public double[] flowsMw(Network network, int period) {
    return network.lines().stream().mapToDouble(line -> flowMw(line).at(period)).toArray();
  }

  /** The spinning reserve that a unit holds. */
  public Series reserveMw(Generator unit) {
    return orElse(Key.reserve(unit, ""), Series.ZERO);
  }

  /** What a generator or a store holds of any one reserve. */
  public Series reserveMw(Participant holder, Reserve reserve) {
    return get(Key.reserve(holder, reserve.name()));
  }

  /** By how much a reserve falls short of its requirement. */
  public Series shortMw(Reserve reserve) {
    return get(Key.of(Quantity.SHORTFALL, reserve.name()));
  }

  public Series chargeMw(Storage store) {
    return get(Key.of(Quantity.CHARGE, store.name()));
  }

  public Series dischargeMw(Storage store) {
    return get(Key.of(Quantity.DISCHARGE, store.name()));
  }

  /** What a store holds at the end of each period. */
  public Series levelMwh(Storage store) {
    return get(Key.of(Quantity.LEVEL, store.name()));
  }

  /**
   * The period since which a unit has been off just before a period, or -1 if it has not run yet
   * and began so.
   */
  int offSince(Generator unit, int period) {
    int lastOn = requireNonNull(on.get(unit.name())).previousSetBit(period - 1);
    return lastOn < 0 && !unit.initiallyOn() ? -1 : lastOn + 1;
  }

  /** The unit's unbroken stretches of being on, in order. */
  public List<Run> runs(Generator unit) {
    BitSet periods = requireNonNull(on.get(unit.name()));
    List<Run> runs = new ArrayList<>();
    for (int first = periods.nextSetBit(0); first >= 0; ) {
      int end = periods.nextClearBit(first);
      runs.add(new Run(first, end));
      first = periods.nextSetBit(end);
    }
    return runs;
  }

  /** The periods from {@code first} up to, but not including, {@code end}. */
  public record Run(int first, int end) {
    public IntStream periods() {
      return IntStream.range(first, end);
    }
  }
}
