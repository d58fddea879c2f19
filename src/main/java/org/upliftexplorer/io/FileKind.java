package org.upliftexplorer.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** What kind of file some bytes are, so that one that cannot be read is named for what it is. */
@API(status = API.Status.INTERNAL)
public enum FileKind {
  ODS(
      "PK\\x03\\x04.*opendocument\\.spreadsheet",
      "an OpenDocument spreadsheet (.ods). Save it as .xlsx or .csv"),
  ZIP("PK\\x03\\x04", "a ZIP archive. Unpack it, and open its folder or the files in it"),
  OLD_OFFICE(
      "\\xd0\\xcf\\x11\\xe0",
      "an .xls workbook, another old Office file, or a workbook with a password. Save it as .xlsx or .csv"),
  PDF("%PDF-", "a PDF document. Copy its tables into a spreadsheet, and open that"),
  GZIP("\\x1f\\x8b", "a gzip archive inside another. Unpack it first"),
  ARCHIVE(
      "7z\\xbc\\xaf|Rar!\\x1a|BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd|.{257}ustar",
      "a compressed archive. Unpack it first"),
  PICTURE(
      "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*",
      "a picture, and not a table or a case"),
  PARQUET("PAR1[\\x00-\\x1f]", "a Parquet file. Export its table as CSV"),
  NETCDF(
      "\\x89HDF|CDF[\\x01\\x02\\x05]",
      "a netCDF or HDF5 file. If it is a PyPSA network, write it as CSV in Python, with pypsa.Network(\"FILE\").export_to_csv_folder(\"FOLDER\"), and open that folder. Otherwise export its tables as CSV"),
  SQLITE("SQLite format 3", "an SQLite database. Export its tables as CSV"),
  MATLAB_DATA(
      "MATLAB \\d\\.\\d MAT-file",
      "a MATLAB data file (.mat). If it is a MATPOWER case, write it as an .m file, with savecase('NAME.m', loadcase('FILE')), and open that. Otherwise export its tables as CSV"),
  PICKLE("\\x80[\\x02-\\x05]", "a Python pickle. Export its tables as CSV"),
  RICH_TEXT(
      "\\{\\\\rtf", "a rich-text document. Copy its tables into a spreadsheet, and open that"),
  JSON("\\s*(\\{|\\[\\s*([\\[\\]{\"\\d]|$))", "JSON, and not a table. A case file is opened alone"),
  EMPTY("\\s*+$", "an empty file"),
  HTML(
      "(?i)\\s*(<\\?xml[^>]*>\\s*)?<(!doctype html|html|table|head|body)",
      "a web page (HTML). Open it in a spreadsheet, and save it as .xlsx or .csv"),
  XML("\\s*<[?!a-zA-Z][^>\\n]*>\\s*<", "an XML file. Export its tables as .xlsx or .csv"),
  MATPOWER(
      "(.*\\n)?\\h*(function\\s+mpc\\s*=|mpc\\.\\w+\\s*=)",
      "a MATPOWER case (.m), and not a table. It is opened alone"),
  BINARY("([^\\x01-\\x08\\x0e-\\x19]*+.){4}", "a binary file of a kind that cannot be opened"),
  TABLE("(?!.*\"\\s*:)[^,;\\t|]*+.[^\\r\\n]*+.[^,;\\t|]*+.", "a table, and not JSON"),
  TEXT("", "plain text, and neither a table nor a case in a format that can be opened");

  /** How much of a file is looked at. */
  public static final int START_BYTES = 4096;

  private final String start;
  private final String words;

  FileKind(String start, String words) {
    this.start = start;
    this.words = words;
  }

  public static FileKind of(byte[] bytes) {
    byte[] first = Arrays.copyOf(bytes, Math.min(bytes.length, START_BYTES));
    String raw = new String(first, ISO_8859_1);
    String text = new String(first, TextDecoder.charsetOf(first)).replace("\uFEFF", "");
    for (FileKind kind : values()) {
      String seen = kind.compareTo(JSON) < 0 ? raw : text;
      if (Pattern.compile(kind.start, Pattern.DOTALL).matcher(seen).lookingAt()) {
        return kind;
      }
    }
    return TEXT;
  }

  /** Whether its first bytes prove it to be of a kind that never opens. */
  boolean isKnownAndUnreadable() {
    return compareTo(JSON) < 0 && this != ZIP && this != GZIP;
  }

  /** Says what the file is, and what to do with it. */
  public CaseException refusal() {
    return new CaseException("this is " + words);
  }
}
