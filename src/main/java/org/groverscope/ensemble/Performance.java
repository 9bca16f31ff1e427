package org.groverscope.ensemble;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Scenario;

/**
 * What an ensemble achieves at its T_opt. It holds no instance, so a map may keep many.
 *
 * @param protocol as it ran, with whatever was searched for filled in: γ, γ_d or the cycles
 * @param queries the oracle queries of one run: T_opt, or Σ T_ℓ·τ_ℓ; NaN without instances
 * @param success P_opt
 * @param speedup Q, Eq. (14)
 * @param solutions N_A
 * @param typicalSeed the seed of the instance that has the median Q
 * @param searchQueries the exact mean queries of {@link RandomRounds}, which does not know N_A; it
 *     is empty unless {@link Ensemble#evaluateFully} ran the standard algorithm
 */
public record Performance(
    Population population,
    Protocol protocol,
    double queries,
    Distribution success,
    Distribution speedup,
    Distribution solutions,
    OptionalLong typicalSeed,
    Distribution searchQueries) {

  /** Without the cost of not knowing N_A. */
  public Performance(
      Population population,
      Protocol protocol,
      double queries,
      Distribution success,
      Distribution speedup,
      Distribution solutions,
      OptionalLong typicalSeed) {
    this(
        population,
        protocol,
        queries,
        success,
        speedup,
        solutions,
        typicalSeed,
        Distribution.of(0, i -> 0));
  }

  Performance withSearchQueries(Distribution value) {
    return new Performance(
        population, protocol, queries, success, speedup, solutions, typicalSeed, value);
  }

  static Performance of(
      Ensemble ensemble, Protocol protocol, double queries, Distribution success) {
    List<Member> members = ensemble.members();
    Distribution speedup =
        Distribution.of(
            members.size(), i -> Grover.speedup(queries, success.get(i), members.get(i).share()));
    return new Performance(
        ensemble.population(),
        protocol,
        members.isEmpty() ? Double.NaN : queries,
        success,
        speedup,
        ensemble.solutions(),
        members.isEmpty()
            ? OptionalLong.empty()
            : OptionalLong.of(members.get(speedup.typical()).seed()));
  }

  /** How many instances were found; fewer than asked for where they are rare. */
  public int found() {
    return success.count();
  }

  /** γ as a number; zero for the ideal oracle. */
  public double gamma() {
    return protocol.oracle(population) instanceof Oracle.Generalized step ? step.gamma() : 0;
  }

  /** ρ as it ran; a platform's is that of weights of the mean strength. */
  public double rho() {
    return protocol.oracle(population) instanceof Oracle.Generalized step
        ? step.rho()
        : protocol.rho();
  }

  /** T/P: the queries to expect until a run succeeds, from Eq. (C1). */
  public Distribution expectedQueries() {
    return Distribution.of(found(), i -> queries / success.get(i));
  }

  /** N/N_A: the guesses to expect of a memoryless search. */
  public Distribution expectedGuesses() {
    return Distribution.of(found(), i -> 1 / share(i));
  }

  /**
   * T_total = T·ln ε/ln(1 − P): the queries that leave a chance ε of having found nothing, from Eq.
   * (12).
   */
  public Distribution totalQueries(double failure) {
    return Distribution.of(found(), i -> -Math.log(failure) * Grover.cost(queries, success.get(i)));
  }

  /** ln ε/ln(1 − N_A/N): the same for a memoryless search. */
  public Distribution totalGuesses(double failure) {
    return Distribution.of(found(), i -> -Math.log(failure) * Grover.cost(1, share(i)));
  }

  /** T_total/γ: the physical time of those queries, in units of 1/J_max. */
  public Distribution physicalTime(double failure) {
    Distribution total = totalQueries(failure);
    return Distribution.of(found(), i -> total.get(i) / gamma());
  }

  /** The scenario of the instance that has the median Q. */
  public Optional<Scenario> typical() {
    return typicalSeed.stream().mapToObj(seed -> protocol.scenario(population, seed)).findFirst();
  }

  private double share(int instance) {
    return Math.scalb(solutions.get(instance), -population.size());
  }
}
