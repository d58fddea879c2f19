package org.upliftexplorer.io.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.upliftexplorer.io.CaseException;

/** Systems of a few small files, whole or damaged. */
public final class Folders {
  private static final int SEEDS = Integer.getInteger("seeds", 200);
  private static final List<String> JUNK =
      List.of(
          "",
          "\"",
          ",",
          ";",
          "\n",
          "0",
          "-1",
          "1",
          "0.001",
          "1e-300",
          "1e9",
          "1e999",
          "inf",
          "-inf",
          "NaN",
          "NA",
          "True",
          "x",
          "..",
          "/",
          "\u0000",
          "é",
          "2024-02-30",
          "(");

  private Folders() {}

  public static Path write(Path folder, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return folder;
  }

  /** Changes some text in a file, which must hold it. */
  public static void edit(Path file, String before, String after) throws IOException {
    assertThat(Files.readString(file)).contains(before);
    Files.writeString(file, Files.readString(file).replace(before, after));
  }

  /** Damaged files give a case or a message for the user. {@code -Dseeds=N} tries more. */
  public static void fuzz(CaseFormat format, Path folder, Map<String, String> files)
      throws IOException {
    write(folder, files);
    List<String> names = files.keySet().stream().sorted().toList();
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String name = names.get(random.nextInt(names.size()));
      Files.writeString(folder.resolve(name), damage(files.get(name), random));
      try {
        format.recognizes(Source.of(folder));
        format.read(Source.of(folder), Days.UNSAID);
      } catch (CaseException e) {
        refused++;
        assertThat(e.getMessage())
            .as("seed %d", seed)
            .isNotBlank()
            .doesNotContain("Exception", "java.");
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed + " in " + name, e);
      }
      Files.writeString(folder.resolve(name), files.get(name));
    }
    assertThat(refused).isStrictlyBetween(0, SEEDS);
  }

  /** Replaces a few cells or marks. */
  private static String damage(String text, SplittableRandom random) {
    List<String> tokens =
        new ArrayList<>(
            Pattern.compile("(?s)[^,\n]+|.")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList());
    for (int hit = random.nextInt(2); hit >= 0; hit--) {
      int place = random.nextInt(tokens.size());
      int cell =
          place > 0 && tokens.get(place).equals(",") && random.nextInt(5) > 0 ? place - 1 : place;
      tokens.set(
          cell,
          random.nextInt(4) == 0
              ? tokens.get(random.nextInt(tokens.size()))
              : JUNK.get(random.nextInt(JUNK.size())));
    }
    return String.join("", tokens);
  }
}
