package org.upliftexplorer.io.tables.layout;

import java.util.List;
import java.util.Set;

/** The words by which people mark storage. */
public final class StoreWords {
  private static final Set<String> STORES =
      Set.of("storage", "battery", "batteries", "bess", "pumped", "phs", "psh");

  private StoreWords() {}

  /** A plant that captures and stores its carbon is no store. */
  public static boolean areIn(String text) {
    List<String> words = Heading.words(text);
    return words.stream().anyMatch(STORES::contains) && !words.contains("capture");
  }

  /** Whether a heading is of an efficiency, and does not say of which way. */
  public static boolean isBareEfficiency(Heading heading) {
    return heading.flat().matches("(storage|battery)?(efficiency|eff|eta)(percent|pct|pu)?");
  }
}
