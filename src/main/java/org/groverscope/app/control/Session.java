package org.groverscope.app.control;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.run.RunView;
import org.groverscope.lesson.Action;
import org.groverscope.lesson.Position;
import org.groverscope.quantum.Frame;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Overlay;
import org.groverscope.slide.Slide;
import org.groverscope.slide.SlideComputer;

/** Keeps a model's results up with its picture, off the FX thread, and does actions to it. */
public final class Session implements AutoCloseable {
  /** Past this many weights, the run with the echo switched waits for the end of a drag. */
  private static final int MOST_COMPARED_IN_A_DRAG = 14;

  private final AppModel model;
  private final Results results;
  private final Player player;
  private final Simulator simulator = new Simulator();
  private final Worker runner = new Worker("run");
  private final Worker framer = new Worker("frame");
  private final Worker actor = new Worker("action");
  private final Throttle throttle = new Throttle(runner, this::start);
  private final Map<Overlay, OverlayRunner> overlays = new EnumMap<>(Overlay.class);
  private final SplittableRandom chance = new SplittableRandom();
  private boolean counterpartOwed;
  private Optional<Position> held = Optional.empty();

  public Session(AppModel model) {
    this.model = model;
    results = model.results();
    player = new Player(model, () -> isBusy(runner) || isBusy(overlay(Overlay.RACE).worker()));
    for (Overlay overlay : Overlay.values()) {
      overlays.put(overlay, new OverlayRunner(overlay, model, this::weighRace));
    }
    model
        .scenarioProperty()
        .subscribe(
            (before, after) -> {
              if (model.history().isDragging()) {
                throttle.restart();
              } else {
                run();
              }
            });
    model.pictureProperty().subscribe((before, after) -> changed(before, model.picture()));
    framer.busyProperty().subscribe((before, busy) -> follow(false));
    runner
        .busyProperty()
        .subscribe(
            (before, busy) -> {
              follow(false);
              catchUp();
            });
    model.history().draggingProperty().subscribe((before, after) -> catchUp());
    run();
    overlays.values().forEach(OverlayRunner::refresh);
  }

  public AppModel model() {
    return model;
  }

  public Player player() {
    return player;
  }

  /** For a view of progress. Cancelling it leaves the last picture. */
  public Worker runner() {
    return runner;
  }

  /** For a view of progress, when scrubbing has far to go. */
  public Worker framer() {
    return framer;
  }

  public OverlayRunner overlay(Overlay overlay) {
    return Objects.requireNonNull(overlays.get(overlay));
  }

  /** Runs the scenario again, after its run was cancelled. */
  public void run() {
    throttle.now();
  }

  /** Stops the run, and leaves the last picture. */
  public void cancel() {
    throttle.cancel();
  }

  /** Whether the results are those of the present picture, with no work under way. */
  public boolean isAtRest() {
    return !player.isMoving() && workers().noneMatch(Session::isBusy);
  }

  /** Takes up a scenario as one undo step, and shows it at its best step. */
  public void showAtBest(Scenario scenario) {
    player.pause();
    model.take(model.picture().edited(scenario).atBest());
  }

  /** Takes up a picture as one undo step and plays it; with reduced motion, shows its best step. */
  public void play(Slide slide) {
    player.pause();
    if (model.appearance().reducedMotionProperty().get()) {
      model.take(slide.atBest());
    } else {
      model.take(slide.with(p -> p.position(OptionalDouble.of(0))));
      player.play();
    }
  }

  /** Does an action to the picture on show. A refusal becomes the window's message. */
  public void perform(Action action) {
    if (action.isWork()) {
      player.pause();
    }
    model
        .computed()
        .ifPresent(
            from -> {
              if (action.isWork()) {
                actor.submit(
                    job -> action.on(from), effect -> applyIfCurrent(effect, from), model::refuse);
              } else {
                model.attempt(() -> apply(action.on(from)));
              }
            });
  }

  /** Measures copies of the state on show. */
  public void measure(int shots) {
    perform(new Action.Measure(shots, chance.nextLong()));
  }

  /** Pins the present scenario, or unpins it if it is pinned. */
  public void togglePin() {
    List<Scenario> pins = new ArrayList<>(results.presentation().pins());
    if (pins.remove(model.scenario())) {
      model.arrange(p -> p.pins(pins));
    } else {
      perform(new Action.AddPin());
    }
  }

