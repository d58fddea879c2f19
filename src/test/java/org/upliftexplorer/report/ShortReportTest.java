package org.upliftexplorer.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.ScenarioPair;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;
import org.upliftexplorer.study.SweepResult;
import org.upliftexplorer.study.WhoPays;
import org.upliftexplorer.study.incentives.Incentives;
import org.upliftexplorer.testing.Exports;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.Solving;

class ShortReportTest {
  private static final List<PricingRule> LMP = PricingRules.main().subList(0, 1);

  /**
   * The fleet's 14,800 MWh at 40 and Canal's 30,000 cost 622,000. At an LMP of 40, the 15,200 MWh
   * cost buyers 608,000, which leaves 14,000 of uplift. LIP costs them 645,450 and ELMP 647,670.
   */
  private static final Comparison CAPE_COD =
      Solving.solve(Sample.CAPE_COD.load(), PricingRules.main());

  @TempDir Path folder;

  @Test
  void theFirstPageComparesWhatBuyersPayInAll() throws IOException {
    List<String> pages = pages(report(CAPE_COD, false));
    assertThat(pages.get(0))
        .contains(
            "least under LMP and DPA ($622,000)",
            "608,000",
            "14,000",
            "Under DPA, the rule itself charges buyers",
            "all to \"Canal\"",
            // The mainland takes nine tenths of the energy.
            "pays most is \"Mainland\" ($559,800)",
            "the gap is 0",
            Product.NAME + " " + Product.version());
    // The mainland's 13,680 MWh are worth 136,800,000 at the value of lost load.
    assertThat(String.join(" ", pages)).doesNotContainPattern("\\d{3},\\d{3},\\d{3}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.001|at most $630 (the gap, 0.1%|not firm: LMP against DPA.",
        "0.01|at most $6,300 (the gap, 1%|not firm: LMP against DPA and LIP against ELMP.",
        "0.1|at most $63,000 (the gap, 10%|All differences between the rules are smaller",
        "Infinity|no bound on its gap|no difference between rules is firm"
      })
  void differencesAreHeldAgainstTheGap(double gap, String size, String verdict) {
    assertThat(
            HtmlReport.of(
                report(
                    new Comparison(
                        withGap(CAPE_COD.cleared(), gap), CAPE_COD.results(), List.of(), List.of()),
                    false)))
        .contains(size, verdict);
  }

  @Test
  void openPricesAndMissingAnswersAreOnTheFirstPage() throws IOException {
    // A is full and B is idle, so any price from 30 to 50 is valid.
    Comparison open =
        Solving.solve(
            Markets.parse(
                "'periods': 1, 'generators': [{'name': 'A', 'minMw': 0, 'maxMw': 50, 'marginalCost': 30},"
                    + " {'name': 'B', 'minMw': 0, 'maxMw': 50, 'marginalCost': 50, 'mustRun': true}],"
                    + " 'demands': [{'name': 'Load', 'maxMw': 50}]"),
            LMP);
    RuleResult none = new RuleResult.Unavailable(PricingRules.main().get(1), "It gave up.");
    List<String> pages = pages(report(with(open, open.results().get(0), none), false));
    assertThat(pages.get(0)).contains("not unique under LMP (1 hour)", "no answer under ELMP");
    assertThat(pages.get(1)).contains("It gave up.");
    assertThat(pages(report(with(open, none), true)).get(0)).contains("no answer under ELMP");
  }

  @Test
  void theContentsLeadToTheirHeadings() throws IOException {
    Report report = report(CAPE_COD, true);
    Path html = folder.resolve("report.html");
    ReportFormat.HTML.write(report, html);
    String page = Files.readString(html);
    List<String> headings = Exports.texts(html, "h2");
    assertThat(headings).contains("Summary", "The network", "Long tables: settlement");
    List<String> pages = pages(report);
    for (String heading : headings) {
      Matcher entry = Pattern.compile(heading + "[ .]+\\. ?(\\d+)").matcher(pages.get(0));
      assertThat(entry.find()).as(heading).isTrue();
      assertThat(pages.get(Integer.parseInt(entry.group(1)) - 1)).contains(heading);
      Matcher link = Pattern.compile("href=\"#([\\w-]+)\">" + heading + "</a>").matcher(page);
      assertThat(link.find()).as(heading).isTrue();
      assertThat(page).contains("<h2 id=\"" + link.group(1) + "\">" + heading + "</h2>");
    }
  }

