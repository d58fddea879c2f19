package org.upliftexplorer.ui.model;

import java.math.BigDecimal;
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
import org.upliftexplorer.study.scenario.Operation;

/**
 * One change to be made to many cells.
 *
 * @param typed the factor, amount or value, as the user wrote it
 */
public record Adjustment(Operation operation, String typed) {
  public Adjustment {
    typed = typed.strip();
  }

  /** What to type for an operation. */
  public static String advice(Operation operation) {
    return switch (operation) {
      case SCALE -> "A factor such as 1.1, or a percentage such as 110%.";
      case ADD -> "An amount such as 5 or -5, or a percentage such as 10% or -10%.";
      case SET -> "A number, or for other cells a word such as no.";
    };
  }

  /** What it does to a number, if it is one itself. Adding a percentage is scaling. */
  public Optional<Operation.Arithmetic> arithmetic() {
    return amount()
        .map(
            amount ->
                operation == Operation.ADD && isPercentage()
                    ? new Operation.Arithmetic(
                        Operation.SCALE,
                        BigDecimal.valueOf(amount).add(BigDecimal.ONE).doubleValue())
                    : new Operation.Arithmetic(operation, amount));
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

  private double changed(double number) {
    return arithmetic().orElseThrow().applyTo(number);
  }

  private Optional<Double> amount() {
    return Typing.share(typed, Typing.styleOf(typed));
  }

  private boolean isPercentage() {
    return typed.endsWith("%");
  }
}
