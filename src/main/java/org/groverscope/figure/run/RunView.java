package org.groverscope.figure.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.circuit.CircuitFigure;
import org.groverscope.figure.dicke.WignerFigure;
import org.groverscope.figure.race.RaceCharts;
import org.groverscope.figure.race.RaceFigures;
import org.groverscope.figure.race.RaceState;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.sphere.SphereFigure;
import org.groverscope.figure.spins.AncillaScenes;
import org.groverscope.figure.spins.SpinFigures;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.jspecify.annotations.Nullable;

/** Each way to draw a run. The window, the exports and the lessons all name their views by it. */
public enum RunView {
  BLOCH("Bloch sphere", 1.2, 1.45, Timebase.RUN, Trait.SPHERE),
  COMPARE("Ideal, naive and echo", 2.6, 1.5, Timebase.RUN, Trait.SPHERE),
  HISTOGRAM("Imbalance S_z", 1, 1, Timebase.RUN),
  PHASE("The oracle's phase step", 1, 1, Timebase.RUN),
  SUCCESS("Chance of success", 1, 1, Timebase.RUN),
  AMPLITUDES("Amplitudes", 1, 1, Timebase.RUN),
  PHASORS("Phasors", 1, 1, Timebase.RUN),
  PLANE("Two reflections", 1.15, 1.45, Timebase.RUN),
  CIRCUIT("Circuit", 1.4, 1, Timebase.RUN),
  SCALE("The scale", 1, 1.01, null),
  SCAN("Scan", 1, 1, Timebase.RUN),
  RACE(RaceCharts.RACE, 1.3, 1.4, Timebase.ROUNDS),
  ROUNDS(RaceCharts.ROUNDS, 1, 1, Timebase.ROUNDS),
  WIGNER(WignerFigure.TITLE, 1.2, 1.6, Timebase.RUN, Trait.SPHERE),
  PULSES("Pulse sequence", 1, 0.35, Timebase.RUN),
  FAN(SpinFigures.FAN, 1.55, 2, Timebase.ECHO, Trait.SPINS, Trait.SPHERE),
  SIGNAL(SpinFigures.SIGNAL, 1, 1.2, Timebase.ECHO, Trait.SPINS),
  ENVELOPE(SpinFigures.ENVELOPE, 1.35, 1.4, Timebase.ECHO, Trait.SPINS),
  STAR(SpinFigures.STAR, 1, 1.2, null, Trait.SPINS),
  LEVELS(SpinFigures.LEVELS, 1, 1, null, Trait.SPINS),
  ANCILLA(SpinFigures.ANCILLA, 1.05, 1.7, Timebase.PULSE, Trait.SPINS, Trait.SPHERE),
  DRIVE(SpinFigures.DRIVE, 1, 1, Timebase.PULSE, Trait.SPINS),
  RETURNED(SpinFigures.RETURNED, 1, 1.35, Timebase.PULSE, Trait.SPINS),
  CYCLE(SpinFigures.CYCLE, 2.6, 0.55, Timebase.LAB, Trait.SPINS),
  /** The fan over its signal. */
  ECHO(SpinFigures.ECHO, 1.2, 2.2, Timebase.ECHO, Trait.SPINS, Trait.SPHERE),
  /** All the views of the layout. */
  DASHBOARD("Dashboard", 1, 1, Timebase.RUN);

  private enum Trait {
    SPINS,
    SPHERE
  }

  private final String title;
  private final double width;
  private final double height;
  private final @Nullable Timebase timebase;
  private final boolean showsSpins;
  private final boolean hasSphere;

