package org.upliftexplorer.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.io.Diagnostics;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;

class EngineLogTest {
  @Test
  void aFallBackAndItsCauseOutlastAFloodOfSolves() {
    NativeLibrary missing =
        new NativeLibrary(
            () -> {
              throw new UnsatisfiedLinkError("no library for this test");
            });
    new Solver(EngineChoice.AUTO, new Cancellation(), missing).optimum(HighsModelTest.floors(251));
    assertThat(EngineLog.recent())
        .anyMatch(line -> line.contains("ojAlgo: 251 rows x 251 variables: optimal"));
    for (int k = 0; k < 10 * EngineLog.KEPT; k++) {
      EngineLog.solved("GLOP", new LinearProgram(), "optimal", System.nanoTime());
    }
    assertThat(EngineLog.recent())
        .hasSizeLessThanOrEqualTo(2 * EngineLog.KEPT)
        .noneMatch(line -> line.contains("251 rows"))
        .anyMatch(line -> line.endsWith("no library for this test"))
        .anyMatch(line -> line.endsWith("ojAlgo takes its place"));
  }

  @Test
  void diagnosticsGiveVersionsAndLeaveOutTheHomeFolder() {
    Path home = Path.of(System.getProperty("user.home"));
    assumeTrue(home.toString().length() > 1);
    EngineLog.event("Loaded from " + home.resolve("cache"));
    assertThat(Diagnostics.text())
        .contains("Java " + Runtime.version(), System.getProperty("os.name"), "Loaded from ~")
        .containsPattern("ojAlgo \\d+\\.\\d+")
        .containsPattern("OR-Tools \\d+\\.\\d+");
  }
}
