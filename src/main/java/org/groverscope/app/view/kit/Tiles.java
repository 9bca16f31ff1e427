package org.groverscope.app.view.kit;

import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/** Shares out its width or its height among its visible children, in fixed proportions. */
public final class Tiles extends Pane {
  private static final double GAP = 8;
  private static final String SHARE = "tiles-share";

  private final Orientation direction;

  private Tiles(Orientation direction) {
    this.direction = direction;
    setMinSize(0, 0);
  }

  public static Tiles across() {
    return new Tiles(Orientation.HORIZONTAL);
  }

  public static Tiles down() {
    return new Tiles(Orientation.VERTICAL);
  }

  /** Adds a child with its share of the room, against the others. */
  public Tiles with(double share, Node child) {
    child.getProperties().put(SHARE, share);
    getChildren().add(child);
    return this;
  }

  @Override
  protected void layoutChildren() {
    List<Node> tiles = getManagedChildren();
    boolean across = direction == Orientation.HORIZONTAL;
    Insets insets = getInsets();
    double width = getWidth() - insets.getLeft() - insets.getRight();
    double height = getHeight() - insets.getTop() - insets.getBottom();
    double room = Math.max(0, (across ? width : height) - GAP * (tiles.size() - 1));
    double total = tiles.stream().mapToDouble(Tiles::share).sum();
    double at = 0;
    for (Node tile : tiles) {
      double end = at + room * share(tile) / total;
      double from = snapPositionX(at);
      double length = snapPositionX(end) - from;
      tile.resizeRelocate(
          insets.getLeft() + (across ? from : 0),
          insets.getTop() + (across ? 0 : from),
          across ? length : width,
          across ? height : length);
      at = end + GAP;
    }
  }

  /** It asks for no size: it divides what it is given. */
  @Override
  protected double computePrefWidth(double height) {
    return 0;
  }

  @Override
  protected double computePrefHeight(double width) {
    return 0;
  }

  private static double share(Node tile) {
    return tile.getProperties().get(SHARE) instanceof Double share ? share : 1;
  }
}
