package org.groverscope.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.SettingType;
import org.groverscope.scenario.StepWidth;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.PulseTrain;
import org.groverscope.scenario.spins.QueryPath;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Parameter;

/**
 * The ways in which a student may finish a task: each clock that its answer moves anywhere along
 * its length, and each control that it offers anywhere in its range, up to the very edge of what
 * counts.
 */
final class TaskSolutions {
  /** About how many situations are tried, shared out among all that can vary. */
  private static final int BUDGET = 1500;

  private static final int MOST_STOPS = 73;
  private static final int EDGE_HALVINGS = 10;

  private final HeadlessStep headless;
  private final Condition done;
  private final int stops;

  /** A slider, and what it makes of a situation. */
  private record Lever(
      Parameter parameter, BiFunction<ComputedSlide, Double, ComputedSlide> turn) {}

  private TaskSolutions(HeadlessStep headless, Condition done) {
    this.headless = headless;
    this.done = done;
    LessonStep step = headless.step();
    long varying =
        step.answer().stream().filter(TaskSolutions::movesAClock).count()
            + step.staging().controls().stream().flatMap(this::levers).count();
    stops = (int) Math.min(MOST_STOPS, Math.pow(BUDGET, 1.0 / Math.max(1, varying)));
  }

  /** Those that the task accepts, the answer's own first. With no task there is only that one. */
  static List<ComputedSlide> accepted(HeadlessStep headless) {
    return Stream.concat(
            Stream.of(headless.solved()),
            headless.step().task().stream()
                .flatMap(
                    task ->
                        new TaskSolutions(headless, task.done())
                            .all().stream().filter(task.done()::holdsIn)))
        .toList();
  }

  private List<ComputedSlide> all() {
    List<ComputedSlide> all = List.of(headless.opening());
    for (Action action : headless.step().answer()) {
      all = spread(all, from -> like(action, from));
    }
    for (Control control : headless.step().staging().controls()) {
      List<Lever> levers = levers(control).toList();
      for (Lever lever : levers) {
        all = spread(all, from -> Stream.concat(Stream.of(from), along(lever, from)));
      }
      if (control == Control.Other.PULSEON) {
        all =
            spread(
                all,
                from ->
                    Stream.of(EchoSequence.PulseOn.values())
                        .map(target -> headless.after(from, new Action.SetPulseOn(target))));
      }
      if (levers.isEmpty() && control instanceof Control.OfSetting named) {
        all =
            spread(
                all,
                from ->
                    Stream.concat(
                        Stream.of(from),
                        named.settings().stream().flatMap(setting -> options(setting, from))));
      }
    }
    return all;
  }

  private static List<ComputedSlide> spread(
      List<ComputedSlide> all, Function<ComputedSlide, Stream<ComputedSlide>> ways) {
    List<ComputedSlide> wider = all.stream().flatMap(ways).toList();
    int stride = 1 + wider.size() / (4 * BUDGET);
    return IntStream.range(0, wider.size())
        .filter(i -> i % stride == 0)
        .mapToObj(wider::get)
        .toList();
  }

  private static boolean movesAClock(Action action) {
    return action instanceof Action.Go
        || action instanceof Action.Precess
        || action instanceof Action.Fire
        || action instanceof Action.Query
        || action instanceof Action.RunRounds;
  }

  /** The action itself, and the same with its clock stopped elsewhere, or with other luck. */
  private Stream<ComputedSlide> like(Action action, ComputedSlide from) {
    ComputedSlide given = headless.after(from, action);
    if (action instanceof Action.RunRounds) {
      return Stream.iterate(
              given,
              last ->
                  headless.changed(
                      last, last.slide().with(p -> p.race(race -> race.next().at(race.rounds())))))
          .limit(stops);
    }
    Stream<Action> others = Stream.empty();
    if (action instanceof Action.Go) {
      others =
          shares()
              .mapToInt(share -> (int) Math.rint(share * from.run().lastPosition()))
              .distinct()
              .mapToObj(position -> new Action.Go(new Position.AtStep(position)));
    } else if (action instanceof Action.Precess || action instanceof Action.Fire) {
      double end = given.spins().orElseThrow().duration();
      others = shares().mapToObj(share -> new Action.Precess(share * end));
    } else if (action instanceof Action.Query) {
      double reach = given.spins().orElseThrow().reach();
      others =
          shares().mapToObj(share -> new Action.Query(OptionalDouble.of((2 * share - 1) * reach)));
    }
    return Stream.concat(
        Stream.of(given),
        others.map(other -> headless.after(action instanceof Action.Fire ? given : from, other)));
  }

