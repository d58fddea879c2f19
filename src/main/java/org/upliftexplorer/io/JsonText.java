package org.upliftexplorer.io;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apiguardian.api.API;

/**
 * Parses JSON into a tree, and words a syntax error for someone who does not program. It builds the
 * tree itself because an ObjectMapper takes a third of a second to start.
 */
@API(status = API.Status.INTERNAL)
public final class JsonText {
  /** NaN and Infinity are let through here, so that the refusal can name the field. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(20).build())
          .build();

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private JsonText() {}

  public static JsonNode parse(String text) throws CaseException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      try {
        if (parser.nextToken() == null) {
          throw new CaseException("the file is empty");
        }
        JsonNode root = value(parser);
        if (parser.nextToken() != null) {
          throw new CaseException(
              where(parser.currentTokenLocation())
                  + "there is more text after the end of the case");
        }
        return root;
      } catch (JsonProcessingException e) {
        throw new CaseException(
            where(requireNonNullElse(e.getLocation(), parser.currentLocation()))
                + "broken JSON: "
                + cause(e));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode value(JsonParser parser) throws IOException, CaseException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          array.add(value(parser));
        }
        yield array;
      }
      case VALUE_STRING -> NODES.textNode(parser.getText());
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.INT
              ? NODES.numberNode(parser.getIntValue())
              : NODES.numberNode(parser.getBigIntegerValue());
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      default -> NODES.nullNode();
    };
  }

  private static JsonNode object(JsonParser parser) throws IOException, CaseException {
    ObjectNode object = NODES.objectNode();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      if (object.has(key)) {
        throw new CaseException(
            where(parser.currentTokenLocation()) + "the field \"" + key + "\" is given twice");
      }
      parser.nextToken();
      object.set(key, value(parser));
    }
    return object;
  }

  private static String where(JsonLocation location) {
    return "line " + location.getLineNr() + ", column " + location.getColumnNr() + ": ";
  }

  private static String cause(JsonProcessingException e) {
    String message = e.getOriginalMessage();
    if (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "the file ends before every bracket and quote is closed";
    } else if (e instanceof StreamConstraintsException) {
      return "a value is far too long, or brackets are nested far too deep";
    } else if (message.contains("comment")) {
      return "comments are not allowed; put notes in \"description\"";
    }
    // Jackson goes on to give character codes, source positions and advice for programmers.
    String plain =
        message
            .replaceAll(" ?\\((CTRL-CHAR, )?code [^)]*\\)", "")
            .replaceAll("(?s)( \\(for |: enable | \\(consider ).*", "");
    return Character.toLowerCase(plain.charAt(0)) + plain.substring(1);
  }
}
