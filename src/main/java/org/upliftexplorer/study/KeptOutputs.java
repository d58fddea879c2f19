package org.upliftexplorer.study;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.Stop;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.study.audit.ResultCheck;
import org.upliftexplorer.tolerance.Money;

/** Gives a scenario that keeps its baseline's commitment the same outputs too, if as good. */
final class KeptOutputs {
  static final String NOTE = "The units run in the same periods as in the baseline.";

  static final String STARTED =
      "The search started from the baseline's schedule. Keeping to it can leave a wider gap than was asked.";

  private KeptOutputs() {}

  static Comparison unpriced(ClearedMarket baseline, ClearedMarket found) {
    Market market = found.market();
    Schedule before = baseline.schedule();
    Set<String> units =
        baseline.market().generators().stream().map(Participant::name).collect(Collectors.toSet());
    boolean sameRuns =
        market.periods() == baseline.market().periods()
            && market.generators().stream()
                .allMatch(
                    unit ->
                        units.contains(unit.name())
                            ? found.schedule().runs(unit).equals(before.runs(unit))
                            : unit.isAlwaysOn() || found.schedule().runs(unit).isEmpty());
    if (!sameRuns) {
      return Comparison.unpriced(
          found, found.optimal() || found.stop() != Stop.NONE ? List.of() : List.of(STARTED));
    }
    ClearedMarket kept = found.with(market, before.movedTo(market, found.schedule()));
    return Comparison.unpriced(
        isAsGood(kept, found) ? kept : found, found.gap() > 0 ? List.of(NOTE) : List.of());
  }

  private static boolean isAsGood(ClearedMarket kept, ClearedMarket found) {
    return ResultCheck.faults(kept).isEmpty()
        && Math.abs(kept.surplus() - found.surplus())
            <= Money.ROUNDING_SHARE * Math.max(100, Math.abs(found.productionCost()));
  }
}
