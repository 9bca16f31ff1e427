package org.groverscope.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groverscope.ensemble.GammaRule;
import org.groverscope.ensemble.Performance;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.ensemble.Sweep;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.problem.Goal;
import org.groverscope.scenario.DecimalScale;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.StepWidth;
import org.groverscope.scenario.Variation;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description = "Search many random instances for each n and k, and print the medians.")
final class SweepCommand implements Runnable {
  private @Nullable CommandSpec command;
  private @Nullable SettingFlags flags;

  @Option(
      names = "--n",
      required = true,
      paramLabel = "3:16",
      description = "The numbers of weights: a value, a list 4,6,8, or a range 3:16 or 4:16:2.")
  private String sizes = "";

  @Option(
      names = "--k",
      paramLabel = "3:16|n",
      description = "The bit depths, likewise, or n for k = n (the default).")
  private String bitDepths = "n";

  @Option(
      names = "--instances",
      paramLabel = "COUNT",
      description = "Random instances in each cell (default: 1000).")
  private String instances = "1000";

  @Option(
      names = "--gamma",
      paramLabel = "G",
      description = "The step width: 0.01, 2^-8, lsb, critical (default), ideal or optimal.")
  private @Nullable String gamma;

  @Option(
      names = "--rho",
      paramLabel = "1e3,1e4",
      description = "Interaction-to-decay ratios (default: no decay).")
  private @Nullable String ratios;

