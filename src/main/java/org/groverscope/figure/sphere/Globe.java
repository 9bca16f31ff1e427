package org.groverscope.figure.sphere;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.sphere.Mark.Line;
import org.groverscope.figure.sphere.Mark.Pen;

/** What every scene shares: the graticule, the axes and the poles. */
record Globe(List<Mark> marks, List<Label> labels) {
  /** How far the axes reach, in radii. */
  static final double REACH = 1.1;

  static final String NORTH = "|A⟩ solutions";
  static final String SOUTH = "|B⟩ the rest";
  static final List<Vec3> EQUATOR = circle(Vec3.ZERO, Vec3.X, Vec3.Y);
  static final Globe SEARCH = of(NORTH, Ink.SOLUTION, SOUTH);
  static final Globe ANCILLA = of("|e⟩ ancilla excited", Ink.ANCILLA, "|g⟩ ground");

  /** Whether a mark is one of the lines that every sphere has. */
  static boolean isGraticule(Mark mark) {
    return mark instanceof Line && SEARCH.marks().contains(mark);
  }

  private static Globe of(String north, Ink northInk, String south) {
    return new Globe(
        marks(northInk),
        List.of(
            new Label(Vec3.Z.times(REACH), north, northInk, Label.Kind.POLE),
            new Label(Vec3.Z.times(-REACH), south, Ink.TEXT, Label.Kind.POLE),
            new Label(Vec3.X.times(REACH), "x", Ink.MUTED, Label.Kind.AXIS),
            new Label(Vec3.Y.times(REACH), "y", Ink.MUTED, Label.Kind.AXIS)));
  }

  private static List<Mark> marks(Ink northInk) {
    List<Mark> marks = new ArrayList<>();
    Pen faint = Pen.solid(Ink.MUTED, 0.4, 0.24);
    for (double z : new double[] {-Math.sqrt(0.5), Math.sqrt(0.5)}) {
      marks.add(new Line(circle(Vec3.Z.times(z), Vec3.X.times(z), Vec3.Y.times(z)), faint));
    }
    marks.add(new Line(circle(Vec3.ZERO, Vec3.X, Vec3.Z), faint));
    marks.add(new Line(circle(Vec3.ZERO, Vec3.Y, Vec3.Z), faint));
    marks.add(new Line(EQUATOR, Pen.solid(Ink.MUTED, 0.5, 0.55)));
    Pen axis = Pen.solid(Ink.MUTED, 0.45, 0.5);
    marks.add(new Line(List.of(Vec3.X.times(-1), Vec3.ZERO, Vec3.X.times(REACH)), axis));
    marks.add(new Line(List.of(Vec3.Y.times(-1), Vec3.ZERO, Vec3.Y.times(REACH)), axis));
    marks.add(
        new Line(
            List.of(Vec3.Z.times(-REACH), Vec3.ZERO, Vec3.Z.times(REACH)),
            Pen.solid(Ink.MUTED, 0.55, 0.8)));
    marks.add(new Mark.Dot(Vec3.Z, Mark.Glyph.DISC, northInk, 0.34, 1));
    marks.add(new Mark.Dot(Vec3.Z.times(-1), Mark.Glyph.DISC, Ink.TEXT, 0.24, 1));
    return List.copyOf(marks);
  }

  private static List<Vec3> circle(Vec3 centre, Vec3 first, Vec3 second) {
    int pieces = 96;
    return IntStream.rangeClosed(0, pieces)
        .mapToDouble(i -> 2 * Math.PI * i / pieces)
        .mapToObj(t -> centre.plus(first.times(Math.cos(t))).plus(second.times(Math.sin(t))))
        .toList();
  }
}
