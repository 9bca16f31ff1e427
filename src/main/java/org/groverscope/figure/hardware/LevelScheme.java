package org.groverscope.figure.hardware;

import java.awt.geom.Line2D;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.hardware.PlatformType;

/** The levels of one system atom beside those of the ancilla, not to scale. */
final class LevelScheme {
  static final double WIDTH = 270;

  private static final double GROUND = 72;
  private static final double EXCITED = -78;
  private static final double DETUNED = -46;

  private LevelScheme() {}

  static void draw(DiagramPen diagram, PlatformType type) {
    diagram.placed(-72, 0, 0, () -> atom(diagram, type));
    diagram.placed(62, 0, 0, () -> ancilla(diagram, type));
    diagram.caption("atom i", -72, WIDTH / 2);
    diagram.caption(type == PlatformType.RYDBERG ? "ancilla" : "cavity mode", 62, WIDTH / 2);
  }

  private static void atom(DiagramPen diagram, PlatformType type) {
    boolean rydberg = type == PlatformType.RYDBERG;
    level(diagram, "|0⟩", GROUND + 24);
    level(diagram, "|1⟩", GROUND);
    level(diagram, rydberg ? "|R⟩" : "|e⟩", EXCITED);
    ghost(diagram, DETUNED);
    diagram.arrow(-8, GROUND, -8, DETUNED, Ink.STATE, 1.3);
    diagram.label(rydberg ? "Ω_i" : "g", -14, 12, Anchor.RIGHT, Ink.STATE);
    gap(diagram, rydberg ? "Δ_s" : "Δ_i", EXCITED, DETUNED);
    diagram.ball(14, GROUND, 5, Ink.STATE);
    if (rydberg) {
      ghost(diagram, EXCITED - 36);
      gap(diagram, "V", EXCITED - 36, EXCITED);
    } else {
      decay(diagram, type == PlatformType.OPTICAL ? "Γ_e" : "Γ");
    }
  }

  private static void ancilla(DiagramPen diagram, PlatformType type) {
    boolean rydberg = type == PlatformType.RYDBERG;
    level(diagram, rydberg ? "|g⟩" : "|0_c⟩", GROUND);
    level(diagram, rydberg ? "|R⟩" : "|1_c⟩", EXCITED);
    ghost(diagram, DETUNED);
    diagram.arrow(-8, GROUND, -8, DETUNED, Ink.ORACLE, 1.3);
    diagram.label(
        type == PlatformType.OPTICAL ? "drive" : "Ω_a(t)", 0, 12, Anchor.LEFT, Ink.ORACLE);
    gap(diagram, "J_{max}W", EXCITED, DETUNED);
    diagram.ball(14, GROUND, 5, Ink.ORACLE);
    decay(diagram, rydberg ? "Γ_R" : "κ");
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
