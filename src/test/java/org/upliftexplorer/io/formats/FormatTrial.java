package org.upliftexplorer.io.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.testing.Fuzzing;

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
    AtomicInteger opened = new AtomicInteger();
    Fuzzing.refusals(
        SEEDS,
        random -> {
          Source source =
              source(
                  random.nextBoolean()
                      ? Fuzzing.damage(sound, NUMBER, NUMBERS, 4, random)
                      : Fuzzing.damage(sound, ANY_PIECE, junk, 4, random));
          if (format.recognizes(source)) {
            format.read(source, Days.UNSAID);
            opened.incrementAndGet();
          }
        });
    assertThat(opened.get()).isStrictlyBetween(0, SEEDS);
  }
}
