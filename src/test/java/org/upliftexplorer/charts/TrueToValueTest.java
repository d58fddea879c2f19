package org.upliftexplorer.charts;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;
import org.upliftexplorer.study.SweepResult;
import org.upliftexplorer.testing.Exports;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.ResultCases;
import org.upliftexplorer.testing.Solving;

/** Reads charts as their readers do: each mark against the axis. */
class TrueToValueTest {
  private static final PricingRule LMP = PricingRules.main().get(0);

  /** With no fixed costs, every rule's price is the marginal cost: 10, then 30. */
  private final Comparison agreed =
      Solving.solve(
          Markets.market(
              List.of(Markets.unit("A", 0, 100, 10, 0, 0), Markets.unit("B", 0, 100, 30, 0, 0)),
              Markets.load(50, 150)),
          PricingRules.main());

  @TempDir Path folder;

  @Test
  void equalPricesAreCentredOnTheirValueWithTheWidestUnderneath() {
    Drawn drawn = Drawn.of(PriceChart.of(agreed, OptionalInt.empty()));
    drawn.assertNestedAt(10, 0.52, 0.58);
    drawn.assertNestedAt(30, 2.42, 2.48);
  }

  @Test
  void equalPricesOfASweepAndOfTheCurvesAreCentredToo() {
    SweepResult sweep =
        new SweepResult(
                agreed.market(), new Sweep(SweepInput.TOTAL_DEMAND, 20, 80, 4), PricingRules.main())
            .solve(SearchLimits.EXACT, Solving.solver(), () -> {});
    Drawn.of(SweepChart.prices(sweep, Place.ALL_PERIODS)).assertNestedAt(10, 24, 36);
    Drawn.of(SupplyDemandChart.of(agreed, 1, LMP)).assertNestedAt(30, 10, 60);
  }

  @Test
  void offersStandOnZeroOrHangBelowIt() {
    Drawn drawn =
        Drawn.of(
            SupplyDemandChart.of(
                Solving.solve(
                    Markets.market(
                        List.of(
                            Markets.unit("Wind", 0, 100, -20, 0, 0),
                            Markets.unit("Gas", 0, 100, 30, 0, 0)),
                        Markets.load(150))),
                0,
                LMP));
    assertThat(drawn.area("Wind offers").getMinY()).isCloseTo(drawn.y(0), within(0.01));
    assertThat(drawn.area("Wind offers").getCenterY()).isCloseTo(drawn.y(-10), within(2.0));
    assertThat(drawn.area("Gas offers").getMaxY()).isCloseTo(drawn.y(0), within(0.01));
    assertThat(drawn.area("Gas offers").getCenterY()).isCloseTo(drawn.y(15), within(2.0));
  }

  @Test
  void labelsMoveApartWithinThePlot() {
    assertThat(Spread.between(new double[] {50, 50, 50, Double.NaN}, 10, 0, 100))
        .containsExactly(40, 50, 60, Double.NaN);
    assertThat(Spread.between(new double[] {99, 99, 99, 75}, 10, 0, 100))
        .containsExactly(80, 90, 100, 70);
  }

  @Test
  void everyPanelHasItsHours() throws IOException {
    Comparison all = Solving.solveAll(Sample.OPENING.load());
    Path file = folder.resolve("panels.svg");
    FigureFormat.SVG.write(PriceChart.of(all, OptionalInt.empty()), FigureSize.PAGE, file);
    for (String hour : List.of("2", "8")) {
      assertThat(Exports.texts(file, "text")).filteredOn(hour::equals).hasSameSizeAs(all.priced());
    }
  }

  @Test
  void similarNamesStayApartInALegend() {
    LegendNames names = new LegendNames();
    assertThat(names.shorten("Northern Combined Cycle unit 1"))
        .isEqualTo("Northern Co…Cycle unit 1");
    assertThat(names.shorten("Northern Combined Cycle unit 2"))
        .isEqualTo("Northern Co…Cycle unit 2");
    assertThat(names.shorten("Northern Coal-fired Cycle unit 2")).startsWith("Northern Coal-…");
    assertThat(names.shorten("Canal")).isEqualTo("Canal");
  }

  /**
   * At 125 MW two units run, at a cost of 100 × 50 + 25 × 52 + 2 × 500 = 7,300. The LMP of 52
   * brings them 6,500, and both lose, so buyers owe the other 800 as uplift.
   */
  @Test
  void aSweepShowsWhatBuyersPayInAll() {
    SweepResult sweep =
        new SweepResult(
                Sample.MISO.load(), new Sweep(SweepInput.TOTAL_DEMAND, 125, 135, 3), List.of(LMP))
            .solve(SearchLimits.EXACT, Solving.solver(), () -> {});
    var figures = requireNonNull(sweep.point(0).orElseThrow().figures().get(LMP));
    assertThat(figures.consumerCost()).isCloseTo(7300, Solving.MONEY);
    assertThat(figures.consumerUplift()).isCloseTo(800, Solving.MONEY);
    Drawn drawn = Drawn.of(SweepChart.consumerCost(sweep));
    assertThat(drawn.hotspots().get(0).getToolTipText())
        .endsWith("LMP  7,300.00  (6,500.00 through prices, 800.00 as uplift)");
    assertThat(drawn.rows(LMP, 123, 124).getAverage()).isCloseTo(drawn.y(7300) - 0.5, within(1.0));
  }

