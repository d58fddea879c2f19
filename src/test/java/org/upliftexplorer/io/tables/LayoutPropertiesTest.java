package org.upliftexplorer.io.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upliftexplorer.io.tables.assembly.Reading;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.testing.RandomTables;
import org.upliftexplorer.testing.Tables;

/** {@code -Dseeds=N} tries more. */
class LayoutPropertiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  @TempDir Path folder;

  @Test
  void aCaseInAnyLayoutAndUnitsComesBackTheSameOrAsAQuestion() {
    int read = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomTables tables = new RandomTables(seed);
      Reading reading = Tables.read(folder, tables.csv());
      assertThat(reading.problems()).as("seed %d:%n%s", seed, tables.csv()).isEmpty();
      if (reading.questions().isEmpty()) {
        read++;
        assertThat(reading.market().orElseThrow())
            .as("seed %d:%n%s", seed, tables.csv())
            .usingRecursiveComparison()
            .withEqualsForType(LayoutPropertiesTest::isClose, Double.class)
            .withEqualsForType(LayoutPropertiesTest::areClose, Series.class)
            .ignoringFields("start", "generators.traits.technology")
            .isEqualTo(tables.market());
        // A lone day such as 7/1/2024 could be either of two.
        boolean inDoubt =
            reading.notes().stream().anyMatch(note -> note.contains("given no start time"));
        assertThat(reading.market().orElseThrow().start())
            .as("seed %d:%n%s", seed, tables.csv())
            .isEqualTo(inDoubt ? "" : tables.start());
      }
    }
    // Asking about everything would pass the rest of this test.
    assertThat(read).isGreaterThan(SEEDS / 3);
  }

  private static boolean isClose(Double one, Double other) {
    return one.equals(other) || Math.abs(one - other) < 1e-6;
  }

  private static boolean areClose(Series one, Series other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size()).allMatch(t -> isClose(one.at(t), other.at(t)));
  }
}
