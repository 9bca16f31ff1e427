package org.groverscope.figure.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.chart.Viewport;
import org.groverscope.figure.race.Racing;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.spins.SpinsMoment;
import org.groverscope.quantum.Outcome;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.scan.Scan;
import org.groverscope.scenario.spins.LabCycle;

/**
 * A presentation with what it calls for computed: all that a view needs besides the moment.
 *
 * @param pinned the runs of those pins that are ready
 * @param shots the measurements of the state on show, oldest first
 * @param scan as far as it has come
 * @param race played to its end, where a view shows it
 */
public record ViewContext(
    Presentation presentation,
    List<Run> pinned,
    List<Outcome> shots,
    Optional<Scan> scan,
    Optional<Racing> race) {
  public static final ViewContext DEFAULT = of(Presentation.DEFAULT);

  /** For a presentation that calls for nothing. */
  public static ViewContext of(Presentation presentation) {
    return new ViewContext(presentation, List.of(), List.of(), Optional.empty(), Optional.empty());
  }

  public ViewContext with(UnaryOperator<Presentation.Builder> change) {
    return withPresentation(presentation.with(change));
  }

  public ViewContext withPresentation(Presentation value) {
    return new ViewContext(value, pinned, shots, scan, race);
  }

  public ViewContext withPinned(List<Run> value) {
    return new ViewContext(presentation, value, shots, scan, race);
  }

  public ViewContext withShots(List<Outcome> value) {
    return new ViewContext(presentation, pinned, value, scan, race);
  }

  public ViewContext withScan(Optional<Scan> value) {
    return new ViewContext(presentation, pinned, shots, value, race);
  }

  public ViewContext withRace(Optional<Racing> value) {
    return new ViewContext(presentation, pinned, shots, scan, value);
  }

  /** The race as far as it has come. */
  public Optional<Racing> racing() {
    return race.map(whole -> whole.at(presentation.race().rounds()));
  }

  Optional<String> raceObstacle(Run run) {
    return presentation.race().obstacle(run.scenario());
  }

  public ViewContext withCamera(Camera value) {
    return with(p -> p.camera(value));
  }

  /** Without the measurements, which belong to one moment only. */
  public ViewContext timeless() {
    return withShots(List.of());
  }

  public Layout layout() {
    return presentation.layout();
  }

  /** The layout as it is seen: one view alone, while that is enlarged. */
  public Layout onShow() {
    return presentation.enlarged().filter(layout()::shows).map(Layout::of).orElse(layout());
  }

  public Zoom zoom() {
    return presentation.zoom();
  }

  public Camera camera() {
    return presentation.camera();
  }

  public Viewport viewport(RunView view) {
    return presentation.viewport(view);
  }

  public boolean ahead() {
    return presentation.ahead();
  }

  public boolean shows(Detail detail) {
    return presentation.shows(detail);
  }

  /**
   * The split on the scale. For an instant after an edit, the run is not yet the one it belongs to.
   */
  public long onScale(Run run) {
    return presentation.onScale(run.size());
  }

  /**
   * Whether one query is on show, and it is of a place on the axis and not of the scale's split.
   */
  public boolean bypassesScale() {
    return layout().timebase() == Timebase.PULSE && presentation.spins().place().isPresent();
  }

  /** Whether the run with the echo switched is drawn too. */
  public boolean comparing() {
    return layout().shows(RunView.COMPARE);
  }

  /**
   * The spins at a moment, on the clock of the layout. An empty scale is a choice only where it
   * shows.
   */
  public Optional<SpinsMoment> spins(Moment moment) {
    long split = onScale(moment.run());
    boolean chosen =
        split != 0 || (layout().shows(RunView.SCALE) && layout().timebase() == Timebase.PULSE);
    return SpinsMoment.of(
        moment,
        presentation.spins(),
        layout().timebase(),
        chosen ? OptionalLong.of(split) : OptionalLong.empty(),
        ahead(),
        shows(Detail.LIFETIMES));
  }

  /** The moment that the state has reached. In the laboratory it waits while no pulse is on. */
  public Moment stateOf(Moment moment) {
    return layout().timebase() != Timebase.LAB || moment.position() == 0
        ? moment
        : moment.nearby(LabCycle.of(moment.run()).statePosition(moment.position())).orElse(moment);
  }

  /** The pins to draw over a run. One that is the run itself would only hide it. */
  public List<Pin> pins(Run run) {
    List<String> labels =
        pinned.isEmpty() ? List.of() : Pin.labels(presentation.pins(), run.scenario());
    return pinned.stream()
        .filter(
            other ->
                !other.scenario().equals(run.scenario())
                    && presentation.pins().contains(other.scenario()))
        .map(
            other -> {
              int index = presentation.pins().indexOf(other.scenario());
              return new Pin(other, labels.get(index), index);
            })
        .toList();
  }

  /** What a legend calls the run on show: among pins, what sets it apart from them. */
  public String nameOf(Run run) {
    return pins(run).isEmpty()
        ? "This run"
        : Pin.labels(presentation.pins(), run.scenario()).get(presentation.pins().size());
  }

  /** The names of the run and its pins, in the order of their settings and not that of pinning. */
  public List<String> legendOrder(Run run) {
    return Stream.concat(pins(run).stream(), Stream.of(new Pin(run, nameOf(run), 0)))
        .sorted(Comparator.comparing(pin -> pin.run().scenario(), Pin::compare))
        .map(Pin::label)
        .toList();
  }

  /** The label of a mark that belongs to the run on show, which among pins says so. */
  public String ofRun(String label, Run run) {
    return pins(run).isEmpty() ? label : label + " (" + nameOf(run) + ")";
  }
}