  @Test
  void chargingHangsBelowZeroAndAnInjectionIsSupply() {
    Drawn drawn = Drawn.of(DispatchChart.of(Solving.solve(ResultCases.BATTERY).cleared()));
    int pink = Technology.fill("Storage").color().getRGB() & 0xffffff;
    IntSummaryStatistics charging = drawn.rows(pink, 0.82, 0.84);
    assertThat((double) charging.getMin()).isCloseTo(drawn.y(0), within(3.0));
    assertThat((double) charging.getMax()).isCloseTo(drawn.y(-20), within(3.0));
    assertThat(drawn.tooltips())
        .containsExactly(
            "Hour 1 (2025-07-01 23:00): 50 of 50 MW served\nBase  60 MW\nRoofs (injection)  10 MW\nBattery charging  -20 MW",
            "Hour 2 (2025-07-02 00:00): 150 of 150 MW served\nBase  100 MW\nPeak  34 MW\nBattery  16 MW\nOn outage: Old");
  }

  @Test
  void storedEnergyAndTheAxisHaveTheirTimes() throws IOException {
    Figure stored = StorageChart.of(Solving.solve(ResultCases.BATTERY).cleared(), Grouping.UNIT);
    assertThat(Drawn.of(stored).tooltips().get(0)).contains("ends with 16 of 40 MWh");
    Path file = folder.resolve("stored.svg");
    FigureFormat.SVG.write(stored, FigureSize.PAGE, file);
    assertThat(Exports.texts(file, "text")).contains("1 (23:00)", "2 (00:00)");
  }

  @Test
  void aShortfallShowsInTheReserveAndInLostOpportunity() {
    Comparison solved = ResultCases.shortageAtNoReservePrice();
    assertThat(
            Drawn.of(
                    ReserveChart.of(
                        solved.cleared(), solved.market().reserves().get(0), Grouping.UNIT))
                .tooltips())
        .containsExactly("Hour 1: 5 of 10 MW held\nA  5 MW\nShort  5 MW");
    assertThat(Drawn.of(UpliftChart.of(solved, Uplift.LOST_OPPORTUNITY)).tooltips())
        .contains("LMP, lost opportunity: reserve shortfalls $4,250")
        .noneMatch(tooltip -> tooltip.contains("network"));
  }

  @Test
  void theNetworkSaysWhichLossWouldFillALine() {
    Comparison solved = Solving.solve(ResultCases.SECURE);
    assertThat(Drawn.of(NetworkChart.of(solved.cleared(), solved.priced().get(0), 0)).tooltips())
        .contains(
            "East: 60 of 100 MW to S\nIt would carry its emergency limit of 120 if West is lost",
            "West: 60 of 100 MW to S",
            "Old is out of service",
            "Cable: 10 of 10 MW to S, at its limit");
  }

  /** A chart in type so large that each rim is several pixels wide. */
  private record Drawn(JFreeChart chart, BufferedImage image, ChartRenderingInfo info) {
    static Drawn of(Figure figure) {
      JFreeChart chart = figure.chart(new Look(false, 36, false));
      ChartRenderingInfo info = new ChartRenderingInfo();
      return new Drawn(chart, chart.createBufferedImage(2400, 1200, info), info);
    }

    void assertNestedAt(double value, double fromX, double toX) {
      int under = Integer.MAX_VALUE;
      for (PricingRule rule : PricingRules.main()) {
        IntSummaryStatistics rows = rows(rule, fromX, toX);
        assertThat((rows.getMin() + rows.getMax() + 1) / 2.0)
            .as(rule.label())
            .isCloseTo(y(value), within(1.0));
        assertThat(rows.getMax() - rows.getMin()).as(rule.label()).isBetween(3, under - 4);
        under = rows.getMax() - rows.getMin();
      }
    }

    /** The plot's rows of pixels that have a rule's colour between two values. */
    IntSummaryStatistics rows(PricingRule rule, double fromX, double toX) {
      return rows(RuleStyle.of(rule).rgb(false), fromX, toX);
    }

    IntSummaryStatistics rows(int rgb, double fromX, double toX) {
      return IntStream.range((int) plot().getMinY(), (int) plot().getMaxY())
          .filter(
              row ->
                  IntStream.range(x(fromX), x(toX))
                      .anyMatch(column -> (image.getRGB(column, row) & 0xffffff) == rgb))
          .summaryStatistics();
    }

    int x(double value) {
      return (int)
          chart.getXYPlot().getDomainAxis().valueToJava2D(value, plot(), RectangleEdge.BOTTOM);
    }

    double y(double value) {
      return chart.getXYPlot().getRangeAxis().valueToJava2D(value, plot(), RectangleEdge.LEFT);
    }

    Rectangle2D plot() {
      return info.getPlotInfo().getDataArea();
    }

    List<Hotspot> hotspots() {
      return ((Collection<?>) info.getEntityCollection().getEntities())
          .stream().filter(Hotspot.class::isInstance).map(Hotspot.class::cast).toList();
    }

    List<String> tooltips() {
      return hotspots().stream().map(Hotspot::getToolTipText).toList();
    }

    Rectangle2D area(String tooltipStart) {
      return hotspots().stream()
          .filter(hotspot -> hotspot.getToolTipText().startsWith(tooltipStart))
          .findFirst()
          .orElseThrow()
          .getArea()
          .getBounds2D();
    }
  }
}
