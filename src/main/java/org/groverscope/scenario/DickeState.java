package org.groverscope.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.SymmetricState;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/**
 * A run with equal weights, seen as the making of a Dicke state.
 *
 * @param ones the spins in |1⟩ of the Dicke state nearest to the target; of two as near, the fewer
 */
public record DickeState(SymmetricState state, int ones) {
  /** Why a run has no such state, for the user; empty if it has. */
  public static Optional<String> obstacle(Run run) {
    if (run.problem().filter(problem -> Set.copyOf(problem.weights()).size() == 1).isEmpty()) {
      return Optional.of(
          "The spins act as one collective spin only when their weights are equal. Give equal"
              + " weights, such as 1, 1, 1, 1, 1, 1, or open the example “Dicke state”.");
    }
    boolean uneven =
        run.spectrum().orElseThrow().hasErrors() || AtomOracle.isChosenBy(run.scenario());
    return uneven
        ? Optional.of(
            "Coupling errors, or the atoms' own oracle, tell the spins apart, so they are no longer one collective spin.")
        : Optional.empty();
  }

  /**
   * The state at a position, in half-steps. This is work: keep it off the window's thread.
   *
   * @throws InvalidInputException if there is an {@link #obstacle}
   */
  public static DickeState of(Run run, int position, Job job) {
    obstacle(run)
        .ifPresent(
            reason -> {
              throw new InvalidInputException(reason);
            });
    // S_z falls as more spins are in |1⟩.
    List<Complex> levels = new ArrayList<>(run.search().levelAmplitudes(position, job).values());
    Collections.reverse(levels);
    Problem problem = run.problem().orElseThrow();
    double wanted = problem.twiceTarget() / 2.0 / (double) problem.weights().get(0);
    return new DickeState(
        SymmetricState.ofLevels(levels), (int) Math.min(problem.size(), Math.ceil(wanted - 0.5)));
  }

  /** With the Dicke state, loss included. Where that state is the one solution level, this is P. */
  public double fidelity() {
    return state.fidelity(ones);
  }

  /** The polar angle of the ring on which the Dicke state lies: cos θ = m/√(j(j + 1)). */
  public double latitude() {
    double length = state.size() / 2.0;
    return Math.acos((length - ones) / Math.sqrt(length * (length + 1)));
  }
}
