package org.groverscope.problem;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.groverscope.support.Job;

/**
 * Levels in a sorted list. Cells come from halving the axis again and again, so the same cells
 * recur from one γ to the next, and the moments of the well-filled ones are kept.
 */
final class ListedLevels implements Levels {
  /** A cell with fewer levels is summed again, which bounds the memory of the kept moments. */
  private static final int WORTH_KEEPING = 256;

  private final double[] imbalances;
  private final IntToDoubleFunction shareAt;
  private final double pitch;
  private final Map<Cell, double[]> keptMoments = new HashMap<>();

  private record Cell(double low, double high) {}

  /** Cell edges are multiples of the pitch times a power of two. */
  ListedLevels(double[] ascendingImbalances, IntToDoubleFunction shareAt, double pitch) {
    this.imbalances = ascendingImbalances;
    this.shareAt = shareAt;
    this.pitch = pitch;
  }

  @Override
  public synchronized void summarise(Resolution resolution, Nodes into, Job job) {
    int size = imbalances.length;
    if (size == 0) {
      return;
    }
    double extent = pitch;
    while (extent <= Math.max(-imbalances[0], imbalances[size - 1])) {
      extent *= 2;
    }
    int firstPositive = firstAtLeast(0, 0, size);
    descend(new Cell(-extent, 0), 0, firstPositive, resolution, into, job);
    descend(new Cell(0, extent), firstPositive, size, resolution, into, job);
  }

  private void descend(Cell cell, int from, int to, Resolution resolution, Nodes into, Job job) {
    double centre = (cell.low() + cell.high()) / 2;
    if (to - from <= Nodes.ORDER || centre == cell.low() || centre == cell.high()) {
      for (int level = from; level < to; level++) {
        into.addLevel(imbalances[level], shareAt.applyAsDouble(level));
      }
    } else if (imbalances[from] == imbalances[to - 1]) {
      into.addLevel(imbalances[from], moments(cell, from, to)[0]);
    } else if (resolution.allows(cell.low(), cell.high())) {
      job.checkCancelled();
      double[] moments =
          to - from < WORTH_KEEPING
              ? moments(cell, from, to)
              : keptMoments.computeIfAbsent(cell, key -> moments(key, from, to));
      into.addCell(centre, cell.high() - centre, moments);
    } else {
      int middle = firstAtLeast(centre, from, to);
      descend(new Cell(cell.low(), centre), from, middle, resolution, into, job);
      descend(new Cell(centre, cell.high()), middle, to, resolution, into, job);
    }
  }

  private double[] moments(Cell cell, int from, int to) {
    double centre = (cell.low() + cell.high()) / 2;
    double scale = 1 / (cell.high() - centre);
    double[] moments = new double[Nodes.ORDER];
    for (int level = from; level < to; level++) {
      Nodes.accumulate(moments, (imbalances[level] - centre) * scale, shareAt.applyAsDouble(level));
    }
    return moments;
  }

  private int firstAtLeast(double value, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (imbalances[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
