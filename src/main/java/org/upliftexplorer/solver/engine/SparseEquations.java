package org.upliftexplorer.solver.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.MinimumDegree;
import org.ojalgo.matrix.decomposition.SparseLU;
import org.ojalgo.matrix.store.SparseStore;

/**
 * Linear equations with a sparse, symmetric matrix, which need not be positive definite. They are
 * solved by ojAlgo's LU decomposition, in an order of minimum degree that keeps its factors sparse.
 */
public final class SparseEquations {
  private final SparseLU factors;

  /** Each unknown's place in the order of elimination. */
  private final int[] places;

  /** A term of the matrix. Terms in one place add up, and each must have its mirror image. */
  public record Term(int row, int column, double value) {}

  private SparseEquations(SparseLU factors, int[] places) {
    this.factors = factors;
    this.places = places;
  }

  /** It is empty if the matrix is singular to rounding. */
  public static Optional<SparseEquations> of(int size, List<Term> terms) {
    int[] places = places(size, terms);
    SparseStore<Double> matrix = SparseStore.R064.make(size, size);
    // The store keeps its terms by column, and is slow to take them in any other order.
    terms.stream()
        .map(term -> new Term(places[term.row], places[term.column], term.value))
        .sorted(Comparator.comparingInt(Term::column).thenComparingInt(Term::row))
        .forEach(term -> matrix.add(term.row, term.column, term.value));
    SparseLU factors = new SparseLU();
    return factors.decompose(matrix) && factors.isSolvable()
        ? Optional.of(new SparseEquations(factors, places))
        : Optional.empty();
  }

  /** The unknowns for one right-hand side, which is not changed. */
  public synchronized double[] solve(double[] right) {
    double[] ordered = new double[places.length];
    for (int k = 0; k < places.length; k++) {
      ordered[places[k]] = right[k];
    }
    factors.ftran(ordered);
    double[] unknowns = new double[places.length];
    Arrays.setAll(unknowns, k -> ordered[places[k]]);
    return unknowns;
  }

  private static int[] places(int size, List<Term> terms) {
    SparseStore<Double> pattern = SparseStore.R064.make(size, size);
    terms.stream()
        .filter(term -> term.row <= term.column)
        .sorted(Comparator.comparingInt(Term::column).thenComparingInt(Term::row))
        .forEach(term -> pattern.set(term.row, term.column, 1.0));
    MinimumDegree order = new MinimumDegree();
    order.approximate(pattern.toCSC());
    double[] places = new double[size];
    order.reverse(places, IntStream.range(0, size).asDoubleStream().toArray());
    return Arrays.stream(places).mapToInt(place -> (int) place).toArray();
  }
}
