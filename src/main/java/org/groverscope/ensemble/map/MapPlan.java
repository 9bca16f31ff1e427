package org.groverscope.ensemble.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.ensemble.GammaRule;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Parameter;
import org.groverscope.theory.DecayScaling;

/**
 * All that decides a map's numbers. A setting that its plane spans, or cannot take, is kept and
 * ignored.
 *
 * @param largest the last n, where n varies
 * @param size n = k, where it does not
 * @param rho infinite without decay
 * @param couplingError its rms, in bits
 */
public record MapPlan(
    Plane plane,
    int largest,
    int size,
    Width width,
    double rho,
    Echo echo,
    double couplingError,
    int instances,
    long seed) {

  public static final Parameter LARGEST =
      whole(
          "largest size",
          "n",
          6,
          20,
          "The map runs up to this many weights. Each one more doubles the work.");

  public static final Parameter SIZE =
      whole(
          "size",
          "n = k",
          4,
          20,
          "The number of weights, and their bit depth: the hardest problems lie along n = k.");

  public static final Parameter INSTANCES =
      whole("instances a cell", "", 10, 1000, Population.INSTANCES.help());

  public static final MapPlan DEFAULT =
      new MapPlan(
          Plane.SIZE_AND_DEPTH,
          16,
          12,
          Width.CRITICAL,
          Double.POSITIVE_INFINITY,
          Echo.ON,
          0,
          200,
          1);

  /** The step width over n and k. */
  public enum Width {
    LSB,
    CRITICAL,
    /** In each cell, the one of greatest median Q. */
    BEST
  }

  /** Whether to search with the spin echo. */
  public enum Echo {
    ON,
    OFF,
    /** Both ways on the same instances, to compare them. */
    BOTH
  }

  public MapPlan {
    LARGEST.check(largest);
    SIZE.check(size);
    Parameters.RHO.check(rho);
    Parameters.COUPLING_ERROR.check(couplingError);
    INSTANCES.check(instances);
  }

  public MapPlan withPlane(Plane value) {
    return new MapPlan(value, largest, size, width, rho, echo, couplingError, instances, seed);
  }

  public MapPlan withLargest(int value) {
    return new MapPlan(plane, value, size, width, rho, echo, couplingError, instances, seed);
  }

  public MapPlan withSize(int value) {
    return new MapPlan(plane, largest, value, width, rho, echo, couplingError, instances, seed);
  }

  public MapPlan withWidth(Width value) {
    return new MapPlan(plane, largest, size, value, rho, echo, couplingError, instances, seed);
  }

  public MapPlan withRho(double value) {
    return new MapPlan(plane, largest, size, width, value, echo, couplingError, instances, seed);
  }

  public MapPlan withEcho(Echo value) {
    return new MapPlan(plane, largest, size, width, rho, value, couplingError, instances, seed);
  }

  public MapPlan withCouplingError(double value) {
    return new MapPlan(plane, largest, size, width, rho, echo, value, instances, seed);
  }

  public MapPlan withInstances(int value) {
    return new MapPlan(plane, largest, size, width, rho, echo, couplingError, value, seed);
  }

  public MapPlan withSeed(long value) {
    return new MapPlan(plane, largest, size, width, rho, echo, couplingError, instances, value);
  }

  public int columns() {
    return plane.across().cells(this);
  }

  public int rows() {
    return plane.up().cells(this);
  }

  /** The value across the map; a column's edges are half a column to either side. */
  public double x(double column) {
    return plane.across().at(this, column);
  }

  public double y(double row) {
    return plane.up().at(this, row);
  }

  public boolean contains(Cell cell) {
    return cell.column() >= 0
        && cell.column() < columns()
        && cell.row() >= 0
        && cell.row() < rows();
  }

  /** The cell at some values, or the nearest on the map. */
  public Cell cellAt(double x, double y) {
    return new Cell(
        (int) IntStream.range(1, columns()).filter(column -> x(column - 0.5) <= x).count(),
        (int) IntStream.range(1, rows()).filter(row -> y(row - 0.5) <= y).count());
  }

  /** A cell worth looking at first: near the transition, or at the paper's decay. */
  public Cell landmark() {
    int n = 3 * largest / 4;
    return switch (plane) {
      case SIZE_AND_DEPTH -> cellAt(n, n);
      case SIZE_AND_RESOLUTION -> cellAt(n, n - 2);
      case WIDTH_AND_DECAY -> cellAt(DecayScaling.bestStepWidth(size, 1e4), 1e4);
      case WIDTH_AND_ERROR -> cellAt(Math.scalb(1.0, -size), 0.125);
    };
  }

  /** Where a cell lies, in markup: "n = 12, k = 10". */
  public String describe(Cell cell) {
    return plane.across().equalTo(x(cell.column())) + ", " + plane.up().equalTo(y(cell.row()));
  }

  /** The settings that all cells share, in markup. */
  public String conditions() {
    List<String> parts = new ArrayList<>();
    if (!plane.spansSize()) {
      parts.add("n = k = " + size);
    } else if (plane == Plane.SIZE_AND_DEPTH) {
      parts.add(
          switch (width) {
            case LSB -> "γ = 2^{−k}";
            case CRITICAL -> "γ = γ_c";
            case BEST -> "best γ";
          });
    }
    if (plane.takesDecay()) {
      parts.add(Double.isFinite(rho) ? Variable.DECAY.equalTo(rho) : "no decay");
    }
    if (plane.takesCouplingError() && couplingError > 0) {
      parts.add(Variable.COUPLING_ERROR.equalTo(couplingError) + " bit");
    }
    if (echo != Echo.BOTH) {
      parts.add(echo == Echo.ON ? "echo" : "no echo");
    }
    return String.join(", ", parts);
  }

  /** Whether a quantity can differ from cell to cell. */
  public boolean varies(Quantity quantity) {
    return quantity != Quantity.SOLUTIONS || plane == Plane.SIZE_AND_DEPTH;
  }

  Population population(Cell cell, int count) {
    int n = plane.spansSize() ? (int) x(cell.column()) : size;
    int k = plane == Plane.SIZE_AND_DEPTH ? (int) y(cell.row()) : n;
    boolean real = plane == Plane.SIZE_AND_RESOLUTION;
    return (real ? Population.realValued(n, count) : Population.of(n, k, count)).withSeed(seed);
  }

  /** With echo, unless it is off. */
  Protocol protocol(Cell cell) {
    Protocol held =
        Protocol.standard(width == Width.LSB ? StepWidth.Named.LSB : StepWidth.Named.CRITICAL)
            .withEcho(echo != Echo.OFF)
            .withRho(rho)
            .withCouplingError(plane.takesCouplingError() ? couplingError : 0);
    double x = x(cell.column());
    double y = y(cell.row());
    return switch (plane) {
      case SIZE_AND_DEPTH -> held;
      case SIZE_AND_RESOLUTION -> held.withGamma(Math.pow(2, -y));
      case WIDTH_AND_DECAY -> held.withGamma(x).withRho(y);
      case WIDTH_AND_ERROR -> held.withGamma(x).withCouplingError(y);
    };
  }

  GammaRule gammaRule() {
    return plane == Plane.SIZE_AND_DEPTH && width == Width.BEST
        ? GammaRule.OPTIMAL
        : GammaRule.GIVEN;
  }

  private static Parameter whole(String name, String symbol, int least, int most, String help) {
    return new Parameter(
        name,
        symbol,
        "",
        Parameter.Scale.INTEGER,
        new Parameter.Range(least, most),
        new Parameter.Range(least, most),
        help);
  }
}
