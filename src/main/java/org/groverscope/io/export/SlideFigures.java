package org.groverscope.io.export;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groverscope.ensemble.map.Cut;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.ensemble.map.RegimeMap;
import org.groverscope.ensemble.map.Survey;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panels;
import org.groverscope.figure.chart.Viewports;
import org.groverscope.figure.chart.ZoomedFigure;
import org.groverscope.figure.hardware.HardwarePage;
import org.groverscope.figure.hardware.HardwareView;
import org.groverscope.figure.paper.PaperFigure;
import org.groverscope.figure.paper.PaperFigures;
import org.groverscope.figure.paper.Quality;
import org.groverscope.figure.paper.SharedEnsembles;
import org.groverscope.figure.recursive.RecursiveView;
import org.groverscope.figure.regimes.CutFigure;
import org.groverscope.figure.regimes.MapFigure;
import org.groverscope.figure.regimes.RegimeFigure;
import org.groverscope.figure.regimes.RivalsFigure;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.lab.Assessment;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.recursive.Study;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.groverscope.support.Names;

/** Draws a slide of any screen with no window. */
public final class SlideFigures {

  /** Every view can draw it, at once. */
  private static final Scenario TINY = Scenario.of(Instance.Typed.of(1, 1));

  private SlideFigures() {}

  /**
   * Computes all that the slide shows, which for a map or one of the paper's figures may take
   * minutes.
   */
  public static Exportable of(Slide slide, Job job) {
    return unedited(slide, job).editedAs(slide);
  }

  /** The same, before the user's edits. */
  public static Exportable unedited(Slide slide, Job job) {
    return switch (slide.screen()) {
      case EXPLORE, LEARN, SPINS -> views(slide, job);
      case RECURSIVE -> layers(slide, job);
      case HARDWARE -> Exportable.still(apparatus(slide, job));
      case REGIMES -> Exportable.still(map(slide, job));
      case FIGURES -> Exportable.still(paperFigure(slide, job));
    };
  }

  /**
   * A figure of the slide's shape that takes no simulation; empty where the shape follows from the
   * results.
   */
  public static Optional<Figure> standIn(Slide slide) {
    return switch (slide.screen()) {
      case EXPLORE, LEARN, SPINS -> Optional.of(tiny(slide));
      case RECURSIVE -> Optional.of(blank(RecursiveView.ASPECT_OF_ALL));
      case HARDWARE -> Optional.empty();
      case REGIMES -> Optional.of(blank(RegimeFigure.ASPECT));
      case FIGURES -> Optional.of(PaperFigures.chosenIn(slide.choices()).blank());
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

  private static Figure tiny(Slide slide) {
    return ComputedSlide.of(
            Slide.of(TINY)
                .with(p -> p.layout(slide.layout()).enlarged(slide.presentation().enlarged())),
            Job.UNWATCHED)
        .figure();
  }

  private static Figure blank(double aspect) {
    return Panels.builder("").aspect(aspect).build();
  }

  private static Exportable views(Slide slide, Job job) {
    return Exportable.of(new TimedFigure(ComputedSlide.of(slide, job), ComputedSlide::figure));
  }

  private static Exportable layers(Slide slide, Job job) {
    Study.Maker studies = new Study.Maker();
    Job quiet = job.quiet();
    return Exportable.of(
        new TimedFigure(
            ComputedSlide.of(slide, job),
            shown -> {
              Study study = studies.of(shown.moment(), quiet);
              return zoomed(
                  RecursiveView.ALL.of(study),
                  slide,
                  name -> named(RecursiveView.values(), name).map(view -> view.of(study)));
            }));
  }

  private static Figure apparatus(Slide slide, Job job) {
    Scenario scenario = slide.scenario();
    Simulator simulator = new Simulator();
    Platform platform = scenario.platform().orElseGet(PlatformType.RYDBERG::preset);
    Experiment experiment =
        Experiment.of(
            scenario.hasWeights() ? scenario : Scenario.of(Experiment.STAND_IN),
            platform,
            simulator,
            job.quiet());
    Assessment assessment =
        Assessment.of(Forecast.of(experiment, simulator, job.quiet()), simulator, job);
    return zoomed(
        HardwarePage.chosenIn(slide.choices()).of(assessment),
        slide,
        name ->
            named(HardwareView.values(), name)
                .filter(view -> view.suits(assessment))
                .map(view -> view.of(assessment)));
  }

  private static Figure map(Slide slide, Job job) {
    MapChoice choice = MapChoice.fromText(slide.choices());
    RegimeMap map = Survey.complete(RegimeMap.blank(choice.plan()), job, partial -> {});
    Quantity quantity = choice.quantity();
    org.groverscope.ensemble.map.Cell cell = map.plan().landmark();
    return zoomed(
        RegimeFigure.of(map, quantity, cell),
        slide,
        name ->
            switch (name) {
              case "map" -> Optional.of(MapFigure.of(map, quantity));
              case "cut-across" ->
                  Optional.of(CutFigure.of(map, quantity, Cut.across(map.plan(), cell), cell));
              case "cut-up" ->
                  Optional.of(CutFigure.of(map, quantity, Cut.up(map.plan(), cell), cell));
              case "rivals" -> Optional.of(RivalsFigure.of(map, cell));
              default -> Optional.empty();
            });
  }

  private static Figure paperFigure(Slide slide, Job job) {
    Quality quality =
        Names.parse(Quality.class, slide.choices().getOrDefault("quality", "quick"), "quality");
    Figure figure =
        PaperFigures.chosenIn(slide.choices()).compute(new SharedEnsembles(quality), job);
    return zoomed(figure, slide, name -> Optional.of(figure));
  }

  /** A whole screen, zoomed as the slide has each of its views. */
  private static Figure zoomed(
      Figure whole, Slide slide, Function<String, Optional<Figure>> views) {
    return ZoomedFigure.like(
        whole,
        slide.choices().entrySet().stream()
            .filter(choice -> choice.getKey().startsWith(Slide.ZOOM_PREFIX))
            .flatMap(
                choice ->
                    views.apply(choice.getKey().substring(Slide.ZOOM_PREFIX.length())).stream()
                        .flatMap(
                            view ->
                                ZoomedFigure.chartsOf(view, Viewports.parse(choice.getValue()))
                                    .stream()))
            .toList());
  }

  private static <E extends Enum<E>> Optional<E> named(E[] all, String name) {
    return Stream.of(all).filter(one -> Names.of(one).equals(name)).findFirst();
  }
}
