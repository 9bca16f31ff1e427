package org.groverscope.scenario;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.problem.Goal;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Search;
import org.groverscope.scenario.Dial.Mark;
import org.groverscope.scenario.ScenarioSetting.Group;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter;

/** Every setting of a scenario, declared once, in the order in which they are set and shown. */
public final class Settings {
  private static final List<ScenarioSetting<?>> DECLARED = new ArrayList<>();

  public static final ScenarioSetting<Optional<BigDecimal>> TARGET =
      declare(
              "target",
              SettingType.decimal("target").optional(),
              Optional.empty(),
              Scenario::target,
              ScenarioBuilder::target)
          .named(
              "target weight",
              "Left empty, the weights are split in half: a partition. With a target, it is a subset sum.")
          .withSymbol("W*")
          .orElse("half")
          .needing(Prerequisite.WEIGHTS)
          .under(Group.PROBLEM)
          .ofOneProblem();

  public static final ScenarioSetting<Goal> GOAL =
      declare(
              "goal",
              SettingType.oneOf(Goal.class, "goal"),
              Goal.EXACT,
              Scenario::goal,
              ScenarioBuilder::goal)
          .named(
              "goal",
              "What counts as a solution: a perfect balance, or the closest that these weights allow.")
          .naming(Names::title)
          .needing(Prerequisite.WEIGHTS)
          .under(Group.PROBLEM);

  public static final ScenarioSetting<Long> SEED =
      declare(
              "seed",
              SettingType.longWhole(Parameters.SEED),
              1L,
              Scenario::seed,
              ScenarioBuilder::seed)
          .dialled(Parameters.SEED)
          .needing(
              new Prerequisite(
                  Settings::drawsAnything,
                  Prerequisite.Breach.IGNORED,
                  "Nothing is drawn, so %s has no effect."))
          .under(Group.PROBLEM);

  public static final ScenarioSetting<StepWidth> GAMMA =
      declare(
              "gamma",
              SettingType.stepWidth(),
              StepWidth.Named.CRITICAL,
              Scenario::gamma,
              ScenarioBuilder::gamma)
          .dialled(Dial.ofStepWidth())
          .needing(Prerequisite.WEIGHTS, Prerequisite.NO_PLATFORM, Prerequisite.ONE_LAYER)
          .under(Group.ORACLE);

  public static final ScenarioSetting<Optional<StepWidth>> LAYER_GAMMA =
      declare(
              "recursion.gamma",
              SettingType.stepWidth().optional(),
              Optional.empty(),
              scenario -> scenario.recursion().gamma(),
              (builder, gamma) ->
                  builder.changeRecursion(
                      old -> new Recursion(old.bitsPerLayer(), gamma, old.cycles())))
          .dialled(Dial.ofLayerWidth())
          .needing(Prerequisite.WEIGHTS, Prerequisite.NO_PLATFORM, Prerequisite.RECURSIVE)
          .under(Group.ORACLE);

  public static final ScenarioSetting<Double> RHO =
      declare(
              "rho",
              SettingType.real(Parameters.RHO),
              Double.POSITIVE_INFINITY,
              Scenario::rho,
              ScenarioBuilder::rho)
          .dialled(Parameters.RHO)
          .refining(
              dial ->
                  dial.marked(
                      scenario ->
                          List.of(
                              new Mark(1e2, "10^2"),
                              new Mark(1e4, "10^4"),
                              new Mark(Double.POSITIVE_INFINITY, "no decay"))))
          .orElse("no decay")
          .needing(
              Prerequisite.WEIGHTS,
              Prerequisite.NO_PLATFORM,
              Prerequisite.noted(
                  scenario -> scenario.stepWidth() != StepWidth.Named.IDEAL,
                  "The ideal oracle has no decay, so %s has no effect."))
          .under(Group.DECAY);

  public static final ScenarioSetting<Boolean> ECHO =
      declare("echo", SettingType.onOrOff(), true, Scenario::echo, ScenarioBuilder::echo)
          .named("spin echo", "π pulses round a query reverse its phase, so that errors cancel.")
          .naming(on -> on ? "echo" : "no echo")
          .under(Group.ORACLE);

