package org.groverscope.figure.hardware;

import java.awt.geom.Line2D;
import java.util.Optional;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Text.Anchor;

/**
 * The levels of one system atom beside those of the ancilla, not to scale. The labels are markup.
 *
 * @param ancillaName what the ancilla is
 */
record LevelScheme(Transition atom, Transition ancilla, String ancillaName) {
  static final LevelScheme DRESSED =
      new LevelScheme(
          new Transition("|1⟩", "|R⟩", "Ω_i", "Δ_s", Optional.empty()),
          new Transition("|g⟩", "|R⟩", "Ω_a(t)", "J_{max}W", Optional.of("Γ_R")),
          "ancilla");
  static final double WIDTH = 270;

  private static final double GROUND = 72;
  private static final double EXCITED = -78;
  private static final double DETUNED = -46;

  /**
   * Two levels and the light between them. One without a decay shows the blockade's shift instead.
   */
  record Transition(
      String lower, String upper, String light, String detuning, Optional<String> decay) {}

  static LevelScheme inCavity(String atomDecay, String drive) {
    return new LevelScheme(
        new Transition("|1⟩", "|e⟩", "g", "Δ_i", Optional.of(atomDecay)),
        new Transition("|0_c⟩", "|1_c⟩", drive, "J_{max}W", Optional.of("κ")),
        "cavity mode");
  }

  void draw(DiagramPen diagram) {
    diagram.placed(
        -72,
        0,
        0,
        () -> {
          level(diagram, "|0⟩", GROUND + 24);
          transition(diagram, atom, Ink.STATE);
        });
    diagram.placed(62, 0, 0, () -> transition(diagram, ancilla, Ink.ORACLE));
    diagram.caption("atom i", -72, WIDTH / 2);
    diagram.caption(ancillaName, 62, WIDTH / 2);
  }

  private static void transition(DiagramPen diagram, Transition labels, Ink ink) {
    level(diagram, labels.lower(), GROUND);
    level(diagram, labels.upper(), EXCITED);
    ghost(diagram, DETUNED);
    diagram.arrow(-8, GROUND, -8, DETUNED, ink, 1.3);
    diagram.label(labels.light(), 0, 12, Anchor.LEFT, ink);
    gap(diagram, labels.detuning(), EXCITED, DETUNED);
    diagram.ball(14, GROUND, 5, ink);
    labels
        .decay()
        .ifPresentOrElse(
            rate -> decay(diagram, rate),
            () -> {
              ghost(diagram, EXCITED - 36);
              gap(diagram, "V", EXCITED - 36, EXCITED);
            });
  }

  private static void level(DiagramPen diagram, String ket, double y) {
    diagram.line(-26, y, 26, y, Ink.TEXT, 1.2);
    diagram.label(ket, -31, y, Anchor.RIGHT, Ink.TEXT);
  }

  private static void ghost(DiagramPen diagram, double y) {
    diagram.dashed(new Line2D.Double(-26, y, 26, y), Ink.MUTED);
  }

  private static void gap(DiagramPen diagram, String name, double top, double bottom) {
    diagram.gap(14, top + 2, bottom - 2, Ink.MUTED);
    diagram.label(name, 21, (top + bottom) / 2, Anchor.LEFT, Ink.TEXT);
  }

  private static void decay(DiagramPen diagram, String rate) {
    diagram.wave(0, EXCITED - 4, 30, EXCITED - 34, Ink.LOSS);
    diagram.label(rate, 34, EXCITED - 34, Anchor.LEFT, Ink.LOSS);
  }
}
