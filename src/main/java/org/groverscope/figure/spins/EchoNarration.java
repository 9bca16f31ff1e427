package org.groverscope.figure.spins;

import java.util.ArrayList;
import java.util.List;
import org.groverscope.scenario.spins.CentralSpin;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.support.Notation;

/** What is happening in the echo just now, and why, in markup. */
record EchoNarration(SpinsMoment now) {
  /** Within this of an echo, in units of 1/σ, the fan is as good as closed. */
  private static final double AT_ECHO = 0.2;

  /** A free signal that has come back this far is worth a word. */
  private static final double REVIVED = 0.2;

  String sentence() {
    EchoSequence sequence = now.sequence();
    double time = now.time();
    int fired = sequence.flipsBy(time);
    if (time == 0) {
      return "The ancilla is the spin at the centre. Tipped to the equator, it precesses at the rate S_z that the others add up to. They point every way at once, so there is one arrow for each %s. Press Play."
          .formatted(now.flipsAtRandom() ? "history of their flips" : "level of S_z");
    }
    double last = fired == 0 ? Double.POSITIVE_INFINITY : sequence.flips().get(fired - 1);
    if (now.mainEchoes().stream()
        .anyMatch(echo -> echo > last && Math.abs(echo - time) * now.spins().spread() < AT_ECHO)) {
      return atEcho();
    }
    if (now.isNarrowed()) {
      return "The system spins flip so fast that each arrow feels only their average, which is zero. So the fan opens slowly even without pulses. NMR calls this motional narrowing.";
    }
    if (fired == 0) {
      return free();
    }
    if (isTrain() && time < sequence.lastEcho().orElseThrow()) {
      return "This is a Carr–Purcell train: an echo follows each π pulse. "
          + (now.flipsAtRandom()
              ? "The closer the pulses are, the less phase a random flip can add before the next one turns it back."
              : "While the system spins do not flip at random, it saves no more than one pulse would.");
    }
    // How long after the last pulse the fan closes; negative if that pulse sent the arrows apart.
    double wait = (fired % 2 == 1 ? 1 : -1) * sequence.netTime(last);
    if (time < last + wait) {
      return now.pulsesAncilla()
          ? "The π pulse turned the fan over like a pancake, as in NMR. Each arrow keeps its speed, but those that were ahead are now behind, so the fan closes."
          : "The π pulse sent S_z to −S_z, so every arrow runs back at its own speed, and the fan closes. A query made between two such pulses gets the opposite phase: U^†.";
    }
    return (Math.abs(wait) < 1e-9
            ? "The π pulse came while the fan was closed, so it had nothing to undo, and the fan opens."
            : wait < 0
                ? "The π pulse came while the fan was still closing, so it sent the arrows apart again."
                : "The arrows have passed through each other, and the fan opens again.")
        + " Another π pulse brings an echo.";
  }

  private String free() {
    double opened = now.time() * now.spins().spread();
    if (opened < 1.6) {
      return "Each arrow turns at its own rate S_z, so the fan opens, and their mean dies away in the time T_2* = %s. A wider histogram makes that time shorter."
          .formatted(Notation.number(now.spins().t2Star()));
    }
    String next =
        now.sequence().flips().isEmpty()
            ? "Fire a π pulse to turn %s over."
            : "The π pulse will turn %s over.";
    return (now.flipsAtRandom()
            ? "Whenever a system spin flips at random, its arrow changes speed. "
            : opened > 2.5 && now.spins().coherence(now.sequence(), now.time()).abs() > REVIVED
                ? "With so few different couplings, some levels fall back into step by chance. "
                : "The arrows cancel, yet each still holds its own phase. ")
        + next.formatted(now.pulsesAncilla() ? "the ancilla" : "every system spin");
  }

  private String atEcho() {
    CentralSpin spins = now.spins();
    EchoSequence sequence = now.sequence();
    double time = now.time();
    List<String> parts = new ArrayList<>();
    if (now.flipsAtRandom() && isTrain()) {
      double end = sequence.lastEcho().orElseThrow();
      parts.add(
          "The last echo of the train has the height %s. A single π pulse would have brought back %s."
              .formatted(
                  Notation.fixed(spins.coherence(sequence, end).abs(), 2),
                  Notation.fixed(spins.echoHeight(1, sequence.spinFlips(), end), 2)));
    } else if (now.flipsAtRandom()) {
      parts.add(
          "The echo is weaker, because an arrow whose speed has changed does not come back. One pulse keeps the echo above 1/e until T_2 = %s."
              .formatted(Notation.number(spins.t2(1, sequence.spinFlips()))));
    } else {
      parts.add(
          "The echo, named after Hahn: each arrow has lost exactly the phase that it had gained.");
    }
    if (sequence.driveError() != 0) {
      double turned = Math.toDegrees(Math.IEEEremainder(sequence.driveError() * time, 2 * Math.PI));
      parts.add(
          now.pulsesAncilla()
              ? "A pulse on the ancilla undoes the drive's error too."
              : "The drive's error was not reversed, so the fan has closed %s° away from x. A pulse on the ancilla would undo it."
                  .formatted(Notation.fixed(Math.abs(turned), 0)));
    }
    if (spins.surviving(time) < 0.995) {
      parts.add(
          "Decay has left only %s of each arrow, and no pulse brings that back."
              .formatted(Notation.chance(spins.surviving(time))));
    }
    if (parts.size() == 1 && !now.flipsAtRandom()) {
      parts.add(
          now.run().spectrum().orElseThrow().hasErrors()
              ? "The couplings are wrong, but just as wrong both ways, so their errors cancel."
              : "The whole signal is back, whatever the couplings are.");
    }
    return String.join(" ", parts);
  }

  private boolean isTrain() {
    return now.sequence().train().filter(train -> train.count() > 1).isPresent();
  }
}
