package org.upliftexplorer.solver.duality;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.upliftexplorer.solver.LinearProgram;

/** Finds the parts of a program that share no variable, by union and find. */
final class Parts {
  private static final int NONE = -1;

  private Parts() {}

  /** For each row, the first of all the rows that variables tie it to. */
  static int[] ofRows(LinearProgram program) {
    int[] parent = IntStream.range(0, program.rows().size()).toArray();
    int[] firstRow = new int[program.variableCount()];
    Arrays.fill(firstRow, NONE);
    for (int i = 0; i < parent.length; i++) {
      for (int j : program.rows().get(i).variables) {
        if (firstRow[j] == NONE) {
          firstRow[j] = i;
        }
        int one = root(parent, i);
        int other = root(parent, firstRow[j]);
        parent[Math.max(one, other)] = Math.min(one, other);
      }
    }
    Arrays.setAll(parent, i -> root(parent, i));
    return parent;
  }

  private static int root(int[] parent, int start) {
    int row = start;
    while (parent[row] != row) {
      parent[row] = parent[parent[row]];
      row = parent[row];
    }
    return row;
  }
}
