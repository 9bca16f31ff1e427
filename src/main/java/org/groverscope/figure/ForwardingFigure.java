package org.groverscope.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Supplier;

/** A figure with the words, the numbers and the drawing of another, unless it says otherwise. */
public interface ForwardingFigure extends Figure {
  Figure figure();

  @Override
  default String title() {
    return figure().title();
  }

  @Override
  default String description() {
    return figure().description();
  }

  @Override
  default void draw(Graphics2D g, Rectangle2D area, Style style) {
    figure().draw(g, area, style);
  }

  @Override
  default Table data() {
    return figure().data();
  }

  @Override
  default Optional<Supplier<String>> qasm() {
    return figure().qasm();
  }
}
