package org.groverscope.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * Every protocol on every population. One that is past a limit cannot be made.
 *
 * @param gamma how each cell gets its step width
 */
public record Sweep(List<Population> populations, List<Protocol> protocols, GammaRule gamma) {
  public static final int MAX_CELLS = 10_000;

  /** Two hours of one core. */
  private static final double MAX_SECONDS = 7200;

  /**
   * Checks every cell, and the work of them all.
   *
   * @throws InvalidInputException if one is past a limit, or all would take more than two hours
   */
  public Sweep {
    populations = List.copyOf(populations);
    protocols = List.copyOf(protocols);
    checkCells((long) populations.size() * protocols.size());
    double seconds = 0;
    for (Population population : populations) {
      for (Protocol protocol : protocols) {
        check(population, protocol);
        seconds += Effort.seconds(population, protocol, gamma);
      }
    }
    if (seconds > MAX_SECONDS) {
      throw new InvalidInputException(
          ("This sweep would take about %s hours of one core, and the limit is %s."
                  + " Take fewer instances, fewer cells or a smaller n.")
              .formatted(Notation.number(seconds / 3600, 2), Notation.number(MAX_SECONDS / 3600)));
    }
  }

  /**
   * Refuses too many cells.
   *
   * @throws InvalidInputException past {@link #MAX_CELLS}
   */
  public static void checkCells(long cells) {
    if (cells > MAX_CELLS) {
      throw new InvalidInputException(
          "This sweep has %s cells, and the limit is %s. Take shorter ranges."
              .formatted(Notation.count(cells), Notation.count(MAX_CELLS)));
    }
  }

  /** Runs the cells, population by population, and keeps what the caller makes of each. */
  public <T> List<T> run(Function<Performance, T> summary, Job job) {
    double total = populations.stream().mapToDouble(this::seconds).sum();
    double done = 0;
    List<T> cells = new ArrayList<>();
    for (Population population : populations) {
      Ensemble ensemble = Ensemble.draw(population, job.quiet());
      for (Protocol protocol : protocols) {
        double share = Effort.seconds(population, protocol, gamma) / total;
        cells.add(
            summary.apply(gamma.evaluateFully(ensemble, protocol, job.part(done, done + share))));
        done += share;
      }
    }
    return cells;
  }

  private double seconds(Population population) {
    return protocols.stream().mapToDouble(each -> Effort.seconds(population, each, gamma)).sum();
  }

  private static void check(Population population, Protocol protocol) {
    // Making a scenario refuses what no single instance could run.
    protocol.scenario(population, 0);
    Trials.of(population, protocol).checkSize();
  }
}
