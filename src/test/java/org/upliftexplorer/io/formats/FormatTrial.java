package org.upliftexplorer.io.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.upliftexplorer.io.CaseException;

/** Opens texts as files of one format. */
public record FormatTrial(CaseFormat format, Path file) {
  private static final int SEEDS = Integer.getInteger("seeds", 400);
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d[\\d.]*");
  private static final Pattern ANY_PIECE = Pattern.compile("(?s)\"[^\"\n]*\"|\\w+|\\S");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "2",
          "4",
          "-1",
          "0.5",
          "-50",
          "1e-300",
          "1e-7",
          "999999999",
          "-999999999",
          "1e300",
          "NaN");

  public Source source(String text) throws IOException, CaseException {
    return Source.of(Files.writeString(file, text));
  }

  public Restated read(String text) throws IOException, CaseException {
    Source source = source(text);
    assertThat(format.recognizes(source)).as("recognized").isTrue();
    return format.read(source, Days.UNSAID);
  }

  /** The owners of each kind of substitution. */
  public Map<String, List<String>> substitutions(String text) throws IOException, CaseException {
    return read(text).substitutions().stream()
        .collect(Collectors.toMap(Substitutions.Entry::what, Substitutions.Entry::owners));
  }

  /**
   * Damages a text in many ways, by odd numbers or by junk. Each must give a case or a message for
   * the user, and both must happen. {@code -Dseeds=N} tries more.
   */
  public void fuzz(String sound, List<String> junk) throws IOException {
    int opened = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String text = sound;
      for (int hit = random.nextInt(4); hit >= 0; hit--) {
        text =
            seed % 2 == 0
                ? replaceOne(text, NUMBER, NUMBERS, random)
                : replaceOne(text, ANY_PIECE, junk, random);
      }
      try {
        Source source = source(text);
        if (format.recognizes(source)) {
          format.read(source, Days.UNSAID);
          opened++;
        }
      } catch (CaseException e) {
        assertThat(e.getMessage())
            .as("seed %d", seed)
            .isNotBlank()
            .doesNotContain("Exception", "java.");
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed + " gave\n" + text, e);
      }
    }
    assertThat(opened).isStrictlyBetween(0, SEEDS);
  }

  private static String replaceOne(
      String text, Pattern piece, List<String> others, SplittableRandom random) {
    var found = piece.matcher(text).results().toList();
    var chosen = found.get(random.nextInt(found.size()));
    return text.substring(0, chosen.start())
        + others.get(random.nextInt(others.size()))
        + text.substring(chosen.end());
  }
}
