package org.groverscope.figure.run;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.sphere.SphereFigure;
import org.groverscope.scenario.Moment;

/** Each way to draw a run. The window, the exports and the lessons all name their views by it. */
public enum RunView {
  BLOCH("Bloch sphere"),
  COMPARE("Ideal, naive and echo"),
  HISTOGRAM("Imbalance S_z"),
  PHASE("The oracle's phase step"),
  SUCCESS("Chance of success"),
  AMPLITUDES("Amplitudes"),
  PHASORS("Phasors"),
  SCALE("The scale"),
  PULSES("Pulse sequence"),
  DASHBOARD("Dashboard");

  private final String title;

  RunView(String title) {
    this.title = title;
  }

  /** In markup. */
  public String title() {
    return title;
  }

  /** {@link #COMPARE} needs a moment that has its counterpart. */
  public Figure of(Moment moment, Look look) {
    return switch (this) {
      case BLOCH -> new SphereFigure(BlochScenes.of(moment, look), look.camera());
      case COMPARE -> spheres(moment, look);
      case HISTOGRAM -> HistogramChart.of(moment, look);
      case PHASE -> PhaseChart.of(moment, look);
      case SUCCESS -> SuccessChart.of(moment, look);
      case AMPLITUDES -> AmplitudeChart.of(moment);
      case PHASORS -> new PhasorFigure(Motion.of(moment));
      case SCALE -> new ScaleFigure(moment, look);
      case PULSES -> new PulseStrip(moment);
      case DASHBOARD -> dashboard(moment, look);
    };
  }

  private static Figure spheres(Moment moment, Look look) {
    return Panels.builder(COMPARE.title).row(1, comparedPanels(moment, look)).aspect(2.8).build();
  }

  private static List<Panel> comparedPanels(Moment moment, Look look) {
    return Stream.of(BlochScenes.Variant.values())
        .map(
            variant ->
                Panel.of(new SphereFigure(BlochScenes.of(moment, variant, look), look.camera()))
                    .titled(variant.title()))
        .toList();
  }

  private static Figure dashboard(Moment moment, Look look) {
    Function<RunView, Panel> panel = view -> Panel.of(view.of(moment, look)).titled(view.title);
    return Panels.builder(DASHBOARD.title)
        .row(
            1.1,
            look.comparing()
                ? comparedPanels(moment, look)
                : Stream.of(BLOCH, HISTOGRAM, AMPLITUDES).map(panel).toList())
        .row(
            1,
            Stream.of(SUCCESS, look.comparing() ? HISTOGRAM : PHASE, PHASORS).map(panel).toList())
        .row(0.25, Panel.of(PULSES.of(moment, look)))
        .aspect(1.55)
        .build();
  }
}
