package org.upliftexplorer.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.upliftexplorer.market.Numbers;

/**
 * Writes JSON for people to read, with Jackson's generator. Each item of a {@link Lines} stands on
 * a line of its own, and so does each member of an object that holds one. All else stays on one
 * line.
 */
final class JsonLayout extends MinimalPrettyPrinter {
  /** An array with a line for each item. */
  record Lines(List<?> items) {}

  /** For each open bracket, whether its items stand on lines of their own. */
  private final Deque<Boolean> open = new ArrayDeque<>();

  private JsonLayout() {}

  /**
   * The text of a Map, a List, {@link Lines}, a String, a Number or a Boolean, with a final line
   * feed. Numbers are written in the fewest digits that read back exactly.
   */
  static String write(Object value) {
    StringWriter text = new StringWriter();
    JsonLayout layout = new JsonLayout();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).setPrettyPrinter(layout)) {
      layout.write(value, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      open.push(takesLines(value));
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(member.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Lines || value instanceof List) {
      json.writeStartArray();
      open.push(takesLines(value));
      for (Object item : value instanceof Lines lines ? lines.items() : (List<?>) value) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Double number) {
      json.writeNumber(Numbers.exact(number));
    } else {
      json.writeObject(value);
    }
  }

  private static boolean takesLines(Object value) {
    return value instanceof Lines
        || (value instanceof Map<?, ?> members
            && members.values().stream().anyMatch(JsonLayout::takesLines));
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    separate(json, "", open.size());
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    beforeObjectEntries(json);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    separate(json, " ", open.size());
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    writeObjectEntrySeparator(json);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int members) throws IOException {
    close(json, '}');
  }

  @Override
  public void writeEndArray(JsonGenerator json, int items) throws IOException {
    close(json, ']');
  }

  private void close(JsonGenerator json, char bracket) throws IOException {
    separate(json, "", open.size() - 1);
    open.pop();
    json.writeRaw(bracket);
  }

  private void separate(JsonGenerator json, String inLine, int depth) throws IOException {
    json.writeRaw(open.getFirst() ? "\n" + "  ".repeat(depth) : inLine);
  }
}
