package org.groverscope.app.view.kit;

import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.layout.Region;

/** Three parts in a row. Where they do not fit, the middle one takes a row of its own below. */
public final class Wrapping extends Region {
  private static final double GAP = 6;

  private final Region start;
  private final Region middle;
  private final Region end;
  private final HPos place;

  /**
   * The middle stands at the left, centre or right of its room, and fills it up to its greatest
   * width.
   */
  public Wrapping(Region start, Region middle, Region end, HPos place) {
    this.start = start;
    this.middle = middle;
    this.end = end;
    this.place = place;
    getChildren().addAll(start, middle, end);
    setMinWidth(0);
    setMinHeight(USE_PREF_SIZE);
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefWidth(double height) {
    return snappedLeftInset() + natural() + snappedRightInset();
  }

  @Override
  protected double computePrefHeight(double width) {
    double room = width < 0 ? natural() : width - snappedLeftInset() - snappedRightInset();
    return snappedTopInset()
        + firstRow(room)
        + (wraps(room) ? heightOf(middle, room) + GAP / 2 : 0)
        + snappedBottomInset();
  }

  @Override
  protected void layoutChildren() {
    double left = snappedLeftInset();
    double top = snappedTopInset();
    double room = getWidth() - left - snappedRightInset();
    double row = firstRow(room);
    double first = startWidth(room);
    put(start, left, top, first, row, HPos.LEFT);
    put(end, left + room - widthOf(end), top, widthOf(end), row, HPos.RIGHT);
    if (wraps(room)) {
      put(
          middle,
          left,
          top + row + GAP / 2,
          room,
          heightOf(middle, room),
          place == HPos.RIGHT ? HPos.LEFT : place);
    } else {
      put(middle, left + first + GAP, top, room - first - widthOf(end) - 2 * GAP, row, place);
    }
  }

  private void put(Region part, double x, double y, double width, double height, HPos side) {
    layoutInArea(
        part, x, y, Math.max(0, width), height, 0, Insets.EMPTY, true, false, side, VPos.CENTER);
  }

  private double natural() {
    return widthOf(start) + widthOf(middle) + widthOf(end) + 2 * GAP;
  }

  private boolean wraps(double room) {
    return widthOf(middle) > 0 && natural() > room;
  }

  private double startWidth(double room) {
    return Math.max(0, Math.min(widthOf(start), room - widthOf(end)));
  }

  private double firstRow(double room) {
    double sides = Math.max(heightOf(start, startWidth(room)), heightOf(end, widthOf(end)));
    return wraps(room)
        ? sides
        : Math.max(sides, heightOf(middle, room - widthOf(start) - widthOf(end) - 2 * GAP));
  }

  private double widthOf(Region part) {
    return part.isManaged() ? snapSizeX(Math.max(part.minWidth(-1), part.prefWidth(-1))) : 0;
  }

  private double heightOf(Region part, double width) {
    return part.isManaged()
        ? snapSizeY(part.prefHeight(part.getContentBias() == Orientation.HORIZONTAL ? width : -1))
        : 0;
  }
}
