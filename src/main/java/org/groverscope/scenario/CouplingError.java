package org.groverscope.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.groverscope.problem.Spectrum;

/** How far the couplings that the oracle sees are from the weights, in least significant bits. */
public sealed interface CouplingError {
  static CouplingError none() {
    return new Gaussian(0);
  }

  /** The δ_i of n weights; empty where there are none. */
  List<Double> offsets(int size, long seed);

  /** The root of their mean square: the expected one, where they are drawn. */
  double rms();

  /** The same pattern of errors at another rms, where there is a pattern to keep. */
  default CouplingError scaledTo(double wanted) {
    return this instanceof Given given && rms() > 0 && wanted > 0
        ? new Given(given.values().stream().map(value -> value * wanted / rms()).toList())
        : new Gaussian(wanted);
  }

  /** Refuses errors that do not fit this many weights. */
  void checkSize(int size);

  /** Errors drawn from a seed. A change of the rms scales the same errors. */
  record Gaussian(double rms) implements CouplingError {
    public Gaussian {
      Parameters.COUPLING_ERROR.check(rms);
    }

    @Override
    public List<Double> offsets(int size, long seed) {
      // Random specifies its Gaussian algorithm, so a seed means the same on every JDK. The seed is
      // scrambled first, since Random's streams from neighbouring seeds start out alike.
      Random random = new Random(new SplittableRandom(~seed).nextLong());
      List<Double> offsets = new ArrayList<>();
      for (int i = 0; rms > 0 && i < size; i++) {
        offsets.add(rms * random.nextGaussian());
      }
      return List.copyOf(offsets);
    }

    @Override
    public void checkSize(int size) {
      if (rms > 0) {
        Spectrum.checkErrors(size, size);
      }
    }
  }

  /** One error for each weight. */
  record Given(List<Double> values) implements CouplingError {
    public Given {
      // Adding zero turns −0 into 0, which a file could not tell apart.
      values = values.stream().map(value -> value + 0.0).toList();
      values.forEach(Parameters.COUPLING_OFFSET::check);
    }

    @Override
    public List<Double> offsets(int size, long seed) {
      return values;
    }

    @Override
    public double rms() {
      return Math.sqrt(values.stream().mapToDouble(value -> value * value).average().orElse(0));
    }

    @Override
    public void checkSize(int size) {
      Spectrum.checkErrors(size, values.size());
    }
  }
}
