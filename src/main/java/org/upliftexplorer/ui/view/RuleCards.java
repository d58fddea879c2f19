package org.upliftexplorer.ui.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.StrokeLineCap;
import org.upliftexplorer.charts.RuleStyle;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.ui.model.ViewState;
import org.upliftexplorer.ui.view.sheet.Tips;

/** A card for each rule: its uplift, its mean price, and what buyers pay in all. */
final class RuleCards extends GridPane {
  private static final int MOST_FULL = 4;
  private static final int MOST_ACROSS = 7;
  private final ViewState view;
  private final Map<PricingRule, Card> cards = new HashMap<>();

  RuleCards(ViewState view) {
    this.view = view;
    getStyleClass().add("cards");
  }

  void show(Comparison comparison) {
    List<Node> shown = new ArrayList<>();
    for (RuleResult result : comparison.results()) {
      Card card = cards.computeIfAbsent(result.rule(), Card::new);
      card.show(comparison.market(), result, comparison.results().size() > MOST_FULL);
      shown.add(card);
    }
    if (!shown.equals(List.copyOf(getChildren()))) {
      int across = Math.min(shown.size(), MOST_ACROSS);

      getChildren().clear();
      getColumnConstraints()
          .setAll(
              Stream.generate(
                      () ->
                          new ColumnConstraints(
                              0, 100, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true))
                  .limit(across)
                  .toList());
      IntStream.range(0, shown.size()).forEach(k -> add(shown.get(k), k % across, k / across));
    }
  }

  private final class Card extends VBox {
    private final javafx.scene.shape.Line swatch = new javafx.scene.shape.Line(0, 0, 30, 0);
    private final Label fullName;
    private final Label uplift = Controls.label("", "figure");
    private final Label meaning = Controls.label("", "muted", "small");
    private final Label meanPrice = Controls.label("", "small", "strong");
    private final Label buyersPay = Controls.label("", "small", "strong");
    private final Label split = Controls.label("", "muted", "small");
    private final Tooltip tooltip = Tips.of("");

    Card(PricingRule rule) {
      setId("card-" + rule.id());
      getStyleClass().add("card");
      swatch.setStrokeWidth(3);
      swatch.setStrokeLineCap(StrokeLineCap.BUTT);
      for (float dash : RuleStyle.of(rule).dashes()) {
        swatch.getStrokeDashArray().add((double) dash);
      }
      fullName = Controls.label(rule.fullName(), "muted", "small");
      Stream.of(uplift, meanPrice, buyersPay).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
      getChildren()
          .addAll(
              Controls.row(Controls.label(rule.label(), "heading"), swatch),
              fullName,
              uplift,
              meaning,
              Controls.row(
                  Controls.label("Mean price", "muted", "small"), Controls.spacer(), meanPrice),
              Controls.row(
                  Controls.label("Buyers pay", "muted", "small"), Controls.spacer(), buyersPay),
              split);
      split.setWrapText(true);

      setPrefWidth(100);
      Controls.grow(this);
      Tooltip.install(this, tooltip);
    }

    /** With many rules, a card has room only for its name and its uplift. */
    void show(Market market, RuleResult result, boolean brief) {
      getChildren().stream().skip(3).forEach(detail -> Controls.show(detail, !brief));
      pseudoClassStateChanged(PseudoClass.getPseudoClass("brief"), brief);
      swatch.setEndX(brief ? 16 : 30);
      PricingRule rule = result.rule();
      swatch.setStroke(Theme.color(rule, view));
      Controls.show(fullName, !brief && !view.presentation().get());
      String explanation = rule.fullName() + ". " + rule.summary();
      if (result instanceof RuleResult.Priced priced) {
        Settlement settlement = priced.settlement();
        Uplift measure = view.measure().get();
        uplift.setText(money(market, measure.of(settlement)));
        boolean funded = measure == Uplift.MAKE_WHOLE && settlement.isSelfFunded();
        meaning.setText(
            funded
                ? "uplift, self-funded"
                : measure == Uplift.MAKE_WHOLE ? "make-whole uplift" : "lost opportunity");
        meanPrice.setText(
            Numbers.withCurrency(market.currency(), Numbers.cents(settlement.meanPrice())));
        buyersPay.setText(money(market, settlement.consumerCost()));
        double asUplift = settlement.consumerUplift();
        split.setText(
            Numbers.compact(settlement.consumerBill())
                + (asUplift < 0 ? " − " : " + ")
                + Numbers.compact(Math.abs(asUplift))
                + " uplift");
        explanation +=
            "\n\nBuyers pay %s in all: %s through prices, and %s as uplift."
                .formatted(
                    market.money(settlement.consumerCost()),
                    market.money(settlement.consumerBill()),
                    market.money(asUplift));
        if (market.demands().stream().anyMatch(Demand::injects)) {
          explanation += " That is net of what negative demand earns.";
        }
      } else {
        uplift.setText(
            ((RuleResult.Unavailable) result).isPending() ? "…" : brief ? "–" : "No answer");
        meaning.setText("for this case");
        meanPrice.setText("–");
        buyersPay.setText("–");
        split.setText("");
        explanation = ((RuleResult.Unavailable) result).reason();
      }
      tooltip.setText(explanation);
    }

    private static String money(Market market, double sum) {
      return Numbers.withCurrency(market.currency(), Numbers.compact(sum));
    }
  }
}
