package org.upliftexplorer.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Words;

/** Words the refusal of a field that a case may not have. */
public final class FieldNames {

  private FieldNames() {}

  /** The names of the size and of the cost in each step of a field. */
  public static List<String> stepKeys(Field field) {
    return switch (field) {
      case BLOCKS -> List.of("mw", "marginalCost");
      case SHORTAGE -> List.of("mw", "price");
      default -> List.of("afterHours", "cost");
    };
  }

  /** Refuses an object's first unknown field, after some words that say where it is. */
  static void requireKnown(JsonNode object, String where, List<String> known) throws CaseException {
    for (Map.Entry<String, JsonNode> property : object.properties()) {
      if (!known.contains(property.getKey())) {
        throw new CaseException(where + refuse(property.getKey(), known));
      }
    }
  }

  static String refuse(String key, List<String> known) {
    return "unknown field \""
        + Words.shorten(key, 40)
        + "\". "
        + closest(key, known)
            .map(meant -> "Did you mean \"" + meant + "\"?")
            .orElse("The fields are " + String.join(", ", known));
  }

  /** The known name that a misspelt one was probably meant to be. */
  public static Optional<String> closest(String key, List<String> known) {
    String plain = plain(key);
    return known.stream()
        .filter(candidate -> distance(plain, plain(candidate)) <= (plain.length() < 5 ? 1 : 2))
        .min(Comparator.comparingInt(candidate -> distance(plain, plain(candidate))));
  }

  private static String plain(String key) {
    return Words.shorten(key, 40).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  /** The fewest letters to add, drop or change to turn one word into the other. */
  private static int distance(String first, String second) {
    return LevenshteinDistance.getDefaultInstance().apply(first, second);
  }
}
