package org.upliftexplorer.study.days;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.CaseBook;

/**
 * Some scenarios of a long case, to be run day by day.
 *
 * @param notes from reading the case
 */
@API(status = API.Status.INTERNAL)
public record Study(CaseBook book, StudySettings settings, List<String> notes) {
  public Study {
    notes = List.copyOf(notes);
  }

  /** The case's title. */
  public String title() {
    return book.market().name().isEmpty() ? "Untitled case" : book.market().name();
  }

  public boolean hasSeveralScenarios() {
    return book.scenarios().size() > 1;
  }

  public String scenarioName(int scenario) {
    return book.scenarios().get(scenario).name();
  }

  public StudyPlan plan(int scenario) {
    return new StudyPlan(book.scenarios().get(scenario).market(), settings);
  }

  public List<StudyPlan> plans() {
    return IntStream.range(0, book.scenarios().size()).mapToObj(this::plan).toList();
  }

  /** By scenario, and then by day. No warm-up reaches back past the study's first day. */
  public List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    int length = Math.min(settings.days(), settings.blocks().days());
    for (int scenario = 0; scenario < book.scenarios().size(); scenario++) {
      for (int first = settings.firstDay(); first <= settings.lastDay(); first += length) {
        pieces.add(
            new Piece(
                pieces.size() + 1,
                scenario,
                first,
                Math.min(settings.lastDay(), first + length - 1),
                Math.min(settings.blocks().warmUpDays(), first - settings.firstDay())));
      }
    }
    return pieces;
  }

  /** "Piece 3 (High gas, days 31 to 60, after 2 warm-up days)". */
  public String describe(Piece piece) {
    return "Piece %s (%s%s%s)"
        .formatted(
            piece.number(),
            hasSeveralScenarios() ? Words.oneLine(scenarioName(piece.scenario())) + ", " : "",
            piece.days() == 1
                ? "day " + piece.firstDay()
                : "days " + piece.firstDay() + " to " + piece.lastDay(),
            piece.warmUpDays() == 0
                ? ""
                : ", after " + Words.count(piece.warmUpDays(), "warm-up day"));
  }

  /** Why it cannot run, if it cannot. */
  public Optional<String> problem() {
    return IntStream.range(0, book.scenarios().size())
        .boxed()
        .flatMap(
            k ->
                plan(k)
                    .problem()
                    .map(
                        cause ->
                            (hasSeveralScenarios()
                                    ? "Scenario \"" + Words.shorten(scenarioName(k), 40) + "\": "
                                    : "")
                                + cause)
                    .stream())
        .findFirst();
  }

  /**
   * The same, with the limits that suit a day with its look-ahead in the largest scenario. It must
   * have no {@link #problem}.
   */
  public Study withLimits(Function<Market, SearchLimits> limitsFor) {
    List<Market> days =
        plans().stream().map(plan -> plan.withLookAhead(settings.firstDay())).toList();
    return new Study(
        book,
        settings.withLimits(
            limitsFor.apply(days.stream().filter(Market::isLarge).findFirst().orElse(days.get(0)))),
        notes);
  }
}
