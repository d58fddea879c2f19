package org.upliftexplorer.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaApiPageTest {
  @TempDir Path folder;

  @Test
  void theExampleCompilesAndPrintsWhatThePageSays() throws Exception {
    String page = Files.readString(Path.of("docs/java-api.md"));
    String example = block(page, "java");
    assertThat(example.lines()).hasSizeLessThanOrEqualTo(10);

    // A alone is 20 MW short, so B runs at its minimum of 40 and A makes the next MWh, at 20.
    int costOfB = 40 * 50 + 300;
    int elmp = 50 + 300 / 100;
    List<String> expected =
        List.of(
            "B makes 40 MW",
            "lmp: price 20, make-whole " + (costOfB - 40 * 20),
            "elmp: price " + elmp + ", make-whole " + (costOfB - 40 * elmp));
    assertThat(run(example).lines()).isEqualTo(expected);
    assertThat(block(page, "text").lines()).isEqualTo(expected);
  }

  private static String block(String page, String language) {
    return page.split("```" + language + "\\R", -1)[1].split("```", -1)[0];
  }

  private String run(String statements) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            "import org.upliftexplorer.api.*; public class Example { public static void run() throws Exception {\n"
                + statements
                + "}}");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    URL product = Case.class.getProtectionDomain().getCodeSource().getLocation();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                printed,
                printed,
                "-proc:none",
                "-cp",
                Path.of(product.toURI()).toString(),
                source.toString());
    assertThat(status).as(printed.toString(UTF_8)).isZero();
    printed.reset();
    PrintStream usual = System.out;
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Case.class.getClassLoader())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass("Example").getMethod("run").invoke(null);
    } finally {
      System.setOut(usual);
    }
    return printed.toString(UTF_8);
  }
}
