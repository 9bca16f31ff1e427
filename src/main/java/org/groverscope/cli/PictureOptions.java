package org.groverscope.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.io.export.Exportable;
import org.groverscope.io.export.TimedFigure;
import org.groverscope.quantum.Zoom;
import org.groverscope.slide.Slide;
import org.groverscope.slide.time.Timeline;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a run is shown. They override a file's own step, zoom and camera. */
final class PictureOptions {

  /** A share of the pulse at which the ancilla's path shows well. */
  private static final double MID_PULSE = 0.6;

  private static final Parameter IMBALANCE =
      new Parameter(
          "imbalance",
          "S_z",
          "",
          Parameter.Scale.LINEAR,
          new Parameter.Range(-1, 1),
          new Parameter.Range(-1e6, 1e6),
          "In units of the largest coupling.");

  @Option(
      names = "--at",
      paramLabel = "T",
      description =
          "The step to show, where 2.5 is after the third oracle; the echo's time; the share of a pulse; or a race's round (default: the file's, or the best step).")
  private @Nullable String at;

  @Option(
      names = "--zoom",
      paramLabel = "ZOOM",
      description = "The axis of imbalance: whole (default), capture or symlog.")
  private @Nullable String zoom;

  @Option(
      names = "--azimuth",
      paramLabel = "DEG",
      description = "The eye's angle about the sphere's polar axis.")
  private @Nullable String azimuth;

  @Option(
      names = "--elevation",
      paramLabel = "DEG",
      description = "The eye's angle above the sphere's equator.")
  private @Nullable String elevation;

  @Mixin private EchoOptions echoOptions;

  @Option(
      names = "--imbalance",
      paramLabel = "S",
      description = "The Sz that one pulse queries (default: that of the closest split).")
  private @Nullable String imbalance;

  @Option(
      names = "--adapt",
      description = "Race for the best split, with a step width that narrows.")
  private boolean adapt;

  boolean givesStep() {
    return at != null;
  }

  Slide over(Slide slide) {
    Presentation base = slide.presentation();
    Zoom axis = zoom == null ? base.zoom() : Names.parse(Zoom.class, zoom, "zoom");
    Timebase timebase = slide.layout().timebase();
    if (timebase != Timebase.ECHO) {
      echoOptions.checkUnused();
    }
    if (timebase != Timebase.PULSE && imbalance != null) {
      throw new InvalidInputException(
          "--imbalance is for one pulse: export ancilla, drive or returned.");
    }
    if (adapt && !slide.layout().showsRace()) {
      throw new InvalidInputException("--adapt is for the race: export race or rounds.");
    }
    Slide zoomed =
        slide.with(p -> p.zoom(axis).race(race -> race.adapting(adapt || race.adaptive())));
    return switch (timebase) {
      case RUN, LAB ->
          zoomed.with(
              p ->
                  p.position(at == null ? base.position() : OptionalDouble.of(2 * time()))
                      .camera(camera(base.camera())));
      case ROUNDS ->
          at == null ? zoomed : zoomed.with(p -> p.race(race -> race.at(Math.max(0, time()))));
      case ECHO ->
          zoomed.with(p -> p.spins(spins -> echo(spins, slide).withCamera(camera(spins.camera()))));
      case PULSE ->
          zoomed.with(
              p -> p.spins(spins -> pulse(spins, slide).withCamera(camera(spins.camera()))));
    };
  }

  /** Refuses a time that was asked for, if the clock did not reach it. */
  void checkReached(Exportable exportable) {
    Optional<Timeline> clock = exportable.timed().map(TimedFigure::timeline);
    if (at != null && clock.isPresent() && !(time() >= 0 && time() <= clock.get().end())) {
      clock.get().check(time());
    }
  }

  private SpinsState echo(SpinsState spins, Slide slide) {
    SpinsState set = echoOptions.over(spins, slide.layout());
    return at == null ? set : set.withTime(Math.max(0, time()));
  }

  private SpinsState pulse(SpinsState spins, Slide slide) {
    double usual =
        imbalance == null && isSet(spins)
            ? spins.pulse()
            : slide.layout().shows(RunView.ANCILLA) ? MID_PULSE : 1;
    SpinsState queried =
        imbalance == null ? spins : spins.querying(OptionalDouble.of(IMBALANCE.parse(imbalance)));
    return queried.withPulse(at == null ? usual : Math.max(0, Math.min(1, time())));
  }

  private static boolean isSet(SpinsState spins) {
    return !spins.equals(SpinsState.DEFAULT);
  }

  private double time() {
    return Numbers.parse(Objects.requireNonNull(at), "step or time");
  }

  private Camera camera(Camera base) {
    return new Camera(
        radians(azimuth, "azimuth", 360, base.azimuth()),
        radians(elevation, "elevation", 90, base.elevation()),
        base.zoom(),
        base.focusRight(),
        base.focusUp());
  }

  private static double radians(@Nullable String degrees, String name, int most, double usual) {
    if (degrees == null) {
      return usual;
    }
    double value = Numbers.parse(degrees, name);
    if (Math.abs(value) > most) {
      throw new InvalidInputException(
          "The %s cannot be %s: give degrees from −%s to %s.".formatted(name, degrees, most, most));
    }
    return Math.toRadians(value);
  }
}
