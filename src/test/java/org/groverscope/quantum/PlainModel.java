package org.groverscope.quantum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Goal;
import org.groverscope.problem.Problem;

/**
 * The model as written, on all 2^n amplitudes. It shares no code with the engine that it checks.
 */
final class PlainModel {
  final int states;
  final double[] re;
  final double[] im;
  final double[] imbalance;
  final boolean[] solution;
  private final Problem problem;
  private final double gamma;
  private final double rho;
  private final int period;

  PlainModel(Problem problem, List<Double> offsets, double gamma, double rho, int period) {
    this.problem = problem;
    this.gamma = gamma;
    this.rho = rho;
    this.period = period;
    states = 1 << problem.size();
    re = new double[states];
    im = new double[states];
    imbalance = new double[states];
    solution = new boolean[states];
    Arrays.fill(re, 1 / Math.sqrt(states));
    long total = problem.weights().stream().mapToLong(Long::longValue).sum();
    long[] twice = new long[states];
    for (int x = 0; x < states; x++) {
      twice[x] = problem.isPartition() ? total : 2 * problem.target().orElseThrow();
      double error = 0;
      for (int i = 0; i < problem.size(); i++) {
        twice[x] -= 2L * (x >> i & 1) * problem.weights().get(i);
        error +=
            offsets.isEmpty()
                ? 0
                : offsets.get(i) * ((problem.isPartition() ? 0.5 : 0) - (x >> i & 1));
      }
      imbalance[x] = (twice[x] / 2.0 + error) / Math.pow(2, problem.bitDepth());
    }
    long least =
        problem.goal() == Goal.EXACT ? 0 : Arrays.stream(twice).map(Math::abs).min().orElseThrow();
    for (int x = 0; x < states; x++) {
      solution[x] = Math.abs(twice[x]) == least;
    }
  }

  /** The observations of the standard algorithm at every half-step. */
  List<Observation> run(int steps) {
    return run(steps, flipped -> invertAboutMean());
  }

  /** With H·R·H for the diffusion, where R is −χ at minus the number of 1 bits. */
  List<Observation> runGeneralized(int steps, double width) {
    double half = Math.sqrt(0.5);
    Complex[] hadamard =
        Stream.of(half, half, half, -half).map(Complex::new).toArray(Complex[]::new);
    return run(
        steps,
        flipped -> {
          onEachQubit(hadamard);
          query(x -> -Integer.bitCount(x), width, flipped);
          Arrays.setAll(re, x -> -re[x]);
          Arrays.setAll(im, x -> -im[x]);
          onEachQubit(hadamard);
        });
  }

  List<Observation> runTransverse(int steps) {
    Complex stay = new Complex(Math.cos(Math.PI / problem.size()));
    Complex flip = new Complex(0, -Math.sin(Math.PI / problem.size()));
    return run(steps, flipped -> onEachQubit(stay, flip, flip, stay));
  }

  private List<Observation> run(int steps, Consumer<Boolean> diffusion) {
    List<Observation> seen = new ArrayList<>(List.of(observe()));
    for (int t = 1; t <= steps; t++) {
      query(x -> imbalance[x], gamma, isFlipped(t));
      seen.add(observe());
      diffusion.accept(isFlipped(t));
      seen.add(observe());
    }
    return seen;
  }

  private boolean isFlipped(int t) {
    return (t - 1) % (2L * period) >= period;
  }

  private void onEachQubit(Complex... gate) {
    for (int bit = 1; bit < states; bit *= 2) {
      for (int x = 0; x < states; x++) {
        if ((x & bit) == 0) {
          Complex zero = new Complex(re[x], im[x]);
          Complex one = new Complex(re[x + bit], im[x + bit]);
          for (int row = 0; row < 2; row++) {
            Complex value = gate[2 * row].multiply(zero).add(gate[2 * row + 1].multiply(one));
            re[x + row * bit] = value.getReal();
            im[x + row * bit] = value.getImaginary();
          }
        }
      }
    }
  }

  /** The same for the recursive algorithm, with every nested query carried out. */
  List<Observation> runRecursive(int m, List<Integer> cycles) {
    List<Observation> seen = new ArrayList<>(List.of(observe()));
    for (int layer = 1; layer <= cycles.size(); layer++) {
      for (int t = 1; t <= cycles.get(layer - 1); t++) {
        queryLayer(m, cycles, layer, isFlipped(t));
        seen.add(observe());
        reflect(m, cycles, layer);
        seen.add(observe());
      }
    }
    return seen;
  }

  double probability(int x) {
    return re[x] * re[x] + im[x] * im[x];
  }

  private void reflect(int m, List<Integer> cycles, int layer) {
    for (int earlier = layer - 1; earlier >= 1; earlier--) {
      for (int t = cycles.get(earlier - 1); t >= 1; t--) {
        reflect(m, cycles, earlier);
        queryLayer(m, cycles, earlier, !isFlipped(t));
      }
    }
    invertAboutMean();
    for (int earlier = 1; earlier < layer; earlier++) {
      for (int t = 1; t <= cycles.get(earlier - 1); t++) {
        queryLayer(m, cycles, earlier, isFlipped(t));
        reflect(m, cycles, earlier);
      }
    }
  }

  private void queryLayer(int m, List<Integer> cycles, int layer, boolean adjoint) {
    double scale = Math.pow(2, problem.bitDepth() - layer * m);
    query(
        x ->
            layer == cycles.size()
                ? imbalance[x]
                : imbalance[x] * scale - Math.floor(imbalance[x] * scale + 0.5),
        gamma,
        adjoint);
  }

  private void query(IntToDoubleFunction seen, double width, boolean adjoint) {
    double r = 1 / (rho * width);
    for (int x = 0; x < states; x++) {
      double mu = 2 * seen.applyAsDouble(x) / width;
      double denominator = (1 + r) * (1 + r) + mu * mu;
      double chiRe = (mu * mu + r * r - 1) / denominator;
      double chiIm = (adjoint ? 2 : -2) * mu / denominator;
      double before = re[x];
      re[x] = before * chiRe - im[x] * chiIm;
      im[x] = before * chiIm + im[x] * chiRe;
    }
  }

  private void invertAboutMean() {
    double meanRe = Arrays.stream(re).sum() / states;
    double meanIm = Arrays.stream(im).sum() / states;
    for (int x = 0; x < states; x++) {
      re[x] = 2 * meanRe - re[x];
      im[x] = 2 * meanIm - im[x];
    }
  }

  private Observation observe() {
    double[] sumRe = new double[2];
    double[] sumIm = new double[2];
    double[] squares = new double[2];
    int[] counts = new int[2];
    for (int x = 0; x < states; x++) {
      int side = solution[x] ? 0 : 1;
      sumRe[side] += re[x];
      sumIm[side] += im[x];
      squares[side] += probability(x);
      counts[side]++;
    }
    double aRe = sumRe[0] / Math.sqrt(counts[0]);
    double aIm = sumIm[0] / Math.sqrt(counts[0]);
    double bRe = sumRe[1] / Math.sqrt(Math.max(1, counts[1]));
    double bIm = sumIm[1] / Math.sqrt(Math.max(1, counts[1]));
    return new Observation(
        squares[0],
        squares[0] + squares[1],
        2 * (aRe * bRe + aIm * bIm),
        2 * (aRe * bIm - aIm * bRe),
        aRe * aRe + aIm * aIm - bRe * bRe - bIm * bIm);
  }
}
