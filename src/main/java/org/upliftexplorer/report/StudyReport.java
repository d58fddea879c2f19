package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.StudyGrouping;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.days.Gains;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudyCautions;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.study.firmness.Estimate;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.firmness.Standings;
import org.upliftexplorer.study.scenario.ScenarioMatrix;
import org.upliftexplorer.tolerance.Money;

/**
 * The report on one scenario of a study, with the others beside it. Its first page stands alone.
 */
@API(status = API.Status.INTERNAL)
public final class StudyReport {
  private static final int MOST_PAGES = 12;

  /** With more rules than this, the first page has only what buyers pay. */
  private static final int MOST_RULES_IN_FULL = 6;

  private static final int MOST_MAPS = 4;
  private static final int MOST_COLUMNS = 8;

  private final StudyView view;
  private final StudyTotals totals;
  private final Study study;
  private final Room room;
  private final List<Report.Part> parts = new ArrayList<>();

  private StudyReport(StudyView view, Room room) {
    this.view = view;
    this.room = room;
    totals = view.totals();
    study = view.results().study();
  }

  /** A spreadsheet gets its tables with every row. */
  public static Report of(StudyView view) {
    List<Report.Part> parts =
        new ArrayList<>(
            List.of(new Report.Fitted(MOST_PAGES, room -> new StudyReport(view, room).write())));
    wholeTables(view).forEach(table -> parts.add(new Report.Data(table)));
    return new Report(view.results().study().title(), parts);
  }

  private static List<Table> wholeTables(StudyView view) {
    List<Table> tables =
        new ArrayList<>(
            List.of(
                new Table(
                    "About the study",
                    List.of(Table.Column.text("Note")),
                    Stream.of(List.of(view.caption()), view.sentences(), view.verdicts())
                        .flatMap(List::stream)
                        .map(List::<Object>of)
                        .toList())));
    if (view.hasRules()) {
      tables.add(StandingTables.totals(view, List.of(Measure.values())));
      StudyGrouping.offeredFor(view.market())
          .forEach(grouping -> tables.add(GroupTables.gains(view, grouping, GroupTables.ALL)));
      tables.addAll(
          List.of(
              GroupTables.concentration(view),
              GroupTables.margins(view),
              StandingTables.sample(view)));
    }
    if (view.results().study().hasSeveralScenarios()) {
      Stream.of(Measure.values())
          .forEach(
              measure ->
                  tables.add(
                      StandingTables.scenarios(
                          view.results().matrix(), measure, false, view.precision())));
    }
    return tables;
  }

  private List<Report.Part> write() {
    addFirstPage();
    parts.add(new Report.Contents());
    if (view.hasRules()) {
      addTotals();
      addPrices();
      addUplift();
      addGains();
      addMargins();
    }
    if (study.hasSeveralScenarios()) {
      addScenarios();
    }
    addMethod();
    return parts;
  }

  private void addFirstPage() {
    Market market = view.market();
    paragraph(
        (study.hasSeveralScenarios()
                ? "This page is about the scenario %s, one of %s. "
                    .formatted(
                        Room.name(study.scenarioName(view.scenario())),
                        study.book().scenarios().size())
                : "")
            + "The system has %s%s. "
                .formatted(
                    Words.count(market.sellers().size(), "seller"),
                    market.hasSeveralBuses()
                        ? " on " + Numbers.brief(market.network().busCount()) + " buses"
                        : "")
            + Words.shorten(String.join(" ", view.sentences()), 1500));
    if (!market.description().isBlank()) {
      parts.add(new Report.Note(Words.shorten(market.description(), 300)));
    }
    if (!view.hasRules()) {
      return;
    }
    List<PricingRule> rules = totals.rules();
    if (rules.size() > 1 && rules.size() <= MOST_RULES_IN_FULL) {
      List<String> changes =
          rules.stream()
              .filter(rule -> !rule.equals(view.reference()))
              .map(rule -> change(rule) + owners(rule))
              .toList();
      parts.add(new Report.Paragraph("What each rule would change", changes.get(0)));
      changes.stream().skip(1).forEach(this::paragraph);
    }
    table(
        StandingTables.totals(
            view,
            rules.size() <= MOST_RULES_IN_FULL
                ? List.of(Measure.values())
                : List.of(Measure.BUYERS_PAY)),
        "Buyers pay is the bill at the rule's prices, with all uplift. Make-whole is the sum of the losses that those prices leave each day. Lost opportunity is what everyone would gain by choosing their own schedules at them. A difference is firm if the two ranges do not overlap.");
    parts.add(
        new Report.Paragraph(
            "How firm it is", Words.shorten(String.join(" ", view.verdicts()), 1500)));
    parts.add(
        new Report.Note(
            Words.shorten(
                rules.stream()
                    .map(rule -> Room.name(rule.label()) + ": " + rule.fullName() + ".")
                    .collect(Collectors.joining(" ")),
                700)));
  }

