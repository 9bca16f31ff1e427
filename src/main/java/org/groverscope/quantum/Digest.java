package org.groverscope.quantum;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.MeetInTheMiddle.Closest;
import org.groverscope.problem.Nodes;
import org.groverscope.problem.OctaveCells;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Resolution;
import org.groverscope.problem.Spectrum;
import org.groverscope.support.Job;

/**
 * A partition's levels in a few hundred nodes, which give its P_T under ideal diffusion and nothing
 * else. An ensemble keeps one for each instance, and tries any number of γ and ρ on it.
 *
 * <p>With echo the phases of successive queries cancel, and an amplitude depends on s only through
 * χ and powers of |χ|². Those are smooth across an octave of s whatever γ, ρ and T are, so one cell
 * an octave serves them all.
 */
public final class Digest {
  private static final Resolution OCTAVES = distance -> distance;

  /** The solutions' nodes come first. */
  private final double[] imbalances;

  private final double[] shares;
  private final int solutionNodes;

  private Digest(Nodes nodes, int solutionNodes) {
    this.solutionNodes = solutionNodes;
    imbalances = nodes.imbalances();
    shares = nodes.shares();
  }

  private static Digest of(Spectrum spectrum, Resolution resolution, Job job) {
    if (!spectrum.isMirrored()) {
      throw new IllegalArgumentException("A digest is of a partition.");
    }
    Nodes nodes = new Nodes();
    spectrum.solutions().summarise(resolution, nodes, job);
    int solutionNodes = nodes.size();
    spectrum.others().summarise(resolution, nodes, job);
    return new Digest(nodes, solutionNodes);
  }

  /** The digest for runs with echo and exact couplings, whose levels need not be listed. */
  public static Digest of(Problem problem, Closest closest, Job job) {
    if (!OctaveCells.suits(problem)) {
      return of(Spectrum.of(problem, job), job);
    }
    Nodes nodes = new Nodes();
    long solutions = closest.solutions(problem.goal());
    nodes.addLevel(
        problem.imbalance((double) closest.excess()), (double) solutions / problem.states());
    OctaveCells.summarise(problem, solutions > 0 ? closest.excess() : 0, nodes);
    return new Digest(nodes, 1);
  }

  /** The digest for runs with echo. */
  public static Digest of(Spectrum spectrum, Job job) {
    return of(spectrum, spectrum.isListed() ? OCTAVES : distance -> distance / 3, job);
  }

  /** P_T from T = 0 without echo. The phases add up, so the nodes must suit this γ and T. */
  public static double[] successWithoutEcho(Spectrum spectrum, Oracle oracle, int steps, Job job) {
    Digest digest = of(spectrum, oracle.resolution(steps), job);
    return digest.stepped(digest.deficits(oracle), false, steps);
  }

  /** P_T from T = 0, with echo. */
  public double[] success(Oracle oracle, int steps) {
    Amplitudes deficits = deficits(oracle);
    return oracle.isLossless() ? closedForm(deficits, steps) : stepped(deficits, true, steps);
  }

  private Amplitudes deficits(Oracle oracle) {
    Amplitudes deficits = new Amplitudes(shares.length);
    for (int node = 0; node < shares.length; node++) {
      deficits.set(node, oracle.deficit(imbalances[node], node < solutionNodes));
    }
    return deficits;
  }

  /** As {@link EchoEvolution}, whose d and b are real for a partition; and |v|² = 2·Re v. */
  private double[] closedForm(Amplitudes deficits, int steps) {
    double mean = dot(deficits.re, shares.length);
    double ofSolutions = dot(deficits.re, solutionNodes);
    double share = Arrays.stream(shares, 0, solutionNodes).sum();
    double[] success = new double[steps + 1];
    double d = 1;
    double b = 0;
    for (int cycle = 0; cycle <= steps; cycle++) {
      success[cycle] = probability(share * d * d + 2 * b * (b - d) * ofSolutions);
      b -= d;
      d += 2 * b * mean;
    }
    return success;
  }

  private double[] stepped(Amplitudes deficits, boolean echo, int steps) {
    Amplitudes phasors = deficits.copy();
    phasors.reflectAbout(new Complex(0.5));
    // Conjugating the state after each query, in place of every second χ, leaves |c| the same.
    double turn = echo ? 1 : -1;
    Amplitudes state = Amplitudes.ones(shares.length);
    double twiceMean = 2;
    double[] success = new double[steps + 1];
    for (int cycle = 0; cycle <= steps; cycle++) {
      double found = 0;
      for (int node = 0; node < solutionNodes; node++) {
        double re = twiceMean - state.re[node];
        found += shares[node] * (re * re + state.im[node] * state.im[node]);
      }
      success[cycle] = probability(found);
      diffuseAndQuery(state.re, state.im, phasors.re, phasors.im, twiceMean, turn);
      twiceMean = 2 * dot(state.re, shares.length);
    }
    return success;
  }

  private static void diffuseAndQuery(
      double[] re, double[] im, double[] chiRe, double[] chiIm, double twiceMean, double turn) {
    for (int i = 0; i < re.length; i++) {
      double a = twiceMean - re[i];
      double b = turn * im[i];
      re[i] = a * chiRe[i] - b * chiIm[i];
      im[i] = a * chiIm[i] + b * chiRe[i];
    }
  }

  /** Σ share·value over the first nodes, in four sums that do not wait for each other. */
  private double dot(double[] values, int count) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 4 <= count; i += 4) {
      a += shares[i] * values[i];
      b += shares[i + 1] * values[i + 1];
      c += shares[i + 2] * values[i + 2];
      d += shares[i + 3] * values[i + 3];
    }
    for (; i < count; i++) {
      a += shares[i] * values[i];
    }
    return (a + b) + (c + d);
  }

  private static double probability(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
