package org.upliftexplorer.io;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.scenario.Change;
import org.upliftexplorer.study.scenario.Operation;

/**
 * Reads a change from a sentence such as "Gas: marginal cost x 1.3", "Town: demand = 120 in hour 7"
 * or "Canal: removed".
 */
final class ChangeText {
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:(?<who>.+):\\s*)?(?:(?<removed>removed)|(?<input>[^:=]+?)\\s*(?<sign>[=×*+]|\\s[x-](?=[\\s\\d.]))\\s*(?<value>[^:]+?)(?:\\s+in\\s+(?:hour|period)\\s+(?<period>\\d{1,6}))?)");

  private ChangeText() {}

  static Change read(String sentence) throws CaseException {
    Matcher parts = FORM.matcher(Words.shorten(sentence, 400));
    if (!parts.matches()) {
      throw new CaseException(
          "a change is written as \"B: start-up cost = 500\", with x, + or - in place of = to scale or add, or as \"B: removed\"");
    }
    String who = requireNonNullElse(parts.group("who"), "").strip();
    ObjectNode change =
        JsonNodeFactory.instance
            .objectNode()
            .put("who", who.equalsIgnoreCase("all buyers") ? Change.ALL_BUYERS : who);
    if (parts.group("removed") != null) {
      return ChangesJson.change(change.put("remove", true));
    }
    String label = parts.group("input").strip();
    change.put(
        "input",
        Stream.of(Field.values())
            .filter(field -> field.label().equalsIgnoreCase(label))
            .map(Field::key)
            .findFirst()
            .orElse(label));
    String sign = parts.group("sign").strip();
    String key =
        (sign.equals("=")
                ? Operation.SET
                : sign.equals("+") || sign.equals("-") ? Operation.ADD : Operation.SCALE)
            .id();
    String value = parts.group("value");
    NumberStyle.POINT
        .read(value)
        .ifPresentOrElse(
            number -> change.put(key, sign.equals("-") ? -number : number),
            () ->
                CellText.flag(value)
                    .ifPresentOrElse(flag -> change.put(key, flag), () -> change.put(key, value)));
    if (parts.group("period") != null) {
      change.put("period", Integer.parseInt(parts.group("period")));
    }
    return ChangesJson.change(change);
  }
}
