package org.groverscope.io.export;

import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.sphere.SphereFigure;
import org.groverscope.io.export.web.WebLayout;

/**
 * A picture to export.
 *
 * @param footage the same picture at every moment of its run, if it has one
 */
public record Exportable(Figure figure, Optional<TimedFigure> timed) {
  public static Exportable of(TimedFigure timed) {
    return new Exportable(timed.figure(), Optional.of(timed));
  }

  /** Whether it has a sphere for the eye to go round. */
  public boolean turns() {
    return WebLayout.views(figure).stream().anyMatch(SphereFigure.class::isInstance)
        || timed.stream()
            .flatMap(moving -> moving.context().layout().views().stream())
            .anyMatch(view -> view == RunView.ECHO || view == RunView.WIGNER);
  }

  public static Exportable still(Figure figure) {
    return new Exportable(figure, Optional.empty());
  }
}
