package org.groverscope.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis.Tick;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** One axis of one drawing as JFreeChart sees it, with our spacing, ticks and lettering. */
@SuppressWarnings("serial") // Made for one drawing, and never serialised.
final class PlotAxis extends NumberAxis {
  private static final double TICK = 0.3;
  private static final double GAP = 0.22;
  private static final double TICK_FONT = 0.88;
  private static final int MANY_NAMES = 8;

  /** No place is farther from the frame than this, so that every format can write it. */
  private static final double FAR = 1e6;

  private final Scale scale;
  private final Text title;
  private final boolean horizontal;
  private final boolean upright;
  private final Style style;
  private final Ticks.Choice ticks;

  PlotAxis(Scale scale, double length, boolean horizontal, Rectangle2D bounds, Style style) {
    this.title = title(scale.axis(), horizontal ? bounds.getWidth() : bounds.getHeight(), style);
    this.scale = scale;
    this.horizontal = horizontal;
    this.style = style;
    this.upright = horizontal && uprightDepth(scale.axis(), bounds, style) > 0;
    this.ticks = Ticks.choose(scale, length, horizontal && !upright, style.em(TICK_FONT));
    setRange(scale.min(), scale.max());
  }

  /** The height that a horizontal axis takes, whatever its ticks. */
  static double depthBelow(Axis axis, Rectangle2D bounds, Style style) {
    Text title = title(axis, bounds.getWidth(), style);
    boolean bare = axis.chosenTicks().filter(List::isEmpty).isPresent();
    return style.em(bare ? GAP : TICK + GAP + 1.1 * TICK_FONT)
        + uprightDepth(axis, bounds, style)
        + (title.width() == 0 || standsAtEnd(title, bounds, style)
            ? style.em(0.1)
            : title.height() + style.em(0.2));
  }

  /** Many names that have no room side by side read upwards, and take this much more height. */
  private static double uprightDepth(Axis axis, Rectangle2D bounds, Style style) {
    List<Tick> names =
        axis.chosenTicks()
            .filter(all -> axis.isNamed() && all.size() >= MANY_NAMES)
            .orElse(List.of());
    double widest =
        names.stream()
            .mapToDouble(name -> Text.width(name.label(), style.em(TICK_FONT)))
            .max()
            .orElse(0);
    boolean crowded =
        (names.size() + 0.5) * (widest + style.em(0.5)) > bounds.getWidth() - style.em(4.5);
    return crowded ? Math.max(0, widest - style.em(0.8 * TICK_FONT)) : 0;
  }

  /** In a low chart a short title stands after the last tick, and leaves its row to the data. */
  private static boolean standsAtEnd(Text title, Rectangle2D bounds, Style style) {
    return bounds.getHeight() < style.em(11) && title.width() > 0 && title.width() < style.em(4);
  }

  /** On two lines if it must be, and left out where even those have no room. */
  private static Text title(Axis axis, double room, Style style) {
    Text title = Text.of(axis.label(), style.em(1)).wrapped(room);
    return title.width() > room || title.height() > style.em(3) ? Text.of("", style.em(1)) : title;
  }

  /** The width that this takes as a vertical axis. */
  double depthBeside() {
    return tickDepth() + (title.width() == 0 ? 0 : title.height() + style.em(0.35));
  }

  /** How far the words of a horizontal axis of this length reach past its end. */
  double overhang(double length, Rectangle2D bounds) {
    double labels = Math.max(style.em(0.9), labelOverhang(length));
    return standsAtEnd(title, bounds, style)
        ? labels + style.em(0.4) + title.width()
        : labelOverhang(length);
  }

  private double labelOverhang(double length) {
    return ticks.major().stream()
        .mapToDouble(
            tick ->
                (upright ? label(tick).height() : label(tick).width()) / 2
                    - length * (1 - scale.share(tick.value())))
        .max()
        .orElse(0);
  }

