package org.upliftexplorer.ui.view;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.report.SampleTables;
import org.upliftexplorer.report.StandingTables;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.ui.controller.FirmnessController;
import org.upliftexplorer.ui.controller.Workbench;

/** Shows how far the current result's figures move between schedules of almost equal cost. */
final class FirmnessDialog {
  static final String COMMAND = "How firm is this result?";

  private static final List<Double> SHARES = List.of(0.001, 0.005, 0.01, 0.02, 0.05);

  private FirmnessDialog() {}

  static void show(Window owner, Workbench bench) {
    Comparison result =
        bench.results().current().filter(each -> !each.priced().isEmpty()).orElse(null);
    if (result == null) {
      bench.view().notice().set("There is no current result to try.");
      return;
    }
    Label news = Controls.paragraph("");
    news.setId("firmness-news");
    Label verdicts = Controls.paragraph("");
    TablePane schedules = new TablePane(bench.exports(), "firmness-schedules", 10);
    TablePane totals = new TablePane(bench.exports(), "firmness-totals", 200);
    Node tables = ResultPane.split(Orientation.HORIZONTAL, 0.39, schedules, totals);
    Consumer<Double> find =
        share -> {
          news.setText("Looking for other schedules…");
          Stream.of(tables, verdicts).forEach(each -> each.setVisible(false));
          bench
              .firmness()
              .find(
                  result,
                  share,
                  firmness -> {
                    news.setText(SampleTables.found(firmness, share));
                    schedules.show(SampleTables.schedules(firmness, result));
                    totals.show(StandingTables.totals(result, firmness));
                    verdicts.setText(String.join("\n", firmness.standings(result).sentences()));
                    Stream.of(tables, verdicts).forEach(each -> each.setVisible(true));
                  },
                  news::setText);
        };
    Picker<Double> shares = new Picker<>("Share of production cost", Numbers::percent, find);
    shares.setId("firmness-share");
    shares.show(SHARES, FirmnessController.usualShare(result));
    VBox page =
        Controls.column(
            "page",
            Controls.label(COMMAND, "figure"),
            Controls.row(Controls.caption("Schedules within", shares), shares, news),
            tables,
            verdicts);
    page.setPrefSize(Math.min(1180, owner.getWidth() - 60), Math.min(570, owner.getHeight() - 120));
    find.accept(shares.getValue());
    Dialog<ButtonType> dialog =
        WindowDialogs.dialog(owner, bench.view(), page, WindowDialogs.CLOSE);
    dialog.setResizable(true);
    dialog.setOnHidden(event -> bench.firmness().cancel());
    dialog.show();
  }
}
