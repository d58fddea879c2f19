package org.upliftexplorer.io.tables.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.TableKind;

/**
 * Gives each column the keys that answers about it go under. The heading alone is enough unless
 * another column has it too, so a mapping outlives a change of file names.
 */
public final class Keys {
  private final Round current = new Round(kind -> kind);
  private final Round former = new Round(TableKind::inFormatOne);

  /** A column also answers to the keys that it had before its table had a kind of its own. */
  public void assign(List<Table> tables) {
    Map<Column, List<String>> old = former.keys(tables);
    current
        .keys(tables)
        .forEach(
            (column, keys) ->
                column.setKeys(
                    Stream.concat(
                            keys.stream(),
                            old.getOrDefault(column, List.of()).stream()
                                .filter(key -> !current.taken.contains(key)))
                        .toList()));
  }

  private static final class Round {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final UnaryOperator<TableKind> kindOf;

    Round(UnaryOperator<TableKind> kindOf) {
      this.kindOf = kindOf;
    }

    Map<Column, List<String>> keys(List<Table> tables) {
      Map<Column, List<String>> all = new LinkedHashMap<>();
      for (Table table : tables) {
        for (int k = 0; k < table.columns().size(); k++) {
          all.put(table.columns().get(k), forms(table, kindOf.apply(table.kind()), k));
        }
      }
      all.values().forEach(forms -> forms.forEach(form -> uses.merge(form, 1, Integer::sum)));
      Map<String, Integer> seen = new HashMap<>();
      all.replaceAll((column, forms) -> choose(forms, seen));
      return all;
    }

    private List<String> choose(List<String> forms, Map<String, Integer> seen) {
      List<String> keys =
          new ArrayList<>(forms.stream().filter(form -> uses.getOrDefault(form, 0) == 1).toList());
      while (keys.isEmpty()) {
        String numbered = forms.get(0) + "." + seen.merge(forms.get(0), 1, Integer::sum);
        if (taken.add(numbered)) {
          keys.add(numbered);
        }
      }
      // A key that several columns share means the first of them.
      forms.stream().filter(form -> taken.add(form) && !keys.contains(form)).forEach(keys::add);
      return keys;
    }
  }

  private static List<String> forms(Table table, TableKind kind, int column) {
    String slug = Mapping.slug(table.columns().get(column).head().text());
    String own = slug.isEmpty() ? "column_" + (column + 1) : slug;
    String sheet = Mapping.slug(table.sheet().title());
    return sheet.isEmpty() || sheet.equals(kind.id())
        ? List.of(own, kind.id() + "." + own)
        : List.of(own, kind.id() + "." + own, sheet + "." + own);
  }
}
