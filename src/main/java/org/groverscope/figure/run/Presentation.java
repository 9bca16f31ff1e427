package org.groverscope.figure.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.groverscope.figure.chart.Viewport;
import org.groverscope.figure.race.RaceState;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Payoff;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.scan.ScanChoice;
import org.groverscope.support.InvalidInputException;

/**
 * How a scenario is shown. It stands beside the scenario in files, exports and the undo history.
 *
 * @param enlarged the view that fills the room of the whole layout
 * @param position in half-steps; empty for the best step
 * @param viewports the part of each chart that is zoomed into
 * @param pins other runs to draw over this one
 * @param ahead whether the part of the run that is still to come is drawn
 * @param onScale the subset on the scale's left pan, as a bit mask
 * @param hidden what is left out
 */
public record Presentation(
    Layout layout,
    Optional<RunView> enlarged,
    OptionalDouble position,
    Zoom zoom,
    Camera camera,
    Map<RunView, Viewport> viewports,
    List<Scenario> pins,
    boolean ahead,
    long onScale,
    ScanChoice scan,
    SpinsState spins,
    RaceState race,
    Set<Detail> hidden) {
  public static final int MAX_PINS = 6;

  public static final Presentation DEFAULT =
      new Presentation(
          Layout.Preset.EVERYTHING.layout(),
          Optional.empty(),
          OptionalDouble.empty(),
          Zoom.WHOLE,
          Camera.DEFAULT,
          Map.of(),
          List.of(),
          true,
          0,
          ScanChoice.DEFAULT,
          SpinsState.DEFAULT,
          RaceState.DEFAULT,
          Set.of());

  public Presentation {
    viewports = Map.copyOf(viewports);
    pins = List.copyOf(pins);
    hidden = Set.copyOf(hidden);
    if (pins.size() > MAX_PINS) {
      throw new InvalidInputException(
          "At most %s runs can be pinned: unpin one first.".formatted(MAX_PINS));
    }
  }

  /** This presentation with some parts changed: {@code with(p -> p.zoom(Zoom.CAPTURE))}. */
  public Presentation with(UnaryOperator<Builder> change) {
    return change.apply(new Builder(this)).build();
  }

  /** Without what changes by merely playing and looking. Any other change is an edit. */
  public Presentation content() {
    return with(
        p ->
            p.enlarged(Optional.empty())
                .position(DEFAULT.position)
                .zoom(DEFAULT.zoom)
                .camera(DEFAULT.camera)
                .unzoomed()
                .ahead(true)
                .onScale(0)
                .hidden(Set.of())
                .spins(SpinsState::content)
                .race(race -> race.at(0)));
  }

  /** The position in a run, in half-steps. One past its end is its end. */
  public double positionIn(Run run) {
    return Math.min(run.lastPosition(), position.orElseGet(() -> 2.0 * Payoff.advisedStep(run)));
  }

  public Viewport viewport(RunView view) {
    return viewports.getOrDefault(view, Viewport.WHOLE);
  }

  /** The subset on the scale, as far as a problem of this size has its weights. */
  public long onScale(int size) {
    return size < Long.SIZE ? onScale & ((1L << size) - 1) : onScale;
  }

  public boolean shows(Detail detail) {
    return !hidden.contains(detail);
  }

  /** A presentation in the making. */
  public static final class Builder {
    private Layout layout;
    private Optional<RunView> enlarged;
    private OptionalDouble position;
    private Zoom zoom;
    private Camera camera;
    private final Map<RunView, Viewport> viewports;
    private List<Scenario> pins;
    private boolean ahead;
    private long onScale;
    private ScanChoice scan;
    private SpinsState spins;
    private RaceState race;
    private Set<Detail> hidden;

    private Builder(Presentation from) {
      layout = from.layout;
      enlarged = from.enlarged;
      position = from.position;
      zoom = from.zoom;
      camera = from.camera;
      viewports = new HashMap<>(from.viewports);
      pins = from.pins;
      ahead = from.ahead;
      onScale = from.onScale;
      scan = from.scan;
      spins = from.spins;
      race = from.race;
      hidden = from.hidden;
    }

    public Builder layout(Layout value) {
      layout = value;
      return this;
    }

    public Builder enlarged(Optional<RunView> value) {
      enlarged = value;
      return this;
    }

    public Builder position(OptionalDouble value) {
      position = value;
      return this;
    }

    /** Another axis of imbalance starts unzoomed. */
    public Builder zoom(Zoom value) {
      if (value != zoom) {
        viewport(RunView.HISTOGRAM, Viewport.WHOLE);
      }
      zoom = value;
      return this;
    }

    public Builder camera(Camera value) {
      camera = value;
      return this;
    }

    /**
     * The histogram and the phase step share their horizontal range, so that one reads over the
     * other.
     */
    public Builder viewport(RunView view, Viewport value) {
      viewports.put(view, value);
      if (view == RunView.HISTOGRAM || view == RunView.PHASE) {
        RunView other = view == RunView.PHASE ? RunView.HISTOGRAM : RunView.PHASE;
        viewports.put(other, viewports.getOrDefault(other, Viewport.WHOLE).withX(value.x()));
      }
      viewports.values().removeIf(Viewport::isWhole);
      return this;
    }

    /** Every chart whole again. */
    public Builder unzoomed() {
      viewports.clear();
      return this;
    }

    public Builder pins(List<Scenario> value) {
      pins = value;
      return this;
    }

    public Builder ahead(boolean value) {
      ahead = value;
      return this;
    }

    public Builder onScale(long value) {
      onScale = value;
      return this;
    }

    /** Other axes start unzoomed. */
    public Builder scan(ScanChoice value) {
      if (!value.equals(scan)) {
        viewports.remove(RunView.SCAN);
      }
      scan = value;
      return this;
    }

    public Builder spins(UnaryOperator<SpinsState> change) {
      spins = change.apply(spins);
      return this;
    }

    public Builder race(UnaryOperator<RaceState> change) {
      race = change.apply(race);
      return this;
    }

    public Builder hidden(Set<Detail> value) {
      hidden = value;
      return this;
    }

    private Presentation build() {
      return new Presentation(
          layout, enlarged, position, zoom, camera, viewports, pins, ahead, onScale, scan, spins,
          race, hidden);
    }
  }
}
