package org.upliftexplorer.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.market.Coordinates;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.testing.Lattices;
import org.upliftexplorer.testing.Solving;

/** Where a network's buses stand, their colours, and what is labelled. */
class NetworkMapTest {
  private static final Look LOOK = new Look(false, 12, false);

  @Test
  void aLatticeOfThreeThousandBusesIsLaidOutFlatAndAlwaysAlike() {
    Network network = Lattices.network(55);
    List<Point2D> at = NetworkLayout.of(network).places();
    // Drawn flat, every cell of a lattice turns the same way.
    assertThat(
            IntStream.range(0, 54 * 55)
                .filter(bus -> bus % 55 < 54)
                .map(
                    bus ->
                        new Line2D.Double(at.get(bus), at.get(bus + 1))
                            .relativeCCW(at.get(bus + 55)))
                .distinct())
        .hasSize(1);
    NetworkLayout.of(Lattices.network(2));
    assertThat(NetworkLayout.of(network).places()).isEqualTo(at);
  }

  @Test
  void busesThatNoLineJoinsStillHavePlacesOfTheirOwn() {
    List<Point2D> at =
        NetworkLayout.of(new Network(Lattices.network(5).buses(), List.of())).places();
    assertThat(at)
        .doesNotHaveDuplicates()
        .allMatch(new Rectangle2D.Double(-0.01, -0.01, 1.02, 1.02)::contains);
  }

  @Test
  void atSixtyDegreesNorthADegreeOfLongitudeIsHalfAsLong() {
    NetworkLayout layout =
        placed(
            2,
            Map.of(
                "0",
                new Coordinates(10, 60.5),
                "1",
                new Coordinates(14, 60.5),
                "2",
                new Coordinates(10, 59.5),
                "3",
                new Coordinates(14, 59.5)));
    assertThat(layout.aspect().orElseThrow()).isCloseTo(2, within(1e-9));
    assertThat(layout.places().get(1).distance(1, 0))
        .as("north-east is top right")
        .isLessThan(1e-9);
  }

  @Test
  void aBusWithoutCoordinatesStandsAmongItsNeighboursAndTwoOnOneSpotAreParted() {
    Map<String, Coordinates> given = new HashMap<>();
    IntStream.range(0, 25)
        .forEach(
            bus ->
                given.put("" + bus, new Coordinates(100.5 + bus % 5, 2.0 - Math.floorDiv(bus, 5))));
    given.remove("12");
    given.put("18", new Coordinates(0, 0));
    given.put("5", given.get("0"));
    NetworkLayout layout = placed(5, given);
    assertThat(layout.unplaced()).isEqualTo(2);
    assertThat(layout.places().get(12).distance(0.5, 0.5)).isLessThan(0.1);
    assertThat(layout.places().get(5).distance(layout.places().get(0))).isBetween(0.01, 0.2);
  }

  @Test
  void oneExtremePriceLeavesTheOthersTheWholeScale() {
    // Of 40 prices, the top two are beyond the 95th percentile, which is 38.
    PriceScale scale =
        new PriceScale(
            IntStream.rangeClosed(1, 40).mapToDouble(k -> k == 40 ? 10_000 : k).toArray());
    assertThat(scale.fill(19.5, LOOK)).isEqualTo(PriceScale.fillAt(0.5, LOOK));
    ChartBuilder chart = new ChartBuilder(LOOK);
    scale.addTo(chart, "$/MWh");
    assertThat(chart.paint(pen -> {}).getPlot().getLegendItems().get(0).getLabel())
        .isEqualTo("2 above the scale, up to 10,000.00");
  }

  @Test
  void zoomingHoldsAPlaceStillAndNeverLeavesTheNetwork() {
    Rectangle2D whole = new Rectangle2D.Double(0, 0, 100, 100);
    assertThat(MapView.WHOLE.scaled(4, 0.25, 1).extent(whole))
        .isEqualTo(new Rectangle2D.Double(-75, -300, 400, 400));
    assertThat(MapView.WHOLE.scaled(2, 0, 0).moved(9, -9)).isEqualTo(new MapView(2, 0.75, 0.25));
    assertThat(MapView.WHOLE.scaled(2, 0, 0).scaled(0.1, 1, 1)).isEqualTo(MapView.WHOLE);
  }

  @Test
  void aCrowdedMapCountsItsFullLinesAndNamesItsBusesOnceZoomed() throws Exception {
    Comparison solved = Solving.solve(Lattices.market(12), PricingRules.main().subList(0, 1));
    Figure figure = NetworkChart.of(solved.cleared(), solved.priced().get(0), 0);
    assertThat(SvgFigure.element(figure, FigureSize.PAGE, ""))
        .contains("At its limit: 1 of 264")
        .doesNotContain("143: 50.00");
    JFreeChart chart = figure.chart(LOOK);
    ChartRenderingInfo info = new ChartRenderingInfo();
    chart.createBufferedImage(700, 400, info);
    assertThat(
            ((Collection<?>) info.getEntityCollection().getEntities())
                .stream()
                    .filter(Hotspot.class::isInstance)
                    .map(each -> ((Hotspot) each).getToolTipText()))
        .hasSize(144 + 264)
        .contains("0: 10.00\nCheap produces 20 MW", "0-1: 10 of 10 MW to 1, at its limit");
    Point2D corner = NetworkLayout.of(solved.market().network()).places().get(143);
    assertThat(
            SvgFigure.element(
                figure.zoomed(MapView.WHOLE.scaled(8, corner.getX(), corner.getY())),
                FigureSize.PAGE,
                ""))
        .contains("143: 50.00");
  }

  private static NetworkLayout placed(int side, Map<String, Coordinates> coordinates) {
    Network plain = Lattices.network(side);
    return NetworkLayout.of(
        new Network(plain.buses(), plain.lines(), List.of(), List.of(), 100, coordinates));
  }
}
