package org.upliftexplorer.solver.engine;

import com.sun.jna.Platform;
import org.apiguardian.api.API;

/**
 * Gives memory that is no longer in use back to the system, so that one large search after another
 * needs no more than the first.
 */
@API(status = API.Status.INTERNAL)
public final class SpareMemory {
  private SpareMemory() {}

  /**
   * Java's heap shrinks only at a full collection, and Linux's C library keeps what the engines
   * have freed until it is asked.
   */
  public static void release() {
    System.gc();
    try {
      if (Platform.isLinux()) {
        com.sun.jna.NativeLibrary.getProcess()
            .getFunction("malloc_trim")
            .invokeInt(new Object[] {0L});
      }
    } catch (LinkageError e) {
      EngineLog.event("Freed memory cannot be given back: " + e.getMessage());
    }
  }
}
