package org.upliftexplorer.study;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.study.scenario.Changes;

/**
 * A named variant of a case.
 *
 * @param changes what makes it of its book's first scenario, or null if it is a whole case of its
 *     own
 */
public record Scenario(String name, Market market, @Nullable Changes changes) {
  /** The name of a case's first scenario, until it is given another. */
  public static final String FIRST = "Base case";

  /** The changes must lead to the market. */
  @API(status = API.Status.INTERNAL)
  public Scenario {}

  /** A whole case of its own. */
  public Scenario(String name, Market market) {
    this(name, market, null);
  }

  @API(status = API.Status.INTERNAL)
  @Override
  public @Nullable Changes changes() {
    return changes;
  }
}
