package org.upliftexplorer.io.formats;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;

/** Counts what a file holds that a market cannot, and says what was done in its place. */
@API(status = API.Status.INTERNAL)
public final class Substitutions {
  /**
   * One kind of thing.
   *
   * @param what such as "Daily energy limit"
   * @param instead a sentence, such as "The unit may produce without that limit."
   * @param owners the names of those that have it
   */
  public record Entry(String what, String instead, List<String> owners) {
    public int count() {
      return owners.size();
    }

    /** The first few of the owners. */
    public String examples() {
      return Words.list(
          Words.firstFew(owners.stream().map(name -> Words.shorten(name, 40)).toList(), 3), "and");
    }

    public String sentence() {
      return "%s (%s: %s). %s".formatted(what, Numbers.brief(count()), examples(), instead);
    }
  }

  private final Map<List<String>, Set<String>> owners = new LinkedHashMap<>();

  /** Notes that one more unit, line or other part has something that cannot be represented. */
  public void add(String what, String instead, String owner) {
    owners.computeIfAbsent(List.of(what, instead), key -> new LinkedHashSet<>()).add(owner);
  }

  public List<Entry> entries() {
    return owners.entrySet().stream()
        .map(
            each ->
                new Entry(each.getKey().get(0), each.getKey().get(1), List.copyOf(each.getValue())))
        .toList();
  }
}
