package org.groverscope.slide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Payoff;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.scan.Scan;
import org.groverscope.support.Job;

/** A slide with all that it shows computed, so that it can be drawn with no window. */
public record Rendition(Moment moment, ViewContext context) {
  /** Runs the slide's scenario and its pins. A step past the end of the run is its end. */
  public static Rendition of(Slide slide, Job job) {
    Presentation shown = slide.presentation().with(p -> p.layout(slide.layout()));
    Simulator simulator = new Simulator();
    double parts = 1 + shown.pins().size();
    Run run = simulator.run(slide.scenario(), job.part(0, 1 / parts));
    Optional<Run> counterpart =
        shown.layout().shows(RunView.COMPARE)
            ? Optional.of(simulator.counterpart(run, job.quiet()))
            : Optional.empty();
    List<Run> pinned = new ArrayList<>();
    for (Scenario pin : shown.pins()) {
      pinned.add(
          simulator.run(pin, job.part((1 + pinned.size()) / parts, (2 + pinned.size()) / parts)));
    }
    Optional<Scan> scan =
        shown.layout().shows(RunView.SCAN)
            ? Optional.of(
                Scan.blank(slide.scenario(), shown.scan().axes(slide.scenario()))
                    .completed(job, partial -> {}))
            : Optional.empty();
    Optional<RoundSearch.Race> race =
        shown.layout().showsRace() && RoundSearch.obstacle(slide.scenario()).isEmpty()
            ? Optional.of(
                RoundSearch.race(slide.scenario(), shown.race().attempt(), simulator, job.quiet()))
            : Optional.empty();
    return new Rendition(
        Moment.of(
            run, counterpart, shown.position().orElse(2 * Payoff.advisedStep(run)), job.quiet()),
        new ViewContext(shown, pinned, List.of(), scan, race));
  }

  /** Its views as one figure. */
  public Figure figure() {
    return figureAt(moment);
  }

  /** The same at another moment of its run. */
  public Figure figureAt(Moment other) {
    return context.layout().figure(other, context);
  }
}