  RunView(String title, double width, double height, @Nullable Timebase timebase, Trait... traits) {
    this.title = title;
    this.width = width;
    this.height = height;
    this.timebase = timebase;
    showsSpins = List.of(traits).contains(Trait.SPINS);
    hasSphere = List.of(traits).contains(Trait.SPHERE);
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

  /** Whether it shows the ancilla or the system spins, and not the search. */
  public boolean showsSpins() {
    return showsSpins;
  }

  /** Whether it has a sphere for the eye to go round. */
  public boolean hasSphere() {
    return hasSphere;
  }

  /** The kind of time that it needs; empty where it goes by any. */
  Optional<Timebase> timebase() {
    return Optional.ofNullable(timebase);
  }

  /** The views to choose a layout's from. The others are made of these. */
  public static List<RunView> placeable() {
    return Stream.of(values()).filter(view -> view != DASHBOARD && view != ECHO).toList();
  }

  /** The moment that it shows. The spins' views go on while the state waits. */
  public Moment shown(Moment moment, ViewContext context) {
    return showsSpins() || this == DASHBOARD ? moment : context.stateOf(moment);
  }

  /** {@link #COMPARE} needs a moment that has its counterpart. */
  public Figure of(Moment clock, ViewContext context) {
    Moment moment = shown(clock, context);
    Camera ancilla = context.presentation().spins().camera();
    Figure figure =
        switch (this) {
          case BLOCH -> new SphereFigure(BlochScenes.of(moment, context), context.camera());
          case COMPARE -> spheres(moment, context);
          case HISTOGRAM -> HistogramChart.of(moment, context);
          case PHASE -> PhaseChart.of(moment, context);
          case SUCCESS -> SuccessChart.of(moment, context);
          case AMPLITUDES -> AmplitudeChart.of(moment, context);
          case PHASORS -> new PhasorFigure(AmplitudeMotion.of(moment));
          case PLANE -> PlaneFigure.of(moment, context);
          case CIRCUIT -> CircuitFigure.of(title, moment, context.shows(Detail.IDEAL));
          case SCALE -> new ScaleFigure(moment, context);
          case SCAN -> ScanChart.of(moment.run(), context);
          case RACE -> RaceFigures.race(context.raceObstacle(moment.run()), context.racing());
          case ROUNDS -> RaceFigures.rounds(context.raceObstacle(moment.run()), context.racing());
          case WIGNER -> WignerFigure.of(moment.run(), moment.frame().position(), context.camera());
          case PULSES -> new PulseStrip(moment);
          case FAN -> new SphereFigure(AncillaScenes.fan(context.spins(moment)), ancilla);
          case SIGNAL -> SpinFigures.signal(context.spins(moment));
          case ENVELOPE -> SpinFigures.envelope(context.spins(moment));
          case STAR -> SpinFigures.star(context.spins(moment));
          case LEVELS -> SpinFigures.levels(context.spins(moment));
          case ANCILLA -> new SphereFigure(AncillaScenes.query(context.spins(moment)), ancilla);
          case DRIVE -> SpinFigures.drive(context.spins(moment));
          case RETURNED -> SpinFigures.returned(context.spins(moment));
          case CYCLE -> SpinFigures.cycle(context.spins(moment));
          case ECHO -> SpinFigures.echo(context.spins(moment), ancilla);
          case DASHBOARD -> context.onShow().figure(moment, context);
        };
    return figure instanceof Chart chart ? chart.within(context.viewport(this)) : figure;
  }

  /** All that its picture depends on: a view need not be drawn again until this changes. */
  public List<?> inputs(Moment clock, ViewContext context) {
    Moment moment = shown(clock, context);
    Run run = moment.run();
    ViewContext still =
        context.with(
            p ->
                p.camera(Camera.DEFAULT)
                    .spins(spins -> SpinsState.DEFAULT)
                    .race(race -> RaceState.DEFAULT)
                    .onScale(0)
                    .unzoomed()
                    .viewport(this, context.viewport(this)));
    return switch (this) {
      case BLOCH, COMPARE -> List.of(moment, still, context.camera());
      case PHASE ->
          List.of(
              run, moment.isAdjoint(), run.schedule().layerOf(moment.cycle()), still.timeless());
      case PULSES -> List.of(run.schedule(), moment.after().position());
      case SCAN -> List.of(run, still.timeless());
      case RACE, ROUNDS ->
          List.of(
              run.scenario(), context.racing(), context.raceObstacle(run), context.viewport(this));
      case WIGNER -> List.of(run, moment.frame().position(), context.camera());
      case SCALE ->
          List.of(
              moment.frame(),
              context.shots(),
              context.shots().isEmpty() ? 0 : moment.position(),
              context.onScale(run),
              context.bypassesScale());
      case HISTOGRAM, SUCCESS, AMPLITUDES, PHASORS, PLANE, CIRCUIT -> List.of(moment, still);
      case ENVELOPE ->
          List.of(
              run,
              context.presentation().spins().sequence(),
              still.timeless().with(p -> p.position(OptionalDouble.empty())));
      case LEVELS ->
          List.of(
              run,
              context.viewport(this),
              context.spins(moment).map(now -> List.of(now.halfTurns(), now.subset())));
      case FAN, SIGNAL, STAR, ANCILLA, DRIVE, RETURNED, CYCLE, ECHO, DASHBOARD ->
          List.of(moment, context);
    };
  }

  private static Figure spheres(Moment moment, ViewContext context) {
    List<Panel> panels =
        Stream.of(BlochScenes.Variant.values())
            .map(
                variant ->
                    Panel.of(
                            new SphereFigure(
                                BlochScenes.of(moment, variant, context), context.camera()))
                        .titled(variant.title()))
            .toList();
    return Panels.builder(COMPARE.title).row(1, panels).aspect(2.8).build();
  }
}
