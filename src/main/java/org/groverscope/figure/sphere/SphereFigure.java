package org.groverscope.figure.sphere;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.support.Markup;

/** The Bloch sphere as a depth-cued projection: the picture without 3D, and every export. */
public record SphereFigure(BlochScene scene, Camera camera) implements Figure {
  @Override
  public String title() {
    return "Bloch sphere";
  }

  @Override
  public String description() {
    return scene.description();
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    SphereLayout layout = new SphereLayout(scene, camera, area, style);
    Graphics2D own = (Graphics2D) g.create();
    own.clip(area);
    new MarkPainter(own, layout.projection(), layout.style()).draw(layout.marks());
    layout.drawText(own);
    own.dispose();
  }

  /** Every half-step of every path; T = 0.5 is after the first oracle. */
  @Override
  public Table data() {
    List<Table.Row> rows = new ArrayList<>();
    for (Trace trace : scene.traces()) {
      String series = Markup.plain(trace.label());
      for (int i = 0; i < trace.waypoints().size(); i++) {
        Vec3 vector = trace.waypoints().get(i).vector();
        rows.add(Table.Row.of(series, i / 2.0, vector.x(), vector.y(), vector.z()));
      }
    }
    return new Table(List.of("T", "x", "y", "z"), rows);
  }

  /** With less, the keys and the labels crowd the ball. */
  @Override
  public double leastWidth() {
    return 18;
  }

  @Override
  public double aspect() {
    return 1.25;
  }
}
