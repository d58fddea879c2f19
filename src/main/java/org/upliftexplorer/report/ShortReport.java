package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.upliftexplorer.charts.Clock;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.charts.NetworkChart;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.charts.PriceChart;
import org.upliftexplorer.charts.SupplyDemandChart;
import org.upliftexplorer.charts.SweepChart;
import org.upliftexplorer.charts.UpliftChart;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepResult;

/** The plan of a report's pages, which is the same for a case of any size. */
final class ShortReport {
  static final int MOST_PAGES = 12;
  private static final double TALL_CHART = 380;

  private final Findings findings;
  private final Comparison comparison;
  private final Market market;
  private final Room room;
  private final MoneyTables money;
  private final PriceTables prices;
  private final List<Report.Part> parts = new ArrayList<>();

  private ShortReport(Findings findings, Room room) {
    this.findings = findings;
    this.room = room;
    comparison = findings.comparison();
    market = findings.market();
    money = new MoneyTables(findings, room);
    prices = new PriceTables(comparison, room);
  }

  /**
   * The short report, at whatever length fits.
   *
   * @param full whether the long tables follow it
   */
  static Report.Fitted of(Findings findings, IncentiveSection gains, boolean full) {
    return new Report.Fitted(
        MOST_PAGES, room -> new ShortReport(findings, room).write(gains, full));
  }

  private List<Report.Part> write(IncentiveSection gains, boolean full) {
    parts.addAll(new Summary(findings).parts());
    parts.add(new Report.Contents());
    addRules();
    if (!comparison.priced().isEmpty()) {
      addWhoPays();
      addPrices();
    }
    parts.addAll(ScheduleSection.of(comparison, money, room));
    addNetwork();
    addScenarios();
    addSweep();
    if (!findings.readingNotes().isEmpty()) {
      heading(CaseReport.READING_NOTES);
      list(findings.readingNotes(), 2 * room.rows(), "note");
    }
    if (!comparison.priced().isEmpty()) {
      parts.addAll(gains.parts(room));
    }
    addCase(full);
    addMethod(full);
    return parts;
  }

  private void addRules() {
    heading("The rules compared");
    for (RuleResult result : comparison.results()) {
      if (result instanceof RuleResult.Unavailable none) {
        paragraph(none.rule().label() + " has no answer. " + none.reason());
      }
    }
    VariantTables.settings(comparison).ifPresent(table -> parts.add(new Report.Excerpt(table, "")));
    if (!comparison.priced().isEmpty()) {
      parts.add(money.rules());
      bars(UpliftChart.rounded(comparison, Uplift.MAKE_WHOLE));
      if (room.isAmple()) {
        bars(UpliftChart.rounded(comparison, Uplift.LOST_OPPORTUNITY));
      }
      parts.add(money.principles());
    }
    list(
        Stream.concat(findings.choiceNotes().stream(), comparison.notes().stream()).toList(),
        room.rows(),
        "note");
  }

  private void addWhoPays() {
    heading("Who pays, and who is paid");
    parts.add(money.buyers());
    if (comparison.priced().stream().anyMatch(each -> each.settlement().payments() > 0)) {
      if (Grouping.usualFor(market) == Grouping.TECHNOLOGY) {
        parts.add(money.sidePayments(Grouping.TECHNOLOGY));
      }
      parts.add(money.sidePayments(Grouping.UNIT));
      parts.add(money.charges());
    }
    if (room.isAmple()
        && market.demands().size() > 1
        && comparison.priced().get(0).settlement().payments() > 0) {
      parts.add(money.allocations());
    }
  }

  private void addPrices() {
    int peak = findings.peak();
    heading("Prices, and why");
    chart(PriceChart.of(comparison, OptionalInt.empty()));
    parts.add(prices.levels());
    parts.add(prices.byPeriod());
    if (!market.reserves().isEmpty()) {
      parts.add(prices.reserves());
    }
    parts.add(
        new Report.Paragraph(
            "Why each price is what it is in "
                + Clock.name(market, peak)
                + (market.periods() == 1 ? "" : ", when demand is highest"),
            room.text(findings.reasons().get(0))));
    findings.reasons().stream().skip(1).forEach(this::paragraph);
    if (room.isAmple()) {
      chart(SupplyDemandChart.of(comparison, peak, comparison.priced().get(0).rule()));
    }
  }

