package org.upliftexplorer.io.tables.mapping;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads units as people write them: "$/MWh", "EUR per MWh" and "usd_mwh" are all the same. */
public final class UnitWords {
  /** Each spelling and its one form. The longer stand first, as the first that fits is taken. */
  private static final List<Map.Entry<String, String>> WORDS =
      List.of(
          Map.entry(
              "(?:percent(?:age)?|pct)(?:(?:of)?(?:capacity|cap|pmax|maximum|max|rated))?",
              "percent"),
          Map.entry(
              "(?:perunit|pu|fraction|frac)(?:(?:of)?(?:capacity|cap|pmax|maximum|max))?", "pu"),
          Map.entry("periods?|intervals?|(?:time)?steps?", "period"),
          Map.entry("k(?:usd|eur|gbp)|usdk(?!w)|(?:usd)?1?000s?|thousands?", "thousand"),
          Map.entry("(?:us|euro?)?cents?|ct|pence|[cp](?=perkwh)", "cent"),
          Map.entry("usd|euros?|eur|gbp|chf|cad|aud|dkk|nok|sek|pln|inr|cny|jpy|dollars?", ""),
          Map.entry("per", "per"),
          Map.entry("mmbtu", "mmbtu"),
          Map.entry("[kmg]wh(?:ours?|rs?|th|el|e|fuel)?", "?wh"),
          Map.entry("[kmg]w(?:el|e|ac|p(?![eu]))?(?:(?:of)?(?:capacity|cap|installed))?", "?w"),
          Map.entry("[km]va(?!r)", "?va"),
          Map.entry("[kmg]j", "?j"),
          Map.entry("btu", "btu"),
          Map.entry("hours?|hrs?|h", "h"),
          Map.entry("minutes?|mins?", "min"),
          Map.entry("seconds?|secs?", "sec"),
          Map.entry("degrees?|deg", "deg"),
          Map.entry("radians?|rad", "rad"),
          Map.entry("days?", "day"),
          Map.entry("years?|yrs?|annum", "year"),
          Map.entry("start(?:up|s)?", "start"));

  /** Matches any run of those words. */
  public static final String RUN =
      WORDS.stream().map(Map.Entry::getKey).collect(joining("|", "(?>", ")*+"));

  private static final Pattern WORD =
      Pattern.compile(WORDS.stream().map(word -> "(" + word.getKey() + ")").collect(joining("|")));
  private static final Pattern MONEY =
      Pattern.compile(
          "(?<![a-z])(us|[acr]|au|ca|nz)\\$|[\\p{Sc}&&[^¢]]|(?<!\\p{L})(kr|rs|zł|kč|yuan|rmb|元|円|руб|brl|zar|nzd|mxn|krw|rub|czk|huf|try|cu|mu)(?!\\p{L})");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]");

  private UnitWords() {}

  /** Text in small letters and digits alone, with words for the signs that units use. */
  public static String flat(String text) {
    String small =
        Normalizer.normalize(text.substring(0, Math.min(text.length(), 200)), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT);
    return PUNCTUATION
        .matcher(
            MONEY
                .matcher(small)
                .replaceAll("usd")
                .replace("/", "per")
                .replace("%", "percent")
                .replace("¢", "cent"))
        .replaceAll("");
  }

  /** The one form of a unit, without its currency, or nothing if the text is not a unit. */
  public static Optional<String> read(String text) {
    String flat = flat(text.replaceAll("(?<!\\d)(19|20)\\d\\d(?!\\d)|(?i)^\\s*in\\b", ""));
    StringBuilder words = new StringBuilder();
    Matcher word = WORD.matcher(flat);
    for (int at = 0; at < flat.length(); at = word.end()) {
      if (!word.region(at, flat.length()).lookingAt()) {
        return Optional.empty();
      }
      int group = 1;
      while (word.group(group) == null) {
        group++;
      }
      words.append(WORDS.get(group - 1).getValue().replace('?', flat.charAt(at)));
    }
    return Optional.of(words.toString());
  }
}
