package org.upliftexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VerboseTest {
  private static final String CASE = "sample-cases/cape-cod.json";

  @Test
  void theLogGoesToStandardErrorAndOnlyWhenAsked() {
    CliRun verbose = CliRun.run("solve", CASE, "--json", "--engine", "native", "--verbose");
    CliRun quiet = CliRun.run("solve", CASE, "--json", "--engine", "native");
    assertThat(verbose.out()).isEqualTo(quiet.out());
    assertThat(quiet.err()).isEmpty();
    assertThat(verbose.err())
        .containsPattern(
            "SCIP: \\d+ rows x \\d+ variables \\(\\d+ whole\\): proven in \\d+\\.\\d ms")
        .containsPattern("GLOP: \\d+ rows x \\d+ variables: optimal in");
  }
}
