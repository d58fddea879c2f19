package org.upliftexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Direction;
import org.upliftexplorer.market.Market;

class AddingAndAdjustingTest extends WindowFixture {
  @Test
  void aTableShowsOnceItIsAskedForAndItsChoicesArePicked() {
    assertThat(texts(".inputs")).doesNotContain("Storage", "Reserves", "Links", "Contingencies");
    menu("Edit", "Add a reserve product");
    type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.F2);
    clickOn("Down");
    assertThat(market().reserves().get(0).direction()).isEqualTo(Direction.DOWN);
    shortcut(KeyCode.Z);
    shortcut(KeyCode.Z);
    assertThat(texts(".inputs")).doesNotContain("Reserves");
  }

  @Test
  void selectedCellsAreScaledInOneStep() {
    clickCell("#generators", 0, 3);
    push(KeyCode.SHIFT, KeyCode.DOWN);
    shortcut(KeyCode.E);
    clickOn("#adjust-value").write("1.1", 0).clickOn("Change");
    assertThat(market().generators())
        .extracting(unit -> unit.marginalCost().at(0))
        .containsExactly(33.0, 55.0, 60.0);
    assertThat(text("#notice")).isEqualTo("2 values change: 30 becomes 33, and so on.");
    interact(bench.document()::undo);
    assertThat(market()).isEqualTo(Sample.OPENING.load());
  }

  private Market market() {
    return read(() -> bench.document().checked().market().orElseThrow());
  }
}
