package org.upliftexplorer.market;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list of names that never changes, and that finds a name without reading through the others. */
final class IndexedNames extends AbstractList<String> implements RandomAccess {
  private final List<String> names;
  private final Map<String, Integer> indexes = new HashMap<>();

  private IndexedNames(List<String> names) {
    this.names = List.copyOf(names);
    for (int k = 0; k < names.size(); k++) {
      indexes.putIfAbsent(names.get(k), k);
    }
  }

  static List<String> of(List<String> names) {
    return names instanceof IndexedNames ? names : new IndexedNames(names);
  }

  @Override
  public String get(int index) {
    return names.get(index);
  }

  @Override
  public int size() {
    return names.size();
  }

  @Override
  public int indexOf(@Nullable Object name) {
    return indexes.getOrDefault(name, -1);
  }

  @Override
  public boolean contains(@Nullable Object name) {
    return indexes.containsKey(name);
  }
}
