package org.upliftexplorer.clearing.diagnosis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.clearing.network.FlowLimit;
import org.upliftexplorer.clearing.network.Security;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.solver.Solver;

/**
 * Says why a large network has no schedule, by the least overloads that would give it one. To lift
 * its limits one by one would take hours.
 */
final class Overloads {
  private static final int LINES_NAMED = 4;

  private Overloads() {}

  /** It is empty unless the lines' limits are to blame, even with units partly on. */
  static Optional<String> explain(Market market, Solver solver) {
    MarketProgram model = MarketProgram.relaxed(market);
    return model
        .security()
        .leastOverloads(model.program().withoutCosts(), solver)
        .filter(overloads -> !overloads.isEmpty())
        .map(overloads -> describe(market, overloads));
  }

  private static String describe(Market market, Map<Security.Held, Double> overloads) {
    List<Integer> periods =
        overloads.keySet().stream().map(Security.Held::period).distinct().sorted().toList();
    Map<Integer, String> worstByLine = new LinkedHashMap<>();
    overloads.entrySet().stream()
        .filter(overload -> overload.getKey().period() == periods.get(0))
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(
            overload ->
                worstByLine.putIfAbsent(
                    overload.getKey().limit().line(),
                    describe(market, overload.getKey().limit(), overload.getValue())));
    return "%s cannot be served within the lines' limits: at best, %s overloads %s"
        .formatted(
            market.periodNames(periods),
            periods.size() == 1 ? "it" : market.periodName(periods.get(0)),
            Words.list(Words.firstFew(List.copyOf(worstByLine.values()), LINES_NAMED), "and"));
  }

  private static String describe(Market market, FlowLimit limit, double mw) {
    List<TransmissionLine> lines = market.network().lines();
    return "%s by %s MW (limit %s MW%s)"
        .formatted(
            lines.get(limit.line()).name(),
            Numbers.brief(mw),
            Numbers.brief(limit.limitMw()),
            limit.lost() == FlowLimit.NONE
                ? ""
                : ", if " + lines.get(limit.lost()).name() + " is lost");
  }
}
