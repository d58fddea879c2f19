package org.upliftexplorer.io.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.upliftexplorer.testing.Fuzzing;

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

  private static final Pattern CELL_OR_MARK = Pattern.compile("[^,\n]+|\n|,(?=[,\n])");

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
    int refused =
        Fuzzing.refusals(
            SEEDS,
            random -> {
              String name = Fuzzing.any(names, random);
              Files.writeString(
                  folder.resolve(name),
                  Fuzzing.damage(files.get(name), CELL_OR_MARK, JUNK, 2, random));
              try {
                format.recognizes(Source.of(folder));
                format.read(Source.of(folder), Days.UNSAID);
              } finally {
                Files.writeString(folder.resolve(name), files.get(name));
              }
            });
    assertThat(refused).isStrictlyBetween(0, SEEDS);
  }
}
