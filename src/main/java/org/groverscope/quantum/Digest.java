package org.groverscope.quantum;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.MeetInTheMiddle.Closest;
import org.groverscope.problem.Nodes;
import org.groverscope.problem.OctaveCells;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Resolution;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;
import org.groverscope.support.Job;

/**
 * A problem's levels in a few hundred nodes, which give its P_T under ideal diffusion and nothing
 * else. An ensemble keeps one for each instance, and tries any number of γ and ρ on it.
 *
 * <p>With the paper's echo the phases of successive queries cancel, and an amplitude depends on s
 * only through χ and powers of |χ|². Those are smooth across an octave of s whatever γ, ρ and T
 * are, so one cell an octave serves them all.
 */
public final class Digest {
  private static final Resolution OCTAVES = distance -> distance;

  /** The solutions' nodes come first. */
  private final double[] imbalances;

  private final double[] shares;
  private final int solutionNodes;

  /** A partition's nodes stand for their mirror images too, so that every mean is real. */
  private final boolean mirrored;

  private Digest(Nodes nodes, int solutionNodes, boolean mirrored) {
    this.solutionNodes = solutionNodes;
    this.mirrored = mirrored;
    imbalances = nodes.imbalances();
    shares = nodes.shares();
  }

  private static Digest of(Spectrum spectrum, Resolution resolution, Job job) {
    Nodes nodes = new Nodes();
    spectrum.solutions().summarise(resolution, nodes, job);
    int solutionNodes = nodes.size();
    spectrum.others().summarise(resolution, nodes, job);
    return new Digest(nodes, solutionNodes, spectrum.isMirrored());
  }

  /** The digest for the paper's echo and exact couplings, whose levels need not be listed. */
  public static Digest of(Problem problem, Closest closest, Job job) {
    if (!OctaveCells.suits(problem)) {
      return of(Spectrum.of(problem, job), job);
    }
    Nodes nodes = new Nodes();
    long solutions = closest.solutions(problem.goal());
    nodes.addLevel(
        problem.imbalance((double) closest.excess()), (double) solutions / problem.states());
    OctaveCells.summarise(problem, solutions > 0 ? closest.excess() : 0, nodes);
    return new Digest(nodes, 1, true);
  }

  /** The digest for the paper's echo. */
  public static Digest of(Spectrum spectrum, Job job) {
    return of(spectrum, spectrum.isListed() ? OCTAVES : distance -> 2 * distance / 3, job);
  }

  /** P_T from T = 0 without echo. */
  public static double[] successWithoutEcho(Spectrum spectrum, Oracle oracle, int steps, Job job) {
    return success(spectrum, oracle, Schedule.standard(steps, false), job);
  }

  /**
   * P_T from T = 0 under any echo. The phases of a block add up, so the nodes must suit it and γ.
   */
  public static double[] success(Spectrum spectrum, Oracle oracle, Schedule schedule, Job job) {
    Digest digest = of(spectrum, oracle.resolution(schedule.longestBlock()), job);
    return digest.stepped(digest.deficits(oracle), schedule);
  }

  /** P_T from T = 0, with the paper's echo. */
  public double[] success(Oracle oracle, int steps) {
    Amplitudes deficits = deficits(oracle);
    return oracle.isLossless()
        ? closedForm(deficits, steps)
        : stepped(deficits, Schedule.standard(steps, true));
  }

  private Amplitudes deficits(Oracle oracle) {
    return Amplitudes.deficits(oracle, imbalances, node -> node < solutionNodes);
  }

  private double[] closedForm(Amplitudes deficits, int steps) {
    return closedForm(
        total(deficits, shares.length),
        total(deficits, solutionNodes),
        Arrays.stream(shares, 0, solutionNodes).sum(),
        steps);
  }

  private Complex total(Amplitudes values, int count) {
    return new Complex(dot(values.re, count), mirrored ? 0 : dot(values.im, count));
  }

  /**
   * P_T as {@link EchoEvolution} has it, but conjugating d and b after each step; and |v|² = 2·Re
   * v.
   *
   * @param mean Σ share·v over all states
   * @param found the same over the solutions
   * @param share theirs
   */
  static double[] closedForm(Complex mean, Complex found, double share, int steps) {
    double meanRe = mean.getReal();
    double meanIm = mean.getImaginary();
    double foundRe = found.getReal();
    double foundIm = found.getImaginary();
    double[] success = new double[steps + 1];
    double dRe = 1;
    double dIm = 0;
    double bRe = 0;
    double bIm = 0;
    for (int cycle = 0; cycle <= steps; cycle++) {
      success[cycle] =
          probability(
              share * (dRe * dRe + dIm * dIm)
                  + 2 * (bRe * (bRe - dRe) + bIm * (bIm - dIm)) * foundRe
                  + 2 * (bIm * dRe - bRe * dIm) * foundIm);
      bRe -= dRe;
      bIm = dIm - bIm;
      dRe += 2 * (bRe * meanRe - bIm * meanIm);
      dIm = 2 * (bRe * meanIm + bIm * meanRe) - dIm;
    }
    return success;
  }

  private double[] stepped(Amplitudes deficits, Schedule schedule) {
    Amplitudes phasors = deficits.copy();
    phasors.reflectAbout(new Complex(0.5));
    Amplitudes state = Amplitudes.ones(shares.length);
    double twiceRe = 2;
    double twiceIm = 0;
    double[] success = new double[schedule.cycles() + 1];
    for (int cycle = 0; cycle < success.length; cycle++) {
      double found = 0;
      for (int node = 0; node < solutionNodes; node++) {
        double re = twiceRe - state.re[node];
        double im = twiceIm - state.im[node];
        found += shares[node] * (re * re + im * im);
      }
      success[cycle] = probability(found);
      // Conjugating the state at each flip, in place of the χ that follow, leaves |c| the same.
      boolean flips =
          schedule.isAdjointWithinLayer(cycle) != schedule.isAdjointWithinLayer(cycle + 1);
      diffuseAndQuery(state.re, state.im, phasors.re, phasors.im, twiceRe, twiceIm, flips ? -1 : 1);
      twiceRe = 2 * dot(state.re, shares.length);
      twiceIm = mirrored ? 0 : 2 * dot(state.im, shares.length);
    }
    return success;
  }

  private static void diffuseAndQuery(
      double[] re,
      double[] im,
      double[] chiRe,
      double[] chiIm,
      double twiceRe,
      double twiceIm,
      double turn) {
    for (int i = 0; i < re.length; i++) {
      double a = twiceRe - re[i];
      double b = turn * (twiceIm - im[i]);
      re[i] = a * chiRe[i] - b * chiIm[i];
      im[i] = a * chiIm[i] + b * chiRe[i];
    }
  }

  private double dot(double[] values, int count) {
    return Amplitudes.dot(shares, values, count);
  }

  private static double probability(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
