package org.upliftexplorer.ui.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;

/**
 * A case as it stands in the tables: text, which may be wrong. It never changes, so that undo is a
 * list of drafts.
 */
public final class CaseDraft {
  /** The text of a flag that is set. */
  static final String YES = "yes";

  /** The text of a flag that is not set, where a blank would mean something else. */
  static final String NO = "no";

  private final Map<Section, List<Map<Field, Entry>>> sections;
  private final int periods;

  CaseDraft(Map<Section, List<Map<Field, Entry>>> sections, int periods) {
    this.sections = sections;
    this.periods = periods;
  }

  public static CaseDraft of(Market market) {
    return of(market, new IdentityHashMap<>());
  }

  /**
   * The same, which shares the texts of the series that it has in common with a sound draft, as a
   * year has millions.
   */
  static CaseDraft of(Market market, CheckedDraft relative) {
    Market known = relative.market().orElseThrow();
    IdentityHashMap<Object, Entry> shared = new IdentityHashMap<>();
    for (Field field : Field.values()) {
      for (int row = 0; row < InputValues.rowCount(known, field.section()); row++) {
        if (InputValues.get(known, field, row) instanceof Series series && series.isPerPeriod()) {
          shared.put(series, relative.draft().entry(field, row));
        }
      }
    }
    return of(market, shared);
  }

  private static CaseDraft of(Market market, IdentityHashMap<Object, Entry> shared) {
    Map<Section, List<Map<Field, Entry>>> sections = new EnumMap<>(Section.class);
    for (Section section : Section.values()) {
      List<Map<Field, Entry>> rows = new ArrayList<>();
      for (int row = 0; row < InputValues.rowCount(market, section); row++) {
        Map<Field, Entry> entries = new EnumMap<>(Field.class);
        for (Field field : Field.of(section)) {
          Object value = InputValues.get(market, field, row);
          entries.put(
              field, requireNonNullElseGet(shared.get(value), () -> Entry.ofValue(field, value)));
        }
        rows.add(entries);
      }
      sections.put(section, rows);
    }
    return new CaseDraft(
        sections, Math.max(1, Math.min(market.periods(), MarketValidator.MAX_PERIODS)));
  }

  /** The number of periods in the tables: the last sound one that was typed. */
  public int periods() {
    return periods;
  }

  public int rowCount(Section section) {
    return rows(section).size();
  }

  public String text(Place place) {
    return entry(place.field(), place.row()).at(place.period());
  }

  public String name(Section table, int row) {
    return text(Place.of(Field.nameIn(table), row));
  }

  public boolean hasSameRows(Section table, CaseDraft other) {
    return rows(table).equals(other.rows(table));
  }

  public List<String> names(Section table) {
    Field field = Field.nameIn(table);
    return IntStream.range(0, rowCount(table)).mapToObj(row -> entry(field, row).at(0)).toList();
  }

  /** Whether an input has a value for each period. */
  public boolean varies(Field field, int row) {
    return entry(field, row).perPeriod();
  }

  /** Sets one period's text, or else one text for all periods. */
  public CaseDraft with(Place place, String text) {
    boolean whole = place.period() == Place.ALL_PERIODS;
    if (text.equals(text(place)) && !(whole && varies(place.field(), place.row()))) {
      return this;
    }
    CaseDraft changed =
        with(
            place.field(),
            place.row(),
            whole
                ? Entry.of(text)
                : entry(place.field(), place.row()).with(Map.of(place.period(), text), periods));
    Section section = place.field().section();
    if (place.field().kind() == Field.Kind.TEXT
        && place.field() == Field.nameIn(section)
        && !text.isEmpty()
        && !text(place).isEmpty()) {
      changed = References.afterRenaming(changed, section, text(place), text);
    }
    // Blocks and tiers take the place of plain numbers, which would otherwise be marked as
    // clashing.
    for (Field replaced : text.isEmpty() ? List.<Field>of() : place.field().replaces()) {
      changed = changed.with(replaced, place.row(), Entry.BLANK);
    }
    if (place.field() == Field.PERIODS
        && text.matches("[1-9]\\d{0,5}")
        && Integer.parseInt(text) <= MarketValidator.MAX_PERIODS) {
      return new CaseDraft(changed.sections, Integer.parseInt(text));
    }
    return changed;
  }

  /** Sets the texts of many periods of one input at once. */
  CaseDraft withPeriodTexts(Place input, Map<Integer, String> texts) {
    return with(input.field(), input.row(), entry(input.field(), input.row()).with(texts, periods));
  }

  CaseDraft withPeriods(int count) {
    return with(Place.of(Field.PERIODS), Integer.toString(count));
  }

