package org.groverscope.scenario.lab;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groverscope.hardware.MillimetreCavity;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.Time;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;

/**
 * What an apparatus achieves with every known loss counted, at the step that is best for it.
 *
 * @param queries the oracle queries up to that step
 * @param runTime the time of those queries, with any second dressing pulse
 * @param atoms the parts of the loss at that step, where the atoms' levels are modelled
 */
public record FullForecast(
    int bestStep,
    double queries,
    double success,
    double speedup,
    Time runTime,
    Optional<AtomForecast> atoms) {

  /** Whether only the first digit of its P and Q can be trusted. */
  public boolean isRough() {
    return atoms.filter(AtomForecast::isRough).isPresent();
  }

  /** A P or Q of these atoms, rounded to its first digit if the forecast is rough. */
  public double trusted(double value) {
    return isRough() && Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(1)).doubleValue()
        : value;
  }

  /** The best of the atoms' forecasts for 1 to {@code last} steps. */
  static FullForecast ofAtoms(IntFunction<AtomForecast> atoms, int last) {
    int best = cheapest(last, step -> Grover.cost(step, atoms.apply(step).success()));
    return ofAtoms(atoms.apply(best), best);
  }

  static FullForecast ofAtoms(AtomForecast atoms, int step) {
    return new FullForecast(
        step, step, atoms.success(), atoms.speedup(), atoms.runTime(), Optional.of(atoms));
  }

  /**
   * Without a model of the levels: the paper's oracle with the ancilla's true decay, times the
   * chance that no spin has decayed. That loss only brings the best step forward, so the paper's
   * run is long enough.
   */
  static FullForecast of(Experiment experiment, Run paper, Simulator simulator, Job job) {
    Scenario scenario = paper.scenario().with(s -> s.rho(ancillaRho(experiment)));
    Run run =
        scenario.equals(paper.scenario())
            ? paper
            : simulator.run(
                scenario.hasLayers()
                    ? scenario
                    : scenario.with(s -> s.steps(OptionalInt.of(paper.schedule().cycles()))),
                job);
    Schedule schedule = run.schedule();
    double decays = spinDecays(experiment);
    IntToDoubleFunction success =
        step -> run.trajectory().success(step) * Math.exp(-decays * schedule.queries(step));
    int best =
        cheapest(
            schedule.cycles(),
            step -> Grover.cost(schedule.queries(step), success.applyAsDouble(step)));
    double queries = schedule.queries(best);
    Time query =
        experiment.platform() instanceof Rydberg atoms
            ? atoms.dressedTime()
            : experiment.point().query();
    return new FullForecast(
        best,
        queries,
        success.applyAsDouble(best),
        Grover.speedup(queries, success.applyAsDouble(best), run.solutionShare()),
        query.times(queries),
        Optional.empty());
  }

  /**
   * The millimetre-wave cavity's ancilla is its photon, though the paper's ρ has the spins' decay.
   */
  static double ancillaRho(Experiment experiment) {
    return experiment.platform() instanceof MillimetreCavity cavity
        ? Parameters.RHO.allowed().clamp(experiment.point().jMax().over(cavity.kappa()))
        : experiment.point().rho();
  }

  /**
   * How many spins decay in a query, on average. In the millimetre-wave cavity all n are Rydberg
   * levels. Of dressed atoms half are in |1⟩, each with the share ε²w_i of |R⟩.
   */
  static double spinDecays(Experiment experiment) {
    Platform platform = experiment.platform();
    int n = experiment.size();
    if (platform instanceof Rydberg atoms) {
      double excited = atoms.dressing() / n * Arrays.stream(experiment.weights()).sum() / 2;
      return excited * atoms.level().linewidth().angular().times(atoms.dressedTime());
    }
    return platform instanceof MillimetreCavity cavity
        ? n * cavity.linewidth().angular().times(experiment.point().query())
        : 0;
  }

  /** The step of least cost, the earliest on a tie. */
  private static int cheapest(int last, IntToDoubleFunction cost) {
    return IntStream.rangeClosed(1, last)
        .reduce((best, step) -> cost.applyAsDouble(step) < cost.applyAsDouble(best) ? step : best)
        .orElse(0);
  }
}
