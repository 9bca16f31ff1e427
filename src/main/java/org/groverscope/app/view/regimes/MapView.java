package org.groverscope.app.view.regimes;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.ensemble.map.Cell;
import org.groverscope.ensemble.map.Cut;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.figure.Figure;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.PlacedChart;
import org.groverscope.figure.regimes.MapFigure;
import org.groverscope.support.Notation;
import org.jfree.chart.util.LineUtils;

/**
 * The heat map with a cursor on it. The cursor follows the pointer, and otherwise rests on the cell
 * that a click or the arrow keys last chose. Moving it never redraws the map.
 */
final class MapView extends Region {
  private static final double TIP_GAP = 6;

  private final FigureView picture;
  private final Rectangle outline = Controls.styled(new Rectangle(), "map-cursor");
  private final Rectangle halo = Controls.styled(new Rectangle(), "map-cursor-halo");
  private final Line across = Controls.styled(new Line(), "cut-line");
  private final Line up = Controls.styled(new Line(), "cut-line");
  private final RichLabel tip = new RichLabel("", "map-tip");
  private final Group marks = new Group(across, up, halo, outline, tip);
  private final ReadOnlyObjectWrapper<Cell> cursor;
  private final Consumer<Cell> open;
  private RegimeMap map;
  private Quantity quantity = Quantity.SPEEDUP;
  private Cell resting;
  private boolean pointing;

  MapView(FigureView view, RegimeMap first, Consumer<Cell> open) {
    this.open = open;
    map = first;
    resting = first.plan().landmark();
    cursor = new ReadOnlyObjectWrapper<>(resting);
    picture = view.withoutReadings();
    picture.setAccessibleHelp("Arrow keys choose a cell. Enter opens a typical instance of it.");
    picture.figureProperty().subscribe((before, after) -> requestLayout());
    picture.focusVisibleProperty().subscribe((before, after) -> requestLayout());
    picture.setOnMouseMoved(event -> point(cellUnder(event)));
    picture.setOnMouseExited(event -> point(Optional.empty()));
    picture.setOnMouseClicked(this::click);
    picture.setOnKeyPressed(this::key);
    marks.setManaged(false);
    marks.setMouseTransparent(true);
    setMinSize(0, 0);
    getChildren().addAll(picture, marks);
  }

  Optional<Figure> figure() {
    return picture.figure();
  }

  /** The cell that the other views are about. It is always on the map that was last shown. */
  ReadOnlyObjectProperty<Cell> cursorCellProperty() {
    return cursor.getReadOnlyProperty();
  }

  RegimeMap map() {
    return map;
  }

  void show(RegimeMap next, Quantity coloured) {
    MapPlan before = map.plan();
    MapPlan plan = next.plan();
    map = next;
    quantity = coloured;
    picture.show(() -> MapFigure.of(next, coloured));
    if (!plan.equals(before)) {
      rest(
          plan.plane() == before.plane() && !resting.equals(before.landmark())
              ? plan.cellAt(before.x(resting.column()), before.y(resting.row()))
              : plan.landmark());
    }
  }

  /** The cursor goes to the landmark, and keeps to it from map to map until it is moved. */
  void reset() {
    rest(map.plan().landmark());
  }

  private void rest(Cell cell) {
    resting = cell;
    point(Optional.empty());
  }

  @Override
  protected void layoutChildren() {
    picture.resizeRelocate(0, 0, getWidth(), getHeight());
    chart().ifPresentOrElse(this::placeMarks, () -> marks.setVisible(false));
  }

  private Optional<PlacedChart> chart() {
    return picture.charts().stream().findFirst();
  }

  private void point(Optional<Cell> cell) {
    if (pointing != cell.isPresent() || !cursor.get().equals(cell.orElse(resting))) {
      pointing = cell.isPresent();
      picture.setCursor(pointing ? Cursor.HAND : Cursor.DEFAULT);
      cursor.set(cell.orElse(resting));
      requestLayout();
    }
  }

