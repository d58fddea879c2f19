package org.upliftexplorer.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForeignJsonTest {
  @Test
  void egretsJsonIsNamedWithWhatToOpenInstead(@TempDir Path folder) throws Exception {
    FormatTrial trial = new FormatTrial(new ForeignJson(), folder.resolve("day.json"));
    assertThatThrownBy(
            () -> trial.read("{\"elements\": {\"bus\": {}}, \"system\": {\"baseMVA\": 100}}"))
        .hasMessageContainingAll("Egret", "Prescient", "MATPOWER", "RTS-GMLC");
    assertThat(trial.format().recognizes(trial.source("{\"elements\": [], \"system\": {}}")))
        .isFalse();
  }
}
