package org.groverscope.io;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.groverscope.hardware.PlatformCodec;
import org.groverscope.problem.Goal;
import org.groverscope.quantum.Diffusion;
import org.groverscope.scenario.Algorithm;
import org.groverscope.scenario.CouplingError;
import org.groverscope.scenario.DiffusionKind;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Recursion;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioBuilder;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Parameter;

/** A scenario as readable JSON. Every released version must stay readable here. */
public final class ScenarioJson {
  static final String FORMAT = "groverscope-scenario";
  private static final int VERSION = 1;

  private ScenarioJson() {}

  public static String write(Scenario scenario) {
    return JsonFields.print(tree(scenario));
  }

  public static Scenario read(String json) {
    return read(JsonFields.parse(json));
  }

  static Scenario read(JsonFields fields) {
    fields.checkFormat(FORMAT, VERSION);
    return settings(fields);
  }

  /** The settings alone, without the format's name and version. */
  static Scenario settings(JsonFields fields) {
    ScenarioBuilder builder =
        new ScenarioBuilder(
            instance(fields.object("problem").orElseThrow(() -> JsonFields.missing("problem"))));
    builder.target(fields.decimal("target"));
    fields.text("goal").ifPresent(word -> builder.goal(Names.parse(Goal.class, word, "goal")));
    fields.number("seed", Parameters.SEED).ifPresent(seed -> builder.seed(seed.longValue()));
    fields.textOrNumber("gamma").map(StepWidth::parse).ifPresent(builder::gamma);
    fields.number("rho", Parameters.RHO).ifPresent(builder::rho);
    builder.platform(fields.object("platform").map(JsonFields::allTexts).map(PlatformCodec::read));
    fields.flag("echo").ifPresent(builder::echo);
    builder.couplingError(couplingError(fields));
    builder.diffusion(
        Names.parse(DiffusionKind.class, fields.text("diffusion").orElse("ideal"), "diffusion")
            .with(fields.number("diffusionGamma", Parameters.DIFFUSION_GAMMA)));
    fields
        .text("algorithm")
        .ifPresent(word -> builder.algorithm(Names.parse(Algorithm.class, word, "algorithm")));
    fields.object("recursion").map(ScenarioJson::recursion).ifPresent(builder::recursion);
    builder.steps(whole(fields, "steps", Parameters.STEPS));
    fields.checkNoOthers();
    return builder.build();
  }

  static ObjectNode tree(Scenario scenario) {
    ObjectNode root =
        JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("version", VERSION);
    writeInstance(scenario.instance(), root.putObject("problem"));
    scenario.target().ifPresent(target -> root.put("target", target));
    root.put("goal", Names.of(scenario.goal())).put("seed", scenario.seed());
    root.put("gamma", scenario.gamma().text());
    if (Double.isFinite(scenario.rho())) {
      root.put("rho", scenario.rho());
    }
    scenario
        .platform()
        .map(PlatformCodec::write)
        .ifPresent(texts -> texts.forEach(root.putObject("platform")::put));
    root.put("echo", scenario.echo());
    if (scenario.couplingError() instanceof CouplingError.Given given) {
      given.values().forEach(root.putArray("couplingOffsets")::add);
    } else {
      root.put("couplingError", scenario.couplingError().rms());
    }
    root.put("diffusion", Names.of(DiffusionKind.of(scenario.diffusion())));
    if (scenario.diffusion() instanceof Diffusion.Generalized generalized) {
      root.put("diffusionGamma", generalized.gamma());
    }
    root.put("algorithm", Names.of(scenario.algorithm()));
    ObjectNode recursion =
        root.putObject("recursion").put("m", scenario.recursion().bitsPerLayer());
    scenario.recursion().gamma().ifPresent(gamma -> recursion.put("gamma", gamma.text()));
    if (!scenario.recursion().cycles().isEmpty()) {
      scenario.recursion().cycles().forEach(recursion.putArray("cycles")::add);
    }
    scenario.steps().ifPresent(steps -> root.put("steps", steps));
    return root;
  }

  private static void writeInstance(Instance instance, ObjectNode problem) {
    if (instance instanceof Instance.Typed typed) {
      typed.weights().forEach(problem.putArray("weights")::add);
      typed.bitDepth().ifPresent(k -> problem.put("k", k));
    } else if (instance instanceof Instance.Drawn drawn) {
      problem.put("n", drawn.size()).put("k", drawn.bitDepth());
    } else if (instance instanceof Instance.TwoPhase model) {
      problem
          .put("twoPhase", model.epsilon())
          .put("n", model.size())
          .put("solutions", model.solutions());
    }
  }

  private static Instance instance(JsonFields problem) {
    Optional<List<BigDecimal>> weights = problem.decimals("weights");
    Instance instance;
    if (weights.isPresent()) {
      instance = new Instance.Typed(weights.get(), whole(problem, "k", Parameters.TYPED_BIT_DEPTH));
    } else {
      int size =
          whole(problem, "n", Parameters.SIZE).orElseThrow(() -> JsonFields.missing("weights"));
      Optional<Double> epsilon = problem.number("twoPhase", Parameters.EPSILON);
      instance =
          epsilon.isPresent()
              ? new Instance.TwoPhase(
                  size,
                  problem.number("solutions", Parameters.SOLUTIONS).orElse(1.0).longValue(),
                  epsilon.get())
              : new Instance.Drawn(size, whole(problem, "k", Parameters.BIT_DEPTH).orElse(size));
    }
    problem.checkNoOthers();
    return instance;
  }

  private static CouplingError couplingError(JsonFields fields) {
    Optional<Double> rms = fields.number("couplingError", Parameters.COUPLING_ERROR);
    Optional<List<BigDecimal>> offsets = fields.decimals("couplingOffsets");
    if (offsets.isEmpty()) {
      return new CouplingError.Gaussian(rms.orElse(0.0));
    }
    if (rms.isPresent()) {
      throw new InvalidInputException("Give \"couplingError\" or \"couplingOffsets\", not both.");
    }
    return new CouplingError.Given(offsets.get().stream().map(BigDecimal::doubleValue).toList());
  }

  private static Recursion recursion(JsonFields fields) {
    Recursion recursion =
        new Recursion(
            whole(fields, "m", Parameters.BITS_PER_LAYER).orElse(Recursion.DEFAULT.bitsPerLayer()),
            fields.textOrNumber("gamma").map(StepWidth::parse),
            fields.decimals("cycles").orElse(List.of()).stream()
                .map(count -> (int) Parameters.CYCLES.check(count.doubleValue()))
                .toList());
    fields.checkNoOthers();
    return recursion;
  }

  private static OptionalInt whole(JsonFields fields, String key, Parameter parameter) {
    return fields.number(key, parameter).stream().mapToInt(Double::intValue).findFirst();
  }
}
