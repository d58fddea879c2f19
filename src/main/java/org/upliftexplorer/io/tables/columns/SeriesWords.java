package org.upliftexplorer.io.tables.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Heading;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.UnitWords;

/**
 * The words of a series' heading, and what they suggest.
 *
 * @param words the heading's, or the table's title's if the heading says only "value"
 * @param context the title's
 * @param unit the words of the unit that either states, or nothing
 */
record SeriesWords(List<String> words, List<String> context, String unit) {
  static final Set<String> LOAD = set("load loads demand demands consumption last verbrauch");
  static final Set<String> FILLER =
      set(
          "value values mw kw gw mwh kwh gwh in of the hourly data series profile profiles electricity electric elec power energy p set sheet");
  static final Set<String> TOTAL =
      set(
          "total totals sum system systemwide statewide nationwide national all overall aggregate combined grand subtotal gesamt summe");
  static final Set<String> VARIANT =
      set(
          "forecast forecasts forecasted forecasting fcst fc predicted prediction projected expected planned scheduled estimated estimate actual actuals observed measured metered realized realised historical adjusted da dam rt rtm day ahead dayahead real time realtime intraday net gross residual high low medium mid base scenario prognose ist");
  static final Set<String> AVAILABLE =
      set(
          "availability available avail cf factor factors pu variability capacity cap max maximum pmax");
  static final Set<String> OUTPUT =
      set("output generation gen production supply feed infeed feedin");
  static final Set<String> MINIMUM = set("min minimum pmin");
  static final Set<String> PRICE =
      set("price prices cost costs marginal offer mc tariff lmp lmps lbmp smp mcp rrp spot preis");
  static final Set<String> OBSERVED =
      set(
          "lmp lmps lbmp smp mcp rrp spot market clearing wholesale ahead da dam rt real electricity system historical observed actual");
  static final Set<String> WEATHER =
      set(
          "temp temperature temperatures temperatur bulb drybulb dew dewpoint humidity irradiance radiation ghi dni speed windspeed precipitation rainfall cloud hdd cdd celsius fahrenheit degc degf");
  static final Set<String> SOURCES =
      set(
          "hydro nuclear coal lignite gas oil biomass geothermal thermal storage battery renewable renewables vre res heat hydrogen natural");
  static final Set<String> OTHER =
      set(
          "import imports export exports interchange exchange flow flows inflow loss losses curtailment curtailed emissions co carbon outage outages weight weights probability frequency error shed mvar reactive ratio share index id");
  static final Set<String> RESERVE = set("reserve reserves spinning spin requirement req");

  static final Set<String> RESERVE_NOUNS = set("reserve reserves requirement req");
  static final Set<String> SERVICES = set("reg regulation regulating flex afrr mfrr frr fcr");
  static final Set<String> UP = set("up upward upwards raise");
  static final Set<String> DOWN = set("down dn downward downwards lower");

  private static final Set<String> ATTRIBUTES =
      union(
          LOAD,
          FILLER,
          VARIANT,
          AVAILABLE,
          OUTPUT,
          MINIMUM,
          PRICE,
          set("bid fuel operating no per usd eur mmbtu gj bus node at"));
  private static final int MOST_STRIPPED = 6;

  /** A way to read a heading: whose it is, and what the other words say of it. */
  record Split(String owner, List<String> attribute) {
    boolean says(Set<String> some) {
      return attribute.stream().anyMatch(some::contains);
    }
  }

  static SeriesWords of(Table table, Column column) {
    Heading heading = column.heading();
    List<String> own = Heading.words(heading.withoutUnit().replaceAll("(?i)([kmg])w", "$1w"));
    List<String> context = Heading.words(table.title());
    String unit =
        heading
            .unit()
            .filter(words -> !words.isEmpty() && !heading.bracket().matches("\\d+"))
            .or(() -> unitIn(heading.name()))
            .or(() -> unitIn(table.title()))
            .orElse("");
    return new SeriesWords(
        FILLER.containsAll(own) ? Stream.concat(context.stream(), own.stream()).toList() : own,
        context,
        unit);
  }

  private static Optional<String> unitIn(String text) {
    String flat = UnitWords.flat(text);
    return Stream.of("permwh", "perkwh", "permmbtu", "pergj", "percent")
        .filter(flat::endsWith)
        .findFirst()
        .or(() -> flat.matches(".*(usd|eur|gbp)mwh") ? Optional.of("permwh") : Optional.empty())
        .or(
            () ->
                Heading.words(text.replaceAll("(?<=\\p{Ll})(?=[kMG]W)", " ")).stream()
                    .filter(word -> word.matches("[kmg]wh?|pu"))
                    .findFirst());
  }

  boolean has(Set<String> some) {
    return words.stream().anyMatch(some::contains);
  }

  /** Whether the title says so, and does not also speak of demand. */
  boolean titled(Set<String> some) {
    return context.stream().anyMatch(some::contains) && context.stream().noneMatch(LOAD::contains);
  }

  /** Its words, less those of some kinds. */
  List<String> without(Set<String> some) {
    return words.stream().filter(word -> !some.contains(word)).toList();
  }

  /** The ways to read it, from the whole as a name to the fewest words as one. */
  List<Split> splits() {
    List<Split> splits = new ArrayList<>();
    for (int stripped = 0; stripped < Math.min(words.size(), MOST_STRIPPED + 1); stripped++) {
      for (int front = 0; front <= stripped; front++) {
        int end = words.size() - (stripped - front);
        List<String> attribute = new ArrayList<>(words.subList(0, front));
        attribute.addAll(words.subList(end, words.size()));
        if (ATTRIBUTES.containsAll(attribute)) {
          splits.add(new Split(String.join(" ", words.subList(front, end)), attribute));
        }
      }
    }
    return splits;
  }

  static Set<String> set(String words) {
    return Set.copyOf(Arrays.asList(words.split(" ", -1)));
  }

  @SafeVarargs
  static Set<String> union(Set<String>... sets) {
    Set<String> all = new HashSet<>();
    for (Set<String> set : sets) {
      all.addAll(set);
    }
    return Set.copyOf(all);
  }
}