  public static final ScenarioSetting<Integer> ECHO_PERIOD =
      whole(
              "echoPeriod",
              new Parameter(
                  "echo period",
                  "p",
                  "",
                  Parameter.Scale.INTEGER,
                  new Parameter.Range(1, 16),
                  new Parameter.Range(1, Search.MAX_STEPS),
                  "The spins are flipped after every p queries; the paper's echo has p = 1. A longer period"
                      + " sharpens the oracle, and lets errors of the couplings add up for longer."),
              1,
              Scenario::echoPeriod,
              ScenarioBuilder::echoPeriod)
          .needing(Prerequisite.noted(Scenario::echo, "There is no echo, so %s has no effect."))
          .under(Group.ORACLE);

  public static final ScenarioSetting<Optional<Double>> COUPLING_ERROR =
      declare(
              "couplingError",
              SettingType.real(Parameters.COUPLING_ERROR).optional(),
              Optional.of(0.0),
              scenario ->
                  scenario.couplingError() instanceof CouplingError.Gaussian drawn
                      ? Optional.of(drawn.rms())
                      : Optional.empty(),
              (builder, rms) -> builder.couplingError(new CouplingError.Gaussian(rms.orElse(0.0))))
          .dialled(
              new Dial(
                  Parameters.COUPLING_ERROR,
                  scenario -> scenario.couplingError().rms(),
                  (scenario, rms) ->
                      scenario.with(s -> s.couplingError(scenario.couplingError().scaledTo(rms))),
                  scenario -> List.of()))
          .needing(Prerequisite.WEIGHTS)
          .under(Group.ORACLE);

  public static final ScenarioSetting<List<Double>> COUPLING_OFFSETS =
      declare(
              "couplingOffsets",
              SettingType.real(Parameters.COUPLING_OFFSET).several(),
              List.of(),
              scenario ->
                  scenario.couplingError() instanceof CouplingError.Given given
                      ? given.values()
                      : List.of(),
              (builder, offsets) ->
                  builder.couplingError(
                      offsets.isEmpty() ? CouplingError.none() : new CouplingError.Given(offsets)))
          .named(
              "coupling offsets",
              "The error of each coupling, in units of the least significant bit.")
          .orElse("drawn")
          .needing(Prerequisite.WEIGHTS)
          .ofOneProblem();

  public static final ScenarioSetting<DiffusionKind> DIFFUSION =
      declare(
              "diffusion",
              SettingType.oneOf(DiffusionKind.class, "diffusion"),
              DiffusionKind.IDEAL,
              scenario -> DiffusionKind.of(scenario.diffusion()),
              (builder, kind) ->
                  builder.changeDiffusion(
                      old -> DiffusionKind.of(old) == kind ? old : kind.with(Optional.empty())))
          .named(
              "diffusion",
              "The ideal inversion about the mean, one built from a second phase step, or a global transverse field.")
          .naming(Names::title)
          .needing(Prerequisite.WEIGHTS, Prerequisite.ONE_LAYER);

  public static final ScenarioSetting<Optional<Double>> DIFFUSION_GAMMA =
      declare(
              "diffusionGamma",
              SettingType.real(Parameters.DIFFUSION_GAMMA).optional(),
              Optional.of(DiffusionKind.DEFAULT_GAMMA),
              scenario ->
                  scenario.diffusion() instanceof Diffusion.Generalized built
                      ? Optional.of(built.gamma())
                      : Optional.empty(),
              (builder, gamma) -> builder.changeDiffusion(old -> DiffusionKind.of(old).with(gamma)))
          .dialled(Parameters.DIFFUSION_GAMMA)
          .needing(
              Prerequisite.WEIGHTS,
              Prerequisite.noted(
                  scenario -> scenario.diffusion() instanceof Diffusion.Generalized,
                  "Only the generalized diffusion has a step width, so %s has no effect."));

  public static final ScenarioSetting<Algorithm> ALGORITHM =
      declare(
              "algorithm",
              SettingType.oneOf(Algorithm.class, "algorithm"),
              Algorithm.STANDARD,
              Scenario::algorithm,
              ScenarioBuilder::algorithm)
          .named(
              "algorithm",
              "The recursive algorithm zeroes the imbalance a few bits at a time, with a step that stays wide.")
          .naming(Names::title)
          .needing(Prerequisite.WEIGHTS);

