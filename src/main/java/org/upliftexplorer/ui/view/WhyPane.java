package org.upliftexplorer.ui.view;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.upliftexplorer.charts.LessonCharts;
import org.upliftexplorer.charts.Target;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.pricing.Explanation;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.lesson.Lesson;
import org.upliftexplorer.study.lesson.Picture;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.ViewState;

/** Says why the chosen price or uplift is what it is. */
final class WhyPane extends VBox {
  private static final double LEAST_PICTURE_HEIGHT = 230;

  private final Workbench bench;
  private final Label subject = Controls.label("Why this price?", "heading");
  private final VBox body = Controls.column("block");
  private final ScrollPane scroller = Controls.scrolling(body);
  private final ToggleButton enlarge = new ToggleButton("Enlarge");
  private final Picker<String> pictures;
  private final ChartPane chart;
  private final Label reading = Controls.paragraph("", "muted", "small");
  private final Hyperlink opener = new Hyperlink("Show it in a picture");
  private String chosenPicture = "";
  private Runnable drawPicture = () -> {};

  WhyPane(Workbench bench) {
    this.bench = bench;
    setId("why");
    getStyleClass().add("panel");
    setMinSize(0, 0);
    scroller.setFocusTraversable(true);
    bench.document().opened().listen(() -> showText(""));
    enlarge.setId("enlarge");
    enlarge.setMinWidth(USE_PREF_SIZE);
    pictures =
        new Picker<>(
            "Picture",
            name -> name,
            name -> {
              chosenPicture = name;
              drawPicture.run();
            });
    pictures.setId("picture");
    chart = new ChartPane(bench, "why-chart", pictures);
    chart.getStyleClass().remove("panel");
    chart
        .prefHeightProperty()
        .bind(
            scroller
                .heightProperty()
                .map(height -> Math.max(LEAST_PICTURE_HEIGHT, 0.68 * height.doubleValue())));
    chart.setMinHeight(USE_PREF_SIZE);
    opener.setId("show-picture");
    opener.setPadding(Insets.EMPTY);
    opener.setOnAction(event -> enlarge.setSelected(true));
    scroller.heightProperty().addListener(change -> Platform.runLater(this::fitPicture));
    getChildren()
        .addAll(
            new TitleBar(subject, Controls.row(enlarge, Choosers.rule(bench.view()))),
            Controls.grow(scroller));
  }

  /** Whether the user has asked for it to fill the tab. */
  BooleanProperty enlarged() {
    return enlarge.selectedProperty();
  }

  void show(Comparison comparison, Target question) {
    ViewState view = bench.view();
    subject.setText(question instanceof Target.Bar ? "Why this uplift?" : "Why this price?");
    body.setOpacity(0.5);
    for (RuleResult result : comparison.results()) {
      if (result.rule().equals(view.rule().get())) {
        if (result instanceof RuleResult.Priced priced) {
          bench
              .why()
              .explain(
                  comparison,
                  priced,
                  question,
                  view.bus(comparison.market()),
                  view.measure().get(),
                  lesson -> show(lesson, comparison.market()),
                  this::showText);
        } else {
          bench.why().drop();
          showText(((RuleResult.Unavailable) result).reason());
        }
      }
    }
  }

  private void show(Lesson lesson, Market market) {
    drawPicture =
        () -> {
          Picture picture =
              lesson.pictures().stream()
                  .filter(each -> each.name().equals(chosenPicture))
                  .findFirst()
                  .orElse(lesson.pictures().get(0));
          pictures.show(lesson.pictures().stream().map(Picture::name).toList(), picture.name());
          chart.show(LessonCharts.of(picture, market), enlarge.isSelected() ? picture.title() : "");
          reading.setText(picture.reading());
          fitPicture();
        };
    drawPicture.run();
    Explanation explanation = lesson.arithmetic();
    showNodes(
        Stream.concat(
                Stream.of(
                    Controls.paragraph(lesson.lead()), opener, chart, reading, sum(explanation)),
                explanation.notes().stream().map(note -> Controls.paragraph(note, "muted")))
            .toList(),
        lesson.lead() + " " + explanation.sentence() + " " + String.join(" ", explanation.notes()));
  }

  /** A pane too low for the picture offers it, and keeps the arithmetic in view. */
  private void fitPicture() {
    boolean room = enlarge.isSelected() || scroller.getHeight() >= LEAST_PICTURE_HEIGHT + 40;
    Controls.show(opener, !room);
    Controls.show(chart, room);
    Controls.show(reading, room && !reading.getText().isEmpty());
  }

  private static GridPane sum(Explanation explanation) {
    GridPane sum = new GridPane();
    sum.getStyleClass().add("sum");
    ColumnConstraints words = new ColumnConstraints();
    words.setHgrow(Priority.ALWAYS);
    ColumnConstraints amounts =
        new ColumnConstraints(
            USE_PREF_SIZE, USE_COMPUTED_SIZE, USE_PREF_SIZE, Priority.NEVER, HPos.RIGHT, false);
    sum.getColumnConstraints().addAll(words, amounts);
    sum.addRow(
        0,
        Controls.paragraph(explanation.subject(), "strong"),
        Controls.label(Numbers.cents(explanation.value()), "strong"));
    List<BigDecimal> shown = explanation.shownAmounts();
    for (int k = 0; k < shown.size(); k++) {
      Explanation.Term term = explanation.terms().get(k);
      double amount = shown.get(k).doubleValue();
      String sign = k == 0 ? "= " : amount < 0 ? "− " : "+ ";
      sum.addRow(
          k + 1,
          Controls.paragraph(
              term.label()
                  + (term.working().isEmpty() ? "" : ": " + term.working().replace(' ', '\u00a0'))),
          Controls.label(sign + Numbers.cents(k == 0 ? amount : Math.abs(amount))));
    }
    return sum;
  }

  private void showText(String text) {
    showNodes(List.of(Controls.paragraph(text, "muted")), text);
  }

  private void showNodes(List<? extends Node> nodes, String spoken) {
    body.getChildren().setAll(nodes);
    body.setOpacity(1);
    scroller.setAccessibleText(spoken);
  }
}
