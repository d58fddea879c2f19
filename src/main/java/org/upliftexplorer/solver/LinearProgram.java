package org.upliftexplorer.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.solver.program.Row;
import org.upliftexplorer.tolerance.Numerics;

/**
 * A minimization over continuous and whole variables. Variables and rows are known by their index,
 * never by a name, so no text of the user's reaches an engine.
 */
public final class LinearProgram {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  private double[] lower = new double[16];
  private double[] upper = new double[16];
  private double[] cost = new double[16];
  private final BitSet whole = new BitSet();
  private final List<Row> rows = new ArrayList<>();
  private int variableCount;
  private double fixedCost;
  private boolean contradiction;
  private double @Nullable [] start;

  /** Adds a continuous variable, and returns its index. */
  public int addVariable(double lowerBound, double upperBound) {
    if (variableCount == lower.length) {
      lower = Arrays.copyOf(lower, 2 * variableCount);
      upper = Arrays.copyOf(upper, 2 * variableCount);
      cost = Arrays.copyOf(cost, 2 * variableCount);
    }
    setBounds(variableCount, lowerBound, upperBound);
    return variableCount++;
  }

  /** Adds a variable that is 0 or 1, and returns its index. */
  public int addBinary() {
    whole.set(variableCount);
    return addVariable(0, 1);
  }

  /** Makes every variable of an expression a whole number. */
  public void makeWhole(LinearExpression expression) {
    Arrays.stream(expression.between(0, 0).variables).forEach(whole::set);
  }

  /**
   * Adds a variable of at least 0 with its coefficients in existing rows, and returns its index.
   */
  public int addColumn(double unitCost, Map<Integer, Double> coefficientByRow) {
    int variable = addVariable(0, INFINITY);
    cost[variable] = unitCost;
    coefficientByRow.forEach(
        (row, coefficient) -> rows.set(row, rows.get(row).with(variable, coefficient)));
    return variable;
  }

  /**
   * Whether some requirement can be seen to fail with no solving. Such a program is not for an
   * engine.
   */
  public boolean hasContradiction() {
    return contradiction;
  }

  /** A copy in which any point is as good as another. */
  public LinearProgram withoutCosts() {
    LinearProgram copy = copy();
    Arrays.fill(copy.cost, 0);
    copy.fixedCost = 0;
    return copy;
  }

  /** Adds a row whose dual value may be wanted, and returns its index. */
  public int addRow(LinearExpression expression, double lowerLimit, double upperLimit) {
    return addRow(expression.between(lowerLimit, upperLimit));
  }

  @API(status = API.Status.INTERNAL)
  public int addRow(Row row) {
    rows.add(row);
    return rows.size() - 1;
  }

  /** Requires an expression to lie between two limits: as a plain bound if it has one variable. */
  public void require(LinearExpression expression, double lowerLimit, double upperLimit) {
    Row row = expression.between(lowerLimit, upperLimit);
    if (row.size() == 1) {
      int variable = row.variables[0];
      double first = row.lower / row.coefficients[0];
      double second = row.upper / row.coefficients[0];
      double low = Math.max(lower[variable], Math.min(first, second));
      double high = Math.min(upper[variable], Math.max(first, second));
      contradiction |= low > high + Numerics.CROSSED_BOUNDS;
      setBounds(
          variable, Math.min(low, upper[variable]), Math.max(Math.min(low, upper[variable]), high));
    } else if (row.size() > 1) {
      rows.add(row);
    } else {
      contradiction |= row.lower > Numerics.CROSSED_BOUNDS || row.upper < -Numerics.CROSSED_BOUNDS;
    }
  }

  /** Adds to the objective. */
  public void addCost(LinearExpression expression) {
    Row terms = expression.between(0, 0);
    for (int k = 0; k < terms.size(); k++) {
      cost[terms.variables[k]] += terms.coefficients[k];
    }
    fixedCost += expression.constantTerm();
  }

  /** Tells a search of a solution, which it then has only to beat. An engine may ignore it. */
  public void startFrom(double[] values) {
    start = values.clone();
  }

  @API(status = API.Status.INTERNAL)
  public double @Nullable [] start() {
    return start;
  }

  public LinearProgram copy() {
    LinearProgram copy = new LinearProgram();
    copy.lower = lower.clone();
    copy.upper = upper.clone();
    copy.cost = cost.clone();
    copy.whole.or(whole);
    copy.rows.addAll(rows);
    copy.variableCount = variableCount;
    copy.fixedCost = fixedCost;
    copy.contradiction = contradiction;
    copy.start = start;
    return copy;
  }

  /** The objective's value at a point. */
  public double costAt(double[] values) {
    double sum = fixedCost;
    for (int variable = 0; variable < variableCount; variable++) {
      sum += cost[variable] * values[variable];
    }
    return sum;
  }

  @API(status = API.Status.INTERNAL)
  public LinearExpression objective() {
    LinearExpression objective = LinearExpression.constant(fixedCost);
    for (int variable = 0; variable < variableCount; variable++) {
      objective.plus(cost[variable], variable);
    }
    return objective;
  }

  /** Each variable's cost, less what the rows' dual values pay for it. */
  @API(status = API.Status.INTERNAL)
  public double[] reducedCosts(double[] duals) {
    double[] reduced = Arrays.copyOf(cost, variableCount);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      for (int k = 0; k < row.size(); k++) {
        reduced[row.variables[k]] -= duals[i] * row.coefficients[k];
      }
    }
    return reduced;
  }

  /** The program without some equality rows, which are paid for at the given duals instead. */
  @API(status = API.Status.INTERNAL)
  public LinearProgram withRowsPriced(int[] priced, double[] duals) {
    double[] allDuals = new double[rows.size()];
    BitSet dropped = new BitSet();
    for (int k = 0; k < priced.length; k++) {
      allDuals[priced[k]] = duals[k];
      dropped.set(priced[k]);
    }
    LinearProgram relaxed = copy();
    relaxed.cost = Arrays.copyOf(reducedCosts(allDuals), cost.length);
    relaxed.rows.clear();
    IntStream.range(0, rows.size())
        .filter(i -> !dropped.get(i))
        .forEach(i -> relaxed.rows.add(rows.get(i)));
    return relaxed;
  }

  @API(status = API.Status.INTERNAL)
  public void setBounds(int variable, double lowerBound, double upperBound) {
    lower[variable] = lowerBound;
    upper[variable] = upperBound;
  }

  @API(status = API.Status.INTERNAL)
  public void setCost(int variable, double value) {
    cost[variable] = value;
  }

  public int variableCount() {
    return variableCount;
  }

  @API(status = API.Status.INTERNAL)
  public double lower(int variable) {
    return lower[variable];
  }

  @API(status = API.Status.INTERNAL)
  public double upper(int variable) {
    return upper[variable];
  }

  @API(status = API.Status.INTERNAL)
  public double cost(int variable) {
    return cost[variable];
  }

  @API(status = API.Status.INTERNAL)
  public double fixedCost() {
    return fixedCost;
  }

  @API(status = API.Status.INTERNAL)
  public boolean isWhole(int variable) {
    return whole.get(variable);
  }

  @API(status = API.Status.INTERNAL)
  public int wholeCount() {
    return whole.cardinality();
  }

  /** The list itself, so that a row can be replaced in place. */
  @API(status = API.Status.INTERNAL)
  public List<Row> rows() {
    return rows;
  }
}
