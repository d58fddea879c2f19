package org.upliftexplorer.study.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Choice;
import org.upliftexplorer.market.Numbers;

/** What a change does with its number. */
@API(status = API.Status.INTERNAL)
public enum Operation implements Choice {
  SCALE("scale", "Scale by", "×"),
  ADD("add", "Add", "+"),
  SET("set", "Set to", "=");

  private static final MathContext DIGITS = new MathContext(15);

  private final String id;
  private final String label;
  private final String sign;

  Operation(String id, String label, String sign) {
    this.id = id;
    this.label = label;
    this.sign = sign;
  }

  /** An operation with its number. */
  public record Arithmetic(Operation operation, double amount) {
    /** It is decimal, so that 50 times 1.1 is 55 and no more. */
    public double applyTo(double number) {
      if (operation == SET || !Double.isFinite(number)) {
        return operation == SET ? amount : number;
      }
      BigDecimal old = BigDecimal.valueOf(number);
      BigDecimal by = BigDecimal.valueOf(amount);
      BigDecimal result = operation == SCALE ? old.multiply(by) : old.add(by);
      return result.compareTo(old) == 0 ? number : result.round(DIGITS).doubleValue();
    }

    /** "× 1.3", or "- 5". */
    String words() {
      return operation == ADD && amount < 0
          ? "- " + Numbers.exact(-amount)
          : operation.sign + " " + Numbers.exact(amount);
    }
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String label() {
    return label;
  }
}