  /** From now on, each new run is shown at this position of it. */
  void holdAt(Position position) {
    held = Optional.of(position);
  }

  @Override
  public void close() {
    player.pause();
    throttle.cancel();
    overlays.values().forEach(OverlayRunner::close);
    workers().forEach(Worker::close);
  }

  private Stream<Worker> workers() {
    return Stream.concat(
        Stream.of(runner, framer, actor), overlays.values().stream().map(OverlayRunner::worker));
  }

  private static boolean isBusy(Worker worker) {
    return worker.busyProperty().get();
  }

  private void applyIfCurrent(Action.Effect effect, ComputedSlide from) {
    Optional<Frame> frame = results.moment().map(Moment::frame);
    if (from.run().scenario().posesSameProblem(model.scenario())
        && (effect.shots().isEmpty() || frame.equals(Optional.of(from.moment().frame())))) {
      apply(effect);
    }
  }

  private void apply(Action.Effect effect) {
    model.change(effect.change());
    if (!effect.shots().isEmpty()) {
      results.addShots(effect.shots());
    }
    effect.until().ifPresent(player::playTo);
  }

  private void changed(Slide before, Slide after) {
    if (!before.content().equals(after.content()) || !before.layout().equals(after.layout())) {
      overlays.values().forEach(OverlayRunner::refresh);
    }
    if (after.layout().shows(RunView.COMPARE) && !before.layout().shows(RunView.COMPARE)) {
      run();
    }
    if (!before.presentation().position().equals(after.presentation().position())) {
      follow(!player.isMoving());
    }
  }

  /** A new race puts what its last round measured on the scale. */
  private void weighRace() {
    player
        .timeline()
        .filter(any -> player.timebase() == Timebase.ROUNDS)
        .ifPresent(
            race ->
                results.putOnScale(
                    race.at(model.picture(), race.settled(race.now())).presentation().onScale()));
  }

  private void start() {
    Slide slide = model.picture();
    boolean hurried =
        model.history().isDragging()
            && slide.scenario().instance().size() > MOST_COMPARED_IN_A_DRAG;
    counterpartOwed = hurried;
    SlideComputer computer = new SlideComputer(simulator, List.of());
    Optional<Position> place = held;
    runner.<Moment>stream(
        (job, publish) -> {
          Moment moment =
              computer.moment(slide, run -> !hurried && Simulator.isQuick(run), job, publish);
          publish.accept(
              place.map(at -> moment.at(at.halfSteps(moment.run()), job)).orElse(moment));
        },
        this::arrived,
        reason -> results.setRefusal(Optional.of(reason)));
    framer.cancel();
  }

  private void arrived(Moment moment) {
    results.setRefusal(Optional.empty());
    if (held.isPresent() && moment.run().trajectory().isComplete()) {
      results.present(p -> p.position(OptionalDouble.of(moment.position())));
    }
    results.publish(moment);
  }

  /** Adds the run with the echo switched, which a drag left out, to the moment on show. */
  private void catchUp() {
    if (!counterpartOwed || model.history().isDragging() || isBusy(runner)) {
      return;
    }
    counterpartOwed = false;
    SlideComputer computer = new SlideComputer(simulator, List.of());
    results
        .moment()
        .filter(
            shown ->
                shown.run().scenario().equals(model.scenario()) && shown.counterpart().isEmpty())
        .filter(shown -> shown.run().trajectory().isComplete() && Simulator.isQuick(shown.run()))
        .ifPresent(
            shown -> {
              runner.submit(
                  job -> shown.beside(computer.counterpart(shown.run(), job)),
                  results::publish,
                  model::refuse);
              framer.cancel();
            });
  }

  /** Brings the moment to the picture's position. While playing, a frame under way may finish. */
  private void follow(boolean urgently) {
    Moment shown = results.moment().orElse(null);
    if (shown == null || isBusy(runner)) {
      return;
    }
    double position = model.picture().presentation().positionIn(shown.run());
    Optional<Moment> near = shown.nearby(position);
    if (near.isPresent()) {
      results.publish(near.get());
      framer.cancel();
    } else if (urgently || !isBusy(framer)) {
      framer.submit(job -> shown.at(position, job), results::publish, this::cannotFrame);
    }
  }

  private void cannotFrame(String reason) {
    results.moment().ifPresent(moment -> player.jumpToStep(moment.position() / 2));
    model.refuse(reason);
  }
}
