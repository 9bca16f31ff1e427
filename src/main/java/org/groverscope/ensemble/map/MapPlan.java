package org.groverscope.ensemble.map;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.groverscope.ensemble.GammaRule;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Notation;
import org.groverscope.support.Parameter;
import org.groverscope.theory.DecayScaling;

/**
 * All that decides a map's numbers. A setting that its plane spans, or cannot take, is kept and
 * ignored.
 *
 * @param largest the last n, where n varies
 * @param size n = k, where it does not
 * @param held the values of {@link #HELD}
 * @param targetShare a subset sum's W*, over the mean total of the weights; empty for partitions
 */
public record MapPlan(
    Plane plane,
    int largest,
    int size,
    Width width,
    Echo echo,
    Protocol held,
    OptionalDouble targetShare,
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
  public static final Parameter TARGET_SHARE =
      new Parameter(
          "target over the mean total",
          "",
          "",
          Parameter.Scale.LINEAR,
          new Parameter.Range(0.2, 0.8),
          new Parameter.Range(0.2, 0.8),
          "Every instance of a cell has the same target W*: this share of what its weights total on average.");

  private static final Protocol PLAIN = Protocol.standard(StepWidth.Named.CRITICAL);

  /** The numbers that a map holds at one value: every one of the standard algorithm's, but γ. */
  public static final List<ScenarioSetting<?>> HELD =
      Settings.ALL.stream()
          .filter(setting -> setting.servesEnsembles() && setting.dial().isPresent())
          .filter(setting -> setting.appliesTo(PLAIN.template()))
          .filter(setting -> !List.of(Settings.GAMMA, Settings.SEED).contains(setting))
          .toList();

  public static final MapPlan DEFAULT =
      new MapPlan(
          Plane.SIZE_AND_DEPTH,
          16,
          12,
          Width.CRITICAL,
          Echo.ON,
          PLAIN,
          OptionalDouble.empty(),
          200,
          1);

  /** The step width, where it is no side of the map. */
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

  /** A plane that needs the echo switches it on. */
  public MapPlan {
    LARGEST.check(largest);
    SIZE.check(size);
    INSTANCES.check(instances);
    targetShare.ifPresent(TARGET_SHARE::check);
    echo = echo == Echo.OFF && plane.needsEcho() ? Echo.ON : echo;
  }

  /** Of partitions, with every other setting at its default. */
  public MapPlan(
      Plane plane,
      int largest,
      int size,
      Width width,
      double rho,
      Echo echo,
      double couplingError,
      int instances,
      long seed) {
    this(
        plane,
        largest,
        size,
        width,
        echo,
        PLAIN.withRho(rho).withCouplingError(couplingError),
        OptionalDouble.empty(),
        instances,
        seed);
  }

  /** Infinite without decay. */
  public double rho() {
    return held.rho();
  }

  /** Its rms, in bits. */
  public double couplingError() {
    return held.couplingError();
  }

  public MapPlan withPlane(Plane value) {
    return new MapPlan(value, largest, size, width, echo, held, targetShare, instances, seed);
  }

  public MapPlan withLargest(int value) {
    return new MapPlan(plane, value, size, width, echo, held, targetShare, instances, seed);
  }

  public MapPlan withSize(int value) {
    return new MapPlan(plane, largest, value, width, echo, held, targetShare, instances, seed);
  }

  public MapPlan withWidth(Width value) {
    return new MapPlan(plane, largest, size, value, echo, held, targetShare, instances, seed);
  }

  public MapPlan withEcho(Echo value) {
    return new MapPlan(plane, largest, size, width, value, held, targetShare, instances, seed);
  }

  public MapPlan withHeld(Protocol value) {
    return new MapPlan(plane, largest, size, width, echo, value, targetShare, instances, seed);
  }

  public MapPlan withTargetShare(OptionalDouble value) {
    return new MapPlan(plane, largest, size, width, echo, held, value, instances, seed);
  }

  public MapPlan withInstances(int value) {
    return new MapPlan(plane, largest, size, width, echo, held, targetShare, value, seed);
  }

  public MapPlan withSeed(long value) {
    return new MapPlan(plane, largest, size, width, echo, held, targetShare, instances, value);
  }

  public MapPlan withRho(double value) {
    return withHeld(held.withRho(value));
  }

  public MapPlan withCouplingError(double value) {
    return withHeld(held.withCouplingError(value));
  }

  /** Whether one of {@link #HELD} has an effect on this map. */
  public boolean holds(ScenarioSetting<?> setting) {
    return plane.takes(setting) && setting.appliesTo(held.withEcho(echo != Echo.OFF).template());
  }

  public int columns() {
    return plane.across().grid(this).cells();
  }

  public int rows() {
    return plane.up().grid(this).cells();
  }

  /** The value across the map; a column's edges are half a column to either side. */
  public double x(double column) {
    return plane.across().grid(this).at(column);
  }

  public double y(double row) {
    return plane.up().grid(this).at(row);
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
    double y = plane.up().grid(this).landmarkValue();
    return cellAt(
        plane == Plane.WIDTH_AND_DECAY
            ? DecayScaling.bestStepWidth(size, y)
            : plane.across().grid(this).landmarkValue(),
        y);
  }

  /** Where a cell lies, in markup: "n = 12, k = 10". */
  public String describe(Cell cell) {
    return plane.across().equalTo(x(cell.column())) + ", " + plane.up().equalTo(y(cell.row()));
  }

  /** The settings that all cells share, in markup. */
  public String conditions() {
    List<String> parts = new ArrayList<>();
    targetShare.ifPresent(
        share -> parts.add("subset sums at " + Notation.number(100 * share, 2) + "%"));
    if (!plane.spansSize()) {
      parts.add("n = k = " + size);
    }
    if (plane.takes(Settings.GAMMA)) {
      parts.add(
          switch (width) {
            case LSB -> "γ = 2^{−k}";
            case CRITICAL -> "γ = γ_c";
            case BEST -> "best γ";
          });
    }
    if (plane.takesDecay() && Double.isInfinite(rho())) {
      parts.add("no decay");
    }
    for (ScenarioSetting<?> setting : HELD) {
      if (holds(setting) && !setting.in(held.template()).equals(setting.usual())) {
        String unit = setting.dial().orElseThrow().parameter().unit();
        parts.add((setting.describe(held.template()) + " " + unit).strip());
      }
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
    int k = plane.up() == Variable.BIT_DEPTH ? (int) y(cell.row()) : n;
    Population partitions =
        (plane.isRealValued() ? Population.realValued(n, count) : Population.of(n, k, count))
            .withSeed(seed);
    return targetShare.isPresent()
        ? partitions.withTargetShare(targetShare.getAsDouble())
        : partitions;
  }

  /** With echo, unless it is off. */
  Protocol protocol(Cell cell) {
    Protocol shared =
        held.withGamma(width == Width.LSB ? StepWidth.Named.LSB : StepWidth.Named.CRITICAL)
            .withEcho(echo != Echo.OFF)
            .withCouplingError(plane.takesCouplingError() ? couplingError() : 0);
    return plane.up().turned(plane.across().turned(shared, x(cell.column())), y(cell.row()));
  }

  GammaRule gammaRule() {
    return plane.takes(Settings.GAMMA) && width == Width.BEST ? GammaRule.OPTIMAL : GammaRule.GIVEN;
  }

  private static Parameter whole(String name, String symbol, int least, int most, String help) {
    Parameter.Range range = new Parameter.Range(least, most);
    return new Parameter(name, symbol, "", Parameter.Scale.INTEGER, range, range, help);
  }
}
