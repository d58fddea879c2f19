package org.upliftexplorer.ui.view;

import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.upliftexplorer.io.tables.assembly.Summary;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.ui.model.Preview;

/** The figures by which a misreading shows: a doubled peak, a capacity in kW, a wrong day. */
final class ImportSummary extends HBox {
  ImportSummary() {
    setId("import-summary");
    getStyleClass().add("row");
    setMinHeight(USE_PREF_SIZE);
  }

  void show(Preview preview) {
    Summary summary = preview.reading().summary();
    String currency = summary.currency();
    boolean known = summary.periodMinutes() > 0;
    Controls.show(this, known);
    getChildren().clear();
    add(Words.count(summary.units(), "unit"), whole(summary.capacityMw()) + " MW of capacity");
    if (summary.units() > 0) {
      add(
          Numbers.withCurrency(currency, Numbers.amount(summary.leastCost()))
              + " to "
              + Numbers.withCurrency(currency, Numbers.amount(summary.greatestCost())),
          "marginal cost per MWh");
    }
    if (summary.stores() > 0) {
      add(Words.count(summary.stores(), "store"), whole(summary.storedMwh()) + " MWh");
    }
    add(
        Words.count(summary.buyers(), "buyer")
            + (summary.reserves() > 0 ? ", " + Words.count(summary.reserves(), "reserve") : ""),
        whole(summary.peakMw()) + " MW at the peak");
    add(
        Words.count(summary.periods(), Market.periodWord(summary.periodMinutes()))
            + (summary.periodMinutes() == 60
                ? ""
                : " of " + Numbers.brief(summary.periodMinutes()) + " minutes"),
        summary.firstPeriod().isEmpty()
            ? "no table by period"
            : "from " + summary.firstPeriod() + " to " + summary.lastPeriod());
    if (summary.buses() > 0) {
      add(
          Numbers.brief(summary.buses())
              + (summary.buses() == 1 ? " bus" : " buses")
              + (summary.contingencies() == 0
                  ? ""
                  : ", "
                      + Numbers.brief(summary.contingencies())
                      + (summary.contingencies() == 1 ? " contingency" : " contingencies")),
          Words.count(summary.lines(), "line")
              + (summary.links() > 0 ? ", " + Words.count(summary.links(), "link") : ""));
    }
    setOpacity(preview.reading().questions().isEmpty() ? 1 : 0.7);
  }

  private static String whole(double mw) {
    return Numbers.brief(mw < 100 ? mw : Math.rint(mw));
  }

  private void add(String figure, String caption) {
    VBox card =
        Controls.column("card", Controls.label(figure, "strong"), Controls.label(caption, "muted"));
    card.setMaxWidth(Double.MAX_VALUE);
    getChildren().add(Controls.grow(card));
  }
}
