package org.groverscope.figure.spins;

import java.util.Optional;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.spins.LabCycle;
import org.groverscope.scenario.spins.LabCycle.Segment;
import org.groverscope.scenario.spins.QueryPath;
import org.groverscope.support.Notation;

/** What is happening to the spins just now, and why, in markup. */
public final class Narration {

  /** Below this |μ| a split counts as balanced, and above the next as far off. */
  private static final double RESONANT = 0.05;

  private static final double FAR_OFF = 4;

  private Narration() {}

  public static String of(Optional<SpinsMoment> known) {
    return known
        .map(
            now ->
                switch (now.timebase()) {
                  case ECHO -> new EchoNarration(now).sentence();
                  case PULSE -> ofQuery(now);
                  case RUN, LAB, ROUNDS -> ofCycle(now);
                })
        .orElse(AncillaScenes.NO_SPINS);
  }

  private static String ofQuery(SpinsMoment now) {
    if (now.path().isEmpty()) {
      return AncillaScenes.NO_PULSE;
    }
    QueryPath path = now.path().get();
    Oracle.Generalized step = now.step().orElseThrow();
    double mu = Math.abs(path.mu());
    String name = now.isPartition() ? "S_z" : "s";
    String detuning =
        "μ = 2" + name + "/γ = " + Notation.number(Math.abs(path.mu()) < 1e-9 ? 0 : path.mu(), 2);
    boolean onScale = now.state().place().isEmpty();
    if (onScale && mu >= RESONANT && now.isExact()) {
      return "This split balances, but the errors of the couplings put the ancilla off resonance: %s. %s"
          .formatted(
              detuning,
              now.progress() < 1
                  ? "Its path will miss the north pole."
                  : "It brings back Φ = %sπ instead of π. That is the error which the echo undoes."
                      .formatted(Notation.fixed(path.returnedPhase() / Math.PI, 2)));
    }
    if (now.progress() < 1) {
      return "%s puts the ancilla %s resonance: %s. A pulse can tell levels γ apart only by lasting several times 1/γ; this one takes %s/J_{max}, where J_{max} is the greatest coupling."
          .formatted(
              onScale ? "The split on the scale" : name + " = " + Notation.number(now.queried(), 2),
              mu < RESONANT ? "on" : "off",
              detuning,
              Notation.number(QueryPath.duration(step.gamma())));
    }
    String phase = "Φ = " + Notation.fixed(path.returnedPhase() / Math.PI, 2) + "π";
    String loss =
        path.survival() < 0.995
            ? " It decayed while excited, so the arrow has shrunk to %s."
                .formatted(Notation.chance(path.survival()))
            : "";
    if (step.decay() >= 1) {
      return "The pulse is so long that the ancilla decays before it can go round, and the step collapses: "
          + phase
          + "."
          + loss;
    }
    if (mu < RESONANT) {
      return "At balance the ancilla goes once round a great circle. A full turn of a spin-½ gives −1, a purely geometric phase: "
          + phase
          + " marks a solution."
          + loss
          + (!onScale && isMisled(now, step)
              ? " With these coupling errors, the real one is a little off: click the scale."
              : "");
    }
    return "At %s the ancilla makes a %s loop, is excited by at most %s, and comes back with %s.%s"
        .formatted(
            detuning,
            mu > FAR_OFF ? "tiny" : "smaller",
            Notation.chance(path.peakExcitation()),
            phase,
            loss.isEmpty()
                ? mu > FAR_OFF
                    ? " That is nearly no phase at all, so the split stays unmarked."
                    : " Try other splits, or a longer pulse."
                : loss);
  }

  /**
   * Whether the chosen split is exact, and the couplings' errors put it off resonance all the same.
   */
  private static boolean isMisled(SpinsMoment now, Oracle.Generalized step) {
    return now.isExact()
        && Math.abs(2 * now.run().spectrum().orElseThrow().imbalanceOf(now.subset()) / step.gamma())
            >= RESONANT;
  }

  private static String ofFirstQuery(SpinsMoment now) {
    String hit = now.isPartition() ? "the split balances" : "the subset hits the target";
    return now.step().filter(step -> isMisled(now, step)).isPresent()
        ? "On resonance the pulse would take the ancilla once round, and give Φ = π, or −1. Here %s, but the couplings' errors detune it, so it gets Φ = %sπ."
            .formatted(hit, Notation.fixed(now.path().orElseThrow().returnedPhase() / Math.PI, 2))
        : "The pulse takes the ancilla once round where %s, which gives −1. The others are off resonance, and hardly change."
            .formatted(hit);
  }

  static String ofCycle(SpinsMoment now) {
    if (now.position() == 0 || now.run().schedule().cycles() == 0) {
      return "Each spin puts its weight on one side, up or down. The system starts in every such split at once, and the star follows one. Press Play, or step through the parts.";
    }
    Segment segment = LabCycle.of(now.run()).at(now.position());

    return switch (segment.part()) {
      case FLIP ->
          "A π pulse turns every system spin over, so S_z becomes −S_z, errors of the couplings included."
              + (now.isPartition() ? "" : " The drive must move too, from W* to Σw − W*.");
      case COUPLE ->
          "The couplings are switched on. Each spin now shifts the ancilla's resonance by its weight, up or down.";
      case QUERY ->
          now.run().schedule().isAdjoint(segment.cycle())
              ? "The same pulse as before meets the opposite S_z, so it brings back the opposite phase. That is how π pulses make U^† out of U."
              : ofFirstQuery(now);
      case FLIP_BACK ->
          "A second π pulse puts the spins back. Only the reversed phase remains, and it cancels the error that U left.";
      case HADAMARD ->
          "H, a Hadamard gate, turns every spin a quarter turn. The start state |ψ_0⟩, all spins sideways, becomes the one state with all spins up.";
      case QUERY_AT_ZERO ->
          "The same query, with equal weights and the target 0, is resonant for all spins up alone. So only the part that was |ψ_0⟩ gets −1.";
      case HADAMARD_BACK ->
          "H turns the spins back. The state has been reflected about |ψ_0⟩, which inverts every amplitude about the mean.";
      case FIELD ->
          "A field along x turns every spin a little. It stands in for the reflection about |ψ_0⟩, and needs no ancilla.";
    };
  }
}
