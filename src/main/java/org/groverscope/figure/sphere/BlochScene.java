package org.groverscope.figure.sphere;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Table;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/**
 * All that the sphere shows at one moment.
 *
 * @param traces the paths; the first in the role {@code RUN} carries the arrow
 * @param position the clock in half-steps: 2T − 1 after oracle T, 2T after its diffusion
 * @param norm the chance that nothing has decayed by then
 * @param message markup shown instead of any path
 * @param shortfall whether a key says where the rest of the arrow's length has gone
 */
public record BlochScene(
    List<Trace> traces, double position, double norm, Optional<String> message, boolean shortfall)
    implements SphereScene {
  /** The bare sphere. */
  public static final BlochScene EMPTY = new BlochScene(List.of(), 0, 1);

  public BlochScene {
    traces = message.isPresent() ? List.of() : List.copyOf(traces);
  }

  public BlochScene(List<Trace> traces, double position, double norm) {
    this(traces, position, norm, Optional.empty(), true);
  }

  /** A sphere that says why it has no path. */
  public static BlochScene saying(String message) {
    return new BlochScene(List.of(), 0, 1, Optional.of(message), true);
  }

  public BlochScene withoutShortfall() {
    return new BlochScene(traces, position, norm, message, false);
  }

  public Optional<Trace> run() {
    return traces.stream().filter(trace -> trace.role() == Trace.Role.RUN).findFirst();
  }

  /** The run's present Bloch vector. */
  public Optional<Vec3> vector() {
    return run().map(trace -> trace.at(position));
  }

  /** The part of the vector's shortfall that decay took: 1 − norm. */
  public double decayed() {
    return Math.max(0, 1 - norm);
  }

  /** The part that survives outside the plane of |A⟩ and |B⟩: norm − length. */
  public double leaked() {
    return vector().map(vector -> Math.max(0, norm - vector.length())).orElse(0.0);
  }

  @Override
  public String title() {
    return "Bloch sphere";
  }

  @Override
  public Shade tint() {
    return new Shade.Blend(Ink.STATE, Ink.MUTED, 0.4);
  }

  @Override
  public Key upperKey() {
    return Key.ofPaths(this);
  }

  @Override
  public Key lowerKey() {
    return shortfall ? Key.ofShortfall(this) : new Key(List.of());
  }

  @Override
  public SceneMarks marks(double em, Vec3 right) {
    return new BlochMarks(this, em, right).done();
  }

  /** Every half-step of every path; T = 0.5 is after the first oracle. */
  @Override
  public Table data() {
    List<Table.Row> rows = new ArrayList<>();
    for (Trace trace : traces) {
      String series = Markup.plain(trace.label());
      for (int i = 0; i < trace.waypoints().size(); i++) {
        Vec3 vector = trace.waypoints().get(i).vector();
        rows.add(Table.Row.of(series, i / 2.0, vector.x(), vector.y(), vector.z()));
      }
    }
    return new Table(List.of("T", "x", "y", "z"), rows);
  }

  @Override
  public String description() {
    String sphere = "Bloch sphere, with the solutions at the north pole and the rest at the south.";
    return sphere
        + message.map(text -> " " + Markup.plain(text)).orElse("")
        + run().map(this::describe).orElse("");
  }

  static String percent(double share) {
    return Notation.fixed(100 * share, 1) + "%";
  }

  private String describe(Trace run) {
    Vec3 vector = run.at(position);
    return " %s: x = %s, y = %s, z = %s, length %s; %s has left the A/B plane and %s has decayed."
        .formatted(
            moment(run),
            Notation.fixed(vector.x(), 3),
            Notation.fixed(vector.y(), 3),
            Notation.fixed(vector.z(), 3),
            Notation.fixed(vector.length(), 3),
            percent(leaked()),
            percent(decayed()));
  }

  private String moment(Trace run) {
    double within = run.clamp(position);
    int index = (int) Math.ceil(within);
    String step = "Step " + (index + 1) / 2 + (index == within ? ", after " : ", during ");
    return switch (run.waypoints().get(index).move()) {
      case START -> "At the start";
      case ORACLE -> step + "the oracle";
      case ORACLE_ADJOINT -> step + "the echoed oracle";
      case DIFFUSION -> step + "the diffusion";
    };
  }
}
