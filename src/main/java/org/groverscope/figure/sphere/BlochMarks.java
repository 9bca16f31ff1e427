package org.groverscope.figure.sphere;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.sphere.Mark.Dash;
import org.groverscope.figure.sphere.Mark.Dot;
import org.groverscope.figure.sphere.Mark.Glyph;
import org.groverscope.figure.sphere.Mark.Head;
import org.groverscope.figure.sphere.Mark.Line;
import org.groverscope.figure.sphere.Mark.Pen;

/** Makes the marks and labels of a search's scene. */
final class BlochMarks {
  static final Pen LEAKED = new Pen(Ink.TEXT, 0.9, 0.8, Dash.DOTTED);
  static final Pen DECAYED = Pen.solid(Ink.LOSS, 0.9, 1);

  /** An arc shorter than this, near a pole, goes unnamed: its label would only join a heap. */
  private static final double SHORTEST_NAMED_EM = 3.2;

  private static final double ARC_HEAD_EM = 0.75;

  private final List<Mark> marks = new ArrayList<>(Globe.SEARCH.marks());
  private final List<Label> labels = new ArrayList<>(Globe.SEARCH.labels());
  private final double em;
  private final Vec3 right;

  /**
   * @param em a font size in radii, which sets how fine the detail may be
   * @param right the direction to the right in the picture
   */
  BlochMarks(BlochScene scene, double em, Vec3 right) {
    this.right = right;
    this.em = em;
    Trace run = scene.run().orElse(null);
    for (Trace trace : scene.traces()) {
      if (!trace.equals(run)) {
        marks.addAll(Trail.companion(trace, scene.position()));
      }
    }
    if (run != null) {
      double position = run.clamp(scene.position());
      addState(run.start(), Move.START.symbol);
      addMoves(run, position);
      marks.addAll(Trail.run(run, position, em));
      addVector(run.at(position), scene.norm());
    }
  }

  SceneMarks done() {
    return new SceneMarks(marks, labels);
  }

  /** A state that diffusions turn about, with its axis through the ball. */
  private void addState(Vec3 state, String name) {
    Pen axis = new Pen(Ink.DIFFUSION, 0.5, 0.8, Dash.DASHED);
    marks.add(new Line(List.of(state, Vec3.ZERO, state.times(-1)), axis));
    marks.add(new Dot(state, Glyph.DISC, Ink.DIFFUSION, 0.26, 1));
    labels.add(new Label(state, name, Ink.TEXT, Label.Kind.STATE));
  }

  /** The present step's oracle arc and, once that is done, its diffusion arc. */
  private void addMoves(Trace run, double position) {
    int index = (int) Math.ceil(position);
    if (index == 0) {
      return;
    }
    Waypoint target = run.waypoints().get(index);
    if (target.move() == Move.DIFFUSION) {
      addArc(run, index - 1, 1);
      Vec3 axis = run.axis(index);
      if (axis.distance(run.start()) > 1e-6) {
        addState(axis, "axis of V");
      }
    }
    addArc(run, index, position - (index - 1));
  }

  private void addArc(Trace run, int index, double done) {
    Move move = run.waypoints().get(index).move();
    Arc arc = run.arc(index);
    double length = 0;
    for (int i = 0; i < 8; i++) {
      length += arc.at(i / 8.0).distance(arc.at((i + 1) / 8.0));
    }
    if (done < 1) {
      marks.add(new Line(arc.points(done, 1), new Pen(move.ink, 0.6, 0.6, Dash.DOTTED)));
    }
    marks.add(new Line(arc.points(0, done), Pen.solid(move.ink, 0.75, 0.9)));
    double tip = clearest(arc);
    double span = ARC_HEAD_EM * em / length;
    if (done >= tip && span < tip) {
      marks.add(new Head(arc.at(tip - span), arc.at(tip), move.ink));
    }
    if (length > SHORTEST_NAMED_EM * em) {
      labels.add(new Label(arc.at(tip), move.symbol, move.ink, Label.Kind.MOVE));
    }
  }

  /** The fraction of an arc, in its middle stretch, that is best clear of the axis and the rim. */
  private double clearest(Arc arc) {
    double wanted = -0.4 * arc.at(0.5).across(Vec3.Z).length();
    return IntStream.rangeClosed(10, 40)
        .mapToObj(i -> i / 50.0)
        .min(Comparator.comparingDouble(at -> Math.abs(arc.at(at).dot(right) - wanted)))
        .orElseThrow();
  }

  /** The arrow at its true length, and what it lacks of reaching the surface. */
  private void addVector(Vec3 vector, double norm) {
    double length = vector.length();
    Vec3 direction = vector.unitOr(Vec3.ZERO);
    double surviving = Math.max(length, Math.min(1, norm));
    if (length > Vec3.TINY && 1 - length > 0.1 * em) {
      marks.add(new Line(List.of(vector, direction.times(surviving)), LEAKED));
      marks.add(new Line(List.of(direction.times(surviving), direction), DECAYED));
      marks.add(new Dot(direction, Glyph.DISC, Ink.MUTED, 0.15, 1));
    }
    marks.addAll(SceneMarks.plumb(vector, Ink.STATE));
    marks.add(new Dot(Vec3.ZERO, Glyph.DISC, Ink.STATE, 0.22, 1));
    marks.addAll(SceneMarks.arrow(vector, Ink.STATE, 1.6, em));
  }
}