  /** Gives an input a value for each period, or keeps its first period's value for all. */
  public CaseDraft withVarying(Field field, int row, boolean varying) {
    String text = entry(field, row).at(0);
    String first = text.isEmpty() && field.isYesOrNoSeries() ? YES : text;
    return varying == varies(field, row)
        ? this
        : with(field, row, new Entry(List.of(first), varying));
  }

  /** Gives each fixed demand a bid, so that it may go unserved. An injection cannot bid. */
  public CaseDraft withFixedDemandBidding(double bid) {
    CaseDraft draft = this;
    for (int row = 0; row < rowCount(Section.DEMANDS); row++) {
      Entry mw = entry(Field.DEMAND_MW, row);
      if (entry(Field.BID, row).at(0).isBlank()
          && IntStream.range(0, periods).noneMatch(t -> mw.at(t).startsWith("-"))) {
        draft = draft.with(Field.BID, row, Entry.ofValue(Field.BID, bid));
      }
    }
    return draft;
  }

  /** Takes the network away, with all that belongs to it. */
  public CaseDraft withoutNetwork() {
    CaseDraft draft = this;
    for (Section table :
        List.of(Section.BUSES, Section.LINES, Section.LINKS, Section.CONTINGENCIES)) {
      draft = draft.withRows(table, List::clear);
    }
    return draft.withAll(References.to(Section.BUSES), "");
  }

  /** Sets some fields to one text in every row. */
  CaseDraft withAll(List<Field> fields, String text) {
    CaseDraft draft = this;
    for (Field field : fields) {
      for (int row = 0; row < rowCount(field.section()); row++) {
        draft = draft.with(Place.of(field, row), text);
      }
    }
    return draft;
  }

  /** Adds a row with a fresh name and nothing else, which is not yet a sound one. */
  CaseDraft withBlankRow(Section table) {
    String name =
        switch (table) {
          case GENERATORS -> freshName("Unit", rowCount(table) + 1);
          case DEMANDS -> freshName("Buyer", rowCount(table) + 1);
          case CONTINGENCIES -> "";

          default -> freshName(Words.capitalize(table.noun()), rowCount(table) + 1);
        };
    return withRows(table, rows -> rows.add(Map.of(Field.nameIn(table), Entry.of(name))));
  }

  /** Puts a row in the place of another, or after the last. */
  CaseDraft withRow(Section table, int row, Map<Field, Entry> entries) {
    return withRows(
        table,
        rows -> {
          if (row < rows.size()) {
            rows.set(row, entries);
          } else {
            rows.add(entries);
          }
        });
  }

  /** Puts copies of some rows after the last of them, under fresh names. */
  public CaseDraft withCopies(Section table, List<Integer> indexes) {
    CaseDraft draft = this;
    int next = Collections.max(indexes);
    for (int row : indexes) {
      Map<Field, Entry> copy = new EnumMap<>(rows(table).get(row));
      copy.put(
          Field.nameIn(table),
          Entry.of(draft.freshName(name(table, row).replaceAll(" \\d+$", ""), 2)));
      int index = ++next;
      draft = draft.withRows(table, rows -> rows.add(index, copy));
    }
    return draft;
  }

  public CaseDraft withoutRows(Section table, List<Integer> indexes) {
    CaseDraft fewer =
        withRows(
            table,
            rows ->
                indexes.stream()
                    .sorted(Comparator.reverseOrder())
                    .forEach(row -> rows.remove((int) row)));
    return References.afterRemoving(
        fewer, table, indexes.stream().map(row -> name(table, row)).toList());
  }

  private String freshName(String stem, int firstNumber) {
    Set<String> taken = new HashSet<>();
    for (Section table : Section.tables()) {
      taken.addAll(names(table));
    }
    int number = firstNumber;
    while (taken.contains(stem + " " + number)) {
      number++;
    }
    return stem + " " + number;
  }

  private CaseDraft with(Field field, int row, Entry entry) {
    Map<Field, Entry> entries = new EnumMap<>(rows(field.section()).get(row));
    entries.put(field, entry);
    return withRows(field.section(), rows -> rows.set(row, entries));
  }

  private CaseDraft withRows(Section section, Consumer<List<Map<Field, Entry>>> change) {
    List<Map<Field, Entry>> rows = new ArrayList<>(rows(section));
    change.accept(rows);
    Map<Section, List<Map<Field, Entry>>> changed = new EnumMap<>(sections);
    changed.put(section, rows);
    return new CaseDraft(changed, periods);
  }

  private Entry entry(Field field, int row) {
    return rows(field.section()).get(row).getOrDefault(field, Entry.BLANK);
  }

  List<Map<Field, Entry>> rows(Section section) {
    return requireNonNull(sections.get(section));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CaseDraft that
        && periods == that.periods
        && sections.equals(that.sections);
  }

  @Override
  public int hashCode() {
    return sections.hashCode();
  }
}
