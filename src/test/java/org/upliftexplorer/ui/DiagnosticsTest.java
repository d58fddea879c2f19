package org.upliftexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.io.Sample;

class DiagnosticsTest extends WindowFixture {
  @Test
  void theClipboardGetsTheEnginesLogAndNothingOfTheCase() {
    open(Sample.CAPE_COD);
    menu("Help", "Copy diagnostics");
    assertThat(text(".dialog-pane")).contains("Diagnostics copied");
    clickOn("Close");
    assertThat(read(() -> Clipboard.getSystemClipboard().getString()))
        .startsWith(Product.NAME + " " + Product.version())
        .containsPattern("JavaFX \\d+")
        .containsPattern("rows x \\d+ variables: optimal")
        .doesNotContain("Cape");
  }
}
