package org.upliftexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text, in whichever Unicode encoding they show themselves to be. */
public final class TextDecoder {
  private TextDecoder() {}

  public static String decode(byte[] bytes) throws CaseException {
    Charset charset = charsetOf(bytes);
    String decoded = new String(bytes, charset);
    // Bad bytes became this character. The strict check takes twice the file's size in memory.
    if (decoded.indexOf('\uFFFD') >= 0) {
      check(bytes, charset);
    }
    return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
  }

  private static void check(byte[] bytes, Charset charset) throws CaseException {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError()) {
      // Which old code page it is cannot be told, and a guess would garble names silently.
      long line = 1 + text.flip().chars().filter(c -> c == '\n').count();
      throw new CaseException(
          "line "
              + line
              + ": this is not "
              + charset
              + " text. Save the file with the UTF-8 encoding");
    }
  }

  /** Spreadsheets save CSV in a Windows code page. Which one is a guess, and a note says so. */
  public static String decodeOrGuess(byte[] bytes, List<String> notes) {
    return decode(bytes, null, notes);
  }

  /** The same, with the code page to take if the text is not Unicode. */
  @API(status = API.Status.INTERNAL)
  public static String decode(byte[] bytes, @Nullable Charset codePage, List<String> notes) {
    try {
      return decode(bytes);
    } catch (CaseException e) {
      String asUtf8 = new String(bytes, UTF_8);
      long bad = asUtf8.chars().filter(c -> c == 0xFFFD).count();
      if (codePage == null && bad > 0 && asUtf8.chars().filter(c -> c > 0x7F).count() >= 4 * bad) {
        notes.add("The text is UTF-8 with some bytes that are not. They show as \uFFFD in a name.");
        return asUtf8.replace("\uFEFF", "");
      }
      Charset taken = codePage == null ? CodePage.guess(bytes) : codePage;
      notes.add(
          "The text is not Unicode, and was read as "
              + taken
              + ". If a name looks wrong, choose another encoding or save the file as CSV UTF-8.");
      return new String(bytes, taken);
    }
  }

  static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return (first == 0xFE && second == 0xFF) || (first == 0 && second != 0)
        ? StandardCharsets.UTF_16BE
        : UTF_8;
  }
}
