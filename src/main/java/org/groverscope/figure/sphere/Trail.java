package org.groverscope.figure.sphere;

import java.util.ArrayList;
import java.util.List;
import org.groverscope.figure.Ink;
import org.groverscope.figure.sphere.Mark.Dash;
import org.groverscope.figure.sphere.Mark.Dot;
import org.groverscope.figure.sphere.Mark.Glyph;
import org.groverscope.figure.sphere.Mark.Line;
import org.groverscope.figure.sphere.Mark.Pen;
import org.groverscope.figure.sphere.Trace.Step;

/** The path of a trace through its whole steps, thinned to what the eye can follow. */
final class Trail {
  private static final Pen FUTURE = Pen.solid(Ink.STATE, 0.7, 0.4);

  /** A line that has gone this far, in radii, only covers itself: three times round. */
  private static final double LONGEST = 6 * Math.PI;

  /** Over a wider gap between thinned steps, in radii, the way between them is not known. */
  private static final double WIDEST_GAP = 0.4;

  private static final double DOT_SPACING_EM = 0.78;
  private static final int MOST_DOTS = 150;

  private Trail() {}

  static Pen pen(Trace trace) {
    return switch (trace.role()) {
      case RUN -> Pen.solid(trace.ink(), 1.1, 1);
      case IDEAL -> new Pen(trace.ink(), 0.8, 0.95, Dash.DASHED);
      // The dashes are those that the pin has in the plots.
      case PINNED ->
          switch (trace.ink()) {
            case PINNED_2, PINNED_5 -> new Pen(trace.ink(), 0.8, 0.95, Dash.DASHED);
            case PINNED_3, PINNED_6 -> new Pen(trace.ink(), 1, 0.95, Dash.DOTTED);
            default -> Pen.solid(trace.ink(), 0.55, 0.95);
          };
    };
  }

  /** The dot that ends a step: a disc after U, a diamond after U†. */
  static Dot dot(Vec3 at, Move oracle, boolean reached) {
    Glyph glyph = oracle == Move.ORACLE_ADJOINT ? Glyph.DIAMOND : Glyph.DISC;
    return new Dot(at, glyph, oracle.ink, reached ? 0.27 : 0.19, reached ? 1 : 0.55);
  }

  /** A path to compare with, and a ring where it has got to on the same clock. */
  static List<Mark> companion(Trace trace, double position) {
    List<Mark> marks = lines(trace.samples(), pen(trace));
    marks.add(new Dot(trace.stepAt(position).vector(), Glyph.RING, trace.ink(), 0.42, 1));
    return marks;
  }

  /**
   * The run's own path: firm up to the position, and faint beyond it.
   *
   * @param em a font size, in radii
   */
  static List<Mark> run(Trace trace, double position, double em) {
    Step now = trace.stepAt(position);
    List<Step> past = new ArrayList<>(List.of(now));
    List<Step> future = new ArrayList<>(List.of(now));
    for (Step step : trace.samples()) {
      if (step.count() < now.count()) {
        past.add(1, step);
      } else if (step.count() > now.count()) {
        future.add(step);
      }
    }
    List<Mark> marks = lines(future, FUTURE);
    marks.addAll(lines(past, pen(trace)));
    for (Step step : spaced(trace.samples(), DOT_SPACING_EM * em)) {
      marks.add(dot(step.vector(), step.oracle(), step.count() <= now.count()));
    }
    return marks;
  }

  private static List<Mark> lines(List<Step> steps, Pen pen) {
    List<Mark> lines = new ArrayList<>();
    List<Vec3> points = new ArrayList<>(List.of(steps.get(0).vector()));
    double travelled = 0;
    for (int i = 1; i < steps.size() && travelled < LONGEST; i++) {
      Step from = steps.get(i - 1);
      Step to = steps.get(i);
      double gap = from.vector().distance(to.vector());
      if (Math.abs(to.count() - from.count()) > 1 && gap > WIDEST_GAP) {
        addLine(lines, points, pen);
        points = new ArrayList<>(List.of(to.vector()));
      } else {
        List<Vec3> arc =
            from.count() < to.count()
                ? Arc.direct(from.vector(), to.vector()).points(0, 1)
                : Arc.direct(to.vector(), from.vector()).points(1, 0);
        points.addAll(arc.subList(1, arc.size()));
        travelled += gap;
      }
    }
    addLine(lines, points, pen);
    return lines;
  }

  private static void addLine(List<Mark> lines, List<Vec3> points, Pen pen) {
    if (points.size() > 1) {
      lines.add(new Line(points, pen));
    }
  }

  /** The steps whose dots do not touch. Under echo, U and U† still take turns. */
  private static List<Step> spaced(List<Step> steps, double spacing) {
    List<Step> kept = new ArrayList<>();
    Move last = Move.START;
    for (int i = 1; i < steps.size() && kept.size() < MOST_DOTS; i++) {
      Step step = steps.get(i);
      boolean outOfTurn = step.oracle() == last && steps.get(i - 1).oracle() != last;
      if (!outOfTurn && isClear(step.vector(), kept, spacing)) {
        kept.add(step);
        last = step.oracle();
      }
    }
    return kept;
  }

  private static boolean isClear(Vec3 point, List<Step> kept, double spacing) {
    for (int i = kept.size() - 1; i >= 0; i--) {
      if (kept.get(i).vector().distance(point) < spacing) {
        return false;
      }
    }
    return true;
  }
}
