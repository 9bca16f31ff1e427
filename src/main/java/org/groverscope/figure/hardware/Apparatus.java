package org.groverscope.figure.hardware;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.BiConsumer;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.hardware.PlatformType;

/**
 * The atoms, mirrors and light of a platform. All that its pictures need is in {@link #of}.
 *
 * @param centre what the atoms are coupled to, for someone who cannot see the picture
 */
record Apparatus(
    double width, String centre, BiConsumer<DiagramPen, List<Double>> body, LevelScheme levels) {

  private static final double CAPTION_ROOM = 9;

  static Apparatus of(PlatformType type) {
    return switch (type) {
      case RYDBERG -> new Apparatus(260, "an ancilla atom", Apparatus::atoms, LevelScheme.DRESSED);
      case OPTICAL ->
          new Apparatus(
              340,
              "the light between two mirrors, which is driven from one side",
              Apparatus::optical,
              LevelScheme.inCavity("Γ_e", "drive"));
      case MILLIMETRE ->
          new Apparatus(
              260,
              "a photon between two superconducting mirrors",
              Apparatus::millimetre,
              LevelScheme.inCavity("Γ", "Ω_a(t)"));
    };
  }

  void draw(DiagramPen diagram, List<Double> weights) {
    diagram.placed(0, -CAPTION_ROOM, 0, () -> body.accept(diagram, weights));
    diagram.caption("Line width: coupling J_i", 0, width);
  }

  private static void atoms(DiagramPen diagram, List<Double> weights) {
    Star star = new Star(weights, 88);
    diagram.fill(Marker.CIRCLE.at(0, 0, star.radius()), Ink.ORACLE, 0.05);
    diagram.dashed(Marker.CIRCLE.at(0, 0, star.radius()), Ink.REFERENCE);
    star.draw(diagram);
    ancilla(diagram, star.hub());
  }

  private static void optical(DiagramPen diagram, List<Double> weights) {
    diagram.placed(
        32,
        0,
        0,
        () -> {
          resonator(diagram, 122, 96, 13, 6);
          Star star = new Star(weights, 58);
          star.draw(diagram);
          photon(diagram, star.hub() + 4);
        });
    diagram.wave(-164, -24, -104, -24, Ink.ORACLE);
    diagram.label("drive", -136, -32, Anchor.BOTTOM, Ink.ORACLE);
    diagram.wave(-102, 24, -148, 24, Ink.ORACLE);
    diagram.label("χ", -124, 16, Anchor.BOTTOM, Ink.ORACLE);
    diagram.fill(new Arc2D.Double(-165, 12, 28, 24, 90, 180, Arc2D.CHORD), Ink.MUTED, 1);
    diagram.note("detector", -166, 40, Anchor.TOP_LEFT, Ink.MUTED);
    diagram.label("κ", -86, -100, Anchor.BOTTOM, Ink.MUTED);
  }

  private static void millimetre(DiagramPen diagram, List<Double> weights) {
    diagram.placed(0, 0, Math.PI / 2, () -> resonator(diagram, 104, 108, 5, 14));
    Star star = new Star(weights, 62);
    star.draw(diagram);
    photon(diagram, star.hub() + 4);
    diagram.ball(-112, 0, 8, Ink.ORACLE);
    diagram.note("ancilla\natom", -108, 12, Anchor.TOP, Ink.ORACLE);
    diagram.wave(-112, -52, -112, -11, Ink.ORACLE);
    diagram.label("Ω_a", -112, -54, Anchor.BOTTOM, Ink.ORACLE);
  }

  private static void ancilla(DiagramPen diagram, double radius) {
    diagram.glow(0, 0, 2.2 * radius, Ink.ORACLE, 0.45);
    diagram.ball(0, 0, radius, Ink.ORACLE);
    diagram.arrow(0, 0.7 * radius, 0, -0.7 * radius, Ink.BACKGROUND, 1.2);
  }

  /** The cavity mode as the centre of the star. */
  private static void photon(DiagramPen diagram, double radius) {
    diagram.glow(0, 0, 2 * radius, Ink.ORACLE, 0.45);
    diagram.ball(0, 0, radius, Ink.ORACLE);
    diagram.wave(-0.85 * radius, 0, 0.9 * radius, 0, Ink.BACKGROUND);
  }

  /** Two concave mirrors at x = ±reach, with a standing wave of so many lobes between them. */
  private static void resonator(
      DiagramPen diagram, double reach, double height, int lobes, double firstThickness) {
    double span = reach - 8;
    for (int lobe = 0; lobe < lobes; lobe++) {
      double x = span * ((2 * lobe + 1.0) / lobes - 1);
      double radius = height * Math.hypot(0.8, 0.5 * x / span);
      for (double share = 1; share > 0.3; share -= 0.2) {
        diagram.fill(
            lens(x, share * span / lobes, (0.5 + share / 2) * radius, 9 * x / span),
            Ink.ORACLE,
            0.04);
      }
    }
    diagram.placed(0, 0, Math.PI, () -> mirror(diagram, reach, height, firstThickness));
    mirror(diagram, reach, height, 14);
  }

  /** One lobe of the wave, bent like the wavefront at its place. */
  private static Shape lens(double x, double halfWidth, double halfHeight, double bend) {
    Path2D path = new Path2D.Double();
    for (int degrees = 0; degrees < 360; degrees += 6) {
      double across = Math.sin(Math.toRadians(degrees));
      double along = x + halfWidth * Math.cos(Math.toRadians(degrees)) - bend * across * across;
      if (degrees == 0) {
        path.moveTo(along, 0);
      }
      path.lineTo(along, halfHeight * across);
    }
    path.closePath();
    return path;
  }

  private static void mirror(DiagramPen diagram, double reach, double height, double thickness) {
    Path2D face = new Path2D.Double();
    face.moveTo(reach - 14, -height);
    face.quadTo(reach + 14, 0, reach - 14, height);
    Path2D body = new Path2D.Double(face);
    body.lineTo(reach + thickness, height);
    body.lineTo(reach + thickness, -height);
    body.closePath();
    diagram.fill(body, Ink.REFERENCE, 0.35);
    diagram.stroke(body, Ink.REFERENCE, 1, 0.4);
    diagram.stroke(face, Ink.MUTED, 1, 1.3);
  }
}
