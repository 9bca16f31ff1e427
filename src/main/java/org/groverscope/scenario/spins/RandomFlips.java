package org.groverscope.scenario.spins;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The exact mean of exp(i∫S_z dt) over system spins that each flip at random, at the rate λ. The
 * spins are independent, so the mean is a product. For one spin, let s be that mean, and i·d the
 * part of it in which the spin is up less the part in which it is down. Then ṡ = −(w/2)·d and ḋ =
 * (w/2)·s − 2λ·d, and a π pulse changes the sign of d.
 */
final class RandomFlips {
  private final double[] halfCouplings;
  private final double rate;
  private final double[] sum;
  private final double[] difference;

  /** One step is cosine·1 + sine·[[λ, −w/2], [w/2, −λ]]. Even steps share these factors. */
  private final double[] cosine;

  private final double[] sine;
  private double span = Double.NaN;
  private double clock;

  private RandomFlips(List<Double> couplings, double rate) {
    this.rate = rate;
    halfCouplings = couplings.stream().mapToDouble(w -> Math.abs(w) / 2).toArray();
    sum = new double[couplings.size()];
    difference = new double[sum.length];
    cosine = new double[sum.length];
    sine = new double[sum.length];
    Arrays.fill(sum, 1);
  }

  /** The mean at each of some ascending times, at a cost of O(n) for each time and each pulse. */
  static double[] means(List<Double> couplings, double rate, List<Double> pulses, double... times) {
    RandomFlips spins = new RandomFlips(couplings, rate);
    double[] means = new double[times.length];
    int next = 0;
    for (int i = 0; i < times.length; i++) {
      while (next < pulses.size() && pulses.get(next) <= times[i]) {
        spins.advanceTo(pulses.get(next++));
        Arrays.setAll(spins.difference, spin -> -spins.difference[spin]);
      }
      spins.advanceTo(times[i]);
      means[i] = DoubleStream.of(spins.sum).reduce(1, (a, b) -> a * b);
    }
    return means;
  }

  private void advanceTo(double time) {
    if (!(Math.abs(time - clock - span) <= 1e-13 * span)) {
      span = time - clock;
      IntStream.range(0, sum.length).forEach(this::prepareStep);
    }
    clock = time;
    for (int i = 0; i < sum.length; i++) {
      double s = sum[i];
      double d = difference[i];
      sum[i] = cosine[i] * s + sine[i] * (rate * s - halfCouplings[i] * d);
      difference[i] = cosine[i] * d + sine[i] * (halfCouplings[i] * s - rate * d);
    }
  }

  private void prepareStep(int spin) {
    double half = halfCouplings[spin];
    double root = Math.sqrt(Math.abs((half - rate) * (half + rate)));
    if (half >= rate) {
      double damping = Math.exp(-rate * span);
      cosine[spin] = damping * Math.cos(root * span);
      sine[spin] = damping * (root == 0 ? span : Math.sin(root * span) / root);
    } else {
      // These are exp(−λt)·cosh and exp(−λt)·sinh, written so that fast flips cannot overflow.
      double slow = Math.exp(-half * half / (root + rate) * span);
      double fast = Math.expm1(-2 * root * span);
      cosine[spin] = slow * (1 + fast / 2);
      sine[spin] = -slow * fast / (2 * root);
    }
  }
}
