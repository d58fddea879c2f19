package org.upliftexplorer.study.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;

/** Crosses changes, so that three gas prices and two amounts of storage make six scenarios. */
@API(status = API.Status.INTERNAL)
public record Matrix(List<Axis> axes) {
  public static final int MOST_CELLS = 100;

  public Matrix {
    axes = List.copyOf(axes);
  }

  /** One input, and the numbers to try on it. */
  public record Axis(String who, String input, Operation operation, List<Double> amounts) {
    public Axis {
      amounts = amounts.stream().distinct().toList();
    }
  }

  /** One scenario's changes, and a name that can be typed on any keyboard. */
  public record Cell(String name, Changes changes) {}

  /** Why it cannot be used, if it cannot. */
  public Optional<String> problem() {
    double count =
        axes.stream().mapToDouble(axis -> axis.amounts.size()).reduce(1, (a, b) -> a * b);
    return Optional.of(
            "it makes %s scenarios, and a matrix may make at most %s"
                .formatted(Numbers.brief(count), MOST_CELLS))
        .filter(any -> count > MOST_CELLS);
  }

  /**
   * Every combination, with the last axis varying fastest. One that changes nothing is the case
   * itself, and is left out.
   */
  public List<Cell> cells(Market base) {
    List<List<Change.Adjust>> combinations = List.of(List.of());
    for (Axis axis : axes) {
      combinations =
          combinations.stream()
              .flatMap(
                  earlier ->
                      axis.amounts.stream()
                          .map(
                              amount ->
                                  Stream.concat(
                                          earlier.stream(),
                                          Stream.of(
                                              new Change.Adjust(
                                                  axis.who, axis.input, axis.operation, amount)))
                                      .toList()))
              .toList();
    }
    CaseValues values = new CaseValues(base);
    return combinations.stream()
        .map(
            all ->
                new Cell(
                    all.stream()
                        .map(change -> name(change, values, base))
                        .collect(Collectors.joining(", "))
                        .replace('×', 'x'),
                    Changes.NONE.plus(all.stream().filter(change -> !change.isNeutral()).toList())))
        .filter(cell -> !cell.changes.list().isEmpty())
        .toList();
  }

  /** "Gas × 1.3". The input is named too where the name alone would not tell the axes apart. */
  private String name(Change.Adjust change, CaseValues values, Market base) {
    boolean alone =
        !change.who().isEmpty()
            && axes.stream().filter(axis -> axis.who.equals(change.who())).count() == 1;
    return alone
        ? Words.capitalize(change.who()) + " " + change.arithmetic().orElseThrow().words()
        : ChangeWords.of(change, values, base.periodWord());
  }
}
