package org.upliftexplorer.market;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Small pieces of English for messages. */
public final class Words {
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]+");

  private Words() {}

  /** "1 hour", "2 hours". */
  public static String count(long number, String noun) {
    return Numbers.brief((double) number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String capitalize(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** "A", "A and B", "A, B and C", with the given word for "and". */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** The first few items, and a count of the rest as one more item. */
  public static List<String> firstFew(List<String> items, int most) {
    if (items.size() <= most + 1) {
      return items;
    }
    List<String> shown = new ArrayList<>(items.subList(0, most));
    shown.add(Numbers.brief(items.size() - most) + " more");
    return shown;
  }

  /** The text, cut with an ellipsis if it is longer than the limit. */
  public static String shorten(String text, int limit) {
    return text.codePointCount(0, text.length()) <= limit
        ? text
        : text.substring(0, text.offsetByCodePoints(0, limit - 1)) + "…";
  }

  /** The text on one line, without the control characters that no font shows and XML forbids. */
  public static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