  /** "With ELMP in place of LMP, buyers pay $500 more, and make-whole is $200 less." */
  private String change(PricingRule rule) {
    Standings standings = totals.standings();
    Function<Measure, String> difference =
        measure -> {
          Estimate own = standings.of(rule, measure);
          Estimate base = standings.of(view.reference(), measure);
          double more = own.value() - base.value();
          return Math.abs(more) < Money.HALF_CENT
              ? "the same"
              : view.money(Math.abs(more))
                  + (more > 0 ? " more" : " less")
                  + (own.isApartFrom(base) ? "" : " (not firm)");
        };
    return "With %s in place of %s, buyers pay %s, and make-whole is %s."
        .formatted(
            Room.name(rule.label()),
            Room.name(view.reference().label()),
            difference.apply(Measure.BUYERS_PAY),
            difference.apply(Measure.MAKE_WHOLE));
  }

  /** Who among the sellers gains most, and who loses most. */
  private String owners(PricingRule rule) {
    Map<String, List<Participant>> sellers =
        StudyGrouping.ofSellers(view.market()).of(view.market());
    sellers.values().removeIf(members -> members.get(0).isBuyer());
    ToDoubleFunction<Gains> gain = row -> row.byRule().get(totals.rules().indexOf(rule));
    List<Gains> rising =
        Gains.of(totals, sellers, view.reference()).stream()
            .filter(row -> sellers.containsKey(row.group()))
            .sorted(Comparator.comparingDouble(gain))
            .toList();
    List<String> ends = new ArrayList<>();
    for (int sign : List.of(1, -1)) {
      Gains end = rising.get(sign > 0 ? rising.size() - 1 : 0);
      if (sign * gain.applyAsDouble(end) >= Money.HALF_CENT) {
        ends.add(
            "%s %s most (%s)"
                .formatted(
                    Room.name(end.group()),
                    sign > 0 ? "gains" : "loses",
                    view.money(sign * gain.applyAsDouble(end))));
      }
    }
    return ends.isEmpty() ? "" : " Among sellers, " + Words.list(ends, "and") + ".";
  }

  private void addTotals() {
    parts.add(new Report.Heading("The totals and their ranges"));
    if (totals.rules().size() > MOST_RULES_IN_FULL) {
      table(StandingTables.totals(view, List.of(Measure.MAKE_WHOLE, Measure.LOST_OPPORTUNITY)), "");
    }
    Stream.of(Measure.values())
        .limit(room.isAmple() ? 3 : 1)
        .forEach(
            measure ->
                parts.add(
                    Report.Chart.ofBars(
                        view.ranges(measure), Math.min(24, totals.rules().size()))));
    if (!totals.sample().isEmpty()) {
      table(StandingTables.sample(view), "");
    }
  }

  private void addPrices() {
    parts.add(new Report.Heading("Prices"));
    parts.add(new Report.Chart(view.durations()));
    totals.rules().stream()
        .limit(Math.min(MOST_MAPS, room.rows()))
        .forEach(rule -> parts.add(new Report.Chart(view.priceMap(rule), 150)));
  }

