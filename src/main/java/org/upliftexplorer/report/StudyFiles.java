package org.upliftexplorer.report;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.StudyGrouping;
import org.upliftexplorer.io.AtomicFile;
import org.upliftexplorer.io.SavedDay;
import org.upliftexplorer.io.StudyFolder;
import org.upliftexplorer.market.StartTime;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.days.DayFigures;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudyPlan;
import org.upliftexplorer.study.days.StudyResults;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.study.days.YearlyMargin;
import org.upliftexplorer.study.firmness.Estimate;
import org.upliftexplorer.study.firmness.Firmness;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.firmness.Standings;

/**
 * A finished study's results as tidy CSV files: one table in each, with one row of headings and a
 * row for each observation.
 */
@API(status = API.Status.INTERNAL)
public final class StudyFiles {
  private static final List<String> MEASURES =
      Stream.of(Measure.values()).map(Measure::id).toList();

  private final StudyFolder folder;
  private final StudyResults results;

  private StudyFiles(StudyFolder folder, StudyResults results) {
    this.folder = folder;
    this.results = results;
  }

  /** Gives one scenario's rows. */
  private interface Rows {
    void of(int scenario, Consumer<List<?>> row) throws IOException;
  }

  /** Writes them into the study's folder. Only one day's participants are in memory at a time. */
  public static void write(StudyFolder folder, StudyResults results) throws IOException {
    StudyFiles files = new StudyFiles(folder, results);
    files.write("totals.csv", join(List.of("rule", "days", "servedMwh"), MEASURES), files::totals);
    files.write("ranges.csv", List.of("rule", "figure", "value", "low", "high"), files::ranges);
    files.write(
        "margins.csv",
        List.of(
            "rule",
            "group",
            "days",
            "mw",
            "fromPricesPerMwYear",
            "fromSidePaymentsPerMwYear",
            "fixedCostPerMwYear"),
        files::margins);
    files.write(
        "days.csv",
        List.of("day", "start", "status", "productionCost", "gap", "unservedMwh", "message"),
        files::days);
    files.write(
        "rules.csv",
        join(List.of("day", "rule", "servedMwh"), MEASURES, List.of("compared")),
        files::rules);
    files.write("prices.csv", List.of("day", "rule", "period", "start", "price"), files::prices);
    files.write(
        "schedules.csv",
        join(List.of("day", "schedule", "rule", "productionCost", "meanPrice"), MEASURES),
        files::schedules);
    files.write(
        "participants.csv",
        List.of(
            "day",
            "rule",
            "participant",
            "kind",
            "technology",
            "bus",
            "profitBeforeUplift",
            "payment",
            "charge",
            "lostOpportunity",
            "socialized"),
        files::participants);
  }

  private void totals(int scenario, Consumer<List<?>> row) {
    StudyTotals totals = results.scenarios().get(scenario);
    totals
        .rules()
        .forEach(
            rule ->
                row.accept(
                    join(
                        List.of(
                            rule.id(),
                            totals.compared().size(),
                            totals.sum(rule, DayFigures.Rule::servedMwh)),
                        sums(measure -> totals.sum(rule, day -> day.of(measure))))));
  }

  private void ranges(int scenario, Consumer<List<?>> row) {
    Standings standings = results.scenarios().get(scenario).standings();
    for (PricingRule rule : standings.rules()) {
      for (Measure measure : Measure.values()) {
        Estimate estimate = standings.of(rule, measure);
        row.accept(
            join(
                List.of(rule.id(), measure.id(), estimate.value()),
                estimate
                    .range()
                    .<List<?>>map(range -> List.of(range.low(), range.high()))
                    .orElse(List.of("", ""))));
      }
    }
  }

  private void margins(int scenario, Consumer<List<?>> row) {
    StudyTotals totals = results.scenarios().get(scenario);
    for (YearlyMargin margin :
        YearlyMargin.of(totals, StudyGrouping.ofSellers(totals.market()).of(totals.market()))) {
      for (int k = 0; k < totals.rules().size(); k++) {
        row.accept(
            List.of(
                totals.rules().get(k).id(),
                margin.group(),
                totals.compared().size(),
                margin.mw(),
                margin.fromPrices().get(k),
                margin.fromSidePayments().get(k),
                margin.fixedCost().isPresent() ? margin.fixedCost().getAsDouble() : ""));
      }
    }
  }

  private void days(int scenario, Consumer<List<?>> row) {
    for (DayFigures day : results.scenarios().get(scenario).days()) {
      row.accept(
          join(
              List.of(day.number(), start(scenario, day, 0), day.status()),
              day.isSolved()
                  ? List.of(
                      day.productionCost(),
                      Double.isFinite(day.gap()) ? day.gap() : "",
                      day.unservedMwh(),
                      "")
                  : List.of("", "", "", day.message())));
    }
  }

