package org.upliftexplorer.solver.engine;

import java.util.Optional;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/** Dense linear algebra, by ojAlgo's decompositions. */
public final class DenseMatrices {
  private DenseMatrices() {}

  /**
   * The inverse, by LU decomposition with partial pivoting. It is empty if the matrix is singular
   * to rounding. The argument is not changed.
   */
  public static Optional<double[][]> inverse(double[][] square) {
    int size = square.length;
    if (size == 0) {
      return Optional.of(new double[0][]);
    }
    LU<Double> lu = LU.R064.make(size, size);
    if (!lu.decompose(R064Store.FACTORY.copy(RawStore.wrap(square))) || !lu.isSolvable()) {
      return Optional.empty();
    }
    return Optional.of(lu.getInverse().toRawCopy2D());
  }
}
