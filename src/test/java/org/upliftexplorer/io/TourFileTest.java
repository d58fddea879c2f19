package org.upliftexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.RuleComparison;
import org.upliftexplorer.study.WhoPays;
import org.upliftexplorer.study.lesson.Tour;

/** Each figure of the built-in tour is worked by hand in its comment. */
class TourFileTest {
  private static final Tour TOUR = TourFile.builtIn();

  @TempDir Path folder;

  @Test
  void theStartDoesNotReachTheLmp() {
    assertThat(before(1, "lmp").makeWhole()).isZero();
    assertThat(
            List.of(
                before(1, "lmp").meanPrice(),
                after(1, "lmp").meanPrice(),
                after(1, "lmp").makeWhole()))
        .containsExactly(60.0, 60.0, 500.0);
  }

  @Test
  void sharingTheUpliftLeavesABuyerAtALoss() {
    // Buyer 2 takes 30 of 130 MWh, and gains 3 on each before its share.
    assertThat(30 * (3 - before(2, "lmp").makeWhole() / 130)).isEqualTo(60);
    assertThat(
            WhoPays.of(solve(TOUR.steps().get(1).after()), Allocation.PRO_RATA, solver())
                .results()
                .get(0)
                .settlement()
                .account("Buyer 2")
                .profit())
        .isCloseTo(-60, within(0.005));
  }

  @Test
  void lostOpportunityExceedsTheSurplus() {
    // 200 MW at a margin of 10, less the start. The surplus is 60 x (45 - 40) - 100.
    assertThat(before(3, "lmp").account("A").lostOpportunity()).isZero();
    assertThat(after(3, "lmp").account("A").lostOpportunity()).isCloseTo(1100, within(0.005));
    assertThat(solve(TOUR.steps().get(2).after()).cleared().surplus())
        .isCloseTo(200, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    // 50 + 500/100, 50 + 500/50 and 50 + 500/25.
    "4, elmp, 55, 55, 250",
    "5, lip, 60, 70, 0",
    // 60 + 500/90.
    "6, dpa, 65.56, 65.56, 76.67",
    // 30 + 1,700/7,900, and B's 5,800 over its 100 MWh.
    "7, dpa, 30.22, 58, 0",
    // B's loss of 2,800 adds 56 to the hour of 1,240 MW, of 8,000 MWh in all.
    "8, dpa, 58, 38.68, 0"
  })
  void meanPricesAndSidePayments(
      int step, String rule, double before, double after, double payments) {
    assertThat(before(step, rule).meanPrice()).isCloseTo(before, within(0.005));
    assertThat(after(step, rule).meanPrice()).isCloseTo(after, within(0.005));
    assertThat(after(step, rule).payments()).isCloseTo(payments, within(0.005));
  }

  @Test
  void whatBuyersPayOverTheDay() {
    // All of A's and B's costs, then 8,000 x 58, then 8,000 x 30 + 1,240 x 56.
    assertThat(before(7, "dpa").consumerCost()).isCloseTo(244_500, within(0.5));
    assertThat(after(7, "dpa").consumerCost()).isCloseTo(464_000, within(0.5));
    assertThat(after(8, "dpa").consumerCost()).isCloseTo(309_440, within(0.5));
  }

  @Test
  void aLecturersTourTakesACaseFromBesideIt() throws Exception {
    CaseFiles.write(Sample.TWO_UNITS_PER_PERIOD.book(), folder.resolve("mine.json"));
    Tour.Step step =
        read("Case: mine.json\nChange: All buyers: demand x 0.5\nChange: B: start-up cost - 100\nChange: A: maximum = 900 in hour 2\nChange: B: must run = yes\nAsk: And\n  now?\nWrong: No\nRight: Yes")
            .steps()
            .get(0);
    assertThat(step.changes())
        .containsExactly(
            "All buyers: demand × 0.5",
            "B: start-up cost - 100",
            "A: maximum = 900 in hour 2",
            "B: must run = yes");
    assertThat(step.after().demands().get(0).maxMw().at(0)).isEqualTo(400);
    assertThat(step.after().generators().get(1).startupCost()).isEqualTo(500);
    assertThat(step.question())
        .isEqualTo(new Tour.Question("And now?", List.of("No", "Yes"), 1, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Example: miso        | Example: misso         | line 3 (Example): the Examples menu has no "misso"
    Example: miso        | Case: none.json        | line 3 (Case): none.json:
    Change: A: minimum = 1 | Change: Z: minimum = 1 | line 4 (Change): the case has no row and no technology called "Z"
    Change: A: minimum = 1 | Change: A: minimum = 500 | line 4 (Change): A: Minimum (MW): the minimum (500 MW) is above
    Change: A: minimum = 1 | Change: make A dear  | line 4 (Change): a change is written as
    Ask: Q               | Question: Q            | line 5: it must begin with
    Wrong: W             | Right: W               | line 7 (Right): this is given twice
    Right: R             | Tab: Compare           | line 2 (Step): this step needs a line that begins "Right:"
    """)
  void aMistakeNamesItsLine(String right, String wrong, String message) {
    assertThatThrownBy(
            () ->
                read(
                    "Example: miso\nChange: A: minimum = 1\nAsk: Q\nWrong: W\nRight: R"
                        .replace(right, wrong)))
        .isInstanceOf(CaseException.class)
        .hasMessageStartingWith(message);
  }

  private Tour read(String step) throws IOException, CaseException {
    return TourFile.read(
        Files.writeString(folder.resolve("tour.txt"), "Tour: Mine\nStep: One\n" + step));
  }

  private static Settlement before(int step, String rule) {
    return settle(TOUR.steps().get(step - 1).before(), rule);
  }

  private static Settlement after(int step, String rule) {
    return settle(TOUR.steps().get(step - 1).after(), rule);
  }

  private static Settlement settle(Market market, String rule) {
    return solve(market).priced(PricingRules.byId(rule).orElseThrow()).orElseThrow().settlement();
  }

  private static Comparison solve(Market market) {
    return (Comparison)
        RuleComparison.solve(
            market,
            PricingRules.main(),
            SearchLimits.EXACT,
            solver(),
            RuleComparison.Progress.NONE);
  }

  private static Solver solver() {
    return new Solver(EngineChoice.AUTO, new Cancellation());
  }
}