  private void rules(int scenario, Consumer<List<?>> row) {
    StudyTotals totals = results.scenarios().get(scenario);
    for (DayFigures day : totals.days()) {
      day.rules()
          .forEach(
              (id, rule) ->
                  row.accept(
                      join(
                          List.of(day.number(), id, rule.servedMwh()),
                          sums(rule::of),
                          List.of(totals.compared().contains(day) ? 1 : 0))));
    }
  }

  private void prices(int scenario, Consumer<List<?>> row) {
    for (DayFigures day : results.scenarios().get(scenario).days()) {
      day.rules()
          .forEach(
              (id, rule) ->
                  IntStream.range(0, rule.prices().size())
                      .forEach(
                          t ->
                              row.accept(
                                  List.of(
                                      day.number(),
                                      id,
                                      t + 1,
                                      start(scenario, day, t),
                                      rule.prices().at(t)))));
    }
  }

  private void schedules(int scenario, Consumer<List<?>> row) {
    for (DayFigures day : results.scenarios().get(scenario).days()) {
      List<Firmness.Priced> schedules = day.firmness().map(Firmness::schedules).orElse(List.of());
      IntStream.range(0, schedules.size())
          .forEach(
              k ->
                  schedules
                      .get(k)
                      .rules()
                      .forEach(
                          (id, figures) ->
                              row.accept(
                                  join(
                                      List.of(
                                          day.number(),
                                          k + 1,
                                          id,
                                          schedules.get(k).productionCost(),
                                          figures.meanPrice()),
                                      sums(figures::of)))));
    }
  }

  private void participants(int scenario, Consumer<List<?>> row) throws IOException {
    StudyTotals totals = results.scenarios().get(scenario);
    for (DayFigures day : totals.days()) {
      SavedDay saved =
          folder
              .read(scenario, day.number())
              .orElseThrow(() -> new IOException("the file of day " + day.number() + " has gone"));
      folder
          .figures(scenario, saved)
          .rules()
          .forEach(
              (id, rule) ->
                  totals
                      .market()
                      .participants()
                      .forEach(
                          each -> {
                            DayFigures.Earnings money =
                                requireNonNull(rule.participants().get(each.name()));
                            row.accept(
                                List.of(
                                    day.number(),
                                    id,
                                    each.name(),
                                    each.isBuyer()
                                        ? "demand"
                                        : each instanceof Storage ? "storage" : "generator",
                                    each.technology(),
                                    each.bus(),
                                    money.profitBeforeUplift(),
                                    money.payment(),
                                    money.charge(),
                                    money.lostOpportunity(),
                                    money.socialized()));
                          }));
    }
  }

  private String start(int scenario, DayFigures day, int period) {
    StudyPlan plan = results.scenarios().get(scenario).plan();
    return plan.market()
        .startOf(plan.day(day.number()).firstPeriod() + period)
        .map(StartTime::toString)
        .orElse("");
  }

  /** With several scenarios, each row begins with the name of its own. */
  private void write(String name, List<?> headings, Rows rows) throws IOException {
    Study study = results.study();
    AtomicFile.write(
        folder.path().resolve(name),
        out -> {
          if (needsMark()) {
            out.write("\uFEFF".getBytes(UTF_8));
          }
          try (CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(out, UTF_8))) {
            BiConsumer<String, List<?>> record =
                (first, cells) ->
                    csv.writeRecord(
                        join(study.hasSeveralScenarios() ? List.of(first) : List.of(), cells)
                            .stream()
                            .map(CsvTables::cell)
                            .toList());
            record.accept("scenario", headings);
            for (int scenario = 0; scenario < results.scenarios().size(); scenario++) {
              String scenarioName = study.scenarioName(scenario);
              rows.of(scenario, cells -> record.accept(scenarioName, cells));
            }
          } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
          }
        });
  }

  /**
   * Excel garbles names beyond ASCII without a byte-order mark, and R may take one for part of a
   * heading.
   */
  private boolean needsMark() {
    Study study = results.study();
    return !Stream.of(
            study.settings().rules().stream(),
            study.book().names().stream().filter(any -> study.hasSeveralScenarios()),
            study.book().markets().stream()
                .flatMap(market -> market.participants().stream())
                .map(each -> each.name() + each.technology() + each.bus()))
        .flatMap(names -> names)
        .allMatch(US_ASCII.newEncoder()::canEncode);
  }

  private static List<Double> sums(ToDoubleFunction<Measure> sum) {
    return List.copyOf(Measure.each(sum).values());
  }

  private static List<?> join(List<?>... parts) {
    return Stream.of(parts).flatMap(List::stream).toList();
  }
}
