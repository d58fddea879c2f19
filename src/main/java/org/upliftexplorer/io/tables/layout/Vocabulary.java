package org.upliftexplorer.io.tables.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.UnitWords;
import org.upliftexplorer.io.tables.time.Stamp;
import org.upliftexplorer.market.Choice;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;

/** What the words of a heading say, before its values are looked at. They are in headings.txt. */
public final class Vocabulary {
  private static final Map<String, String> REASONS =
      Map.of(
          "-description",
          "descriptions",
          "-investment",
          "costs and data for investment",
          "-emissions",
          "emissions, which have no price here",
          "-statistics",
          "statistics",
          "-unheld",
          "data on storage that a case cannot hold",
          "-ac",
          "data that DC power flow does not use");
  private static final Map<Field, String> SETTINGS =
      Map.of(
          Field.RESERVE_MW,
          "|reserves|spinningreserve|reserverequirement",
          Field.PERIODS,
          "|hours",
          Field.START,
          "|startdate",
          Field.BASE_MVA,
          "|sbase|mvabase",
          Field.VALUE_OF_LOST_LOAD,
          "|voll");

  private static final List<Term> TERMS = new ArrayList<>();
  private static final List<Term> IRRELEVANT = new ArrayList<>();

  private record Term(List<String> tables, String meaning, Pattern pattern) {}

  /**
   * What a heading says.
   *
   * @param name the words that name the role, flattened
   * @param unit the unit's words; nothing if it has none; a question mark if they are not known
   */
  public record Match(Role role, String name, String unit) {
    /** Whether it states no unit, or one that its role can have. */
    public boolean unitFits() {
      return unit.isEmpty() || role.unitSpelt(unit).isPresent();
    }
  }