  private Optional<Cell> cellUnder(MouseEvent event) {
    return chart()
        .filter(chart -> chart.frame().contains(event.getX(), event.getY()))
        .flatMap(chart -> picture.dataAt(event))
        .map(place -> map.plan().cellAt(place.x(), place.y()));
  }

  private void click(MouseEvent event) {
    if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
      picture.requestFocus();
      cellUnder(event)
          .ifPresent(
              cell -> {
                rest(cell);
                if (!event.isShiftDown()) {
                  open.accept(cell);
                }
              });
    }
  }

  private void key(KeyEvent event) {
    Cell from = cursor.get();
    Cell to =
        switch (event.getCode()) {
          case LEFT -> from.moved(-1, 0);
          case RIGHT -> from.moved(1, 0);
          case UP -> from.moved(0, 1);
          case DOWN -> from.moved(0, -1);
          default -> from;
        };
    if (event.getCode() == KeyCode.ENTER) {
      open.accept(from);
      event.consume();
    } else if (!to.equals(from)) {
      rest(map.plan().contains(to) ? to : from);
      event.consume();
    }
  }

  private void placeMarks(PlacedChart chart) {
    Rectangle2D frame = chart.frame();
    Cell cell = cursor.get();
    Rectangle2D box = boxOf(cell, chart).createIntersection(frame);
    marks.setVisible(!box.isEmpty());
    for (Rectangle ring : List.of(halo, outline)) {
      ring.setX(box.getX());
      ring.setY(box.getY());
      ring.setWidth(box.getWidth());
      ring.setHeight(box.getHeight());
    }
    trace(across, Cut.across(map.plan(), cell), chart);
    trace(up, Cut.up(map.plan(), cell), chart);
    tip.setVisible(pointing || picture.isFocusVisible());
    tip.setText(map.plan().describe(cell) + "\n" + valueAt(cell));
    tip.applyCss();
    tip.autosize();
    double right = box.getMaxX() + TIP_GAP;
    double above = box.getMinY() - TIP_GAP - tip.getHeight();
    tip.relocate(
        Math.rint(
            right + tip.getWidth() < frame.getMaxX()
                ? right
                : Math.max(0, box.getMinX() - TIP_GAP - tip.getWidth())),
        Math.rint(above > frame.getMinY() ? above : box.getMaxY() + TIP_GAP));
  }

  private String valueAt(Cell cell) {
    if (map.at(cell).isEmpty()) {
      return "not computed yet";
    }
    double value = map.value(cell, quantity);
    return map.compares(quantity)
        ? quantity.symbol() + " with echo ÷ without = " + Notation.number(value)
        : quantity.symbol() + " = " + quantity.format(value);
  }

  /** From the middle of its first cell to that of its last, as far as a zoomed map shows them. */
  private void trace(Line line, Cut cut, PlacedChart chart) {
    Rectangle2D first = boxOf(cut.cells().get(0), chart);
    Rectangle2D last = boxOf(cut.cells().get(cut.cells().size() - 1), chart);
    Line2D shown =
        new Line2D.Double(
            first.getCenterX(), first.getCenterY(), last.getCenterX(), last.getCenterY());
    line.setVisible(LineUtils.clipLine(shown, chart.frame()));
    line.setStartX(shown.getX1());
    line.setStartY(shown.getY1());
    line.setEndX(shown.getX2());
    line.setEndY(shown.getY2());
  }

  private Rectangle2D boxOf(Cell cell, PlacedChart chart) {
    MapPlan plan = map.plan();
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        chart.placeOf(new Chart.Point(plan.x(cell.column() - 0.5), plan.y(cell.row() - 0.5))),
        chart.placeOf(new Chart.Point(plan.x(cell.column() + 0.5), plan.y(cell.row() + 0.5))));
    return box;
  }
}
