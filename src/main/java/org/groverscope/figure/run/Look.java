package org.groverscope.figure.run;

import java.util.List;
import java.util.Optional;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.quantum.Outcome;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Run;

/**
 * How the user has chosen to look at a run.
 *
 * @param pinned an earlier run to draw over this one
 * @param comparing whether the run with the echo switched is drawn too
 * @param ahead whether the part of the run that is still to come is drawn
 * @param shots the measurements of the state on show, oldest first
 * @param onScale the subset on the scale's left pan, as a bit mask
 */
public record Look(
    Zoom zoom,
    Camera camera,
    Optional<Run> pinned,
    boolean comparing,
    boolean ahead,
    List<Outcome> shots,
    long onScale) {
  public static final Look DEFAULT =
      new Look(Zoom.WHOLE, Camera.DEFAULT, Optional.empty(), false, true, List.of(), 0);

  public Look withZoom(Zoom value) {
    return new Look(value, camera, pinned, comparing, ahead, shots, onScale);
  }

  public Look withCamera(Camera value) {
    return new Look(zoom, value, pinned, comparing, ahead, shots, onScale);
  }

  /** Without the measurements, which belong to one moment only. */
  public Look timeless() {
    return new Look(zoom, camera, pinned, comparing, ahead, List.of(), onScale);
  }
}
