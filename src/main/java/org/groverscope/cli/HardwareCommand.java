package org.groverscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.Cavity;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformCodec;
import org.groverscope.hardware.PlatformType;
import org.groverscope.hardware.Programme;
import org.groverscope.hardware.Rydberg;
import org.groverscope.problem.Goal;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.lab.Tuner;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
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
      "Values carry units, and every frequency is omega/2pi. What is left out has the paper's value."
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
      description = "Move the pulse width or detuning to the best speedup.")
  private boolean optimise;

  @Option(names = "--programme", description = "Add what to set for each atom.")
  private boolean programme;

  @Mixin private ScenarioOptions options;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    PlatformType chosen = PlatformType.parse(type);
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
    Platform platform = PlatformOptions.apply(given, base, scenario.instance().size());
    Job job = new ConsoleJob(command.commandLine().getErr());
    Simulator simulator = new Simulator();
    Experiment posed = Experiment.of(scenario, platform, simulator, job);
    if (posed.settlesForClosest()) {
      note(Experiment.CLOSEST_NOTICE);
    }
    format.print(report(forecast(sizeOnly ? posed.averaged() : posed, simulator, job)));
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

  private Report report(Forecast forecast) {
    Experiment experiment = forecast.experiment();
    Platform platform = experiment.platform();
    OperatingPoint point = forecast.point();
    Programme settings = experiment.programme();
    Report report = new Report();
    PlatformCodec.write(platform).forEach(report::text);
    report
        .whole("n", experiment.size())
        .whole("k", experiment.problem().bitDepth())
        .exact(
            "weights",
            experiment.problem().weights().stream()
                .map(experiment.scenario().scale()::typed)
                .toList())
        .number("gamma", point.gamma())
        .number("rho", point.rho())
        .number("r", point.decay())
        .number("jMaxHz", point.jMaxHz());
    if (platform instanceof Cavity cavity) {
      report
          .number("eta", cavity.cooperativity())
          .number("detuningHz", cavity.leastDetuning(experiment.size()).hertz());
    } else if (platform instanceof Rydberg atoms) {
      report
          .none("eta")
          .number("detuningHz", atoms.detuning(experiment.size()).hertz())
          .number("blockadeHz", atoms.blockade().hertz())
          .number("linewidthHz", atoms.level().linewidth().hertz());
    }
    report
        .number("driveDetuningHz", settings.drive().hertz())
        .number("resonantSurvival", point.resonantSurvival())
        .number("querySeconds", point.querySeconds())
        .number("runSeconds", forecast.runTime().seconds())
        .whole("tOpt", forecast.bestStep())
        .number("pOpt", forecast.success())
        .number("q", forecast.speedup())
        .texts("warnings", sentences(experiment, Assumption.State.FAILS))
        .texts("marginal", sentences(experiment, Assumption.State.MARGINAL));
    return programme
        ? report.table("atoms", settings.atoms().size(), i -> row(platform, settings, i))
        : report;
  }

  private static List<String> sentences(Experiment experiment, Assumption.State state) {
    return experiment.assumptions().stream()
        .filter(each -> each.state() == state)
        .map(each -> Markup.plain(each.sentence()))
        .toList();
  }

  private static Report row(Platform platform, Programme settings, int index) {
    Programme.Atom atom = settings.atoms().get(index);
    return new Report()
        .whole("atom", index + 1L)
        .number("w", atom.weight())
        .number("couplingHz", atom.coupling().hertz())
        .number(platform instanceof Rydberg ? "rabiHz" : "detuningHz", atom.setting().hertz());
  }

  private void note(String text) {
    command.commandLine().getErr().println("note: " + text);
  }
}
