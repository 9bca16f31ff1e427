package org.groverscope.figure;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * All that was drawn, in order: a picture that can be examined, altered and written to any file.
 */
public record Recording(List<Imprint> imprints) {
  public Recording {
    imprints = List.copyOf(imprints);
  }

  public static Recording of(Consumer<Graphics2D> drawing) {
    return of(1, drawing);
  }

  /**
   * A paint that files have no word for becomes a bitmap, with so many pixels to a unit of the
   * page.
   */
  public static Recording of(double density, Consumer<Graphics2D> drawing) {
    List<Imprint> imprints = new ArrayList<>();
    drawing.accept(new Recorder(imprints, density));
    return new Recording(imprints);
  }

  /** Each line of text. */
  public List<Lettering> letterings() {
    return imprints.stream()
        .filter(Imprint.Words.class::isInstance)
        .map(imprint -> ((Imprint.Words) imprint).lettering())
        .toList();
  }

  public Recording map(UnaryOperator<Imprint> change) {
    return new Recording(imprints.stream().map(change).toList());
  }

  public Recording mapWords(UnaryOperator<Imprint.Words> change) {
    return map(imprint -> imprint instanceof Imprint.Words words ? change.apply(words) : imprint);
  }

  public void draw(Graphics2D g) {
    draw(g, Imprint::draw);
  }

  /** Hands each imprint to the painter, with graphics that are clipped for it. */
  public void draw(Graphics2D g, BiConsumer<Imprint, Graphics2D> painter) {
    int next = 0;
    while (next < imprints.size()) {
      Optional<Shape> clip = imprints.get(next).clip();
      Graphics2D own = (Graphics2D) g.create();
      clip.ifPresent(own::clip);
      while (next < imprints.size() && imprints.get(next).clip().equals(clip)) {
        painter.accept(imprints.get(next++), own);
      }
      own.dispose();
    }
  }
}
