package org.groverscope.io.export;

import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.sphere.SphereFigure;

/**
 * A picture to export.
 *
 * @param footage the same picture at every moment of its run, if it has one
 */
public record Exhibit(Figure figure, Optional<Footage> footage) {
  public static Exhibit of(Footage footage) {
    return new Exhibit(footage.figure(), Optional.of(footage));
  }

  /** Whether it has a sphere for the eye to go round. */
  public boolean turns() {
    return WebLayout.views(figure).stream().anyMatch(SphereFigure.class::isInstance)
        || footage.stream()
            .flatMap(moving -> moving.look().layout().views().stream())
            .anyMatch(view -> view == RunView.ECHO || view == RunView.WIGNER);
  }

  public static Exhibit still(Figure figure) {
    return new Exhibit(figure, Optional.empty());
  }
}
