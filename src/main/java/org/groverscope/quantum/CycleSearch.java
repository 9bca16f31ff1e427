package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.groverscope.support.Job;

/**
 * Finds the recursive algorithm's cycles that need the fewest queries, repeats counted.
 *
 * <p>One run prices every count of the last layer at once. The earlier layers start from the ideal
 * search's peak for a share of 2^−m, and move one at a time for as long as that helps.
 */
public final class CycleSearch {
  /** Echo favours even counts, so the nearest better count may be two away. */
  private static final int[] MOVES = {-1, 1, -2, 2};

  private final Function<List<Integer>, double[]> pricing;
  private final Map<List<Integer>, Choice> priced = new HashMap<>();

  /** Cycles for each layer, and what they cost. */
  public record Choice(List<Integer> cycles, double cost) {}

  private CycleSearch(Function<List<Integer>, double[]> pricing) {
    this.pricing = pricing;
  }

  /** The best cycles for one problem, with the paper's echo or none. */
  public static List<Integer> best(Combs combs, Oracle oracle, boolean echo, Job job) {
    return best(combs, oracle, layers -> new Schedule(layers, echo), job);
  }

  /** The best cycles for one problem; {@code echoing} makes the schedule of any cycles. */
  public static List<Integer> best(
      Combs combs, Oracle oracle, Function<List<Integer>, Schedule> echoing, Job job) {
    int size = combs.spectrum().problem().size();
    return minimise(
            combs.layerCount(),
            combs.bitsPerLayer(),
            earlier -> {
              Schedule schedule =
                  echoing.apply(withLongestLast(earlier, size, combs.bitsPerLayer()));
              double[] costs = lastLayerSuccess(combs, oracle, schedule, job);
              int before = schedule.cyclesBefore(combs.layerCount());
              for (int last = 0; last < costs.length; last++) {
                costs[last] = Grover.cost(schedule.queries(before + last), costs[last]);
              }
              return costs;
            })
        .cycles();
  }

  /** The schedule of {@link #withLongestLast(List, int, int)}, with the paper's echo or none. */
  public static Schedule withLongestLast(
      List<Integer> earlier, int size, int bitsPerLayer, boolean echo) {
    return new Schedule(withLongestLast(earlier, size, bitsPerLayer), echo);
  }

  /** The earlier layers' cycles, followed by as many as the last layer could usefully take. */
  public static List<Integer> withLongestLast(List<Integer> earlier, int size, int bitsPerLayer) {
    // The last layer picks one tooth out of some 2^m·√n, and there are no more than 2^n.
    double candidates =
        Math.min(Math.scalb(2 * Math.sqrt(size), bitsPerLayer), Math.scalb(1.0, size));
    List<Integer> layers = new ArrayList<>(earlier);
    layers.add((int) Math.ceil(Math.PI / 4 * Math.sqrt(candidates)));
    return List.copyOf(layers);
  }

  /** The success after 0, 1, 2… cycles of a schedule's last layer; zeros if it is unaffordable. */
  public static double[] lastLayerSuccess(Combs combs, Oracle oracle, Schedule schedule, Job job) {
    return RecursiveCircuit.isAffordable(combs, oracle, schedule)
        ? new RecursiveCircuit(combs, oracle, schedule, job).lastLayerSuccess(job)
        : new double[schedule.layers().get(combs.layerCount() - 1) + 1];
  }

  /**
   * Refuses a schedule that would take too long to simulate.
   *
   * @throws InvalidInputException if it would
   */
  public static void checkAffordable(Combs combs, Oracle oracle, Schedule schedule) {
    RecursiveCircuit.check(combs, oracle, schedule);
  }

  /**
   * Minimises any cost, such as a median over many problems.
   *
   * @param pricing from the cycles of all layers but the last, the cost of 0, 1, 2… in the last
   */
  public static Choice minimise(
      int layers, int bitsPerLayer, Function<List<Integer>, double[]> pricing) {
    CycleSearch search = new CycleSearch(pricing);
    int usual = (int) Math.max(1, Grover.firstPeak(Math.scalb(1.0, -bitsPerLayer)));
    Choice best = search.price(Collections.nCopies(layers - 1, usual));
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int layer = 0; layer < layers - 1; layer++) {
        for (int move : MOVES) {
          List<Integer> earlier = new ArrayList<>(best.cycles().subList(0, layers - 1));
          earlier.set(layer, Math.max(1, earlier.get(layer) + move));
          Choice candidate = search.price(earlier);
          if (candidate.cost() < best.cost()) {
            best = candidate;
            improved = true;
          }
        }
      }
    }
    return best;
  }

  private Choice price(List<Integer> earlier) {
    return priced.computeIfAbsent(
        List.copyOf(earlier),
        key -> {
          double[] costs = pricing.apply(key);
          int best = 1;
          for (int last = 2; last < costs.length; last++) {
            best = costs[last] < costs[best] ? last : best;
          }
          List<Integer> cycles = new ArrayList<>(key);
          cycles.add(best);
          return new Choice(List.copyOf(cycles), costs[best]);
        });
  }
}
