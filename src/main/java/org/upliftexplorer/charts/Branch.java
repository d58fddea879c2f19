package org.upliftexplorer.charts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.network.FlowLimit;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.tolerance.Mw;

/**
 * A line or a link in one period, as the network's chart shows it.
 *
 * @param line its index among the lines, or -1 for a link
 * @param afterLoss the lines whose loss would bring it to its emergency limit
 */
record Branch(
    String name,
    String from,
    String to,
    int line,
    double flowMw,
    double limitMw,
    State state,
    List<String> afterLoss,
    double emergencyLimitMw) {

  /** What decides how it is drawn. */
  enum State {
    FREE,
    FULL,
    FULL_AFTER_LOSS,
    OUT_OF_SERVICE
  }

  /** The lines, and then the links. */
  static List<Branch> allIn(ClearedMarket cleared, int period) {
    Network network = cleared.market().network();
    double[] flowsMw = cleared.schedule().flowsMw(network, period);
    Map<Integer, List<String>> losses = new HashMap<>();
    for (FlowLimit limit :
        network.contingencies().isEmpty()
            ? List.<FlowLimit>of()
            : Grid.of(network).binding(flowsMw)) {
      if (limit.lost() != FlowLimit.NONE) {
        losses
            .computeIfAbsent(limit.line(), line -> new ArrayList<>())
            .add(network.lines().get(limit.lost()).name());
      }
    }
    List<Branch> all = new ArrayList<>();
    for (int k = 0; k < flowsMw.length; k++) {
      TransmissionLine line = network.lines().get(k);
      State state =
          !line.inService()
              ? State.OUT_OF_SERVICE
              : line.binds(flowsMw[k])
                  ? State.FULL
                  : losses.containsKey(k) ? State.FULL_AFTER_LOSS : State.FREE;
      all.add(
          new Branch(
              line.name(),
              line.from(),
              line.to(),
              k,
              flowsMw[k],
              line.limitMw(),
              state,
              losses.getOrDefault(k, List.of()),
              line.limitAfterLossMw()));
    }
    for (Link link : network.links()) {
      double flowMw = cleared.schedule().flowMw(link).at(period);
      State state = link.bindsForth(flowMw) || link.bindsBack(flowMw) ? State.FULL : State.FREE;
      double limitMw = link.limitAlongMw(flowMw);
      all.add(
          new Branch(
              link.name(), link.from(), link.to(), -1, flowMw, limitMw, state, List.of(), limitMw));
    }
    return all;
  }

  boolean isLink() {
    return line < 0;
  }

  boolean binds() {
    return state == State.FULL || state == State.FULL_AFTER_LOSS;
  }

  /** "50 of 100", or "0, one-way" for a link that is held back by its direction. */
  String load() {
    if (isLink() && state == State.FULL && Math.abs(flowMw) < limitMw - Mw.AT_LIMIT) {
      return "0, one-way";
    }
    return tenths(state == State.FULL ? limitMw : Math.abs(flowMw))
        + (Double.isFinite(limitMw) ? " of " + tenths(limitMw) : "");
  }

  /** "130 if West is lost", naming at most a few lines, or nothing. */
  String risk(int mostNamed) {
    return afterLoss.isEmpty()
        ? ""
        : "%s if %s is lost"
            .formatted(
                Numbers.brief(emergencyLimitMw),
                afterLoss.size() > mostNamed
                    ? "any of " + afterLoss.size() + " lines"
                    : Words.list(
                        afterLoss.stream().map(lost -> Words.shorten(lost, 18)).toList(), "or"));
  }

  /** Below 1 MW, tenths would be too coarse. */
  private static String tenths(double mw) {
    return Numbers.brief(Numbers.roundTo(mw, mw < 1 ? 0.01 : 0.1));
  }
}