  private void addUplift() {
    parts.add(new Report.Heading("Uplift"));
    parts.add(
        new Report.Chart(
            view.calendar(Measure.MAKE_WHOLE),
            totals.plan().settings().days() > 70 || totals.rules().size() > 4 ? 400 : 150));
    table(GroupTables.concentration(view), "");
  }

  private void addGains() {
    if (totals.rules().size() > 1) {
      parts.add(new Report.Heading("Who gains and who loses"));

      List<StudyGrouping> groupings = StudyGrouping.offeredFor(view.market());
      parts.add(new Report.Chart(view.gains(groupings.get(0)), 330));
      paragraph(
          GroupTables.GAINS_NOTE
              + " These figures have no range of their own, and are no firmer than the totals.");
      groupings.forEach(
          grouping ->
              table(
                  GroupTables.gains(view, grouping, room.rows()),
                  grouping == StudyGrouping.ZONE ? StudyGrouping.zoneNote(view.market()) : ""));
    }
  }

  private void addMargins() {
    parts.add(new Report.Heading("The signal to invest"));
    parts.add(new Report.Chart(view.margins(), 380));
    paragraph(GroupTables.marginsNote(totals));
    table(GroupTables.margins(view), "");
  }

  private void addScenarios() {
    ScenarioMatrix matrix = view.results().matrix();
    parts.add(new Report.Heading("Scenarios"));
    Map<String, List<String>> changes = study.book().changesInWords();
    for (String name : study.book().names().stream().skip(1).limit(room.rows()).toList()) {
      List<String> sentences = changes.getOrDefault(name, List.of("A whole case of its own"));
      parts.add(
          new Report.Note(
              room.text(
                  Room.name(name)
                      + ". "
                      + (sentences.isEmpty() ? "No change" : String.join("; ", sentences))
                      + ".")));
    }
    if (!matrix.caution().isEmpty()) {
      paragraph(matrix.caution());
    }
    table(StandingTables.scenarios(matrix, Measure.BUYERS_PAY, true, view.precision()), "");
    Stream.of(Measure.values())
        .forEach(
            measure ->
                table(StandingTables.scenarios(matrix, measure, false, view.precision()), ""));
  }

  private void addMethod() {
    parts.add(new Report.Heading("Method"));
    paragraph(
        "Each day's commitment is found with its look-ahead. Every rule then prices and settles that day alone, and the next day begins where it ends. Offers are the true costs under every rule, so the study shows no change in how anyone would bid or invest.");
    paragraph(StudyCautions.SCALING);
    totals.rules().stream()
        .limit(2L * room.rows())
        .forEach(
            rule ->
                parts.add(
                    new Report.Note(
                        room.text(rule.label() + ": " + rule.fullName() + ". " + rule.summary()))));
    Words.firstFew(study.notes(), room.rows())
        .forEach(note -> parts.add(new Report.Note("From reading the case: " + room.text(note))));
    parts.add(
        new Report.Note(
            "Written by %s %s. The study's folder has every day's figures as CSV files."
                .formatted(Product.NAME, Product.version())));
  }

  private void paragraph(String text) {
    parts.add(new Report.Paragraph(text));
  }

  /** Where room is short, it keeps fewer rows, and only the columns that fit across a page. */
  private void table(Table table, String note) {
    int mostRows = Math.max(MOST_RULES_IN_FULL * Measure.values().length, 4 * room.rows());
    int width =
        room.isAmple() ? table.columns().size() : Math.min(MOST_COLUMNS, table.columns().size());
    Table narrower =
        new Table(
            table.title(),
            table.columns().subList(0, width),
            table.rows().stream().map(row -> row.subList(0, width)).toList());
    parts.add(
        new Room(mostRows / 2)
            .firstRows(
                narrower,
                Table.Column::format,
                (width < table.columns().size() ? "The workbook has the other columns. " : "")
                    + note));
  }
}
