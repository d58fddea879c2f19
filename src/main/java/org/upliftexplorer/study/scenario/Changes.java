package org.upliftexplorer.study.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketAssembler;
import org.upliftexplorer.market.Place;

/**
 * What makes a scenario of a case: changes that are made in order, and so follow the case when it
 * is edited.
 */
@API(status = API.Status.INTERNAL)
public record Changes(List<Change> list) {
  public static final Changes NONE = new Changes(List.of());

  public Changes {
    list = List.copyOf(list);
  }

  /**
   * The outcome of making the changes.
   *
   * @param lines one for each change
   * @param invalid what is wrong with the market
   */
  public record Applied(Market market, List<Line> lines, List<String> invalid) {
    /** Why the scenario cannot be used, if it cannot. */
    public List<String> problems() {
      return faults().isEmpty() ? invalid : faults();
    }

    /** Each change that could not be made, with the cause. */
    public List<String> faults() {
      return IntStream.range(0, lines.size())
          .filter(k -> !lines.get(k).fault.isEmpty())
          .mapToObj(
              k -> "change %s (%s): %s".formatted(k + 1, lines.get(k).sentence, lines.get(k).fault))
          .toList();
    }

    public List<String> sentences() {
      return lines.stream().map(Line::sentence).toList();
    }
  }

  /** One change in words, and why it was passed over, or nothing. */
  public record Line(String sentence, String fault) {}

  public Applied applyTo(Market base) {
    List<Line> lines = new ArrayList<>();
    CaseValues values = values(base, lines);
    Market market = MarketAssembler.assemble(values);
    return new Applied(market, lines, values.problems(market));
  }

  public Changes plus(List<? extends Change> more) {
    return new Changes(Stream.concat(list.stream(), more.stream()).toList());
  }

  public Changes without(int index) {
    return new Changes(
        IntStream.range(0, list.size()).filter(k -> k != index).mapToObj(list::get).toList());
  }

  /**
   * These changes and those that lead on from them to an edited scenario. One that the edit
   * overrides is dropped.
   *
   * @param hint the arithmetic by which it was edited, if that is known
   */
  public Changes recording(Market base, Market edited, Operation.@Nullable Arithmetic hint) {
    CaseValues target = new CaseValues(edited);
    List<Change> fresh = Difference.between(outcome(base), target, hint);
    Changes kept =
        new Changes(
            list.stream()
                .filter(earlier -> fresh.stream().noneMatch(later -> overrides(later, earlier)))
                .toList());
    return kept.equals(this)
        ? plus(fresh)
        : kept.plus(Difference.between(kept.outcome(base), target, hint));
  }

  /** These changes if they still lead from one market to the other, and else new ones that do. */
  public Changes refitted(Market base, Market scenario) {
    Applied applied = applyTo(base);
    return applied.faults().isEmpty() && applied.market.equals(scenario)
        ? this
        : NONE.recording(base, scenario, null);
  }

  /** The same changes, for a case in which rows may have been renamed. */
  public Changes followingNames(Market before, Market after) {
    CaseValues from = new CaseValues(before);
    CaseValues to = new CaseValues(after);
    return new Changes(list.stream().map(change -> renamed(change, from, to)).toList());
  }

  private static Change renamed(Change change, CaseValues from, CaseValues to) {
    String who;
    try {
      who =
          Difference.renamed(Reach.of(change, from).get(0).table(), from, to)
              .getOrDefault(change.who(), change.who());
    } catch (Misfit e) {
      return change;
    }
    return change instanceof Change.Adjust adjust
        ? new Change.Adjust(
            who,
            adjust.table(),
            adjust.input(),
            adjust.operation(),
            adjust.value(),
            adjust.period())
        : change instanceof Change.Remove remove ? new Change.Remove(who, remove.table()) : change;
  }

  /** A row that the scenario adds is added afresh with each edit, so that it stays one change. */
  private boolean overrides(Change later, Change earlier) {
    if (!later.who().equals(earlier.who())) {
      return false;
    }
    boolean isAdded =
        list.stream()
            .anyMatch(each -> each instanceof Change.Add && each.who().equals(later.who()));
    return isAdded
        || !(later instanceof Change.Adjust now)
        || (earlier instanceof Change.Adjust then
            && now.operation() == Operation.SET
            && now.input().equals(then.input())
            && (now.period() == Place.ALL_PERIODS || now.period() == then.period()));
  }

  /** They pass through a market, so that a value and the blank that stands for it do not differ. */
  private CaseValues outcome(Market base) {
    return new CaseValues(applyTo(base).market);
  }

  private CaseValues values(Market base, List<Line> lines) {
    CaseValues values = new CaseValues(base);
    for (Change change : list) {
      String sentence = ChangeWords.of(change, values, base.periodWord());
      try {
        values = Editor.apply(change, values);
        lines.add(new Line(sentence, ""));
      } catch (Misfit e) {
        lines.add(new Line(sentence, requireNonNull(e.getMessage())));
      }
    }
    return values;
  }
}
