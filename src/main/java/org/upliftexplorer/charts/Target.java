package org.upliftexplorer.charts;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.pricing.PricingRule;

/** What a part of a chart stands for, and so what a click on it means. */
public sealed interface Target {
  /** A period, counted from zero, and the rule whose line was hit, if any. */
  record Period(int period, @Nullable PricingRule rule) implements Target {}

  /** A rule's uplift, and the participant whose share was hit, if any. */
  record Bar(PricingRule rule, @Nullable String participant) implements Target {}

  /** A point of a sweep, or the number of a study's day. */
  record Point(int index) implements Target {}

  /** A bus of the network in a period, both counted from zero. */
  @API(status = API.Status.INTERNAL)
  record Bus(int period, int bus) implements Target {}
}
