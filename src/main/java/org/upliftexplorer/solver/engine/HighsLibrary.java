package org.upliftexplorer.solver.engine;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The C interface of HiGHS, which ships inside OR-Tools. OR-Tools' own wrapper of it reports wrong
 * duals and bounds, and has no warm start, progress or interrupt, so large programs call it
 * directly.
 */
public interface HighsLibrary extends Library {
  /** What a call returns if it fails. */
  int ERROR = -1;

  int OPTIMAL = 7;
  int INFEASIBLE = 8;
  int UNBOUNDED_OR_INFEASIBLE = 9;
  int UNBOUNDED = 10;
  int TIME_LIMIT = 13;
  int INTERRUPTED = 17;

  int ON_SIMPLEX_STEP = 1;
  int ON_BARRIER_STEP = 2;
  int ON_BETTER_SOLUTION = 4;
  int ON_SEARCH_STEP = 6;

  /** Setting the first integer of {@code reply} to 1 interrupts the solve. */
  interface Listener extends Callback {
    void invoke(int event, Pointer message, Pointer news, Pointer reply, Pointer unused);
  }

  /**
   * Finds the library in the folder that OR-Tools was loaded from, under the name that each
   * platform gives it. The bare name finds the loaded copy where JNA cannot spell that folder.
   */
  static Optional<HighsLibrary> find(Path folder) {
    String file =
        Platform.isWindows()
            ? "highs.dll"
            : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
    for (String name : new String[] {folder.resolve(file).toString(), file}) {
      try {
        HighsLibrary library = Native.load(name, HighsLibrary.class);
        Pointer highs = library.Highs_create();
        boolean fits = library.Highs_getSizeofHighsInt(highs) == Integer.BYTES;
        library.Highs_destroy(highs);
        return fits ? Optional.of(library) : Optional.empty();
      } catch (RuntimeException | LinkageError e) {
        // Not this name. With none, GLOP and SCIP do the work.
        EngineLog.event(
            "HiGHS did not load as "
                + name
                + ": "
                + String.valueOf(e).lines().findFirst().orElse(""));
      }
    }
    return Optional.empty();
  }

  Pointer Highs_create();

  void Highs_destroy(Pointer highs);

  int Highs_getSizeofHighsInt(Pointer highs);

  // There is no setter for text here, as HiGHS reads a number in text by the C locale: on a German
  // computer, 1.0E-9 is 1.

  int Highs_setBoolOptionValue(Pointer highs, String option, int value);

  int Highs_setIntOptionValue(Pointer highs, String option, int value);

  int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

  int Highs_clearSolver(Pointer highs);

  int Highs_passMip(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int format,
      int sense,
      double offset,
      double[] cost,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indexes,
      double[] values,
      int[] whole);

  int Highs_addCols(
      Pointer highs,
      int columns,
      double[] cost,
      double[] lower,
      double[] upper,
      int entries,
      int[] starts,
      int[] indexes,
      double[] values);

  int Highs_addRows(
      Pointer highs,
      int rows,
      double[] lower,
      double[] upper,
      int entries,
      int[] starts,
      int[] indexes,
      double[] values);

  int Highs_changeColBounds(Pointer highs, int column, double lower, double upper);

  int Highs_changeRowBounds(Pointer highs, int row, double lower, double upper);

  int Highs_setBasis(Pointer highs, int[] columns, int[] rows);

  int Highs_getBasis(Pointer highs, int[] columns, int[] rows);

  int Highs_setSolution(
      Pointer highs,
      double[] values,
      double @Nullable [] activities,
      double @Nullable [] reducedCosts,
      double @Nullable [] duals);

  int Highs_getSolution(
      Pointer highs, double[] values, double[] reducedCosts, double[] activities, double[] duals);

  int Highs_setCallback(Pointer highs, Listener listener, @Nullable Pointer unused);

  int Highs_startCallback(Pointer highs, int event);

  Pointer Highs_getCallbackDataOutItem(Pointer news, String item);

  int Highs_run(Pointer highs);

  int Highs_getModelStatus(Pointer highs);

  int Highs_getDoubleInfoValue(Pointer highs, String item, double[] value);
}