  private <T> Stream<ComputedSlide> options(ScenarioSetting<T> setting, ComputedSlide from) {
    Scenario scenario = from.run().scenario();
    Stream<Supplier<Scenario>> changed =
        setting.type().shape() == SettingType.Shape.SWITCH
            ? Stream.of("true", "false").map(text -> () -> setting.withText(scenario, text))
            : setting.type().options().stream().map(option -> () -> setting.with(scenario, option));
    return changed.flatMap(change -> allowed(() -> headless.turned(from, change.get())).stream());
  }

  private Stream<Lever> levers(Control control) {
    Scenario first = headless.opening().run().scenario();
    if (control instanceof Control.OfSetting named) {
      return named.settings().stream()
          .filter(setting -> setting.appliesTo(first))
          .flatMap(setting -> setting.dial().stream())
          .map(dial -> lever(dial.parameter(), dial.turn()));
    }
    return switch ((Control.Other) control) {
      case DRIVE ->
          Stream.of(
              new Lever(
                  EchoSequence.DRIVE_ERROR,
                  (from, error) -> headless.after(from, new Action.Detune(error))));
      case SPINFLIPS ->
          Stream.of(
              ofSpins(
                  EchoSequence.SPIN_FLIPS,
                  (spins, rate) -> spins.withEcho(echo -> echo.withSpinFlips(rate))));
      case TRAIN ->
          Stream.of(
              ofSpins(PulseTrain.COUNT, (spins, count) -> spins.withCount(count.intValue())),
              ofSpins(PulseTrain.SPACING, SpinsState::withSpacing));
      case PULSES ->
          Stream.of(ofSpins(PulseTrain.COUNT, (spins, count) -> spins.dividedBy(count.intValue())));
      case DURATION ->
          Stream.of(
              lever(
                  QueryPath.LENGTH,
                  (scenario, length) ->
                      scenario.withStepWidth(new StepWidth.Fixed(QueryPath.widthOf(length)))));
      case PLATFORM ->
          first.platform().stream()
              .flatMap(platform -> platform.mainConstants().stream())
              .map(
                  constant ->
                      lever(
                          constant.parameter(),
                          (scenario, value) ->
                              scenario.with(
                                  s ->
                                      s.platform(
                                          scenario
                                              .platform()
                                              .map(platform -> platform.with(constant, value))))));
      case PULSEON, WEIGHTS, MARKED, MEASURE, SPEEDUP, COST, NORM -> Stream.empty();
    };
  }

  private Lever ofSpins(Parameter parameter, BiFunction<SpinsState, Double, SpinsState> turn) {
    return new Lever(
        parameter,
        (from, value) ->
            headless.changed(from, from.slide().withSpins(spins -> turn.apply(spins, value))));
  }

  private Lever lever(Parameter parameter, BiFunction<Scenario, Double, Scenario> turn) {
    return new Lever(
        parameter,
        (from, value) -> headless.turned(from, turn.apply(from.run().scenario(), value)));
  }

  private Stream<ComputedSlide> along(Lever lever, ComputedSlide from) {
    Parameter.Range range = lever.parameter().slider();
    List<Double> values =
        shares()
            .map(share -> lever.parameter().between(range.min(), range.max(), share))
            .distinct()
            .boxed()
            .toList();
    Function<Double, Optional<ComputedSlide>> at =
        value -> allowed(() -> lever.turn().apply(from, value));
    List<Optional<ComputedSlide>> found = values.stream().map(at).toList();
    List<ComputedSlide> all = new ArrayList<>(found.stream().flatMap(Optional::stream).toList());
    for (int i = 1; i < values.size(); i++) {
      if (counts(found.get(i - 1)) != counts(found.get(i))) {
        int inside = counts(found.get(i)) ? i : i - 1;
        at.apply(edge(lever.parameter(), values.get(inside), values.get(2 * i - 1 - inside), at))
            .ifPresent(all::add);
      }
    }
    return all.stream();
  }

  /** The last value that still counts, on the way from one that does to one that does not. */
  private double edge(
      Parameter parameter,
      double counting,
      double failing,
      Function<Double, Optional<ComputedSlide>> at) {
    double inside = counting;
    double outside = failing;
    for (int i = 0; i < EDGE_HALVINGS; i++) {
      double middle = parameter.between(inside, outside, 0.5);
      if (counts(at.apply(middle))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private boolean counts(Optional<ComputedSlide> situation) {
    return situation.filter(done::holdsIn).isPresent();
  }

  private DoubleStream shares() {
    return IntStream.range(0, stops).mapToDouble(i -> (double) i / Math.max(1, stops - 1));
  }

  /** A setting past a limit is refused in the window too, so no student gets there. */
  private static Optional<ComputedSlide> allowed(Supplier<ComputedSlide> change) {
    try {
      return Optional.of(change.get());
    } catch (InvalidInputException refused) {
      return Optional.empty();
    }
  }
}
