package org.upliftexplorer.charts;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.lesson.NextMwh;
import org.upliftexplorer.tolerance.Mw;

/**
 * What the network's chart shows of one period, and its words for that.
 *
 * @param next the flows of one more MWh, if those are shown in place of the schedule's
 */
record NetworkPeriod(ClearedMarket cleared, Prices prices, int period, @Nullable NextMwh next) {
  private static final int MOST_LISTED = 12;

  Network network() {
    return cleared.market().network();
  }

  double price(int bus) {
    return prices.atBus(bus).at(period);
  }

  String unit() {
    return cleared.market().currency() + "/MWh";
  }

  double flowMw(Branch line) {
    return next == null ? line.flowMw() : line.isLink() ? 0 : next.flows().get(line.line());
  }

  String label(Branch line) {
    return next == null ? line.load() : Numbers.amount(Math.abs(flowMw(line)));
  }

  String label(int bus) {
    return Words.shorten(network().buses().get(bus), 18) + role(bus);
  }

  /** How much a bus does for one more MWh. The one that takes it does most. */
  double part(int bus) {
    return next == null
        ? 0
        : bus == next.bus() ? Double.POSITIVE_INFINITY : Math.abs(next.supplied().get(bus));
  }

  String tooltip(Branch line) {
    return line.state() == Branch.State.OUT_OF_SERVICE
        ? line.name() + " is out of service"
        : line.name()
            + ": "
            + label(line)
            + " MW to "
            + (flowMw(line) < 0 ? line.from() : line.to())
            + (line.state() == Branch.State.FULL ? ", at its limit" : "")
            + (line.afterLoss().isEmpty()
                ? ""
                : "\nIt would carry its emergency limit of " + line.risk(6));
  }

  String tooltip(int bus) {
    List<String> activities =
        cleared.market().participants().stream()
            .filter(each -> cleared.market().busOf(each) == bus)
            .map(this::activity)
            .toList();
    return network().buses().get(bus)
        + role(bus)
        + (role(bus).isEmpty() ? ": " : ", at ")
        + Numbers.cents(price(bus))
        + Words.firstFew(activities, MOST_LISTED).stream()
            .map(each -> "\n" + each)
            .collect(Collectors.joining());
  }

  private String activity(Participant participant) {
    double mw = cleared.schedule().mw(participant).at(period);
    if (participant instanceof Generator unit && !unit.isAvailable(period)) {
      return unit.name() + " is on outage";
    }
    String verb =
        participant.isBuyer() ? (mw < 0 ? "injects" : "takes") : mw < 0 ? "charges" : "produces";
    return "%s %s %s MW".formatted(participant.name(), verb, Numbers.brief(Math.abs(mw)));
  }

  /** What a bus does for one more MWh, or nothing. */
  private String role(int bus) {
    if (next == null) {
      return "";
    }
    double made = next.supplied().get(bus);
    return (Math.abs(made) < Mw.AT_LIMIT
            ? ""
            : (made < 0 ? ": makes −" : ": makes +") + Numbers.amount(Math.abs(made)))
        + (bus != next.bus() ? "" : Math.abs(made) < Mw.AT_LIMIT ? ": takes +1" : ", takes +1");
  }
}
