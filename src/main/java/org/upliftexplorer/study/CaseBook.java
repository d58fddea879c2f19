package org.upliftexplorer.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.study.scenario.Changes;

/**
 * All that a case file holds.
 *
 * @param scenarios at least one, with different names; the first is the case itself
 * @param baseline the index of the one that others are compared with
 * @param sweep the sweep that it opens on, if any
 */
public record CaseBook(List<Scenario> scenarios, int baseline, @Nullable Sweep sweep) {
  public CaseBook {
    scenarios = List.copyOf(scenarios);
  }

  public static CaseBook of(Market market) {
    return new CaseBook(List.of(new Scenario(Scenario.FIRST, market)), 0, null);
  }

  /** The first scenario's market. */
  public Market market() {
    return scenarios.get(0).market();
  }

  /**
   * The same scenarios with other markets, in their order. One that was a list of changes still is.
   */
  @API(status = API.Status.INTERNAL)
  public CaseBook withMarkets(List<Market> markets) {
    List<Scenario> changed = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      Market market = markets.get(changed.size());
      Changes changes = scenario.changes();
      changed.add(
          new Scenario(
              scenario.name(),
              market,
              changes == null ? null : changes.refitted(markets.get(0), market)));
    }
    return new CaseBook(changed, baseline, sweep);
  }

  /** The same, with one thing done to every market. */
  @API(status = API.Status.INTERNAL)
  public CaseBook withEach(UnaryOperator<Market> change) {
    return withMarkets(markets().stream().map(change).toList());
  }

  @API(status = API.Status.INTERNAL)
  public List<Market> markets() {
    return scenarios.stream().map(Scenario::market).toList();
  }

  @API(status = API.Status.INTERNAL)
  public List<String> names() {
    return scenarios.stream().map(Scenario::name).toList();
  }

  /** One of its scenarios, as a whole case. */
  @API(status = API.Status.INTERNAL)
  public CaseBook only(int scenario) {
    return new CaseBook(
        List.of(new Scenario(names().get(scenario), markets().get(scenario))), 0, null);
  }

  /** The sentences of each scenario that is a list of changes, by its name. */
  @API(status = API.Status.INTERNAL)
  public Map<String, List<String>> changesInWords() {
    Map<String, List<String>> words = new HashMap<>();
    for (Scenario scenario : scenarios) {
      Changes changes = scenario.changes();
      if (changes != null) {
        words.put(scenario.name(), changes.applyTo(market()).sentences());
      }
    }
    return words;
  }
}
