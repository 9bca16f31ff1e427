package org.groverscope.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Supplier;

/** A finished picture of some results. Immutable, so any thread may draw it at any size. */
public interface Figure {
  /** A short name in markup, for a heading or a file name. */
  String title();

  /** What the picture shows at present, with its values, in plain text for a screen reader. */
  String description();

  /** Draws inside the area, over a background that the caller has filled. */
  void draw(Graphics2D g, Rectangle2D area, Style style);

  /** The plotted numbers. */
  Table data();

  /**
   * Writes what it shows as OpenQASM, if it is a circuit. The writer refuses a circuit that is too
   * large.
   */
  default Optional<Supplier<String>> qasm() {
    return Optional.empty();
  }

  /** The width over the height that suits it. */
  default double aspect() {
    return 1.5;
  }

  /** The width, in font sizes, below which it should rather stand in a row of its own. */
  default double leastWidth() {
    return 14;
  }

  /**
   * The same figure arranged for a page so many font sizes wide, with the {@link #aspect} that it
   * needs there to keep the size of its type.
   */
  default Figure reflowed(double ems) {
    return this;
  }

  /** Whether it needs both columns of a journal's page, as several panels do. */
  default boolean isWide() {
    return false;
  }
}