  static {
    try (InputStream in = requireNonNull(Vocabulary.class.getResourceAsStream("headings.txt"))) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .forEach(line -> add(line.split(" +", 3)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Vocabulary() {}

  private static void add(String[] parts) {
    String pattern =
        "(?:unit|generator|gen|plant|thermal|net)??(?<name>%s)(?:in(?=.))?(?<unit>%s)"
            .formatted(parts[2], UnitWords.RUN);
    (parts[1].startsWith("-") ? IRRELEVANT : TERMS)
        .add(new Term(List.of(parts[0].split(",", -1)), parts[1], Pattern.compile(pattern)));
  }

  /**
   * Of the roles that fit, one whose unit fits too, and then the one that uses the most letters.
   */
  public static Optional<Match> match(TableKind kind, Heading heading) {
    String flat = heading.flat();
    return TERMS.stream()
        .filter(term -> term.tables.contains(kind.id()))
        .flatMap(term -> match(term, flat, heading).stream())
        .max(Comparator.comparing(Match::unitFits).thenComparing(match -> match.name.length()))
        .or(() -> byUnitAlone(kind, heading))
        .map(match -> kind == TableKind.STORAGE ? ofStore(match) : match);
  }

  /** A store's size in MWh is the energy that it holds, and not its power. */
  private static Match ofStore(Match match) {
    boolean ofLevel = match.name.endsWith("level");
    boolean ofEnergy = ofLevel || match.unit.matches("[kmg]wh");
    Role role =
        switch (match.role) {
          case MAXIMUM, TOTAL_CAPACITY -> ofLevel ? Role.MAX_LEVEL : Role.ENERGY;
          case MINIMUM -> Role.MIN_LEVEL;
          default -> match.role;
        };
    return ofEnergy ? new Match(role, match.name, match.unit) : match;
  }

  private static Optional<Match> match(Term term, String flat, Heading heading) {
    Matcher found = term.pattern.matcher(flat);
    if (!found.matches()) {
      return Optional.empty();
    }
    Role role = Choice.byId(Role.values(), term.meaning).orElseThrow();
    String trailing = UnitWords.read(found.group("unit")).orElse("?");
    if (role == Role.NAME
        && term.tables.equals(List.of(TableKind.STORAGE.id()))
        && heading.unit().isPresent()) {
      // "Battery" names a row, but "Battery (MWh)" is its size.
      return Optional.empty();
    } else if (!role.hasUnit() && role != Role.INITIALLY_ON) {
      // A bracket says nothing of a name or a time, but "Unit kW" is no name.
      return Optional.of(new Match(role, found.group("name"), ""))
          .filter(any -> found.group("unit").isEmpty() || role == Role.REACTANCE);
    }
    String inBracket = heading.bracket().isEmpty() ? "" : heading.unit().orElse("?");
    return Optional.of(
        new Match(role, found.group("name"), inBracket.isEmpty() ? trailing : inBracket));
  }

  /** Headings such as "MW" and "$/MMBtu". */
  private static Optional<Match> byUnitAlone(TableKind kind, Heading heading) {
    return UnitWords.read(heading.text())
        .filter(
            unit ->
                unit.matches(
                    kind == TableKind.STORAGE
                        ? "[kmg]wh?|per[km]wh"
                        : "[kmg]w|per[km]wh|permmbtu|pergj"))
        .flatMap(
            unit ->
                Stream.of(Role.MAXIMUM, Role.DEMAND, Role.MARGINAL_COST, Role.BID, Role.FUEL_PRICE)
                    .filter(role -> kind != TableKind.SERIES && role.suits(kind))
                    .filter(role -> role.unitSpelt(unit).isPresent())
                    .filter(
                        role ->
                            unit.startsWith("per") != (role == Role.MAXIMUM || role == Role.DEMAND))
                    .map(role -> new Match(role, "", unit))
                    .findFirst());
  }

  public static Optional<Role> role(TableKind kind, String heading) {
    return match(kind, Heading.of(heading)).map(Match::role);
  }

  /** The part of a date or time that a heading names, if the cell below it could be one. */
  public static Optional<Role> timeRole(Cell heading, Cell below) {
    // "Start" is also a cost, "From" a bus, and "HR" a heat rate.
    boolean twoFaced = Heading.of(heading.text()).flat().matches("start|from|to|end|sp|hr|h");
    return role(TableKind.SERIES, heading.text())
        .filter(
            role ->
                Stamp.parse(below.text()).isPresent()
                    || (twoFaced
                        ? role == Role.HOUR && below.text().matches("[01]")
                        : below.isNumber()
                            || Stamp.isLabel(below.text())
                            || Stamp.isDayOrMonth(below.text())));
  }

  /** What a column holds, if that cannot change a price. */
  public static Optional<String> irrelevance(TableKind kind, Heading heading) {
    String whole = UnitWords.flat(heading.text());
    // "CO2 ($/MWh)" is a cost, whatever its name says.
    boolean inMoney =
        UnitWords.flat(heading.bracket()).matches(".*(usd|eur|gbp).*(mwh|t|ton|tonne|co2)");
    List<String> forms =
        inMoney && !whole.contains("capex") ? List.of(whole) : List.of(heading.flat(), whole);
    return IRRELEVANT.stream()
        .filter(term -> term.tables.contains(kind.id()))
        .filter(term -> forms.stream().anyMatch(form -> term.pattern.matcher(form).matches()))
        .map(term -> REASONS.getOrDefault(term.meaning, ""))
        .findFirst();
  }

  /** A setting of the case or of the DPA. */
  public static Optional<Field> setting(String label) {
    String flat = UnitWords.flat(label.replaceFirst("(?s)[(\\[].*", ""));
    return Stream.of(Section.CASE, Section.DPA)
        .flatMap(section -> Field.of(section).stream())
        .filter(
            field ->
                flat.matches(
                    "(dpa)?(%s|%s%s)%s"
                        .formatted(
                            UnitWords.flat(field.key()),
                            UnitWords.flat(field.label()),
                            SETTINGS.getOrDefault(field, ""),
                            field.unit("").isEmpty() ? "" : UnitWords.RUN)))
        .findFirst();
  }
}
