package org.upliftexplorer.market;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * A list of names as it stands in a cell: North; South. A name that holds a semicolon or begins
 * with a quote is in double quotes.
 */
@API(status = API.Status.INTERNAL)
public final class NameList {
  private static final Pattern NAME =
      Pattern.compile("\\s*+(?:\"((?:[^\"]|\"\")*+)\"\\s*+(?:;|$)|([^;]*+);?)");

  private NameList() {}

  public static List<String> read(String text) {
    return NAME.matcher(text)
        .results()
        .map(name -> name.group(1) != null ? name.group(1).replace("\"\"", "\"") : name.group(2))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  public static String write(List<String> names) {
    return names.stream()
        .map(
            name ->
                name.contains(";") || name.startsWith("\"")
                    ? "\"" + name.replace("\"", "\"\"") + "\""
                    : name)
        .collect(Collectors.joining("; "));
  }
}
