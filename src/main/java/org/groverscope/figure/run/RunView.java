package org.groverscope.figure.run;

import java.util.List;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.sphere.SphereFigure;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;

/** Each way to draw a run. The window, the exports and the lessons all name their views by it. */
public enum RunView {
  BLOCH("Bloch sphere", 1.2, 1.6),
  COMPARE("Ideal, naive and echo", 2.6, 1.5),
  HISTOGRAM("Imbalance S_z"),
  PHASE("The oracle's phase step"),
  SUCCESS("Chance of success"),
  AMPLITUDES("Amplitudes"),
  PHASORS("Phasors"),
  SCALE("The scale", 1, 1.01),
  SCAN("Scan"),
  PULSES("Pulse sequence", 1, 0.35),
  /** All the views of the layout. */
  DASHBOARD("Dashboard");

  private final String title;
  private final double width;
  private final double height;

  RunView(String title) {
    this(title, 1, 1);
  }

  RunView(String title, double width, double height) {
    this.title = title;
    this.width = width;
    this.height = height;
  }

  /** In markup. */
  public String title() {
    return title;
  }

  /** The width that it likes, where a plot's is 1. */
  double width() {
    return width;
  }

  double height() {
    return height;
  }

  /** The views that a layout can hold. */
  public static List<RunView> placeable() {
    return Stream.of(values()).filter(view -> view != DASHBOARD).toList();
  }

  /** {@link #COMPARE} needs a moment that has its counterpart. */
  public Figure of(Moment moment, Look look) {
    Figure figure =
        switch (this) {
          case BLOCH -> new SphereFigure(BlochScenes.of(moment, look), look.camera());
          case COMPARE -> spheres(moment, look);
          case HISTOGRAM -> HistogramChart.of(moment, look);
          case PHASE -> PhaseChart.of(moment, look);
          case SUCCESS -> SuccessChart.of(moment, look);
          case AMPLITUDES -> AmplitudeChart.of(moment);
          case PHASORS -> new PhasorFigure(Motion.of(moment));
          case SCALE -> new ScaleFigure(moment, look);
          case SCAN -> ScanChart.of(moment.run(), look);
          case PULSES -> new PulseStrip(moment);
          case DASHBOARD -> look.layout().figure(moment, look);
        };
    return figure instanceof Chart chart ? chart.within(look.viewport(this)) : figure;
  }

  /** All that its picture depends on: a view need not be drawn again until this changes. */
  public List<?> inputs(Moment moment, Look look) {
    Run run = moment.run();
    Look still =
        look.with(
            p ->
                p.camera(Camera.DEFAULT).onScale(0).unzoomed().viewport(this, look.viewport(this)));
    return switch (this) {
      case BLOCH, COMPARE -> List.of(moment, still, look.camera());
      case PHASE ->
          List.of(
              run, moment.isAdjoint(), run.schedule().layerOf(moment.cycle()), still.timeless());
      case PULSES -> List.of(run.schedule(), moment.after().position());
      case SCAN -> List.of(run, still.timeless());
      case SCALE -> List.of(moment.frame(), look.shots(), look.onScale());
      case HISTOGRAM, SUCCESS, AMPLITUDES, PHASORS -> List.of(moment, still);
      case DASHBOARD -> List.of(moment, look);
    };
  }

  private static Figure spheres(Moment moment, Look look) {
    List<Panel> panels =
        Stream.of(BlochScenes.Variant.values())
            .map(
                variant ->
                    Panel.of(new SphereFigure(BlochScenes.of(moment, variant, look), look.camera()))
                        .titled(variant.title()))
            .toList();
    return Panels.builder(COMPARE.title).row(1, panels).aspect(2.8).build();
  }
}
