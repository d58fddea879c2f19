package org.upliftexplorer.pricing.explanation;

import java.util.ArrayList;
import java.util.List;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;

/** Keeps a long explanation short. */
final class Sentences {
  private static final int MOST_TOLD = 3;

  private Sentences() {}

  /** The first few sentences, and one that counts the rest. */
  static List<String> firstFew(List<String> sentences, String rest) {
    List<String> few = new ArrayList<>(Words.firstFew(sentences, MOST_TOLD));
    if (few.size() < sentences.size()) {
      few.set(MOST_TOLD, Numbers.brief(sentences.size() - MOST_TOLD) + " " + rest);
    }
    return few;
  }
}
