package org.upliftexplorer.study.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.tolerance.Money;
import org.upliftexplorer.tolerance.Mw;

/**
 * One period's total cost against its demand. A price is the slope of the highest line that stays
 * under the cost, and the height of today's cost above that line is what generators forgo at that
 * price.
 *
 * @param today the demand that is left for generators once stores and injections have had their
 *     part, and what the schedule spends on it
 * @param chosen the line of the rule that is being explained, which is among {@code slopes}
 * @param reservePay what generators are paid for named reserves in the period, which the height
 *     does not count
 * @param closeUp whether to draw only the surroundings of today's demand, as heights above that
 *     line
 */
@API(status = API.Status.INTERNAL)
public record CostOfDemand(
    Market market,
    int period,
    List<Point> curve,
    List<Point> hull,
    Point today,
    List<Slope> slopes,
    Slope chosen,
    String held,
    double reservePay,
    boolean closeUp)
    implements Picture {
  /** Points of the curve that are no further apart than this lie on the two sides of a jump. */
  public static final double JUMP_MW = Mw.JUMP;

  private static final int MOST_COMMITMENTS = 1024;

  /** A rule's price as a line under the cost. */
  public record Slope(PricingRule rule, double price, double perMw, double atZero) {
    public double at(double mw) {
      return atZero + perMw * mw;
    }
  }

  static CostOfDemand of(Comparison comparison, RuleResult.Priced priced, int t) {
    ClearedMarket cleared = priced.scheduleOr(comparison.cleared());
    Market market = cleared.market();
    double hours = market.periodHours();
    List<UnitChoice> all =
        market.generators().stream().map(unit -> UnitChoice.of(cleared, unit, t)).toList();
    List<UnitChoice> units = fewEnough(all, hours * priced.settlement().prices().at(t));
    LeastCost least = new LeastCost(units);
    Function<RuleResult.Priced, Slope> slopeOf =
        each -> {
          double price = each.settlement().prices().at(t);
          return new Slope(
              each.rule(),
              price,
              hours * price,
              least.hull().stream()
                  .mapToDouble(corner -> corner.cost() - hours * price * corner.mw())
                  .min()
                  .orElseThrow());
        };
    double spent =
        market.generators().stream()
            .mapToDouble(
                unit ->
                    UnitChoice.changeCost(cleared, unit, t)
                        + (cleared.schedule().isOn(unit, t)
                            ? hours
                                * (unit.operatingCost().at(t)
                                    + unit.energyCostPerHour(t, cleared.schedule().mw(unit).at(t)))
                            : 0))
            .sum();
    double todayMw =
        cleared.servedMw(t)
            - market.storage().stream()
                .mapToDouble(store -> cleared.schedule().mw(store).at(t))
                .sum();
    return new CostOfDemand(
        market,
        t,
        least.curve(todayMw),
        least.hull(),
        new Point(todayMw, spent),
        comparison.priced().stream().map(slopeOf).toList(),
        slopeOf.apply(priced),
        held(
            market,
            all.stream().filter(UnitChoice::canSwitch).count(),
            units.stream().filter(UnitChoice::canSwitch).count()),
        reservePay(cleared, priced, t),
        false);
  }

  /** What generators forgo in this period at a rule's price. */
  public double lostOpportunity(Slope slope) {
    return Math.max(0, today.cost() - slope.at(today.mw()));
  }

  /** Whether stores or injections make the generators' output differ from the demand served. */
  public boolean isNet() {
    return !market.storage().isEmpty() || market.demands().stream().anyMatch(Demand::injects);
  }

  public CostOfDemand inCloseUp() {
    return new CostOfDemand(
        market, period, curve, hull, today, slopes, chosen, held, reservePay, true);
  }

  @Override
  public String name() {
    return closeUp ? "Close-up" : "Total cost";
  }

  @Override
  public String title() {
    return (closeUp
            ? "Total cost above the line of " + chosen.rule().label()
            : "Total cost against demand")
        + (market.periods() == 1 ? "" : " in " + market.periodName(period));
  }

  @Override
  public String reading() {
    return (closeUp
            ? "The price's line is laid flat, so that the jumps show."
            : "Each price is the slope of a line that touches the cost from below.")
        + (reservePay == 0
            ? " The height above it is what generators forgo."
            : " The height above it is what generators forgo on energy, before the "
                + market.money(reservePay)
                + " that they are paid for reserve.")
        + held;
  }

  private static double reservePay(ClearedMarket cleared, RuleResult.Priced priced, int t) {
    Market market = cleared.market();
    double pay = 0;
    for (Reserve reserve : market.reserves()) {
      for (Generator unit : market.generators()) {
        pay +=
            cleared.reserveMw(unit, reserve).at(t)
                * priced.settlement().prices().of(reserve).at(t)
                * market.periodHours();
      }
    }
    return pay < Money.HALF_CENT ? 0 : pay;
  }

  /** Frees the units that are keenest to switch, for as long as every commitment can be tried. */
  private static List<UnitChoice> fewEnough(List<UnitChoice> all, double perMw) {
    List<UnitChoice> units = new ArrayList<>();
    List<UnitChoice> free = new ArrayList<>();
    boolean room = true;
    for (UnitChoice unit :
        all.stream()
            .sorted(Comparator.comparingDouble(each -> -each.gainBySwitching(perMw)))
            .toList()) {
      if (room && unit.canSwitch()) {
        free.add(unit);
        room = LeastCost.commitments(free) <= MOST_COMMITMENTS;
      }
      units.add(room ? unit : unit.held());
    }
    return units;
  }

  private static String held(Market market, long couldSwitch, long free) {
    List<String> ignored = new ArrayList<>();
    if (market.hasSeveralBuses()) {
      ignored.add(
          market.network().links().isEmpty() ? "the lines' limits" : "the network's limits");
    }
    if (market.hasAnyReserve()) {
      ignored.add(market.allReserves().size() == 1 ? "the reserve" : "the reserves");
    }
    return (market.periods() == 1
            ? ""
            : " Every other "
                + market.periodWord()
                + " is held as scheduled, so this is not the whole case's lost opportunity.")
        + (market.storage().isEmpty()
            ? ""
            : " Stores keep their schedule: charging adds to demand, and discharging is taken from it.")
        + (market.demands().stream().anyMatch(Demand::injects)
            ? " Injections are taken from demand."
            : "")
        + (free == couldSwitch
            ? ""
            : " Only the " + Words.count(free, "unit") + " keenest to switch may do so.")
        + (ignored.isEmpty() ? "" : " The curve leaves out " + Words.list(ignored, "and") + ".");
  }
}
