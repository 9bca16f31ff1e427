package org.groverscope.scenario.scan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.Variation;
import org.groverscope.support.Cores;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * One problem at every value of one setting, or every pair of values of two, as far as computed.
 *
 * @param axes the horizontal one, and for a map the vertical one
 * @param points by index, which runs through the second axis first. One past a limit stays out.
 * @param refusal why some point is missing, if one is
 */
public record Scan(
    Scenario base, List<Variation> axes, Map<Integer, ScanPoint> points, Optional<String> refusal) {
  public static final int MAX_POINTS = 10_000;

  private static final long NANOS_BETWEEN_PARTIALS = 80_000_000;

  public Scan {
    axes = List.copyOf(axes);
    points = Map.copyOf(points);
  }

  /**
   * A scan of which nothing is computed yet.
   *
   * @throws InvalidInputException if it has too many axes or points
   */
  public static Scan blank(Scenario base, List<Variation> axes) {
    if (axes.isEmpty()
        || axes.size() > 2
        || axes.stream().map(Variation::setting).distinct().count() < axes.size()) {
      throw new InvalidInputException("A scan varies one setting, or two different ones.");
    }
    Scan scan = new Scan(base, axes, Map.of(), Optional.empty());
    if (scan.size() > MAX_POINTS) {
      throw new InvalidInputException(
          "This scan has %s points, and the limit is %s. Take fewer values."
              .formatted(Notation.count(scan.size()), Notation.count(MAX_POINTS)));
    }
    return scan;
  }

  public int size() {
    return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, Math::multiplyExact);
  }

  /** The index of a point's value on an axis. */
  public int placeOn(int axis, int index) {
    int rows = axes.size() == 2 ? axes.get(1).values().size() : 1;
    return axis == 0 ? index / rows : index % rows;
  }

  public Scenario scenario(int index) {
    Scenario scenario = base;
    for (int axis = 0; axis < axes.size(); axis++) {
      scenario = axes.get(axis).at(placeOn(axis, index), scenario);
    }
    return scenario;
  }

  /** Whether it also serves a scenario: one that differs from its own only along its axes. */
  public boolean serves(Scenario other, List<Variation> otherAxes) {
    try {
      return axes.equals(otherAxes) && scenario(0).equals(blank(other, axes).scenario(0));
    } catch (InvalidInputException pastLimit) {
      return base.equals(other);
    }
  }

  /**
   * Computes every point, on all cores and coarsely first, and hands over what it has from time to
   * time.
   */
  public Scan completed(Job job, Consumer<Scan> partial) {
    // A simulator holds one set of levels, and makes the other cores wait while it builds the next.
    Simulator shared = new Simulator();
    Map<Thread, Simulator> own = new ConcurrentHashMap<>();
    boolean levelsChange = axes.stream().anyMatch(Scan::changesLevels);
    Map<Integer, ScanPoint> found = new ConcurrentHashMap<>();
    Map<Integer, String> refusals = new ConcurrentSkipListMap<>();
    AtomicLong handedOver = new AtomicLong(System.nanoTime());

    List<Integer> order = order();
    Cores.map(
        order.size(),
        job,
        turn -> {
          int index = order.get(turn);
          Simulator simulator =
              levelsChange
                  ? own.computeIfAbsent(Thread.currentThread(), core -> new Simulator())
                  : shared;
          try {
            found.put(index, ScanPoint.of(simulator.run(scenario(index), job.quiet())));
          } catch (InvalidInputException pastLimit) {
            refusals.put(index, InvalidInputException.reason(pastLimit));
          }
          long last = handedOver.get();
          if (System.nanoTime() - last > NANOS_BETWEEN_PARTIALS
              && handedOver.compareAndSet(last, System.nanoTime())) {
            partial.accept(new Scan(base, axes, found, Optional.empty()));
          }
          return index;
        });
    return new Scan(base, axes, found, refusals.values().stream().findFirst());
  }

  /**
   * Every eighth value first, then every fourth, and so on. A map goes by whole columns, which
   * share their levels.
   */
  private List<Integer> order() {
    boolean rowsShareLevels =
        axes.size() == 2 && changesLevels(axes.get(1)) && !changesLevels(axes.get(0));
    int outer = rowsShareLevels ? 1 : 0;
    return IntStream.range(0, size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(
                    index -> -Math.min(3, Integer.numberOfTrailingZeros(placeOn(outer, index))))
                .thenComparingInt(index -> placeOn(outer, index)))
        .toList();
  }

  private static boolean changesLevels(Variation axis) {
    return axis.setting().group() == ScenarioSetting.Group.PROBLEM
        || axis.setting().equals(Settings.COUPLING_ERROR);
  }
}