  @Override
  public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
    double share = scale.share(value);
    double along =
        Math.max(-FAR, Math.min(FAR, share * (horizontal ? area.getWidth() : area.getHeight())));
    return horizontal ? area.getMinX() + along : area.getMaxY() - along;
  }

  @Override
  public double java2DToValue(double place, Rectangle2D area, RectangleEdge edge) {
    return scale.value(
        horizontal
            ? (place - area.getMinX()) / area.getWidth()
            : (area.getMaxY() - place) / area.getHeight());
  }

  @Override
  public AxisState draw(
      Graphics2D g,
      double cursor,
      Rectangle2D plotArea,
      Rectangle2D frame,
      RectangleEdge edge,
      @Nullable PlotRenderingInfo info) {
    drawRuler(g, frame, edge);
    List<ValueTick> gridLines = new ArrayList<>();
    for (Tick tick : ticks.major()) {
      Point2D at =
          outside(frame, edge, tick.value(), style.em(TICK + GAP - (horizontal ? 0.12 : 0)));
      Anchor anchor =
          horizontal ? Anchor.TOP : edge.equals(RectangleEdge.LEFT) ? Anchor.RIGHT : Anchor.LEFT;
      label(tick)
          .rotated(upright ? Math.PI / 2 : 0)
          .draw(
              g,
              at.getX(),
              at.getY() + (upright ? style.em(0.12) : 0),
              upright ? Anchor.RIGHT : anchor,
              style.color(Ink.MUTED));
      gridLines.add(new NumberTick(tick.value(), "", TextAnchor.CENTER, TextAnchor.CENTER, 0));
    }
    drawTitle(g, plotArea, frame, edge);
    AxisState state = new AxisState(cursor);
    state.setTicks(gridLines);
    return state;
  }

  private void drawRuler(Graphics2D g, Rectangle2D frame, RectangleEdge edge) {
    BasicStroke stroke = style.line(0.5);
    // The line lies just outside the frame, so that the data never covers it.
    double half = stroke.getLineWidth() / 2;
    Path2D ruler = new Path2D.Double();
    ruler.append(
        new Line2D.Double(
            outside(frame, edge, scale.min(), half), outside(frame, edge, scale.max(), half)),
        false);
    ticks.major().forEach(tick -> ruler.append(mark(frame, edge, tick.value(), half, 1), false));
    ticks.minor().forEach(value -> ruler.append(mark(frame, edge, value, half, 0.55), false));
    g.setColor(style.color(Ink.REFERENCE));
    g.setStroke(stroke);
    g.draw(ruler);
  }

  private Line2D mark(
      Rectangle2D frame, RectangleEdge edge, double value, double from, double length) {
    return new Line2D.Double(
        outside(frame, edge, value, from), outside(frame, edge, value, style.em(TICK * length)));
  }

  /** Centred on the frame, unless it has to slide to stay inside the chart. */
  private void drawTitle(Graphics2D g, Rectangle2D bounds, Rectangle2D frame, RectangleEdge edge) {

    double half = title.width() / 2;
    Color ink = style.color(Ink.TEXT);
    if (horizontal && standsAtEnd(title, bounds, style)) {
      double end = Math.min(bounds.getMaxX(), frame.getMaxX() + overhang(frame.getWidth(), bounds));
      title.draw(g, end, bounds.getMaxY(), Anchor.BOTTOM_RIGHT, ink);
    } else if (horizontal) {
      double y =
          frame.getMaxY()
              + depthBelow(scale.axis(), bounds, style)
              - title.height() / 2
              - style.em(0.16);
      title.draw(g, Math.min(frame.getCenterX(), bounds.getMaxX() - half), y, Anchor.CENTER, ink);
    } else {
      double offset =
          depthBeside()
              - title.height() / 2
              - style.em(edge.equals(RectangleEdge.LEFT) ? 0.06 : 0.16);
      double x = outside(frame, edge, scale.min(), offset).getX();
      double y =
          Math.max(bounds.getMinY() + half, Math.min(frame.getCenterY(), bounds.getMaxY() - half));
      title.rotated(Math.PI / 2).draw(g, x, y, Anchor.CENTER, ink);
    }
  }

  private Point2D outside(Rectangle2D frame, RectangleEdge edge, double value, double distance) {
    double along = valueToJava2D(value, frame, edge);
    if (horizontal) {
      return new Point2D.Double(along, frame.getMaxY() + distance);
    }
    return new Point2D.Double(
        edge.equals(RectangleEdge.LEFT) ? frame.getMinX() - distance : frame.getMaxX() + distance,
        along);
  }

  /** In steps of half a digit, so that the frame holds still while the labels change. */
  private double tickDepth() {
    double widest = ticks.major().stream().mapToDouble(tick -> label(tick).width()).max().orElse(0);
    return style.em(TICK + GAP) + style.em(0.3) * Math.ceil(widest / style.em(0.3));
  }

  private Text label(Tick tick) {
    return Text.of(tick.label(), style.em(TICK_FONT));
  }
}
