package org.groverscope.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.groverscope.support.Markup;

/** Stands in for a picture that cannot be drawn, and says why, in markup. */
public record Placard(String title, String reason) implements Figure {
  @Override
  public String description() {
    return Markup.plain(reason);
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    Text.of(reason, style.em(1))
        .wrapped(Math.min(style.em(26), 0.9 * area.getWidth()))
        .draw(g, area.getCenterX(), area.getCenterY(), Text.Anchor.CENTER, style.color(Ink.MUTED));
  }

  @Override
  public Table data() {
    return Table.EMPTY;
  }
}
