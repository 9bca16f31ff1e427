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

  static void draw(Sketch sketch, PlatformType type) {
    sketch.placed(-72, 0, 0, () -> atom(sketch, type));
    sketch.placed(62, 0, 0, () -> ancilla(sketch, type));
    sketch.caption("atom i", -72, WIDTH / 2);
    sketch.caption(type == PlatformType.RYDBERG ? "ancilla" : "cavity mode", 62, WIDTH / 2);
  }

  private static void atom(Sketch sketch, PlatformType type) {
    boolean rydberg = type == PlatformType.RYDBERG;
    level(sketch, "|0⟩", GROUND + 24);
    level(sketch, "|1⟩", GROUND);
    level(sketch, rydberg ? "|R⟩" : "|e⟩", EXCITED);
    ghost(sketch, DETUNED);
    sketch.arrow(-8, GROUND, -8, DETUNED, Ink.STATE, 1.3);
    sketch.label(rydberg ? "Ω_i" : "g", -14, 12, Anchor.RIGHT, Ink.STATE);
    gap(sketch, rydberg ? "Δ_s" : "Δ_i", EXCITED, DETUNED);
    sketch.ball(14, GROUND, 5, Ink.STATE);
    if (rydberg) {
      ghost(sketch, EXCITED - 36);
      gap(sketch, "V", EXCITED - 36, EXCITED);
    } else {
      decay(sketch, type == PlatformType.OPTICAL ? "Γ_e" : "Γ");
    }
  }

  private static void ancilla(Sketch sketch, PlatformType type) {
    boolean rydberg = type == PlatformType.RYDBERG;
    level(sketch, rydberg ? "|g⟩" : "|0_c⟩", GROUND);
    level(sketch, rydberg ? "|R⟩" : "|1_c⟩", EXCITED);
    ghost(sketch, DETUNED);
    sketch.arrow(-8, GROUND, -8, DETUNED, Ink.ORACLE, 1.3);
    sketch.label(type == PlatformType.OPTICAL ? "drive" : "Ω_a(t)", 0, 12, Anchor.LEFT, Ink.ORACLE);
    gap(sketch, "J_{max}W", EXCITED, DETUNED);
    sketch.ball(14, GROUND, 5, Ink.ORACLE);
    decay(sketch, rydberg ? "Γ_R" : "κ");
  }

  private static void level(Sketch sketch, String ket, double y) {
    sketch.line(-26, y, 26, y, Ink.TEXT, 1.2);
    sketch.label(ket, -31, y, Anchor.RIGHT, Ink.TEXT);
  }

  private static void ghost(Sketch sketch, double y) {
    sketch.dashed(new Line2D.Double(-26, y, 26, y), Ink.MUTED);
  }

  private static void gap(Sketch sketch, String name, double top, double bottom) {
    sketch.gap(14, top + 2, bottom - 2, Ink.MUTED);
    sketch.label(name, 21, (top + bottom) / 2, Anchor.LEFT, Ink.TEXT);
  }

  private static void decay(Sketch sketch, String rate) {
    sketch.wave(0, EXCITED - 4, 30, EXCITED - 34, Ink.LOSS);
    sketch.label(rate, 34, EXCITED - 34, Anchor.LEFT, Ink.LOSS);
  }
}
