package org.groverscope.figure.sphere;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;

/** A sphere as a depth-cued projection: the picture without 3D, and every export. */
public record SphereFigure(SphereScene scene, Camera camera) implements Figure {
  @Override
  public String title() {
    return scene.title();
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
    new MarkPainter(own, layout.projection(), layout.style(), scene.tint()).draw(layout.marks());
    layout.drawText(own);
    own.dispose();
  }

  @Override
  public Table data() {
    return scene.data();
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
