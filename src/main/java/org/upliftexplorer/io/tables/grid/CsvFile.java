package org.upliftexplorer.io.tables.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.TextDecoder;

/** Reads CSV in whatever encoding and with whatever separator it was saved. */
final class CsvFile {
  private static final Pattern EXCEL_HINT = Pattern.compile("\\A\"?sep=(.)\"?\\R");
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

  /** How this product's own files start. Their cells may hold lists such as "North; South". */
  private static final Pattern OWN_HEADINGS =
      Pattern.compile(
          "(Generators\\R)?Name,[^;\\t\\n]*+\\n|(Hour|Period),[^\\n]*: Demand \\(MW\\)|(Line lost|Bus)\\R(?!(Bus|Name)[^\\n]*[;\\t]|\\R)");

  private CsvFile() {}

  static Grid read(byte[] bytes, String name, String title, @Nullable Charset codePage)
      throws CaseException {
    List<String> notes = new ArrayList<>();
    String text = TextDecoder.decode(bytes, codePage, notes);
    Matcher hint = EXCEL_HINT.matcher(text);
    boolean hinted = hint.find();
    char separator = hinted ? hint.group(1).charAt(0) : separatorOf(text);
    List<Row> rows = new ArrayList<>();
    long cells = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(hinted ? text.substring(hint.end()) : text)) {
      int index = 0;
      for (CsvRecord record : reader) {
        cells += record.getFieldCount();
        Grid.checkSize(cells);
        Row row = Row.of(name, index++, record.getFields());
        if (!row.isBlank()) {
          rows.add(row);
        }
      }
    } catch (IOException | CsvParseException | IllegalArgumentException e) {
      throw new CaseException(
          "this is not a table: a quote is never closed, or a cell is far too long");
    }
    return new Grid(
        List.of(new Sheet(name, title, rows, separator == ',')), notes, !notes.isEmpty());
  }

  /**
   * The mark that most often stands before a word. Decimal commas, which stand before digits,
   * cannot sway that.
   */
  private static char separatorOf(String text) {
    String start =
        text.substring(0, Math.min(text.length(), 20_000)).replaceAll("\"[^\"]*+\"", "x");
    if (OWN_HEADINGS.matcher(start).lookingAt()) {
      return ',';
    }
    Comparator<Character> beforeWords =
        Comparator.comparingLong(mark -> count("[" + mark + "] ?\\p{L}", start));
    Comparator<Character> onTheFirstLine =
        Comparator.comparingLong(
            mark -> count("[" + mark + "]", start.strip().lines().findFirst().orElse("")));
    return SEPARATORS.stream().max(beforeWords.thenComparing(onTheFirstLine)).orElseThrow();
  }

  private static long count(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().count();
  }
}
