package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.StudyGrouping;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudyCautions;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.scenario.ScenarioMatrix;

/**
 * The report on one scenario of a study, with the others beside it. Its first page stands alone.
 */
@API(status = API.Status.INTERNAL)
public final class StudyReport {

  private static final int MOST_MAPS = 4;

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
            List.of(
                new Report.Fitted(
                    ShortReport.MOST_PAGES, room -> new StudyReport(view, room).write())));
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
              SampleTables.sample(view)));
    }
    if (view.results().study().hasSeveralScenarios()) {
      ScenarioMatrix matrix = view.results().matrix();
      for (Measure measure : Measure.values()) {
        tables.add(MatrixTable.of(matrix, measure, false, view.precision()));
      }
    }
    return tables;
  }

  private List<Report.Part> write() {
    parts.addAll(StudyFirstPage.of(view, room));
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

  private void addTotals() {
    parts.add(new Report.Heading("The totals and their ranges"));
    if (totals.rules().size() > StudyFirstPage.MOST_RULES_IN_FULL) {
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
      table(SampleTables.sample(view), "");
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
    table(MatrixTable.of(matrix, Measure.BUYERS_PAY, true, view.precision()), "");
    Stream.of(Measure.values())
        .forEach(measure -> table(MatrixTable.of(matrix, measure, false, view.precision()), ""));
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

  private void table(Table table, String note) {
    parts.add(room.excerpt(table, note));
  }
}
