package org.upliftexplorer.market;

/**
 * One step of a cost curve. In an offer, a block of {@code size} MW at a marginal cost. Among
 * start-up tiers, the cost of a start after {@code size} hours off. In a reserve's shortage, the
 * penalty on {@code size} MW, or on all the rest if that is infinite.
 */
public record Step(double size, double cost) {
  /** As it is typed in a cell: "100 @ 65". */
  @Override
  public String toString() {
    return (size == UnitLimits.NO_LIMIT ? "rest" : Numbers.exact(size))
        + " @ "
        + Numbers.exact(cost);
  }
}
