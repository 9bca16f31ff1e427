package org.groverscope.figure;

import java.util.Optional;

/**
 * One figure's place in a row of {@link Panels}.
 *
 * @param width its share of the row, against the others in it
 * @param letter what stands in brackets at its corner: nothing if it is blank, and the next letter
 *     of the alphabet if it is absent
 * @param heading markup above it, or empty
 */
public record Panel(Figure figure, double width, Optional<String> letter, String heading) {
  public static Panel of(Figure figure) {
    return new Panel(figure, 1, Optional.empty(), "");
  }

  public Panel width(double share) {
    return new Panel(figure, share, letter, heading);
  }

  /** With a letter of its own, such as "b.ii", which takes none from the alphabet. */
  public Panel lettered(String text) {
    return new Panel(figure, width, Optional.of(text), heading);
  }

  public Panel unlettered() {
    return lettered("");
  }

  public Panel titled(String markup) {
    return new Panel(figure, width, letter, markup);
  }

  public Panel holding(Figure other) {
    return new Panel(other, width, letter, heading);
  }

  /** Headed by the figure's own title. */
  public Panel titled() {
    return titled(figure.title());
  }
}