  private void addNetwork() {
    if (market.hasSeveralBuses()) {
      heading("The network");
      if (!comparison.priced().isEmpty()) {
        Figure map =
            NetworkChart.of(comparison.cleared(), comparison.priced().get(0), findings.peak());
        parts.add(
            NetworkChart.isSmall(market.network()) || !room.isAmple()
                ? new Report.Chart(map)
                : new Report.Chart(map, TALL_CHART));
        parts.add(prices.buses());
      }
      parts.add(prices.lines());
      if (!market.network().securedLines().isEmpty()) {
        parts.add(prices.afterLosses());
      }
    }
  }

  private void addScenarios() {
    if (!findings.scenario().isEmpty()) {
      heading("Scenarios");
      parts.addAll(ScenarioSection.of(findings, room));
      list(findings.unsolved(), room.rows(), "unsolved scenario");
    }
  }

  private void addSweep() {
    SweepResult result = findings.sweep();
    if (result != null) {
      Sweep sweep = result.sweep();
      heading("Sweep");
      paragraph(
          "%s runs from %s to %s, in %s."
              .formatted(
                  sweep.input().label(market),
                  Numbers.brief(sweep.from()),
                  Numbers.brief(sweep.to()),
                  Words.count(sweep.points(), "point")));
      chart(SweepChart.prices(result, Place.ALL_PERIODS));
      if (room.isAmple()) {
        chart(SweepChart.consumerCost(result));
        chart(SweepChart.uplift(result, Uplift.MAKE_WHOLE));
      }
    } else if (!findings.sweepProblem().isEmpty()) {
      heading("Sweep");
      paragraph("The sweep was not run: " + findings.sweepProblem() + ".");
    }
  }

  /** The inputs are shown only if they are few, as in a lecture's example. */
  private void addCase(boolean full) {
    heading("The case");
    list(
        market.description().lines().filter(line -> !line.isBlank()).toList(),
        room.rows(),
        "paragraph");
    paragraph(
        "Demand%s is highest in %s, when %s MW is served."
            .formatted(
                SettlementTables.hasInjections(market) ? ", net of injections," : "",
                Clock.name(market, findings.peak()),
                Precision.quantity(comparison.cleared().servedMw(findings.peak()))));
    if (!full
        && room.isAmple()
        && market.participants().size() + market.network().lines().size() <= 2 * room.rows()
        && market.periods() <= 2 * room.rows()) {
      parts.addAll(InputTables.forReport(market));
    } else {
      paragraph("The inputs are listed in the long tables.");
    }
  }

  private void addMethod(boolean full) {
    heading("Method");
    for (RuleResult result : comparison.results()) {
      parts.add(
          new Report.Paragraph(
              result.rule().label()
                  + ": "
                  + result.rule().fullName()
                  + ". "
                  + (room.rows() > 1 ? result.rule().summary() : "")));
    }
    parts.add(
        new Report.Paragraph(
            "Status: %s. Engines: %s. Written by %s %s."
                .formatted(
                    comparison.status(),
                    LongTables.engines(comparison),
                    Product.NAME,
                    Product.version())));
    parts.add(
        new Report.Note(
            full
                ? "The long tables that follow have every row, and every text in full."
                    + (BriefTables.areNeeded(market)
                        ? " Any that is too long to print is named."
                        : "")
                : "The long tables have every row, and every text in full. To add them, tick \"Add the long tables to reports\" in the Export menu, or give the report command --full."));
  }

  /** A paragraph for each of the first few texts, and a count of the others. */
  private void list(List<String> texts, int most, String noun) {
    texts.stream().limit(most).forEach(this::paragraph);
    if (texts.size() > most) {
      parts.add(
          new Report.Note(
              "The long tables have " + Words.count(texts.size() - most, "more " + noun) + "."));
    }
  }

  private void heading(String text) {
    parts.add(new Report.Heading(text));
  }

  private void paragraph(String text) {
    parts.add(new Report.Paragraph(room.text(text)));
  }

  private void chart(Figure figure) {
    parts.add(new Report.Chart(figure));
  }

  private void bars(Figure figure) {
    parts.add(Report.Chart.ofBars(figure, comparison.results().size()));
  }
}
