package org.groverscope.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.hardware.HardwarePage;
import org.groverscope.figure.hardware.HardwareView;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.Preset;
import org.groverscope.problem.Goal;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.lab.Assessment;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.lab.Tuner;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
    name = "hardware",
    description = {
      "Find the step width, decay and speedup of an apparatus.",
      "Values carry units. Hz means omega/2pi, and rad/s is converted. What is left out has the paper's value."
    },
    modelTransformer = PlatformOptions.class)
final class HardwareCommand implements Runnable {
  private static final String PAPERS_SIZE = "6";

  /** Without an instance, the forecast draws one of at most this depth, which is quick at any n. */
  private static final int SAMPLE_BIT_DEPTH = 12;

  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "rydberg|cavity|mmwave", description = "The platform.")
  private String type = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario to take the problem and constants from.")
  private @Nullable Path file;

  @Option(
      names = {"--optimise", "--optimize"},
      description =
          "Move the pulse width and the dressing, or the detuning, to the best speedup with every known loss counted.")
  private boolean optimise;

  @Option(names = "--programme", description = "Add what to set for each atom, and how closely.")
  private boolean programme;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description =
          "Write the problem and the apparatus as a scenario, for simulate, export and the window.")
  private @Nullable Path saved;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Draw a view into a file: .svg, .pdf, .png or .csv.")
  private @Nullable Path out;

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      description =
          "What --out draws: apparatus, speedup, budget, shift, departure, success, query, response, gain, programme or derivation (default: a summary).")
  private @Nullable String view;

  @Mixin private PageOptions pageOptions;
  @Mixin private ScenarioOptions options;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    PlatformType chosen = PlatformType.parse(type);
    Optional<HardwareView> drawn =
        Optional.ofNullable(view).map(name -> Names.parse(HardwareView.class, name, "view"));
    if (drawn.isPresent() && out == null) {
      throw new InvalidInputException(
          "A view is drawn into a file: add --out, as in --out " + view + ".svg.");
    }
    if (out != null) {
      pageOptions.check(Format.of(out));
    }
    ParseResult given = command.commandLine().getParseResult();
    boolean sizeOnly =
        file == null
            && Stream.of("--weights", "--weights-file", "--k", "--seed", "--target")
                .noneMatch(given::hasMatchedOption);
    Scenario scenario =
        file != null || (!sizeOnly && options.posesProblem())
            ? options.scenario(file)
            : options.over(Optional.of(sample(given.matchedOptionValue("--n", PAPERS_SIZE))));
    Platform base = scenario.platform().filter(p -> p.type() == chosen).orElseGet(chosen::preset);
    Platform platform = PlatformOptions.apply(given, base, scenario.instance().size(), this::note);
    Job job = new ConsoleJob(command.commandLine().getErr());
    Simulator simulator = new Simulator();
    Experiment posed = Experiment.of(scenario, platform, simulator, job);
    if (posed.settlesForClosest()) {
      note(Experiment.CLOSEST_NOTICE);
    }
    Forecast forecast = forecast(sizeOnly ? posed.averaged() : posed, simulator, job);
    if (forecast.full().isRough()) {
      note("The atoms' levels are approximate here, so their P and Q are given to one digit.");
    }
    Report report = HardwareReport.of(forecast, programme, simulator, job);
    Scenario fitted = scenario.with(s -> s.platform(Optional.of(forecast.experiment().platform())));
    if (out != null) {
      Assessment assessment = Assessment.of(forecast, simulator, job);
      Figure figure =
          drawn.map(each -> each.of(assessment)).orElseGet(() -> HardwareView.summary(assessment));
      Page page = pageOptions.page(figure, Preset.suiting(figure));
      String shown = Names.of(drawn.map(HardwarePage::showing).orElse(HardwarePage.OVERVIEW));
      Slide slide =
          Slide.of(fitted).on(ScreenId.HARDWARE).withChoices(Map.of(HardwarePage.KEY, shown));
      Exporter.write(figure, page, Optional.of(slide), out);
      PageOptions.warn(figure, page, out, command.commandLine().getErr());
    }
    if (saved != null) {
      ScenarioFiles.save(Document.of(Slide.of(fitted).on(ScreenId.HARDWARE)), saved);
    }
    format.print(report);
  }

  private static Scenario sample(String size) {
    int n = (int) org.groverscope.scenario.Parameters.SIZE.parse(size);
    Scenario drawn = Scenario.of(new Instance.Drawn(n, Math.min(n, SAMPLE_BIT_DEPTH)));
    return n == 1 ? drawn.with(s -> s.goal(Goal.BEST)) : drawn;
  }

  private Forecast forecast(Experiment experiment, Simulator simulator, Job job) {
    if (optimise) {
      Optional<Forecast> best = new Tuner(simulator).optimise(experiment, job);
      if (best.isPresent()) {
        return best.get();
      }
      note(Tuner.hopeless(experiment.platform()));
    }
    return Forecast.of(experiment, simulator, job);
  }

  private void note(String text) {
    command.commandLine().getErr().println("note: " + text);
  }
}
