package org.groverscope.io.export;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.function.BiConsumer;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;

/** A figure that a test draws by hand. */
public record Drawn(String title, BiConsumer<Graphics2D, Style> drawing) implements Figure {
  @Override
  public String description() {
    return title;
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    drawing.accept(g, style);
  }

  @Override
  public Table data() {
    return Table.EMPTY;
  }
}
