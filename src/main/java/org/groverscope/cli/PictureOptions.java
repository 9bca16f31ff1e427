package org.groverscope.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.io.export.Exhibit;
import org.groverscope.io.export.Footage;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Moment;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a run is shown. They override a file's own step, zoom and camera. */
final class PictureOptions {
  @Option(
      names = "--at",
      paramLabel = "T",
      description =
          "The step to show; 2.5 is after the third oracle (default: the file's, or the best step).")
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

  boolean givesStep() {
    return at != null;
  }

  Slide over(Slide slide) {
    Presentation base = slide.presentation();
    Zoom axis = zoom == null ? base.zoom() : Names.parse(Zoom.class, zoom, "zoom");
    OptionalDouble position =
        at == null ? base.position() : OptionalDouble.of(2 * Numbers.parse(at, "step"));
    return slide.with(p -> p.position(position).zoom(axis).camera(camera(base.camera())));
  }

  /** Refuses a step that was asked for, if the run did not reach it. */
  void checkReached(Exhibit exhibit) {
    Optional<Moment> moment = exhibit.footage().map(Footage::moment);
    if (at != null
        && moment.isPresent()
        && moment.get().position() != 2 * Numbers.parse(at, "step")) {
      throw new InvalidInputException(
          "There is no step %s: give --at from 0 to %s, or lengthen the run with --steps."
              .formatted(at, moment.get().run().lastPosition() / 2));
    }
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
