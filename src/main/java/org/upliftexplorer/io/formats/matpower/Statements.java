package org.upliftexplorer.io.formats.matpower;

import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Words;

/** Cuts MATLAB text into statements, without their comments. */
final class Statements {
  /** Stands for a line break after "...", which ends neither a row nor a statement. */
  static final char CONTINUED = '\f';

  /** A statement, and the line on which it starts. */
  record Statement(String text, int line) {
    CaseException refusal(String cause) {
      return new CaseException(
          "line %s: \"%s\" %s".formatted(line, Words.shorten(Words.oneLine(text), 60), cause));
    }
  }

  private final String text;
  private int at;
  private int line = 1;

  Statements(String text) {
    this.text =
        text.replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace(CONTINUED, ' ')
            .replace('\u00a0', ' ');
  }

  /** The next statement, or null after the last. */
  @Nullable Statement next() throws CaseException {
    StringBuilder kept = new StringBuilder();
    int first = line;
    int depth = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (kept.isEmpty()) {
        first = line;
      }
      if (c == '%' || c == '#') {
        skipComment(kept);
      } else if (c == '.' && text.startsWith("...", at)) {
        at = endOfLine(at) + 1;
        line++;
        kept.append(kept.isEmpty() ? "" : CONTINUED);
      } else if (opensText(text, at)) {
        int end = endOfText(text, at);
        if (end < 0) {
          throw new CaseException("line " + line + ": a text in quotes is not closed");
        }
        kept.append(text, at, end);
        at = end;
      } else {
        at++;
        line += c == '\n' ? 1 : 0;
        depth += nesting(c);
        if (depth < 0) {
          throw new CaseException("line " + line + ": this " + c + " closes no bracket");
        } else if (depth == 0 && (c == '\n' || c == ';' || c == ',')) {
          if (!kept.isEmpty()) {
            break;
          }
        } else if (!kept.isEmpty() || !Character.isWhitespace(c)) {
          kept.append(c);
        }
      }
    }
    if (depth > 0) {
      throw new Statement(kept.toString(), first).refusal("opens a bracket that is never closed");
    }
    return kept.isEmpty() ? null : new Statement(kept.toString().strip(), first);
  }

  /** 1 for a bracket that opens, -1 for one that closes, and else 0. */
  static int nesting(char c) {
    return c == '[' || c == '{' || c == '(' ? 1 : c == ']' || c == '}' || c == ')' ? -1 : 0;
  }

  /** Whether a quote starts a text. Straight after a value, an apostrophe transposes it. */
  static boolean opensText(String text, int at) {
    char c = text.charAt(at);
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    return c == '"'
        || (c == '\'' && !Character.isLetterOrDigit(before) && "_.)]}'".indexOf(before) < 0);
  }

  /** Where a text in quotes ends, or -1 if its line ends first. A doubled quote is part of it. */
  static int endOfText(String text, int start) {
    char quote = text.charAt(start);
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '\n') {
      if (text.charAt(at++) == quote) {
        if (at == text.length() || text.charAt(at) != quote) {
          return at;
        }
        at++;
      }
    }
    return -1;
  }

  /** Skips to the end of the line, or of a block between %{ and %}, which may hold others. */
  private void skipComment(StringBuilder kept) throws CaseException {
    int first = line;
    int open = Math.max(0, blockMark(text.lastIndexOf('\n', at) + 1));
    at = endOfLine(at);
    while (open > 0) {
      if (at == text.length()) {
        throw new CaseException("line " + first + ": this block comment is never closed by %}");
      }
      line++;
      kept.append(kept.isEmpty() ? "" : CONTINUED);
      open += blockMark(at + 1);
      at = endOfLine(at + 1);
    }
  }

  private int blockMark(int startOfLine) {
    return switch (text.substring(startOfLine, endOfLine(startOfLine)).strip()) {
      case "%{", "#{" -> 1;
      case "%}", "#}" -> -1;
      default -> 0;
    };
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
