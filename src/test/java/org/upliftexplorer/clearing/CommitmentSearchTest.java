package org.upliftexplorer.clearing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.clearing.formulation.Dispatch;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.clearing.network.ShiftFactors;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;

/**
 * The search uses shift factors, and is checked against every commitment dispatched with angles.
 */
class CommitmentSearchTest {
  private static final int SEEDS = Integer.getInteger("seeds", 150);

  @Test
  void aTriangleOfEqualLinesSendsTwoThirdsTheShortWay() {
    List<TransmissionLine> lines =
        List.of(line("1", "2"), line("1", "3"), line("2", "3"), line("4", "5"));
    ShiftFactors factors =
        Grid.of(new Network(List.of("1", "2", "3", "4", "5"), lines)).shiftFactors();
    assertThat(IntStream.range(0, 5).mapToDouble(bus -> factors.share(0, bus)).toArray())
        .containsExactly(new double[] {0, -2.0 / 3, -1.0 / 3, 0, 0}, Solving.PRICE);
    assertThat(IntStream.range(0, 5).mapToDouble(bus -> factors.share(3, bus)).toArray())
        .containsExactly(new double[] {0, 0, 0, 0, -1}, Solving.PRICE);
  }

  @Test
  void noCommitmentBeatsTheOneFoundOnMeshesAndIslands() {
    int solved = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Market small = RandomMarkets.small(seed);
      Market meshed =
          RandomMarkets.onNetwork(
              small.firstPeriods(Math.min(2, small.periods())), 2 + seed % 4, seed, 0.1, 0.3, 0.6);
      Network network = meshed.network();
      Market market =
          seed % 3 > 0
              ? meshed
              : meshed.withNetwork(
                  new Network(network.buses(), network.lines().subList(1, network.busCount() - 1)));
      Solver solver = new Solver(EngineChoice.NATIVE, new Cancellation());
      OptionalDouble least = leastByEnumeration(market, solver);
      ClearingResult result =
          Clearing.clear(market, new Relaxation(market), SearchLimits.EXACT, solver, best -> {});
      assertThat(result instanceof ClearedMarket).as("seed %d", seed).isEqualTo(least.isPresent());
      if (result instanceof ClearedMarket cleared) {
        solved++;
        assertThat(Dispatch.of(market, cleared.schedule(), solver).objective())
            .as("seed %d", seed)
            .isCloseTo(least.orElseThrow(), Solving.MONEY);
      }
    }
    assertThat(solved).isGreaterThan(SEEDS / 4);
  }

  /**
   * The relaxation serves the 50 MW from a fraction of Near, so the line looks idle. Whole, Near
   * costs 3,500, and Far only 1,000 but for the line, which leaves 20 MW to Peak at 100: 600 +
   * 2,000.
   */
  @Test
  void aLineThatOnlyTheWholeSolutionOverloadsIsHeldToo() throws CaseException {
    Market market =
        CaseFiles.parse(
                """
        {"format": 1, "periods": 1, "buses": ["a", "b"],
         "lines": [{"name": "ab", "from": "a", "to": "b", "reactance": 1, "limitMw": 30}],
         "generators": [
           {"name": "Near", "bus": "b", "maxMw": 1000, "marginalCost": 10, "startupCost": 3000},
           {"name": "Far", "bus": "a", "maxMw": 100, "marginalCost": 20},
           {"name": "Peak", "bus": "b", "maxMw": 100, "marginalCost": 100}],
         "demands": [{"name": "Town", "bus": "b", "maxMw": 50}]}
        """)
            .market();
    assertThat(Solving.solve(market).cleared().productionCost()).isCloseTo(2600, Solving.MONEY);
  }

  private static OptionalDouble leastByEnumeration(Market market, Solver solver) {
    List<String> names = market.generators().stream().map(Generator::name).toList();
    return IntStream.range(0, 1 << (names.size() * market.periods()))
        .<Commitment>mapToObj(
            bits ->
                (unit, t) ->
                    unit.isAlwaysOn()
                        || (bits >> (t * names.size() + names.indexOf(unit.name()))) % 2 == 1)
        .flatMap(commitment -> MarketProgram.held(market, commitment).tryOptimum(solver).stream())
        .mapToDouble(Optimum::cost)
        .min();
  }

  private static TransmissionLine line(String from, String to) {
    return new TransmissionLine(from + to, from, to, 0.1, 100);
  }
}
