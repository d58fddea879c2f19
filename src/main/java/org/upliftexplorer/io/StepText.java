package org.upliftexplorer.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.upliftexplorer.market.Step;

/** Offer blocks or start-up tiers as the text of one cell: "100 @ 65; 100 @ 110". */
public final class StepText {
  private static final Pattern UNIT = Pattern.compile("(?i)/?(MWh?|h)\\s*$");

  public static final String EXAMPLE = "100 @ 65; 50 @ 110";

  private StepText() {}

  public static Optional<List<Step>> read(String text, NumberStyle style) {
    List<Step> steps = new ArrayList<>();
    for (String part : text.replaceAll(";\\s*$", "").split(";", -1)) {
      List<Double> numbers =
          Stream.of(part.split("@", -1)).map(number -> number(number, style)).toList();
      if (numbers.size() != 2 || numbers.contains(Double.NaN)) {
        return Optional.empty();
      }
      steps.add(new Step(numbers.get(0), numbers.get(1)));
    }
    return Optional.of(steps);
  }

  /** The size of a last step of shortage is "rest". Anywhere else, validation refuses it. */
  private static double number(String text, NumberStyle style) {
    return text.strip().equalsIgnoreCase("rest")
        ? Double.POSITIVE_INFINITY
        : style.read(UNIT.matcher(text).replaceAll("")).orElse(Double.NaN);
  }
}
