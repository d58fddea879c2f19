package org.upliftexplorer.ui.view.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.ui.model.CellRange;
import org.upliftexplorer.ui.model.RowOrder;
import org.upliftexplorer.ui.model.Sheet;

/**
 * Shows a sheet with its headings and first column held in view, and a selected range.
 *
 * <p>Only the cells in view exist, across as well as down. JavaFX's and ControlsFX's tables make a
 * header for every column, which a case with a year of hours would bring to a halt.
 */
public final class SheetView extends Region {
  private final CellLabels labels = new CellLabels();
  private final Rectangle clip = new Rectangle();
  private final ScrollBar across = new ScrollBar();
  private final ScrollBar down = new ScrollBar();
  private final Label fontProbe = new Label();
  private final ReadOnlyObjectWrapper<CellRange> range =
      new ReadOnlyObjectWrapper<>(CellRange.of(0, 0));
  private final int mostRows;
  private Sheet sheet;
  private @Nullable Columns columns;
  private @Nullable CellEditor editor;
  private Selection selection = Selection.of(0, 0);
  private boolean mustReveal;
  private IntConsumer sorter = column -> {};
  private RowOrder order = RowOrder.NATURAL;

  /** It asks for the height of at most {@code mostRows}, and scrolls beyond that. */
  public SheetView(Sheet sheet, int mostRows) {
    this.sheet = sheet;
    this.mostRows = mostRows;
    getStyleClass().add("sheet");
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.TEXT);
    setAccessibleRoleDescription("table");
    labels.setManaged(false);
    labels.setClip(clip);
    fontProbe.setVisible(false);
    fontProbe.fontProperty().addListener((property, before, now) -> show(this.sheet));
    down.setOrientation(Orientation.VERTICAL);
    for (ScrollBar bar : List.of(across, down)) {
      bar.valueProperty().addListener((property, before, now) -> requestLayout());
    }
    getChildren().addAll(fontProbe, labels, across, down);
    setOnScroll(
        event -> {
          if (scroll(across, -event.getDeltaX()) || scroll(down, -event.getDeltaY())) {
            event.consume();
          }
        });
    new SheetInput(this).attachTo(labels);
    announce();
  }

  /** What is done with the user's changes. */
  public interface Edits {
    boolean accepts(int row, int column);

    /** What may be picked for a cell, or nothing if it is typed. */
    List<Sheet.Option> options(int row, int column);

    void type(int row, int column, String text);

    void clear(CellRange range);

    void paste(CellRange range, String clipboard);
  }

  /** Lets the user edit the cells. */
  public void allow(Edits edits) {
    editor = new CellEditor(this, edits);
    getChildren().add(editor.field());
  }

  public void show(Sheet newSheet) {
    sheet = newSheet;
    columns = null;
    selection = selection.within(sheet);
    announce();
  }

  /** Calls back with the column to sort by, when its heading is clicked or F3 is pressed in it. */
  public void onSort(IntConsumer action) {
    sorter = action;
  }

  /** Marks the heading of the column that the rows are sorted by. */
  public void markSorted(RowOrder newOrder) {
    order = newOrder;
  }

  void sortBy(int column) {
    sorter.accept(column);
  }

  public Sheet sheet() {
    return sheet;
  }

  public ReadOnlyObjectProperty<CellRange> range() {
    return range.getReadOnlyProperty();
  }

  public void select(CellRange cells) {
    select(new Selection(cells.top(), cells.left(), cells.bottom(), cells.right()));
  }

  /** Where a cell is now, in this view's own coordinates. */
  public Rectangle2D box(int row, int column) {
    Columns sizes = columns();
    return new Rectangle2D(
        1 + sizes.left(column) - (column == 0 ? 0 : Math.rint(across.getValue())),
        1
            + (row < 0
                ? 0
                : sizes.headingHeight + row * sizes.rowHeight - Math.rint(down.getValue())),
        sizes.width(column),
        row < 0 ? sizes.headingHeight : sizes.rowHeight);
  }

  Selection selection() {
    return selection;
  }

  Optional<CellEditor> editor() {
    return Optional.ofNullable(editor);
  }

  /** Selects cells, and scrolls to the far corner. */
  void select(Selection cells) {
    selection = cells.within(sheet);
    mustReveal = true;
    announce();
  }

  /** The row at a height, or -1 for the headings. */
  int rowAt(double y) {
    return y < columns().headingHeight
        ? -1
        : (int) ((y - columns().headingHeight + down.getValue()) / columns().rowHeight);
  }

  int columnAt(double x) {
    return x >= 0 && x < columns().width(0) ? 0 : columns().at(x + across.getValue());
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefWidth(double height) {
    return 200;
  }

  @Override
  protected double computeMinWidth(double height) {
    return 100;
  }

  @Override
  protected double computeMinHeight(double width) {
    return heightFor(Math.min(2, sheet.rowCount()), width);
  }

  @Override
  protected double computePrefHeight(double width) {
    return heightFor(Math.min(mostRows, sheet.rowCount()), width);
  }

  private double heightFor(int rows, double width) {
    double room = width - 2 - (rows < sheet.rowCount() ? barSize() : 0);
    return 2
        + columns().headingHeight
        + rows * columns().rowHeight
        + (width >= 0 && columns().naturalWidth() > room ? barSize() : 0);
  }

  @Override
  protected void layoutChildren() {
    boolean revealing = mustReveal;
    while (!layOut()) {
      mustReveal = revealing;
    }
  }

  /** Gives up, and says so, if a column first had to widen. */
  private boolean layOut() {
    Columns sizes = columns();
    double fullHeight = sizes.headingHeight + sheet.rowCount() * sizes.rowHeight;
    boolean tall =
        fullHeight > getHeight() - 2 - (sizes.naturalWidth() > getWidth() - 2 ? barSize() : 0);
    double width = getWidth() - 2 - (tall ? barSize() : 0);
    double height = getHeight() - 2 - (sizes.naturalWidth() > width ? barSize() : 0);
    sizes.stretchTo(width);
    setRange(across, sizes.left(sheet.columnCount()), width);
    setRange(down, fullHeight, height);
    across.resizeRelocate(1, 1 + height, width, barSize());
    down.resizeRelocate(1 + width, 1, barSize(), height);
    if (mustReveal && sheet.rowCount() > 0) {
      mustReveal = false;
      Rectangle2D far = box(selection.farRow(), selection.farColumn());
      scroll(down, overhang(far.getMinY() - 1 - sizes.headingHeight, far.getMaxY() - 1 - height));
      scroll(
          across,
          selection.farColumn() == 0
              ? 0
              : overhang(far.getMinX() - 1 - sizes.width(0), far.getMaxX() - 1 - width));
    }
    if (widenForNumbers(width, height)) {
      return false;
    }
    labels.resize(width + 1, height + 1);
    clip.setWidth(Math.max(0, width + 1));
    clip.setHeight(Math.max(0, height + 1));
    showCells(width, height);
    if (editor != null && sheet.rowCount() > 0) {
      Rectangle2D box = box(selection.row(), selection.column());
      editor.field().resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    }
    return true;
  }

  private boolean widenForNumbers(double width, double height) {
    boolean widened = false;
    int lastRow = Math.min(rowAt(height), sheet.rowCount() - 1);
    for (int column : columnsInView(width)) {
      if (sheet.heading(column).numeric()) {
        for (int row = rowAt(columns().headingHeight); row <= lastRow; row++) {
          widened |= columns().widenFor(sheet.cell(row, column), column);
        }
      }
    }
    return widened;
  }

  private int[] columnsInView(double width) {
    return IntStream.concat(
            IntStream.rangeClosed(Math.max(1, columnAt(columns().width(0))), columnAt(width)),
            IntStream.of(0))
        .toArray();
  }

  /** A number's cell ends at the headings and the edges, so that none of them cuts through it. */
  private Rectangle2D boxInView(int row, int column, double width, double height) {
    Rectangle2D box = box(row, column);
    if (!sheet.heading(column).numeric()) {
      return box;
    }
    double left = Math.max(box.getMinX(), column == 0 ? 0 : 1 + columns().width(0));
    double top = Math.max(box.getMinY(), 1 + columns().headingHeight);
    return new Rectangle2D(
        left,
        top,
        Math.max(0, Math.min(box.getMaxX(), 1 + width) - left),
        Math.max(0, Math.min(box.getMaxY(), 1 + height) - top));
  }

  /** The first column and the headings come last, to cover what scrolls under them. */
  private void showCells(double width, double height) {
    int[] shown = columnsInView(width);
    int lastRow = Math.min(rowAt(height), sheet.rowCount() - 1);
    labels.begin();
    for (int row = rowAt(columns().headingHeight); row <= lastRow; row++) {
      for (int column : shown) {
        labels.addCell(
            sheet, row, column, selection, boxInView(row, column, width, height), columns());
      }
    }
    for (int column : shown) {
      labels.addHeading(
          sheet.heading(column),
          column != order.column() ? 0 : order.descending() ? -1 : 1,
          box(-1, column));
    }
    labels.end();
  }

  /** Publishes the selection, and words the current cell for a screen reader. */
  private void announce() {
    range.set(selection.range());
    String words = sheet.title();
    if (sheet.rowCount() > 0) {
      Sheet.Heading heading = sheet.heading(selection.column());
      Sheet.Cell cell = sheet.cell(selection.row(), selection.column());
      words +=
          ", %s, %s: %s %s %s"
              .formatted(
                  sheet.cell(selection.row(), 0).shown(),
                  heading.label(),
                  cell.shown(),
                  heading.unit(),
                  cell.problem());
    }
    setAccessibleText(words.strip());
    requestLayout();
  }

  private Columns columns() {
    if (columns == null) {
      columns = new Columns(sheet, fontProbe.getFont());
    }
    return columns;
  }

  private double barSize() {
    return Math.ceil(0.85 * fontProbe.getFont().getSize());
  }

  private static double overhang(double beforeStart, double pastEnd) {
    return beforeStart < 0 ? beforeStart : Math.max(0, Math.min(pastEnd, beforeStart));
  }

  private static void setRange(ScrollBar bar, double whole, double visible) {
    bar.setVisible(whole > visible + 0.5);
    bar.setMax(bar.isVisible() ? whole - visible : 0);
    bar.setVisibleAmount(bar.getMax() * visible / whole);
    bar.setUnitIncrement(24);
    bar.setBlockIncrement(0.8 * visible);
    scroll(bar, 0);
  }

  /** Says whether the bar could move. */
  private static boolean scroll(ScrollBar bar, double distance) {
    double before = bar.getValue();
    bar.setValue(Math.max(0, Math.min(before + distance, bar.getMax())));
    return bar.getValue() != before;
  }
}
