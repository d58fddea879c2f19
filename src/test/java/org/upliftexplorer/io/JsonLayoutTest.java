package org.upliftexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.io.JsonLayout.Lines;

class JsonLayoutTest {
  @Test
  void onlyLinesAndWhatHoldsThemAreBroken() {
    Map<String, Object> row =
        new TreeMap<>(Map.of("mw", List.of(1e7, 0.00001), "name", "é \"B\"\n", "on", true));
    Map<String, Object> root =
        new TreeMap<>(
            Map.of(
                "case",
                Map.of("rows", new Lines(List.of(row, "North"))),
                "format",
                1,
                "none",
                new Lines(List.of()),
                "settings",
                Map.of("steps", List.of())));
    assertThat(JsonLayout.write(root))
        .isEqualTo(
            """
            {
              "case": {
                "rows": [
                  {"mw": [10000000, 0.00001], "name": "é \\"B\\"\\n", "on": true},
                  "North"
                ]
              },
              "format": 1,
              "none": [
              ],
              "settings": {"steps": []}
            }
            """);
  }
}
