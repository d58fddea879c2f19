package org.upliftexplorer.study.firmness;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Choice;
import org.upliftexplorer.settlement.Settlement;

/** A sum of money by which rules are compared. */
@API(status = API.Status.INTERNAL)
public enum Measure implements Choice {
  BUYERS_PAY("consumerCost", "Buyers pay", "what buyers pay"),
  MAKE_WHOLE("makeWhole", "Make-whole", "make-whole"),
  LOST_OPPORTUNITY("lostOpportunity", "Lost opportunity", "lost opportunity");

  private final String id;
  private final String label;
  private final String noun;

  Measure(String id, String label, String noun) {
    this.id = id;
    this.label = label;
    this.noun = noun;
  }

  /** Its name in a JSON result. */
  @Override
  public String id() {
    return id;
  }

  @Override
  public String label() {
    return label;
  }

  /** Its name inside a sentence. */
  public String noun() {
    return noun;
  }

  public double of(Settlement settlement) {
    return switch (this) {
      case BUYERS_PAY -> settlement.consumerCost();
      case MAKE_WHOLE -> settlement.makeWhole();
      case LOST_OPPORTUNITY -> settlement.lostOpportunity();
    };
  }

  /** A value for each. */
  public static Map<Measure, Double> each(ToDoubleFunction<Measure> value) {
    Map<Measure, Double> values = new EnumMap<>(Measure.class);
    Stream.of(values()).forEach(measure -> values.put(measure, value.applyAsDouble(measure)));
    return values;
  }
}