  public static final ScenarioSetting<Integer> BITS_PER_LAYER =
      whole(
              "recursion.m",
              Parameters.BITS_PER_LAYER,
              Recursion.DEFAULT.bitsPerLayer(),
              scenario -> scenario.recursion().bitsPerLayer(),
              (builder, bits) ->
                  builder.changeRecursion(
                      old ->
                          bits == old.bitsPerLayer()
                              ? old
                              : new Recursion(bits, old.gamma(), List.of())))
          .flagged("--recursive")
          .needing(Prerequisite.WEIGHTS, Prerequisite.RECURSIVE);

  public static final ScenarioSetting<List<Integer>> CYCLES =
      declare(
              "recursion.cycles",
              SettingType.whole(Parameters.CYCLES).several(),
              List.of(),
              scenario -> scenario.recursion().cycles(),
              (builder, cycles) ->
                  builder.changeRecursion(
                      old -> new Recursion(old.bitsPerLayer(), old.gamma(), cycles)))
          .named("cycles", "The amplification cycles of each layer of the recursive algorithm.")
          .orElse("the best")
          .needing(Prerequisite.WEIGHTS, Prerequisite.RECURSIVE);

  public static final ScenarioSetting<Optional<Integer>> STEPS =
      declare(
              "steps",
              SettingType.whole(Parameters.STEPS).optional(),
              Optional.empty(),
              scenario -> scenario.steps().stream().boxed().findFirst(),
              (builder, steps) ->
                  builder.steps(steps.map(OptionalInt::of).orElseGet(OptionalInt::empty)))
          .named(Parameters.STEPS)
          .orElse("auto")
          .needing(Prerequisite.ONE_LAYER)
          .ofOneProblem();

  /** All but the problem itself, whose numbers are in {@link ProblemSettings}, and the platform. */
  public static final List<ScenarioSetting<?>> ALL = List.copyOf(DECLARED);

  private Settings() {}

  /** Those of the problem, and then the rest. */
  public static List<ScenarioSetting<?>> withProblem() {
    return Stream.concat(ProblemSettings.ALL.stream(), ALL.stream()).toList();
  }

  /**
   * The setting that a key names in a scenario. Of two with the same short key, it is the one that
   * applies: "gamma" is the step width of the algorithm that runs.
   *
   * @throws InvalidInputException if there is none
   */
  public static ScenarioSetting<?> named(String key, Scenario scenario) {
    List<ScenarioSetting<?>> found =
        withProblem().stream()
            .filter(each -> each.key().equals(key) || each.shortKey().equals(key))
            .toList();
    if (found.isEmpty()) {
      throw new InvalidInputException(
          "There is no setting %s; the settings are %s."
              .formatted(
                  Numbers.quote(key),
                  withProblem().stream()
                      .map(ScenarioSetting::shortKey)
                      .distinct()
                      .collect(Collectors.joining(", "))));
    }
    return found.stream().filter(each -> each.appliesTo(scenario)).findFirst().orElse(found.get(0));
  }

  private static boolean drawsAnything(Scenario scenario) {
    return scenario.instance() instanceof Instance.Drawn
        || (scenario.hasWeights()
            && scenario.couplingError() instanceof CouplingError.Gaussian error
            && error.rms() > 0);
  }

  private static ScenarioSetting<Integer> whole(
      String key,
      Parameter parameter,
      int usual,
      Function<Scenario, Integer> get,
      BiConsumer<ScenarioBuilder, Integer> set) {
    return declare(key, SettingType.whole(parameter), usual, get, set).dialled(parameter);
  }

  private static <T> ScenarioSetting<T> declare(
      String key,
      SettingType<T> type,
      T usual,
      Function<Scenario, T> get,
      BiConsumer<ScenarioBuilder, T> set) {
    ScenarioSetting<T> setting = new ScenarioSetting<>(key, type, usual, get, set);
    DECLARED.add(setting);
    return setting;
  }
}
