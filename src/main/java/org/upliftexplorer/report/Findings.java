package org.upliftexplorer.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.ScenarioPair;
import org.upliftexplorer.study.SweepResult;
import org.upliftexplorer.study.WhoPays;

/**
 * All that is worked out for a report, so that writing it needs no solver.
 *
 * @param scenario the name of the scenario reported on, or nothing if the case has only one
 * @param reasons why each rule's price is what it is at the peak
 * @param choiceNotes what the choice among valid prices does to uplift
 * @param asItStands each rule with its own way of charging
 * @param charged each rule with the chosen allocation
 * @param everyWay the first rule that has prices, under each allocation
 * @param pairs each scenario that has a result, beside the baseline
 * @param changes in words, by name, for each scenario that is a list of changes to the baseline
 * @param unsolved a sentence on each scenario that has none
 * @param sweepProblem why the case's sweep was not run, or nothing
 */
record Findings(
    Comparison comparison,
    String scenario,
    List<String> readingNotes,
    List<String> reasons,
    List<String> choiceNotes,
    WhoPays asItStands,
    WhoPays charged,
    Map<Allocation, Settlement> everyWay,
    List<ScenarioPair> pairs,
    Map<String, List<String>> changes,
    List<String> unsolved,
    @Nullable SweepResult sweep,
    String sweepProblem) {

  Market market() {
    return comparison.market();
  }

  /** The period of highest demand. */
  int peak() {
    return comparison.cleared().periodsByDemand().get(0);
  }
}
