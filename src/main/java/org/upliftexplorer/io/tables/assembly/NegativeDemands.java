package org.upliftexplorer.io.tables.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.Question.Option;
import org.upliftexplorer.io.tables.mapping.Remarks;
import org.upliftexplorer.io.tables.mapping.Topic;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;

/**
 * A demand below zero is an injection, unless it marks a missing value or only follows a rule of
 * signs.
 */
final class NegativeDemands {
  private static final String MARK = "-(1|9+|9+\\.9+|8888+|32767|32768)";

  /** An injection this many times a buyer's own peak is more likely a mark. */
  private static final double MOST_TIMES_THE_PEAK = 20;

  private final CaseInputs inputs;
  private final Remarks remarks;

  private NegativeDemands(Values values) {
    inputs = values.inputs;
    remarks = values.remarks;
  }

  static void settle(Values values) {
    new NegativeDemands(values).settle();
  }

  private void settle() {
    List<Place> places =
        IntStream.range(inputs.keptRows(Section.DEMANDS), inputs.rowCount(Section.DEMANDS))
            .mapToObj(buyer -> Place.of(Field.DEMAND_MW, buyer))
            .toList();
    // Demands that are one number each share a column, and so a rule of signs.
    boolean rowsAreReversed =
        places.stream()
            .map(this::series)
            .filter(mw -> !mw.isPerPeriod())
            .noneMatch(mw -> mw.at(0) > 0);
    List<Cell> reversed = new ArrayList<>();
    List<Cell> marks = new ArrayList<>();
    List<Cell> injections = new ArrayList<>();
    for (Place place : places) {
      Series mw = series(place);
      double peak = mw.stream().filter(Double::isFinite).max().orElse(0);
      Optional<Cell> first = firstCell(place, value -> value < 0);
      if (first.isEmpty()) {
        continue;
      }
      if (mw.isPerPeriod() ? peak <= 0 : rowsAreReversed) {
        reversed.add(first.get());
        if (remarks.answer(Topic.NEGATIVE_DEMAND).filter("injection"::equals).isEmpty()) {
          inputs.putSeries(place, mw.map(value -> 0.0 - value), cells(place, mw.size())::get);
        }
      } else {
        firstCell(place, value -> isMark(value, peak))
            .ifPresentOrElse(marks::add, () -> injections.add(first.get()));
      }
    }
    tellOfReversed(reversed);
    if (!marks.isEmpty() && remarks.answer(Topic.SUSPECT_DEMAND).isEmpty()) {
      remarks.ask(
          describe(marks)
              + " looks like a mark for a value that is missing. If it is one, put the demand in its place.",
          List.of(
              new Option(
                  "It is an injection that must be taken",
                  Mapping.of(Topic.SUSPECT_DEMAND, "injection"))));
    } else {
      injections.addAll(marks);
    }
    noteInjections(injections);
  }

  private void tellOfReversed(List<Cell> cells) {
    if (cells.isEmpty()) {
      return;
    }
    Optional<String> answer = remarks.answer(Topic.NEGATIVE_DEMAND);
    if (answer.isEmpty()) {
      remarks.ask(
          describe(cells)
              + " is of a demand that is never above zero. The table may write what is consumed with a minus sign.",
          List.of(
              new Option(
                  "It is consumed: reverse the sign",
                  Mapping.of(Topic.NEGATIVE_DEMAND, "reversed")),
              new Option(
                  "It is an injection that must be taken",
                  Mapping.of(Topic.NEGATIVE_DEMAND, "injection"))));
    } else if (answer.get().equals("reversed")) {
      remarks.note(describe(cells) + " is of a demand whose sign is reversed, as chosen.");
    } else {
      noteInjections(cells);
    }
  }

  private void noteInjections(List<Cell> cells) {
    if (!cells.isEmpty()) {
      remarks.note(
          describe(cells)
              + " is a demand below zero, which is read as an injection that must be taken.");
    }
  }

  private static boolean isMark(double mw, double peak) {
    return mw < 0
        && (Numbers.exact(mw).matches(MARK) || (peak > 0 && -mw > MOST_TIMES_THE_PEAK * peak));
  }

  private Optional<Cell> firstCell(Place place, DoublePredicate test) {
    Series mw = series(place);
    return IntStream.range(0, mw.size())
        .filter(t -> test.test(mw.at(t)))
        .boxed()
        .findFirst()
        .flatMap(t -> inputs.cell(place, t));
  }

  private List<Cell> cells(Place place, int count) {
    return IntStream.range(0, count).mapToObj(t -> inputs.cell(place, t).orElseThrow()).toList();
  }

  private Series series(Place place) {
    return inputs.series(place).orElse(Series.ZERO);
  }

  private static String describe(List<Cell> cells) {
    Cell first = cells.get(0);
    return first.where()
        + (cells.size() > 1
            ? ", and the like for " + Words.count(cells.size() - 1, "other buyer")
            : "")
        + ": "
        + first.quoted();
  }
}
