package org.groverscope.figure.paper;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.figure.ForwardingFigure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Style;
import org.groverscope.figure.Text.Anchor;

/**
 * Panels with the size that they were laid out for, in ems. On a narrower page they reflow and keep
 * their type. Only in a box that is fixed both ways, such as a slide, does the whole shrink to fit.
 *
 * @param narrow another arrangement for narrow pages, where breaking the rows would mix them up
 */
record Plate(Panels figure, double width, double height, Optional<Plate> narrow)
    implements ForwardingFigure {
  /** A journal's double column, 178 mm, in 8-point type. */
  static final double WIDE = 63;

  /** Its single column, 86 mm. */
  static final double COLUMN = 30.4;

  /** Panels stand this much squeezing before their type has to shrink. */
  private static final double SLACK = 0.9;

  /**
   * Rows stay whole on a page with this share of their width, such as a double column in 9-point
   * type.
   */
  private static final double UNBROKEN = 0.8;

  private static final double MOST_STRETCH = 1.25;

  Plate(Panels figure, double width, double height) {
    this(figure, width, height, Optional.empty());
  }

  static Plate blank(double width, double height) {
    return new Plate(Panels.builder("").build(), width, height);
  }

  Plate with(Panels filling) {
    return new Plate(filling, width, height);
  }

  Plate orNarrow(Plate other) {
    return new Plate(figure, width, height, Optional.of(other));
  }

  /**
   * On a narrow page its panels stand one above the other, by their letters, each so many ems high.
   */
  Plate stackedAt(double panelHeight) {
    List<Panel> all =
        figure.rows().stream()
            .flatMap(row -> row.panels().stream())
            .sorted(Comparator.comparing(panel -> panel.letter().orElse("")))
            .toList();
    Panels.Builder stack = Panels.builder(title());
    all.forEach(panel -> stack.row(1, panel));
    return orNarrow(new Plate(stack.build(), COLUMN, panelHeight * all.size()));
  }

  @Override
  public double aspect() {
    return width / height;
  }

  @Override
  public Figure reflowed(double ems) {
    if (narrow.isPresent() && ems < (COLUMN + WIDE) / 2) {
      return narrow.get().reflowed(ems);
    }
    if (ems >= UNBROKEN * width) {
      return ems >= width ? this : new Plate(figure, ems, height);
    }
    Panels.Builder designed = Panels.builder(title()).aspect(aspect());
    figure.rows().forEach(row -> designed.row(row.height(), row.panels()));
    Panels broken = designed.build().reflowed(ems, width);
    // Never flatter than designed, so that a blank plate tells the least height.
    return new Plate(broken, ems, ems / Math.min(aspect(), broken.aspect()));
  }

  @Override
  public boolean isWide() {
    return width > WIDE * 0.6;
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    double across = Math.min(area.getWidth(), area.getHeight() * aspect() * MOST_STRETCH);
    double down = Math.min(area.getHeight(), area.getWidth() / aspect() * MOST_STRETCH);
    double fit = Math.min(across / style.em(width), down / style.em(height)) / SLACK;
    if (fit > 0) {
      Rectangle2D used = Anchor.CENTER.box(area.getCenterX(), area.getCenterY(), across, down);
      figure.draw(g, used, style.scaled(Math.min(1, fit)));
    }
  }
}
