package org.groverscope.app.view.kit.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.figure.chart.PlacedChart;
import org.groverscope.figure.chart.PointReading;
import org.groverscope.figure.chart.Viewport;
import org.groverscope.support.Markup;
import org.groverscope.support.Parameter.Range;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What the pointer and the keys do to the charts in a {@link FigureView}. */
final class ChartGestures {
  private static final String HELP =
      "The wheel zooms, and over an axis zooms that axis. Shift and a drag draws a box, and the"
          + " middle button pans. Keys: + and − zoom, Shift and an arrow pans, 0 resets, and the"
          + " comma and the full stop read point after point.";

  /** The wheel's travel, in pixels, that magnifies by e. */
  private static final double WHEEL = 200;

  private static final double ZOOM_PER_KEY = 1.5;
  private static final double PAN_PER_KEY = 0.15;

  private final FigureView view;
  private final Button corner = Controls.icon(Feather.ZOOM_IN, "Zoom in", this::pressCorner);
  private final Group layer = new Group(corner);

  /** Only while a chart is in use, since its canvas is as large as the view. */
  private @Nullable ChartGlass glass;

  private int active;
  private Optional<Point2D> pointer = Optional.empty();
  private Optional<PointReading> reading = Optional.empty();
  private Optional<Drag> drag = Optional.empty();
  private boolean seeking;
  private boolean reads = true;

  /** A pan goes on from its last place, and a box from its first. */
  private record Drag(boolean pans, Point2D from) {}