  @Option(
      names = "--vary",
      paramLabel = "KEY=VALUES",
      description = "Take any setting at several values: echoPeriod=1,2,4,8. May be repeated.")
  private List<String> variations = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "W|30%",
      description =
          "Search subset sums: a whole target, or a share of the mean total of the weights.")
  private @Nullable String target;

  @picocli.CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario whose way of searching is taken, its platform included.")
  private @Nullable Path file;

  @Option(
      names = "--solutions",
      paramLabel = "COUNT",
      description = "Keep only instances with this many solutions; a mirror pair counts as 2.")
  private @Nullable String solutions;

  @Mixin private FormatOption format;

  /** A sweep takes γ and ρ in ways of its own, and every other setting as a single run does. */
  @Spec
  void addSettings(CommandSpec spec) {
    command = spec;
    Set<String> own = Set.of(Settings.GAMMA.flag(), Settings.RHO.flag());
    flags =
        new SettingFlags(
            spec, setting -> setting.servesEnsembles() && !own.contains(setting.flag()));
  }

  @Override
  public void run() {
    PrintWriter err = Objects.requireNonNull(command).commandLine().getErr();
    boolean optimal = gamma != null && gamma.strip().equalsIgnoreCase("optimal");
    Optional<StepWidth> width =
        optimal ? Optional.empty() : Optional.ofNullable(gamma).map(SweepCommand::stepWidth);
    List<Instance.Drawn> shapes = shapes();
    Scenario base = base(shapes.get(0), err);
    Scenario flagged = Objects.requireNonNull(flags).apply(base.toBuilder(), base);
    Scenario settings = width.map(flagged::withStepWidth).orElse(flagged);
    List<Variation> varied = variations.stream().map(text -> variation(text, settings)).toList();
    List<Protocol> protocols = protocols(settings, varied);
    Sweep sweep =
        new Sweep(
            shapes.stream().map(shape -> population(shape, settings)).toList(),
            protocols,
            optimal ? GammaRule.OPTIMAL : GammaRule.GIVEN);
    boolean decays = protocols.stream().anyMatch(protocol -> Double.isFinite(protocol.rho()));
    if (optimal && !decays && settings.goal() == Goal.EXACT && !settings.algorithm().hasLayers()) {
      err.println(
          "note: Without --rho, nothing is lost by a narrow step, so the best is very narrow.");
    } else if (decays && settings.stepWidth() == StepWidth.Named.IDEAL) {
      err.println("note: The ideal oracle has no decay, so --rho has no effect.");
    }
    List<Report> cells = sweep.run(cell -> row(cell, varied, optimal, err), new ConsoleJob(err));
    format.print(
        new Report()
            .whole("seed", settings.seed())
            .text("goal", Names.of(settings.goal()))
            .flag("echo", settings.echo())
            .whole("echoPeriod", settings.echoPeriod())
            .table("cells", cells.size(), cells::get));
  }

  private Scenario base(Instance.Drawn shape, PrintWriter err) {
    if (file == null) {
      return Scenario.of(shape);
    }
    Scenario opened = ScenarioFiles.open(file);
    boolean overridden = opened.platform().isPresent() && (gamma != null || ratios != null);
    if (overridden) {
      err.println("note: The scenario's platform is left out, since --gamma or --rho is given.");
    }
    return Protocol.of(opened)
        .template()
        .withInstance(shape)
        .with(
            s ->
                s.goal(opened.goal())
                    // A width that the file leaves to follow m must still follow it.
                    .recursion(
                        new Recursion(
                            opened.recursion().bitsPerLayer(),
                            opened.recursion().gamma(),
                            List.of()))
                    .seed(opened.seed())
                    .platform(opened.platform().filter(kept -> !overridden)));
  }

  private static Variation variation(String text, Scenario settings) {
    Variation variation = Variation.parse(text, settings);
    ScenarioSetting<?> setting = variation.setting();
    if (!setting.servesEnsembles() || List.of(Settings.SEED, Settings.GOAL).contains(setting)) {
      throw new InvalidInputException(
          "A sweep cannot vary the %s, which is no part of how its instances are searched."
              .formatted(setting.name()));
    }
    return variation;
  }

  /** Every ρ with every combination of the varied values. */
  private List<Protocol> protocols(Scenario settings, List<Variation> varied) {
    List<Scenario> all =
        ratios == null
            ? List.of(settings)
            : Stream.of(ratios.split(",", -1))
                .map(text -> Settings.RHO.with(settings, Parameters.RHO.parse(text)))
                .toList();
    for (Variation variation : varied) {
      Sweep.checkCells((long) all.size() * variation.values().size());
      all = all.stream().flatMap(each -> variation.over(each).stream()).toList();
    }
    return all.stream().map(Protocol::of).toList();
  }

  private static StepWidth stepWidth(String text) {
    try {
      return StepWidth.parse(text);
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(
          InvalidInputException.reason(refused) + " A sweep also takes optimal.", refused);
    }
  }

  private List<Instance.Drawn> shapes() {
    List<Integer> ns = WholeNumbers.parse(sizes, Parameters.SIZE);
    ns.forEach(Population::checkSize);
    if (bitDepths.strip().equalsIgnoreCase("n")) {
      return ns.stream().map(n -> new Instance.Drawn(n, n)).toList();
    }
    List<Integer> ks = WholeNumbers.parse(bitDepths, Parameters.BIT_DEPTH);
    return ns.stream().flatMap(n -> ks.stream().map(k -> new Instance.Drawn(n, k))).toList();
  }

  private Population population(Instance.Drawn shape, Scenario settings) {
    Population partitions =
        Population.of(shape.size(), shape.bitDepth(), (int) Population.INSTANCES.parse(instances))
            .withSeed(settings.seed())
            .withGoal(settings.goal());
    Population all = target == null ? partitions : aimed(partitions, target.strip());
    return solutions == null
        ? all
        : all.withSolutions((long) Parameters.SOLUTIONS.parse(solutions));
  }

  private static Population aimed(Population population, String target) {
    boolean share = target.endsWith("%");
    BigDecimal value =
        Numbers.parseExactly(share ? target.substring(0, target.length() - 1) : target, "target");
    return share
        ? population.withTargetShare(value.doubleValue() / 100)
        : population.withTarget(DecimalScale.WHOLE.whole(Optional.of(value)).orElseThrow());
  }

  private static Report row(
      Performance cell, List<Variation> varied, boolean optimal, PrintWriter err) {
    Population population = cell.population();
    if (cell.found() < population.instances()) {
      err.println(
          "note: At n = %s, k = %s such instances are rare: %s of %s were found."
              .formatted(
                  population.size(), population.bitDepth(), cell.found(), population.instances()));
    }
    boolean empty = cell.found() == 0;
    Report row =
        new Report()
            .whole("n", population.size())
            .whole("k", population.bitDepth())
            .number("gamma", cell.gamma() == 0 || (optimal && empty) ? Double.NaN : cell.gamma())
            .number("rho", cell.rho());
    population.target().ifPresent(weight -> row.whole("target", weight));
    varied.forEach(each -> addValue(row, each.setting(), cell));
    if (empty) {
      row.none("tOpt");
    } else {
      row.whole("tOpt", (long) cell.queries());
    }
    row.number("pOpt", cell.success().median())
        .number("q", cell.speedup().median())
        .number("q25", cell.speedup().lowerQuartile())
        .number("q75", cell.speedup().upperQuartile())
        .number("solutions", cell.solutions().median())
        .number("queries", cell.expectedQueries().median())
        .number("guesses", cell.expectedGuesses().median())
        .whole("instances", cell.found());
    return cell.protocol().algorithm().hasLayers()
        ? row.exact(
            "cycles",
            empty ? List.of() : cell.protocol().cycles().stream().map(BigDecimal::valueOf).toList())
        : row.number("searchQueries", cell.searchQueries().median());
  }

  /** γ and ρ have their columns already. */
  private static void addValue(Report row, ScenarioSetting<?> setting, Performance cell) {
    String key = setting.shortKey();
    if (!List.of(Settings.GAMMA.key(), Settings.RHO.key()).contains(key)) {
      row.setting(key, setting, cell.protocol().template());
    }
  }
}
