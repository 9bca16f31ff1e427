package org.groverscope.figure.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.Arrows;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Obstacles;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;

/**
 * The words inside a frame. They are placed last, each as near to what it names as it can stand
 * without crossing a line, a mark or another label.
 */
final class Labels {
  /** The size of their type, in ems. */
  private static final double SIZE = 0.88;

  /** The clear space round each, and the step from one place to try to the next, in ems. */
  private static final double AIR = 0.1;

  private static final double STEP = 0.4;

  /** How many steps a label may stand off from a point. */
  private static final int FARTHEST = 7;

  /** A label that stands farther than this from its point, in ems, gets a line to it. */
  private static final double LEADER = 1.2;

  /** The shortest arrow of a note, in ems. */
  private static final double ARROW = 2.2;

  private final Rectangle2D frame;
  private final Style style;
  private final Obstacles obstacles = new Obstacles();
  private final List<Wanted> wanted = new ArrayList<>();

  /** The places are in order of preference. Lines of text are aligned to the anchor's side. */
  private record Wanted(
      Text text,
      Pen pen,
      Anchor anchor,
      Stream<Rectangle2D> places,
      Optional<Point2D> target,
      boolean arrow) {}

  Labels(Rectangle2D frame, Style style) {
    this.frame = frame;
    this.style = style;
  }

  Obstacles obstacles() {
    return obstacles;
  }

  double width(String markup) {
    return text(markup).width();
  }

  /** Names a point: on the sides given if it can, then on the others, then ever farther off. */
  void beside(String markup, Pen pen, Point2D point, double gap, Anchor... sides) {
    if (markup.isEmpty()) {
      return;
    }
    Text text = text(markup);
    Rectangle2D size = size(text);
    List<Anchor> all =
        Stream.concat(
                Stream.of(sides), Stream.of(Anchor.values()).filter(side -> side != Anchor.CENTER))
            .distinct()
            .sorted(
                Comparator.comparing(
                    side -> !List.of(sides).contains(side) && isOpposite(side, sides[0])))
            .toList();
    // The preferred side is worth a step or two of distance.
    Stream<Rectangle2D> near =
        steps(3).flatMap(off -> Stream.of(sides).map(side -> box(size, point, gap + off, side)));
    Stream<Rectangle2D> round =
        steps(FARTHEST).flatMap(off -> all.stream().map(side -> box(size, point, gap + off, side)));
    wanted.add(
        new Wanted(text, pen, sides[0], Stream.concat(near, round), Optional.of(point), false));
  }

  /** Sets a note off from its point, all round it and ever farther, with an arrow to it. */
  void pointing(String markup, Point2D point) {
    Text text =
        Text.of(markup, style.em(1))
            .wrapped(Math.min(style.em(16), Math.max(style.em(7), 0.25 * frame.getWidth())));
    Rectangle2D size = size(text);
    List<Anchor> sides =
        List.of(
            Anchor.BOTTOM_LEFT,
            Anchor.BOTTOM_RIGHT,
            Anchor.TOP_LEFT,
            Anchor.TOP_RIGHT,
            Anchor.LEFT,
            Anchor.RIGHT,
            Anchor.BOTTOM,
            Anchor.TOP);
    Stream<Rectangle2D> places =
        steps(5 * FARTHEST)
            .flatMap(
                off -> sides.stream().map(side -> box(size, point, style.em(ARROW) + off, side)));
    wanted.add(new Wanted(text, Pen.of(Ink.TEXT), Anchor.CENTER, places, Optional.of(point), true));
  }

  /** Names a line: on one of the sides given, as near to its first end as there is room. */
  void along(String markup, Pen pen, Line2D line, double gap, Anchor... sides) {
    if (markup.isEmpty()) {
      return;
    }
    Text text = text(markup);
    Rectangle2D size = size(text);
    double length = Math.max(1, line.getP1().distance(line.getP2()));
    Stream<Point2D> points =
        steps((int) (length / style.em(STEP)))
            .map(
                far ->
                    new Point2D.Double(
                        line.getX1() + far / length * (line.getX2() - line.getX1()),
                        line.getY1() + far / length * (line.getY2() - line.getY1())));
    wanted.add(
        new Wanted(
            text,
            pen,
            sides[0],
            points.flatMap(point -> Stream.of(sides).map(side -> box(size, point, gap, side))),
            Optional.empty(),
            false));
  }

