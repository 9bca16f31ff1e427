package org.groverscope.figure.recursive;

import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.scenario.recursive.Cost;
import org.groverscope.scenario.recursive.Study;

/** The pictures of a recursive run. */
public enum RecursiveView {
  COMBS,
  THINNING,
  QUERIES,
  TIME,
  /** The other four as one figure. */
  ALL;

  public static final double ASPECT_OF_ALL = 1.75;

  public Figure of(Study study) {
    return switch (this) {
      case COMBS -> new CombPlot(study.stage());
      case THINNING -> new ThinningPlot(study.stage());
      case QUERIES -> race(study).against(Cost.QUERIES);
      case TIME -> race(study).against(Cost.TIME);
      case ALL ->
          Panels.builder("The recursive algorithm")
              .row(1, COMBS.panel(study))
              .row(1, THINNING.panel(study).width(1.35), QUERIES.panel(study), TIME.panel(study))
              .aspect(ASPECT_OF_ALL)
              .build();
    };
  }

  public static RacePlot race(Study study) {
    return new RacePlot(study.stage().run(), study.stage().cycle(), study.standard());
  }

  private Panel panel(Study study) {
    return Panel.of(of(study)).titled();
  }
}
