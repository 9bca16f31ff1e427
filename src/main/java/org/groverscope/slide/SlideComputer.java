package org.groverscope.slide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.groverscope.figure.race.Racing;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.scan.Scan;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/**
 * Puts together what a slide's figures need, for the window, the exports and the lessons alike. It
 * keeps the runs that it has needed, and serves one thread.
 */
public final class SlideComputer {
  private final Simulator simulator;
  private final Map<Scenario, Run> runs = new HashMap<>();

  public SlideComputer() {
    this(new Simulator(), List.of());
  }

  /** It takes up those of the known runs that are complete. */
  public SlideComputer(Simulator simulator, List<Run> known) {
    this.simulator = simulator;
    known.stream()
        .filter(run -> run.trajectory().isComplete())
        .forEach(run -> runs.put(run.scenario(), run));
  }

  /** The slide's moment, and those of the overlays that it calls for. */
  public ComputedSlide compute(Slide slide, List<Overlay> overlays, Job job) {
    List<Overlay> wanted =
        overlays.stream().filter(overlay -> !overlay.inputs(slide).isEmpty()).toList();
    double parts = 1.0 + wanted.size();
    Moment moment = moment(slide, run -> false, job.part(0, 1 / parts), partial -> {});
    ViewContext context = ViewContext.of(slide.presentation().with(p -> p.layout(slide.layout())));
    for (int i = 0; i < wanted.size(); i++) {
      Job part = job.part((i + 1) / parts, (i + 2) / parts);
      context = wanted.get(i).copied(overlay(wanted.get(i), slide, part, partial -> {}), context);
    }
    // A race puts what it has measured on a scale that is empty.
    long onScale =
        context
            .racing()
            .filter(race -> slide.presentation().onScale() == 0)
            .map(Racing::measured)
            .orElse(slide.presentation().onScale());
    return new ComputedSlide(moment, context.with(p -> p.onScale(onScale)));
  }

  /**
   * The slide's run at its position. A slow run hands over what it has from time to time.
   *
   * @param alsoCompared whether a run gets its counterpart even though no view shows that
   */
  public Moment moment(
      Slide slide, Predicate<Run> alsoCompared, Job job, Consumer<Moment> partial) {
    Run run =
        run(
            slide.scenario(),
            job,
            soFar -> partial.accept(Moment.of(soFar, Optional.empty(), 0, job.quiet())));
    boolean compared = slide.layout().shows(RunView.COMPARE) || alsoCompared.test(run);
    return Moment.of(
        run,
        compared ? counterpart(run, job) : Optional.empty(),
        slide.presentation().positionIn(run),
        job.quiet());
  }

  /**
   * The run with the echo switched. That can be past the work limit where the run itself is not.
   */
  public Optional<Run> counterpart(Run run, Job job) {
    try {
      return Optional.of(simulator.counterpart(run, job));
    } catch (InvalidInputException pastLimit) {
      return Optional.empty();
    }
  }

  /** A context that holds nothing but one overlay, if the slide calls for it. */
  public ViewContext overlay(Overlay overlay, Slide slide, Job job, Consumer<ViewContext> partial) {
    ViewContext none = ViewContext.DEFAULT;
    Scenario scenario = slide.scenario();
    Presentation shown = slide.presentation();
    if (overlay.inputs(slide).isEmpty()) {
      return none;
    }
    return switch (overlay) {
      case PINS -> none.withPinned(pins(shown.pins(), job));
      case SCAN ->
          none.withScan(
              Optional.of(
                  Scan.blank(scenario, shown.scan().axes(scenario))
                      .completed(job, soFar -> partial.accept(none.withScan(Optional.of(soFar))))));
      case RACE -> none.withRace(Optional.of(shown.race().play(scenario, simulator, job)));
    };
  }

  public Run run(Scenario scenario, Job job, Consumer<Run> partial) {
    job.checkCancelled();
    return runs.computeIfAbsent(scenario, wanted -> simulator.run(wanted, job, partial));
  }

  private List<Run> pins(List<Scenario> pins, Job job) {
    double count = pins.size();
    return IntStream.range(0, pins.size())
        .mapToObj(i -> run(pins.get(i), job.part(i / count, (i + 1) / count), soFar -> {}))
        .toList();
  }
}