  /** Over a heat map each stands on a plate, since no one ink shows on all of its colours. */
  void draw(Graphics2D g, boolean plated) {
    List<Rectangle2D> taken = new ArrayList<>();
    for (Wanted label : wanted) {
      Anchor anchor = label.anchor();
      List<Rectangle2D> places = label.places().map(this::inside).toList();
      Rectangle2D room =
          obstacles
              .claim(places.stream().filter(place -> leadsClear(label, place, taken)).toList())
              .or(() -> obstacles.claim(places))
              .orElseThrow();
      taken.add(room);
      Rectangle2D box = PlotArea.grown(room, -style.em(AIR));
      label.target().ifPresent(point -> lead(g, label, room, point));
      if (plated) {
        double round = style.em(0.5);
        g.setColor(style.color(Ink.BACKGROUND, 0.85));
        g.fill(
            new RoundRectangle2D.Double(
                room.getX(), room.getY(), room.getWidth(), room.getHeight(), round, round));
      }
      label
          .text()
          .drawHaloed(
              g,
              box.getX() + anchor.across() * box.getWidth(),
              box.getY() + anchor.down() * box.getHeight(),
              anchor,
              label.pen().textColor(style),
              style.color(Ink.BACKGROUND, plated ? 0 : 0.8));
    }
  }

  /** Whether the line from a place crosses no words, and the frame has left an arrow its length. */
  private boolean leadsClear(Wanted label, Rectangle2D place, List<Rectangle2D> words) {
    return label
        .target()
        .map(point -> Arrows.leader(place, point, style.em(Guide.GAP)))
        .filter(
            line ->
                words.stream().anyMatch(line::intersects)
                    || (label.arrow() && line.getP1().distance(line.getP2()) < style.em(LEADER)))
        .isEmpty();
  }

  private void lead(Graphics2D g, Wanted label, Rectangle2D room, Point2D point) {
    Line2D line = Arrows.leader(room, point, style.em(Guide.GAP));
    g.setColor(label.pen().textColor(style));
    g.setStroke(style.line(label.arrow() ? 0.6 : 0.45));
    if (label.arrow()) {
      Arrows.draw(g, line.getX1(), line.getY1(), line.getX2(), line.getY2(), style.em(0.6));

    } else if (line.getP1().distance(point) > style.em(LEADER)) {
      g.draw(line);
    }
    obstacles.addLine(line, style.lineWidth());
  }

  private static Rectangle2D size(Text text) {
    return new Rectangle2D.Double(0, 0, text.width(), text.height());
  }

  /** A long label has what is in brackets on a line of its own. */
  private Text text(String markup) {
    boolean wide = Text.width(markup, style.em(SIZE)) > frame.getWidth() / 6;
    return Text.of(
            wide && markup.endsWith(")") ? markup.replace(" (", "\n(") : markup, style.em(SIZE))
        .wrapped(frame.getWidth() - style.em(1));
  }

  private Stream<Double> steps(int last) {
    return IntStream.rangeClosed(0, last).mapToObj(step -> style.em(STEP * step));
  }

  /** Whether a label there would lie across a line from where it was meant to be. */
  private static boolean isOpposite(Anchor side, Anchor meant) {
    return Math.abs(side.across() - meant.across()) + Math.abs(side.down() - meant.down()) > 1;
  }

  private Rectangle2D box(Rectangle2D size, Point2D point, double gap, Anchor side) {
    double x = point.getX() + gap * (1 - 2 * side.across());
    double y = point.getY() + gap * (1 - 2 * side.down()) * (side.across() == 0.5 ? 1 : 0.6);
    return PlotArea.grown(side.box(x, y, size.getWidth(), size.getHeight()), style.em(AIR));
  }

  private Rectangle2D inside(Rectangle2D box) {
    double x = Math.max(frame.getX(), Math.min(box.getX(), frame.getMaxX() - box.getWidth()));
    double y = Math.max(frame.getY(), Math.min(box.getY(), frame.getMaxY() - box.getHeight()));
    return new Rectangle2D.Double(x, y, box.getWidth(), box.getHeight());
  }
}
