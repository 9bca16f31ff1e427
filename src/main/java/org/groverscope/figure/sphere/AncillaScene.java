package org.groverscope.figure.sphere;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Table;
import org.groverscope.figure.sphere.Mark.Dot;
import org.groverscope.figure.sphere.Mark.Line;
import org.groverscope.figure.sphere.Mark.Pen;
import org.groverscope.support.Markup;

/**
 * The ancilla's sphere: a real spin-½, with its excited state at the north pole. Its glass is
 * amber, so that nobody takes it for the sphere of |A⟩ and |B⟩.
 *
 * @param vector the mean of a fan, or the present place on a path
 */
public record AncillaScene(
    Content content, Vec3 vector, String description, Supplier<Table> numbers)
    implements SphereScene {
  private static final Pen TRAVELLED = Pen.solid(Ink.ORACLE, 1.3, 1);
  private static final Pen COMING = new Pen(Ink.ORACLE, 0.7, 0.55, Mark.Dash.DOTTED);

  /** What stands on the sphere besides the vector. */
  public sealed interface Content {}

  /** One of a fan, with its probability over the greatest. */
  public record Arrow(Vec3 tip, Shade colour, double weight) {}

  /**
   * Many arrows, the place of one that is picked out, and a note on what the arrows stand for,
   * which is empty where each is one level.
   */
  public record Fan(List<Arrow> arrows, Vec3 chosen, String note) implements Content {}

  /** The way so far, and the rest of it. */
  public record Path(List<Vec3> past, List<Vec3> coming) implements Content {}

  private record Nothing(String reason) implements Content {}

  /** A sphere that says why it is empty. */
  public static AncillaScene saying(String reason) {
    return new AncillaScene(
        new Nothing(reason), Vec3.ZERO, Markup.plain(reason), () -> Table.EMPTY);
  }

  @Override
  public String title() {
    return "The ancilla";
  }

  @Override
  public Table data() {
    return numbers.get();
  }

  @Override
  public Shade tint() {
    return Ink.CAPTURE;
  }

  @Override
  public Optional<String> message() {
    return content instanceof Nothing nothing ? Optional.of(nothing.reason()) : Optional.empty();
  }

  @Override
  public Key upperKey() {
    if (!(content instanceof Fan)) {
      return new Key(List.of());
    }
    return new Key(
        List.of(
            Key.line(Pen.solid(Ink.UP, 1, 1), "S_z > 0 at the start"),
            Key.line(Pen.solid(Ink.DOWN, 1, 1), "S_z < 0"),
            Key.line(Pen.solid(Ink.TEXT, 2, 1), "Their mean"),
            new Key.Entry(ring(Vec3.ZERO), "", "The chosen split")));
  }

  @Override
  public Key lowerKey() {
    return new Key(
        content instanceof Fan fan && !fan.note().isEmpty()
            ? List.of(Key.line(Pen.solid(Ink.MUTED, 0.6, 1), fan.note()))
            : List.of());
  }

  @Override
  public SceneMarks marks(double em, Vec3 right) {
    List<Mark> marks = new ArrayList<>(Globe.ANCILLA.marks());
    if (content instanceof Fan fan) {
      for (Arrow arrow : fan.arrows()) {
        marks.addAll(
            SceneMarks.arrow(
                arrow.tip(), arrow.colour(), 0.3 + 0.1 * Math.rint(7 * arrow.weight()), em));
      }
      marks.add(ring(fan.chosen()));
      marks.addAll(SceneMarks.arrow(vector, Ink.TEXT, 2.4, em));
      marks.add(new Dot(Vec3.ZERO, Mark.Glyph.DISC, Ink.TEXT, 0.26, 1));
    } else if (content instanceof Path path) {
      marks.add(new Line(path.coming(), COMING));
      marks.add(new Line(path.past(), TRAVELLED));
      marks.addAll(SceneMarks.plumb(vector, Ink.ANCILLA));
      marks.addAll(SceneMarks.arrow(vector, Ink.ANCILLA, 1.9, em));
      marks.add(new Dot(Vec3.ZERO, Mark.Glyph.DISC, Ink.ANCILLA, 0.24, 1));
    }
    marks.removeIf(mark -> mark instanceof Line line && line.points().size() < 2);
    return new SceneMarks(marks, Globe.ANCILLA.labels());
  }

  private static Dot ring(Vec3 at) {
    return new Dot(at, Mark.Glyph.RING, Ink.TEXT, 0.4, 1);
  }
}
