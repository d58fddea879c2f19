package org.upliftexplorer.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.upliftexplorer.io.CaseException;

/** Damages inputs at random, and checks that each gives a case or a message for the user. */
public final class Fuzzing {
  private Fuzzing() {}

  /** Damages an input and reads it. */
  public interface Trial {
    void read(SplittableRandom random) throws Exception;
  }

  /** Runs a trial for each seed, and returns how many were refused. */
  public static int refusals(int seeds, Trial trial) {
    int refused = 0;
    for (int seed = 0; seed < seeds; seed++) {
      try {
        trial.read(new SplittableRandom(seed));
      } catch (CaseException e) {
        refused++;
        assertThat(e.getMessage())
            .as("seed %d", seed)
            .isNotBlank()
            .doesNotContain("Exception", "com.fasterxml", "java.");
      } catch (Exception e) {
        throw new AssertionError(
            "seed "
                + seed
                + ": "
                + e
                + " at "
                + Arrays.toString(Arrays.copyOf(e.getStackTrace(), 8)),
            e);
      }
    }
    return refused;
  }

  /** Replaces up to {@code most} pieces of a text, with junk or now and then with another piece. */
  public static String damage(
      String text, Pattern piece, List<String> junk, int most, SplittableRandom random) {
    String damaged = text;
    for (int hit = random.nextInt(most); hit >= 0; hit--) {
      List<MatchResult> pieces = piece.matcher(damaged).results().toList();
      MatchResult chosen = any(pieces, random);
      damaged =
          damaged.substring(0, chosen.start())
              + (random.nextInt(4) == 0 ? any(pieces, random).group() : any(junk, random))
              + damaged.substring(chosen.end());
    }
    return damaged;
  }

  public static <T> T any(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