  @Test
  void aShortenedTableSumsTheOthersAndOwnsUpToRounding() {
    double[] values = {1_040, 5_040, 0, 3_040, 30, 1_010};
    Report.Excerpt excerpt =
        new Ranking("Unit", List.of("A", "B", "C", "D", "E", "F"), new Precision(100))
            .money("Paid", "$", k -> values[k])
            .byLargestFigure("Paid", new Room(2), "");
    assertThat(excerpt.table().rows())
        .containsExactly(
            List.of("B", "5,000"),
            List.of("D", "3,000"),
            List.of("The other 4", "2,100"),
            List.of("Total", "10,200"));
    assertThat(excerpt.note()).contains("largest 2 of 6", Ranking.ROUNDED);
  }

  /** Every list is longer than any that is shown, and every text is long and of wide letters. */
  @Test
  void aCaseWithTooMuchOfEverythingKeepsToTwelvePages() throws IOException {
    String wide = "W".repeat(40);
    String essay = (wide + " ").repeat(60);
    Market market =
        Markets.parse(
                "'periods': 26, 'buses': [%s], 'lines': [%s], 'generators': [%s], 'demands': [%s]"
                    .formatted(
                        many(16, k -> "'" + k + wide + "'"),
                        many(
                            15,
                            k ->
                                "{'name': 'L%d%s', 'from': '%d%s', 'to': '%d%s', 'reactance': 0.1}"
                                    .formatted(k, wide, k, wide, k + 1, wide)),
                        many(
                            16,
                            k ->
                                "{'name': 'G%d%s', 'bus': '%d%s', 'minMw': 5000, 'maxMw': 10000, 'marginalCost': %d, 'mustRun': true}"
                                    .formatted(k, wide, k, wide, 1000 + 100 * k)),
                        many(
                            16,
                            k ->
                                "{'name': 'D%d%s', 'bus': '%d%s', 'maxMw': 6250}"
                                    .formatted(k, wide, k, wide))))
            .withWords(essay, (essay + "\n").repeat(30));
    Comparison solved = Solving.solve(market, LMP);
    Settlement settlement = solved.priced().get(0).settlement();
    List<String> essays = Collections.nCopies(500, essay);
    Comparison all =
        new Comparison(
            withGap(solved.cleared(), 1e-7),
            PricingRules.all().stream()
                .<RuleResult>map(rule -> new RuleResult.Priced(rule, settlement))
                .toList(),
            List.of(),
            essays);
    Findings findings =
        new Findings(
            all,
            essay,
            essays,
            essays.subList(0, all.results().size()),
            essays,
            WhoPays.of(all, null, Solving.solver()),
            WhoPays.of(all, Allocation.PRO_RATA, Solving.solver()),
            Collections.singletonMap(Allocation.PRO_RATA, settlement),
            Collections.nCopies(200, new ScenarioPair(essay, all, essay, all)),
            Map.of(essay, essays),
            essays,
            new SweepResult(market, new Sweep(SweepInput.TOTAL_DEMAND, 90_000, 100_000, 2), LMP)
                .solve(SearchLimits.EXACT, Solving.solver(), () -> {}),
            "");
    List<String> pages =
        pages(
            new Report(
                essay,
                List.of(
                    ShortReport.of(
                        findings,
                        new IncentiveSection(new Incentives(findings.comparison())),
                        false))));
    assertThat(pages).hasSizeLessThanOrEqualTo(12);
    assertThat(pages.get(0)).contains("How firm this is", "500 notes", "Sums are rounded");
    assertThat(String.join(" ", pages))
        .contains("The network", "Scenarios", "along the sweep", "The other 1", "Method")
        .containsPattern("leaves out the other 19\\d")
        .containsPattern("4\\d\\d more notes");
  }

  private static String many(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
  }

  private static ClearedMarket withGap(ClearedMarket cleared, double gap) {
    return new ClearedMarket(cleared.market(), cleared.schedule(), true, gap);
  }

  private static Comparison with(Comparison comparison, RuleResult... results) {
    return new Comparison(comparison.cleared(), List.of(results), List.of(), List.of());
  }

  private static Report report(Comparison comparison, boolean full) {
    return CaseReport.of(
        CaseBook.of(comparison.market()),
        0,
        List.of(comparison),
        Allocation.PRO_RATA,
        SearchLimits.EXACT,
        Solving.solver(),
        List.of(),
        full);
  }

  /** Each page's text, on one line. */
  private List<String> pages(Report report) throws IOException {
    Path file = folder.resolve("report.pdf");
    ReportFormat.PDF.write(report, file);
    List<String> pages = new ArrayList<>();
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      PDFTextStripper stripper = new PDFTextStripper();
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(pdf).replaceAll("\\s+", " "));
      }
    }
    return pages;
  }
}
