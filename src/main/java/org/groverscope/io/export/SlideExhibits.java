package org.groverscope.io.export;

import java.util.Map;
import java.util.Optional;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.ensemble.map.Survey;
import org.groverscope.figure.Figure;
import org.groverscope.figure.chart.Viewports;
import org.groverscope.figure.chart.ZoomedFigure;
import org.groverscope.figure.hardware.HardwarePage;
import org.groverscope.figure.paper.PaperFigure;
import org.groverscope.figure.paper.PaperFigures;
import org.groverscope.figure.paper.Quality;
import org.groverscope.figure.paper.SharedEnsembles;
import org.groverscope.figure.recursive.RecursiveView;
import org.groverscope.figure.regimes.RegimeFigure;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.run.RunView;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.lab.Assessment;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.recursive.Study;
import org.groverscope.slide.Rendition;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;

/** Draws a slide of any screen with no window. */
public final class SlideExhibits {
  private SlideExhibits() {}

  /**
   * Computes all that the slide shows, which for a map or one of the paper's figures may take
   * minutes.
   */
  public static Exhibit of(Slide slide, Job job) {
    return switch (slide.screen()) {
      case EXPLORE, LEARN, SPINS -> views(slide, job);
      case RECURSIVE ->
          slide.scenario().algorithm() == Algorithm.RECURSIVE
              ? layers(slide, job)
              : views(slide, job);
      case HARDWARE ->
          Exhibit.still(apparatus(slide.scenario(), HardwarePage.chosenIn(slide.choices()), job));
      case REGIMES -> Exhibit.still(map(MapChoice.fromText(slide.choices()), job));
      case FIGURES -> Exhibit.still(paperFigure(slide.choices(), job));
    };
  }

  /** Whether its picture changes with its scenario's settings. */
  public static boolean showsARun(Slide slide) {
    return switch (slide.screen()) {
      case EXPLORE, LEARN, SPINS, RECURSIVE -> true;
      case HARDWARE, REGIMES, FIGURES -> false;
    };
  }

  /** The slide that shows one of the paper's figures, if a run stands for that figure. */
  public static Optional<Slide> showing(PaperFigure paper, Quality quality) {
    return paper
        .scenario()
        .map(
            scenario ->
                Slide.of(scenario)
                    .on(ScreenId.FIGURES)
                    .withChoices(
                        Map.of(
                            "figure",
                            Integer.toString(paper.number()),
                            "quality",
                            Names.of(quality))));
  }

  private static Exhibit views(Slide slide, Job job) {
    Rendition rendition = Rendition.of(slide, job);
    return Exhibit.of(new Footage(rendition.moment(), rendition.look(), RunView.DASHBOARD::of));
  }

  private static Exhibit layers(Slide slide, Job job) {
    Study.Maker studies = new Study.Maker();
    Job quiet = job.quiet();
    return Exhibit.of(
        new Footage(
            Rendition.of(slide, job).moment(),
            Look.DEFAULT,
            (moment, look) -> RecursiveView.ALL.of(studies.of(moment, quiet))));
  }

  private static Figure apparatus(Scenario scenario, HardwarePage page, Job job) {
    Simulator simulator = new Simulator();
    Platform platform = scenario.platform().orElseGet(PlatformType.RYDBERG::preset);
    Experiment experiment =
        Experiment.of(
            scenario.hasWeights() ? scenario : Scenario.of(Experiment.STAND_IN),
            platform,
            simulator,
            job.quiet());
    return page.of(Assessment.of(Forecast.of(experiment, simulator, job.quiet()), simulator, job));
  }

  private static Figure map(MapChoice choice, Job job) {
    RegimeMap map = Survey.complete(RegimeMap.blank(choice.plan()), job, partial -> {});
    return RegimeFigure.of(map, choice.quantity(), choice.plan().landmark());
  }

  private static Figure paperFigure(Map<String, String> choices, Job job) {
    String number = choices.getOrDefault("figure", "1");
    Quality quality =
        Names.parse(Quality.class, choices.getOrDefault("quality", "quick"), "quality");
    Figure figure =
        PaperFigures.ALL.stream()
            .filter(paper -> number.equals(Integer.toString(paper.number())))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "The paper has no figure " + Numbers.quote(number) + "."))
            .compute(new SharedEnsembles(quality), job);
    return ZoomedFigure.of(
        figure, Viewports.parse(choices.getOrDefault("zoom-figure", "")), chart -> {});
  }
}
