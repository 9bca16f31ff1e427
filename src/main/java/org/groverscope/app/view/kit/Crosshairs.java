package org.groverscope.app.view.kit;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Optional;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.chart.Chart;
import org.groverscope.support.Markup;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.overlay.CrosshairOverlayFX;
import org.jspecify.annotations.Nullable;

/**
 * Lines through the pointer with the values there, over a chart. They have a clear canvas of their
 * own, so the chart is not drawn again as the pointer moves.
 */
@SuppressWarnings("serial") // Never serialised.
final class Crosshairs extends CrosshairOverlayFX {
  private final FigureView view;
  private final Group layer = new Group();
  private Optional<Point2D> pointer = Optional.empty();
  private @Nullable ChartCanvas canvas;
  private Optional<Sight> sight = Optional.empty();

  private record Sight(Point2D at, Rectangle2D frame, String reading) {}

  Crosshairs(FigureView view) {
    this.view = view;
    layer.setManaged(false);
    layer.setMouseTransparent(true);
    view.addEventHandler(
        MouseEvent.MOUSE_MOVED,
        event -> aim(Optional.of(new Point2D.Double(event.getX(), event.getY()))));
    view.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> aim(Optional.empty()));
    view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> aim(Optional.empty()));
    view.figureProperty().addListener((property, before, after) -> aim(pointer));
  }

  /** What to lay over the view's picture. */
  Node layer() {
    return layer;
  }

  @Override
  public void paintOverlay(Graphics2D g, ChartCanvas surface) {
    sight.ifPresent(seen -> paint(g, seen, view.figureStyle()));
  }

  private void aim(Optional<Point2D> at) {
    pointer = at;
    sight = at.flatMap(this::sightAt);
    if (sight.isEmpty()) {
      layer.getChildren().clear();
      canvas = null;
      return;
    }
    if (canvas == null) {
      canvas = new ChartCanvas(null);
      canvas.addOverlay(this);
      layer.getChildren().add(canvas);
    }
    canvas.setWidth(view.getWidth());
    canvas.setHeight(view.getHeight());
    canvas.setAccessibleText(Markup.plain(sight.get().reading()));
    fireOverlayChanged();
  }

  private Optional<Sight> sightAt(Point2D at) {
    if (!(view.figure().orElse(null) instanceof Chart chart)) {
      return Optional.empty();
    }
    Rectangle2D frame = chart.frame(view.area(), view.figureStyle());
    String reading =
        chart.reading(chart.dataAt(at.getX(), at.getY(), view.area(), view.figureStyle()));
    return frame.contains(at) && !reading.isEmpty()
        ? Optional.of(new Sight(at, frame, reading))
        : Optional.empty();
  }

  private static void paint(Graphics2D g, Sight seen, Style style) {
    Rectangle2D frame = seen.frame();
    double x = seen.at().getX();
    double y = seen.at().getY();
    g.setColor(style.color(Ink.MUTED, 0.6));
    g.fill(new Rectangle2D.Double(Math.floor(x), frame.getMinY(), 1, frame.getHeight()));
    g.fill(new Rectangle2D.Double(frame.getMinX(), Math.floor(y), frame.getWidth(), 1));
    Text words = Text.of(seen.reading(), style.em(0.9));
    double pad = style.em(0.35);
    double width = words.width() + 2 * pad;
    double height = words.height() + pad;
    double left = Math.max(0, x + pad + width < frame.getMaxX() ? x + pad : x - pad - width);
    double top = y - pad - height > frame.getMinY() ? y - pad - height : y + 3 * pad;
    g.setColor(style.color(Ink.TEXT));
    g.fill(new RoundRectangle2D.Double(left, top, width, height, 2 * pad, 2 * pad));
    words.draw(g, left + pad, top + height / 2, Text.Anchor.LEFT, style.color(Ink.BACKGROUND));
  }
}
