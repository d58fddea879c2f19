package org.upliftexplorer.ui.model;

/** Rows and columns of text for a table on screen. The first column names the rows. */
public interface Sheet {
  String title();

  int rowCount();

  int columnCount();

  Heading heading(int column);

  Cell cell(int row, int column);

  /**
   * A column's name, its unit or nothing, whether it holds numbers, and what it means if that needs
   * saying.
   */
  record Heading(String label, String unit, boolean numeric, String meaning) {}

  /** A value that can be picked for a cell: its words in a menu, and the text that it enters. */
  record Option(String label, String text) {}

  /** How a cell looks. */
  enum Kind {
    PLAIN,
    /** Shows what a blank stands for. */
    HINT,
    /** Is allowed, but its problem is worth a look. */
    WARNING,
    TOTAL
  }

  /**
   * One cell.
   *
   * @param value what is copied or edited, with every digit
   * @param problem what is wrong with it, or nothing
   */
  record Cell(String shown, String value, Kind kind, String problem) {}
}
