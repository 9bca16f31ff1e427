package org.groverscope.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/** Lists, counts and draws the states under coupling errors, where they are too many to visit. */
final class PerturbedPairs {
  /** States that errors mingle with the solutions must be met one by one. */
  private static final long MAX_MINGLED = 1L << 24;

  /** More than the residues of a pair can add to its sum. */
  private static final long RESIDUES = 64;

  private final Pairing pairing;
  private final Problem problem;

  /** The solutions' s in ascending order; a partition's |s|. */
  private final double[] solutions;

  private final Map<Double, Double> sharesFrom = new ConcurrentHashMap<>();

  /**
   * Finds the states whose true |excess| is given; a negative one finds none.
   *
   * @throws InvalidInputException if too many states lie among them
   */
  PerturbedPairs(Pairing pairing, long solutionExcess, Job job) {
    this.pairing = pairing;
    problem = pairing.problem;
    DoubleStream.Builder found = DoubleStream.builder();
    List<Pairing.Stretch> stretches = pairing.stretchesOf(solutionExcess);
    for (int side = 0; side < stretches.size(); side++) {
      Band band = new Band(stretches.get(side).least(), stretches.get(side).most());
      if (band.count() > MAX_MINGLED) {
        throw new InvalidInputException(
            ("These coupling errors mingle %s states with the solutions, and past %s weights the limit"
                    + " is %s. Take weights of more bits, fewer weights, or a smaller error.")
                .formatted(
                    Notation.count(band.count()),
                    Spectrum.MAX_LISTED_WITH_ERRORS,
                    Notation.count(MAX_MINGLED)));
      }
      // Two stretches may overlap, so each takes the solutions of its own sign.
      int own = side;
      band.forEach(
          job,
          (i, j) -> {
            long excess =
                problem.twiceTarget()
                    - 2 * (pairing.first.trueSums[i] + pairing.second.trueSums[j]);
            if (Math.abs(excess) == solutionExcess
                && (stretches.size() == 1 || (excess > 0) == (own == 0))) {
              double s = imbalance(i, j);
              found.add(problem.isPartition() ? Math.abs(s) : s);
            }
          });
    }
    solutions = found.build().sorted().toArray();
  }

  Levels solutions(double pitch) {
    return new ListedLevels(solutions, level -> shareOfPair(), pitch);
  }

  /** The share of all states that are no solution, and that the oracle sees at this s or above. */
  double otherShareFrom(double imbalance) {
    return sharesFrom.computeIfAbsent(
        imbalance,
        s -> {
          double from = pairsFrom(s) - Arrays.stream(solutions).filter(each -> each >= s).count();
          if (!problem.isPartition()) {
            return from * shareOfPair();
          }
          double mirrored =
              (double) pairing.first.size() * pairing.second.size()
                  - pairsFrom(-s)
                  - Arrays.stream(solutions).filter(each -> -each >= s).count();
          return (from + mirrored) / 2 * shareOfPair();
        });
  }

  /** A subset drawn evenly from those with s from low to high that pass a test. */
  long draw(double low, double high, LongPredicate fits, SplittableRandom random) {
    Band direct = new Band(sumAt(high) - RESIDUES, sumAt(low) + RESIDUES);
    Band mirror = new Band(sumAt(-low) - RESIDUES, sumAt(-high) + RESIDUES);
    long count = direct.count() + (problem.isPartition() ? mirror.count() : 0);
    while (true) {
      long pick = random.nextLong(count);
      long subset =
          pick < direct.count()
              ? direct.subset(pick)
              : mirror.subset(pick - direct.count()) ^ (problem.states() - 1);
      if (fits.test(subset)) {
        return subset;
      }
    }
  }

  private double pairsFrom(double imbalance) {
    return IntStream.of(pairing.partnersBelow(sumAt(imbalance) + 1)).asDoubleStream().sum();
  }

  private long sumAt(double imbalance) {
    long offset = (long) Math.max(-0x1p62, Math.min(0x1p62, imbalance / pairing.unit));
    return pairing.twiceTarget / 2 - offset;
  }

  private double imbalance(int i, int j) {
    return pairing.imbalance(
        pairing.first.sums[i] + pairing.second.sums[j],
        pairing.first.residues[i] + pairing.second.residues[j]);
  }

  private double shareOfPair() {
    return pairing.first.shares[0] * pairing.second.shares[0];
  }

  @FunctionalInterface
  private interface PairVisitor {
    void visit(int first, int second);
  }

  /** The pairs whose sum lies in a stretch. */
  private final class Band {
    private final int[] starts;

    /** The pairs up to and including each entry of the first list. */
    private final long[] upTo;

    Band(long least, long most) {
      starts = pairing.partnersBelow(least);
      int[] ends = pairing.partnersBelow(most + 1);
      upTo = new long[starts.length];
      Arrays.setAll(upTo, i -> before(i) + ends[i] - starts[i]);
    }

    long count() {
      return upTo[upTo.length - 1];
    }

    void forEach(Job job, PairVisitor visitor) {
      for (int i = 0; i < starts.length; i++) {
        job.checkCancelled();
        for (int partner = 0; partner < upTo[i] - before(i); partner++) {
          visitor.visit(i, starts[i] + partner);
        }
      }
    }

    long subset(long pick) {
      int found = Arrays.binarySearch(upTo, pick + 1);
      int i = found >= 0 ? found : -found - 1;
      while (before(i) > pick) {
        i--;
      }
      return pairing.first.subsets[i]
          | pairing.second.subsets[starts[i] + (int) (pick - before(i))];
    }

    private long before(int i) {
      return i == 0 ? 0 : upTo[i - 1];
    }
  }
}
