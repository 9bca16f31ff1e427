package org.groverscope.figure.run;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.problem.Problem;

/** A balance with its weights, laid out in an area. */
final class Balance {
  private static final double CHIP_HEIGHT = 1.55;
  private static final double PAN_SHARE = 0.45;
  private static final double SMALLEST_LEGIBLE = 0.55;

  private final Weighing weighing;
  private final Rectangle2D area;
  private final Style style;
  private final double tilt;
  private final double arm;
  private final double ground;
  private final double pivot;
  private final List<String> labels;
  private final double chipEms;
  private final double type;
  private final List<Rectangle2D> chips = new ArrayList<>();

  Balance(Weighing weighing, double tilt, Rectangle2D area, Style style) {
    this.weighing = weighing;
    this.tilt = tilt;
    this.style = style;
    double width = Math.min(area.getWidth(), 1.9 * area.getHeight());
    this.area =
        new Rectangle2D.Double(area.getCenterX() - width / 2, area.getY(), width, area.getHeight());
    Problem problem = weighing.problem();
    arm = 0.26 * width;
    labels = problem.weights().stream().map(weighing::written).toList();
    chipEms = labels.stream().mapToDouble(label -> Text.width(label, 1)).max().orElse(1) + 0.8;
    double stand = 0.17 * arm + style.em(1.7);
    double headroom = area.getHeight() - stand - 0.32 * arm - style.em(0.5);
    double size = Math.max(style.em(1), width / 26);
    while (size > 0.5
        && size * CHIP_HEIGHT * (rows(PAN_SHARE * width, size) + shelfRows(size)) > headroom) {
      size *= 0.95;
    }
    type = size;
    double used =
        area.getHeight()
            - headroom
            + size * CHIP_HEIGHT * (rows(PAN_SHARE * width, size) + shelfRows(size));
    ground = area.getCenterY() + used / 2 - size * CHIP_HEIGHT * shelfRows(size) - style.em(0.2);
    pivot = ground - stand;
    place();
  }

  /** The weight that lies at a point. */
  OptionalInt weightAt(double x, double y) {
    return IntStream.range(0, chips.size()).filter(i -> chips.get(i).contains(x, y)).findFirst();
  }

  void draw(Graphics2D g, OptionalInt picked) {
    boolean level = weighing.left() == weighing.right();
    double x = area.getCenterX();
    Path2D stand = new Path2D.Double();
    stand.moveTo(x, pivot);
    stand.lineTo(x + 0.45 * (ground - pivot), ground);
    stand.lineTo(x - 0.45 * (ground - pivot), ground);
    g.setColor(style.color(Ink.REFERENCE, 0.55));
    g.fill(stand);
    g.setColor(style.color(level ? Ink.SOLUTION : Ink.MUTED));
    g.setStroke(style.line(1.6));
    g.draw(new Line2D.Double(x - arm, beamEnd(-1), x + arm, beamEnd(1)));
    g.fill(Marker.CIRCLE.at(x, pivot, style.em(0.3)));
    for (int side = -1; side <= 1; side += 2) {
      pan(g, side, level);
    }
    for (int i = 0; i < chips.size(); i++) {
      chip(g, i, picked.equals(OptionalInt.of(i)));
    }
  }

  private void pan(Graphics2D g, int side, boolean level) {
    double x = area.getCenterX() + side * arm;
    double half = PAN_SHARE * area.getWidth() / 2;
    g.setColor(style.color(level ? Ink.SOLUTION : Ink.MUTED));
    g.setStroke(style.line(1.1));
    g.draw(new Line2D.Double(x, beamEnd(side), x, panTop(side)));
    g.draw(new Line2D.Double(x - half, panTop(side), x + half, panTop(side)));
    String total = weighing.written(side < 0 ? weighing.left() : weighing.right());
    Text.of(total, style.em(1))
        .bold()
        .draw(
            g,
            x,
            beamEnd(side) + style.em(0.35),
            Anchor.TOP,
            style.color(level ? Ink.SOLUTION : Ink.TEXT));
    if (side > 0 && !weighing.problem().isPartition()) {
      double height = 2 * type * CHIP_HEIGHT;
      g.setColor(style.color(Ink.CAPTURE, 0.35));
      g.fill(
          new RoundRectangle2D.Double(
              x - 0.6 * half,
              panTop(side) - height - style.lineWidth(),
              1.2 * half,
              height,
              type,
              type));
      Text.of("Target", style.em(1))
          .fitted(half)
          .draw(g, x, panTop(side) - height / 2, Anchor.CENTER, style.color(Ink.TEXT));
    }
  }

  /** A chip is filled in proportion to its weight, which still shows when its number cannot. */
  private void chip(Graphics2D g, int weight, boolean picked) {
    Rectangle2D box = chips.get(weight);
    double inset = 0.08 * type;
    RoundRectangle2D shape =
        new RoundRectangle2D.Double(
            box.getX() + inset,
            box.getY() + inset,
            box.getWidth() - 2 * inset,
            box.getHeight() - 2 * inset,
            0.4 * type,
            0.4 * type);
    Ink ink = weighing.holds(weight) ? Ink.STATE : Ink.REFERENCE;
    double share =
        (double) weighing.problem().weights().get(weight)
            / Collections.max(weighing.problem().weights());
    g.setColor(style.color(ink, 0.08 + 0.3 * share));
    g.fill(shape);
    g.setColor(style.color(picked ? Ink.CAPTURE : ink));
    g.setStroke(style.line(picked ? 1.3 : 0.45));
    g.draw(shape);
    if (type >= style.em(SMALLEST_LEGIBLE)) {
      Text.draw(
          g,
          labels.get(weight),
          box.getCenterX(),
          box.getCenterY(),
          Anchor.CENTER,
          type,
          style.color(Ink.TEXT));
    }
  }

  /** In a subset sum the weights that are left out wait on the ground. */
  private void place() {
    int inside = Long.bitCount(weighing.subset());
    int[] counts = {inside, labels.size() - inside};
    int[] placed = new int[2];
    for (int i = 0; i < labels.size(); i++) {
      int pile = weighing.holds(i) ? 0 : 1;
      boolean shelved = pile == 1 && !weighing.problem().isPartition();
      int side = 2 * pile - 1;
      int columns = columns((shelved ? 1 : PAN_SHARE) * area.getWidth(), type);
      int row = placed[pile] / columns;
      int column = placed[pile]++ % columns;
      int inRow = Math.min(columns, counts[pile] - row * columns);
      double width = chipEms * type;
      double height = CHIP_HEIGHT * type;
      double x = area.getCenterX() + (shelved ? 0 : side * arm) + (column - inRow / 2.0) * width;
      double y =
          shelved
              ? ground + style.em(0.2) + row * height
              : panTop(side) - style.lineWidth() / 2 - (row + 1) * height;
      chips.add(new Rectangle2D.Double(x, y, width, height));
    }
  }

  private double beamEnd(int side) {
    return pivot - side * arm * Math.sin(tilt);
  }

  private double panTop(int side) {
    return beamEnd(side) - style.em(0.3) - 0.16 * arm;
  }

  private int columns(double width, double size) {
    return Math.max(1, (int) (width / (chipEms * size)));
  }

  private int rows(double width, double size) {
    return Math.max(
        weighing.problem().isPartition() || width >= area.getWidth() ? 1 : 2,
        (labels.size() - 1) / columns(width, size) + 1);
  }

  private int shelfRows(double size) {
    return weighing.problem().isPartition() ? 0 : rows(area.getWidth(), size);
  }
}
