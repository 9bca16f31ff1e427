package org.groverscope.app.view.sphere;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.shape.TriangleMesh;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.figure.sphere.Mark;
import org.groverscope.figure.sphere.Mark.Pen;
import org.groverscope.figure.sphere.Shading;
import org.groverscope.figure.sphere.SphereFigure;
import org.groverscope.figure.sphere.SphereLayout;
import org.groverscope.figure.sphere.Vec3;

/**
 * One picture of the 3D sphere, with all that can be made off the FX thread: the layout, the lines
 * as meshes, and the text that lies flat over them.
 */
final class SolidPicture {
  private static final int RING_PIECES = 24;
  private static final int RIM_PIECES = 128;
  private static final Pen RIM = new Pen(Ink.MUTED, 0.5, 0.55, Mark.Dash.SOLID);

  private final Request request;
  private final SphereLayout layout;
  private final Map<Pen, TriangleMesh> lines = new LinkedHashMap<>();
  private final BufferedImage text;

  /** What is to be seen, at what size. The scale is the screen's pixels for each of those. */
  record Request(SphereFigure figure, double width, double height, double scale, Style style) {}

  SolidPicture(Request request) {
    this.request = request;
    Rectangle2D area = new Rectangle2D.Double(0, 0, request.width(), request.height());
    layout =
        new SphereLayout(
            request.figure().scene(), request.figure().camera(), area, request.style());
    tubes().forEach((pen, tubes) -> lines.put(pen, tubes.mesh()));
    text =
        new BufferedImage(
            Raster.pixels(request.width(), request.scale()),
            Raster.pixels(request.height(), request.scale()),
            BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D g = text.createGraphics();
    g.scale(request.scale(), request.scale());
    Raster.smooth(g);
    layout.drawText(g);
    g.dispose();
  }

  Request request() {
    return request;
  }

  SphereLayout layout() {
    return layout;
  }

  Map<Pen, TriangleMesh> lines() {
    return lines;
  }

  BufferedImage text() {
    return text;
  }

  double radius() {
    return layout.projection().radius();
  }

  /** A point of the ball in the view's pixels, with z away from the eye and zero at the centre. */
  Vec3 place(Vec3 at) {
    java.awt.geom.Point2D flat = layout.projection().point(at);
    return new Vec3(flat.getX(), flat.getY(), -radius() * layout.projection().nearness(at));
  }

  /** A dot's radius in pixels. */
  double size(Mark.Dot dot) {
    return layout.style().em(dot.radius()) * Shading.size(layout.projection().nearness(dot.at()));
  }

  private Map<Pen, Tubes> tubes() {
    Map<Pen, Tubes> tubes = new LinkedHashMap<>();
    for (Mark mark : layout.marks()) {
      if (mark instanceof Mark.Line line) {
        add(tubes, line.pen(), line.points().stream().map(this::place).toList());
      } else if (mark instanceof Mark.Dot dot && dot.glyph() == Mark.Glyph.RING) {
        Pen pen = new Pen(dot.ink(), 0.7, dot.opacity(), Mark.Dash.SOLID);
        add(tubes, pen, circle(place(dot.at()), size(dot), RING_PIECES));
      }
    }
    add(tubes, RIM, circle(place(Vec3.ZERO), radius(), RIM_PIECES));
    return tubes;
  }

  private void add(Map<Pen, Tubes> tubes, Pen pen, List<Vec3> points) {
    Style style = layout.style();
    float[] pattern =
        switch (pen.dash()) {
          case SOLID -> new float[0];
          case DASHED -> style.dashed(1).getDashArray();
          case DOTTED -> style.dotted(1).getDashArray();
        };
    tubes.computeIfAbsent(pen, key -> new Tubes(thickness(pen), radius())).add(points, pattern);
  }

  /** Shading makes a solid tube look thinner than a flat line of its width, so it gets more. */
  private double thickness(Pen pen) {
    return pen.weight() * layout.style().lineWidth() * (pen.opacity() < 1 ? 1.1 : 1.3);
  }

  /** A circle that faces the eye. */
  private static List<Vec3> circle(Vec3 centre, double radius, int pieces) {
    return IntStream.rangeClosed(0, pieces)
        .mapToDouble(i -> 2 * Math.PI * i / pieces)
        .mapToObj(angle -> centre.plus(new Vec3(Math.cos(angle), Math.sin(angle), 0).times(radius)))
        .toList();
  }
}
