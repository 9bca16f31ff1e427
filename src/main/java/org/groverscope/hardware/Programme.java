package org.groverscope.hardware;

import java.util.List;
import java.util.function.Function;
import org.groverscope.support.Job;

/**
 * What to set in the laboratory for one instance. Detunings are sizes: the drive is moved the way
 * that the atoms shift the line.
 *
 * @param control the symbol, in markup, of what is set for each atom: Ω_i or Δ_i
 * @param drive the drive's detuning from the bare ancilla or cavity, which is the shift of a subset
 *     of weight W*
 * @param echoDrive the same in the echo's flipped queries, for Σw − W*; a partition has one drive
 * @param columns the atoms' settings as a table prints them
 */
public record Programme(
    String control,
    List<Atom> atoms,
    Frequency drive,
    Frequency echoDrive,
    List<Column> columns,
    List<Shared> shared) {
  /** A frequency that is the same for every atom, with its name in markup. */
  public record Shared(String name, Frequency value) {}

  /** One atom: its weight w_i, the shift J_i that it adds near the target, and its setting. */
  public record Atom(double weight, Frequency coupling, Frequency setting) {}

  /**
   * A frequency for each atom.
   *
   * @param key its name in the command's output
   * @param symbol in markup
   */
  public record Column(String key, String name, String symbol, List<Frequency> values) {
    public Column {
      values = List.copyOf(values);
    }

    static Column of(
        String key, String name, String symbol, List<Atom> atoms, Function<Atom, Frequency> value) {
      return new Column(key, name, symbol, atoms.stream().map(value).toList());
    }
  }

  public Programme {
    atoms = List.copyOf(atoms);
    columns = List.copyOf(columns);
    shared = List.copyOf(shared);
  }

  /** A programme with nothing to set but the drive and the atoms. */
  public Programme(
      String control,
      List<Atom> atoms,
      Frequency drive,
      Frequency echoDrive,
      List<Column> columns) {
    this(control, atoms, drive, echoDrive, columns, List.of());
  }

  /** A programme with one drive, and one setting for each atom. */
  public Programme(String control, List<Atom> atoms, Frequency drive) {
    this(
        control,
        atoms,
        drive,
        drive,
        List.of(Column.of("settingHz", "Setting", control, atoms, Atom::setting)));
  }

  /**
   * The platform's {@link Platform#programme programme}.
   *
   * @param target W* in the weights' units: half their sum for a partition
   */
  public static Programme of(Platform platform, double[] weights, double target) {
    return platform.programme(weights, target, Job.UNWATCHED);
  }
}
