package org.groverscope.io.export;

import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.RunView;

/**
 * A picture to export.
 *
 * @param timed the same picture at every moment of its run, if it has one
 */
public record Exportable(Figure figure, Optional<TimedFigure> timed) {
  public static Exportable of(TimedFigure timed) {
    return new Exportable(timed.figure(), Optional.of(timed));
  }

  /** Whether it has a sphere for the eye to go round. */
  public boolean turns() {
    return timed.stream()
        .flatMap(moving -> moving.shown().context().onShow().views().stream())
        .anyMatch(RunView::hasSphere);
  }

  public static Exportable still(Figure figure) {
    return new Exportable(figure, Optional.empty());
  }
}
