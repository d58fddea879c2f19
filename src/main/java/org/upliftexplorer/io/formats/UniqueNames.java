package org.upliftexplorer.io.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Words;

/** Hands out names that differ, where a format lets two things share one or gives them none. */
@API(status = API.Status.INTERNAL)
public final class UniqueNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> copies = new HashMap<>();

  /** The name on one line, with "#2" or a higher number after it if it is taken. */
  public String claim(String wanted) {
    String plain = Words.oneLine(wanted).strip();
    String name = plain;
    while (!taken.add(name)) {
      name = plain + " #" + (copies.merge(plain, 1, Integer::sum) + 1);
    }
    return name;
  }
}
