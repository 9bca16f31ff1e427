package org.groverscope.figure.hardware;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;

/**
 * A figure that is mostly words: it keeps the size of its type, and grows downwards as it narrows.
 */
public interface Typeset extends Figure {
  /** Its height at a width, both in font sizes. */
  double height(double ems);

  /** The width that suits it, in font sizes. */
  double naturalWidth();

  /** Draws from the origin, at a width in font sizes. */
  void set(Graphics2D g, double ems, Style style);

  /** Only an area that is too low or too narrow for any arrangement makes the type smaller. */
  @Override
  default void draw(Graphics2D g, Rectangle2D area, Style style) {
    double em = Math.min(style.fontSize(), area.getWidth() / leastWidth());
    while (em > 1 && em * height(area.getWidth() / em) > area.getHeight() + 1) {
      em *= 0.97;
    }
    if (em > 0) {
      Graphics2D own = (Graphics2D) g.create();
      own.translate(area.getX(), area.getY());
      set(own, area.getWidth() / em, style.scaled(em / style.fontSize()));
      own.dispose();
    }
  }

  @Override
  default double aspect() {
    return naturalWidth() / height(naturalWidth());
  }

  @Override
  default Figure reflowed(double ems) {
    double width = Math.max(ems, leastWidth());
    return new AtWidth(this, width / height(width));
  }

  /** The same words on a page of another shape. */
  record AtWidth(Typeset words, double aspect) implements Figure {
    @Override
    public String title() {
      return words.title();
    }

    @Override
    public String description() {
      return words.description();
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area, Style style) {
      words.draw(g, area, style);
    }

    @Override
    public Table data() {
      return words.data();
    }
  }

  @Override
  default boolean isWide() {
    return true;
  }
}
