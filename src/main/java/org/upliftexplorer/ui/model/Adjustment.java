package org.upliftexplorer.ui.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CellText;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.io.StepText;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Words;

/**
 * One change to be made to many cells.
 *
 * @param typed the factor, amount or value, as the user wrote it
 */
public record Adjustment(Operation operation, String typed) {
  private static final MathContext DIGITS = new MathContext(15);

  /** What is done with the typed value. */
  public enum Operation {
    SCALE("Scale by", "A factor such as 1.1, or a percentage such as 110%."),
    ADD("Add", "An amount such as 5 or -5, or a percentage such as 10% or -10%."),
    SET("Set to", "A number, or for other cells a word such as no.");

    private final String label;
    private final String advice;

    Operation(String label, String advice) {
      this.label = label;
      this.advice = advice;
    }

    public String label() {
      return label;
    }

    /** What to type for it. */
    public String advice() {
      return advice;
    }
  }

  public Adjustment {
    typed = typed.strip();
  }

  /** Refuses what is no value at all, and what could be meant in two ways. */
  void check() throws CaseException {
    if (typed.isEmpty()) {
      throw new CaseException("a value is needed");
    } else if (operation != Operation.SET && !isNumber()) {
      throw new CaseException("\"" + Words.shorten(typed, 30) + "\" is not a number");
    } else if (operation == Operation.SCALE && isPercentage() && typed.matches("[-+−].*")) {
      throw new CaseException("to raise or lower by a percentage, choose Add");
    }
  }

  boolean isNumber() {
    return amount().isPresent();
  }

  /** A cell's new text, or nothing if this is no change for such a cell. */
  Optional<String> applyTo(Field field, String text) {
    if (operation == Operation.SET) {
      return setting(field, text);
    } else if (field.kind() == Field.Kind.STEPS) {
      return withPricesChanged(text);
    }
    // A blank that stands for a number, as a blank minimum does for 0, counts as that number.
    Optional<Double> number = NumberStyle.POINT.read(text.isEmpty() ? field.blankMeans() : text);
    return number
        .filter(any -> Typing.holdsNumbers(field))
        .map(old -> changed(old) == old ? text : Numbers.exact(changed(old)));
  }

  private Optional<String> setting(Field field, String text) {
    String tidy = Typing.tidy(field, typed);
    return switch (Typing.kind(field)) {
      case NUMBER, SERIES -> NumberStyle.POINT.read(tidy).map(any -> tidy);
      case STEPS ->
          isNumber() && !isPercentage()
              ? withPricesChanged(text)
              : StepText.read(tidy, NumberStyle.POINT).map(any -> tidy);
      case FLAG -> CellText.flag(typed).map(any -> tidy);
      case TEXT, CHOICE, NAMES -> Optional.of(tidy);
    };
  }

  private Optional<String> withPricesChanged(String text) {
    return StepText.read(text, NumberStyle.POINT)
        .map(
            steps ->
                steps.stream().map(step -> new Step(step.size(), changed(step.cost()))).toList())
        .map(steps -> InputValues.cell(steps, 0).toString());
  }

  /** Decimal arithmetic, so that 50 times 1.1 is 55 and no more. */
  private double changed(double number) {
    BigDecimal old = BigDecimal.valueOf(number);
    BigDecimal amount = BigDecimal.valueOf(amount().orElseThrow());
    BigDecimal result =
        switch (operation) {
          case SCALE -> old.multiply(amount);
          case ADD -> old.add(isPercentage() ? old.multiply(amount) : amount);
          case SET -> amount;
        };
    return result.compareTo(old) == 0 ? number : result.round(DIGITS).doubleValue();
  }

  private Optional<Double> amount() {
    return Typing.share(typed, Typing.styleOf(typed));
  }

  private boolean isPercentage() {
    return typed.endsWith("%");
  }
}