  ChartGestures(FigureView view) {
    this.view = view;
    layer.setManaged(false);
    corner.getStyleClass().add("zoom-corner");
    corner.setFocusTraversable(false);
    corner.setVisible(false);
    view.addEventHandler(MouseEvent.MOUSE_MOVED, event -> point(Optional.of(place(event))));
    view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> point(Optional.empty()));
    view.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
    view.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> drag(event, false));
    view.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> drag(event, true));
    view.addEventHandler(MouseEvent.MOUSE_CLICKED, this::click);
    view.addEventHandler(ScrollEvent.SCROLL, this::scroll);
    view.addEventHandler(
        ZoomEvent.ZOOM,
        event -> zoom(event.getZoomFactor(), new Point2D.Double(event.getX(), event.getY())));
    view.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    view.focusedProperty().subscribe((before, after) -> point(pointer));
    corner.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
  }

  /** What to lay over the view's picture. */
  Node layer() {
    return layer;
  }

  /** Leaves the plain drag to the view's owner. */
  void yieldDrag() {
    seeking = true;
  }

  void stopReading() {
    reads = false;
  }

  /** Follows a new picture. */
  void refresh() {
    active = Math.max(0, Math.min(active, view.charts().size() - 1));
    if (view.getAccessibleHelp() == null && !view.charts().isEmpty()) {
      view.setAccessibleHelp(HELP);
    }
    point(pointer);
  }

  private Optional<PlacedChart> chart() {
    return view.charts().stream().skip(active).findFirst();
  }

  /** Turns to the chart at a place, if there is one. */
  private Optional<PlacedChart> turnTo(Point2D place) {
    List<PlacedChart> charts = view.charts();
    OptionalInt found =
        IntStream.range(0, charts.size())
            .filter(i -> charts.get(i).area().contains(place))
            .findFirst();
    active = found.orElse(active);
    return found.isPresent() ? chart() : Optional.empty();
  }

  private void point(Optional<Point2D> at) {
    pointer = at;
    if (drag.isEmpty()) {
      read(
          at.flatMap(
              place ->
                  turnTo(place)
                      .filter(chart -> reads && chart.frame().contains(place))
                      .flatMap(chart -> chart.nearest(place))));
    }
    placeCorner();
  }

  private void read(Optional<PointReading> next) {
    if (next.isEmpty() && glass != null) {
      layer.getChildren().remove(glass.node());
      glass = null;
    } else if (next.isPresent() && (glass == null || !next.equals(reading))) {
      glass().show(next, view.figureStyle());
    }
    reading = next;
  }

  /** The button stands in the empty corner between the axes. */
  private void placeCorner() {
    boolean zoomed = !view.viewport(active).isWhole();
    corner.setVisible(
        chart().isPresent() && (zoomed || pointer.isPresent() || view.isFocusVisible()));
    if (corner.isVisible()) {
      String name = zoomed ? "Show the whole chart" : "Zoom in";
      Controls.setIcon(corner, zoomed ? Feather.ZOOM_OUT : Feather.ZOOM_IN);
      corner.pseudoClassStateChanged(PseudoClass.getPseudoClass("zoomed"), zoomed);
      corner.setAccessibleText(name);
      corner.getTooltip().setText(name + ".\n" + HELP.replace(". ", ".\n"));
      corner.applyCss();
      corner.autosize();
      Rectangle2D area = chart().orElseThrow().area();
      corner.relocate(Math.ceil(area.getMinX()), Math.floor(area.getMaxY() - corner.getHeight()));
    }
  }

  private ChartGlass glass() {
    if (glass == null) {
      glass = new ChartGlass(this::move);
      layer.getChildren().add(0, glass.node());
    }
    glass.cover(chart().orElseThrow().frame(), view.area(), view.figureStyle());
    return glass;
  }

  private void move(Range across, Range up) {
    chart()
        .ifPresent(
            chart -> view.setViewport(active, chart.moved(view.viewport(active), across, up)));
  }

  private void pressCorner() {
    if (view.viewport(active).isWhole()) {
      zoom(2, middle());
    } else {
      view.setViewport(active, Viewport.WHOLE);
    }
  }

  /** A whole chart has nowhere to pan to, so there a plain drag draws a box. */
  private void press(MouseEvent event) {
    boolean primary = event.getButton() == MouseButton.PRIMARY;
    boolean grabs =
        event.getButton() == MouseButton.MIDDLE
            || (primary && (event.isShortcutDown() || event.isAltDown()));
    if (!corner.isHover()
        && (grabs || (primary && (event.isShiftDown() || !seeking)))
        && turnTo(place(event)).isPresent()) {
      read(Optional.empty());
      boolean pans = grabs || (!event.isShiftDown() && !view.viewport(active).isWhole());
      drag = Optional.of(new Drag(pans, place(event)));
      event.consume();
    }
  }

  private void drag(MouseEvent event, boolean released) {
    if (drag.isEmpty()) {
      return;
    }
    Drag held = drag.get();
    if (chart().isPresent() && held.pans()) {
      glass().pan(held.from(), place(event));
      drag = Optional.of(new Drag(true, place(event)));
    } else if (chart().isPresent()) {
      glass().box(held.from(), place(event), released);
    }
    if (released) {
      drag = Optional.empty();
      point(Optional.of(place(event)).filter(view.area()::contains));
    }
    event.consume();
  }

  private void click(MouseEvent event) {
    if (event.getButton() == MouseButton.PRIMARY
        && event.getClickCount() == 2
        && event.isStillSincePress()
        && turnTo(place(event)).isPresent()) {
      view.setViewport(active, Viewport.WHOLE);
    }
  }

  private void scroll(ScrollEvent event) {
    if (event.getDeltaY() != 0
        && zoom(
            Math.exp(event.getDeltaY() / WHEEL), new Point2D.Double(event.getX(), event.getY()))) {
      event.consume();
    }
  }

  /** Over an axis, only that axis is magnified. Returns whether there is a chart at the place. */
  private boolean zoom(double factor, Point2D about) {
    Optional<PlacedChart> found = turnTo(about);
    found.ifPresent(
        chart -> {
          boolean below = about.getY() > chart.frame().getMaxY();
          boolean beside =
              !below
                  && (about.getX() < chart.frame().getMinX()
                      || about.getX() > chart.frame().getMaxX());
          boolean up = beside || (!below && (factor < 1 || !chart.keepsHeight()));
          glass().zoom(beside ? 1 : factor, up ? factor : 1, about);
        });
    return found.isPresent();
  }

  private void key(KeyEvent event) {
    if (chart().isEmpty() || event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    if (event.getCode().isArrowKey() && !event.isShiftDown()) {
      return;
    }
    switch (event.getCode()) {
      case PLUS, ADD, EQUALS ->
          zoom(ZOOM_PER_KEY, reading.map(PointReading::place).orElse(middle()));
      case MINUS, SUBTRACT -> zoom(1 / ZOOM_PER_KEY, middle());
      case DIGIT0, NUMPAD0 -> view.setViewport(active, Viewport.WHOLE);
      case LEFT -> pan(1, 0);
      case RIGHT -> pan(-1, 0);
      case UP -> pan(0, 1);
      case DOWN -> pan(0, -1);
      case COMMA -> step(false);
      case PERIOD -> step(true);
      case DIGIT1, DIGIT2, DIGIT3, DIGIT4, DIGIT5, DIGIT6, DIGIT7, DIGIT8, DIGIT9 -> {
        active = Math.min(view.charts().size(), event.getCode().getCode() - '0') - 1;
        read(Optional.empty());
        placeCorner();
      }
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void pan(int right, int down) {
    Rectangle2D frame = chart().orElseThrow().frame();
    glass()
        .pan(
            new Point2D.Double(),
            new Point2D.Double(
                right * PAN_PER_KEY * frame.getWidth(), down * PAN_PER_KEY * frame.getHeight()));
  }

  private void step(boolean forwards) {
    read(chart().filter(chart -> reads).flatMap(chart -> chart.next(reading, forwards)));
    reading.ifPresent(point -> view.setAccessibleText(Markup.plain(point.words())));
  }

  private Point2D middle() {
    Rectangle2D frame = chart().orElseThrow().frame();
    return new Point2D.Double(frame.getCenterX(), frame.getCenterY());
  }

  private static Point2D place(MouseEvent event) {
    return new Point2D.Double(event.getX(), event.getY());
  }
}
