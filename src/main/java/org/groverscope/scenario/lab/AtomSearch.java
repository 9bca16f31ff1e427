package org.groverscope.scenario.lab;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.hardware.DressedAtoms;
import org.groverscope.hardware.Frequency;
import org.groverscope.hardware.dressed.Ring;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.AtomOracle;
import org.groverscope.support.Job;
import org.groverscope.support.Memo;

/** The search with ideal diffusion on dressed atoms, quick to run again with an effect changed. */
final class AtomSearch {
  /** What the states meet does not depend on the pulse, so a scan of that finds them here. */
  private static final Memo<Key, AtomSearch> KNOWN = new Memo<>(4);

  private final StateSample states;
  private final DressedAtoms.Exposure[] direct;
  private final DressedAtoms.Exposure[] flipped;

  private record Key(Problem problem, List<Double> offsets, Ring ring, Frequency drive) {}

  /** What a state meets in a direct or a flipped query. */
  @FunctionalInterface
  interface Exposures {
    DressedAtoms.Exposure of(long subset, boolean flipped);
  }

  private AtomSearch(
      StateSample states, DressedAtoms.Exposure[] direct, DressedAtoms.Exposure[] flipped) {
    this.states = states;
    this.direct = direct;
    this.flipped = flipped;
  }

  static AtomSearch of(AtomOracle oracle, Job job) {
    Spectrum spectrum = oracle.spectrum();
    return KNOWN.get(
        new Key(
            spectrum.problem(), spectrum.offsets(), oracle.atoms().ring(), oracle.atoms().drive()),
        key -> on(StateSample.of(spectrum, job), oracle::exposure));
  }

  /** The same states, meeting something else. */
  AtomSearch meeting(Exposures exposures) {
    return on(states, exposures);
  }

  /** With a multiple of another search's exposures added. */
  AtomSearch plus(double factor, AtomSearch change) {
    return new AtomSearch(
        states, sum(direct, factor, change.direct), sum(flipped, factor, change.flipped));
  }

  /** The rms over all states of the stray energy, in hertz. */
  double strayRms() {
    return Math.sqrt(
        IntStream.range(0, states.size())
            .mapToDouble(i -> states.shares[i] * Math.pow(direct[i].stray(), 2))
            .sum());
  }

  /** P after the last cycle of a schedule. */
  double success(DressedAtoms.Query query, Schedule schedule, Job job) {
    return curve(query, schedule, job)[schedule.cycles()];
  }

  /** P_T from T = 0, loss included. */
  double[] curve(DressedAtoms.Query query, Schedule schedule, Job job) {
    int size = states.size();
    double[] plain = phasors(query, direct);
    double[] echoed = phasors(query, flipped);
    double[] re = new double[size];
    double[] im = new double[size];
    Arrays.fill(re, 1);
    double[] success = new double[schedule.cycles() + 1];
    success[0] = found(re, im);
    for (int cycle = 1; cycle < success.length; cycle++) {
      job.checkCancelled();
      double[] chi = schedule.isAdjoint(cycle) ? echoed : plain;
      double meanRe = 0;
      double meanIm = 0;
      for (int i = 0; i < size; i++) {
        double before = re[i];
        re[i] = before * chi[2 * i] - im[i] * chi[2 * i + 1];
        im[i] = before * chi[2 * i + 1] + im[i] * chi[2 * i];
        meanRe += states.shares[i] * re[i];
        meanIm += states.shares[i] * im[i];
      }
      for (int i = 0; i < size; i++) {
        re[i] = 2 * meanRe - re[i];
        im[i] = 2 * meanIm - im[i];
      }
      success[cycle] = found(re, im);
    }
    return success;
  }

  private double found(double[] re, double[] im) {
    double sum = 0;
    for (int i = 0; i < states.solutions; i++) {
      sum += states.shares[i] * (re[i] * re[i] + im[i] * im[i]);
    }
    return Math.min(1, sum);
  }

  /** Real and imaginary parts in turn. */
  private static double[] phasors(DressedAtoms.Query query, DressedAtoms.Exposure[] exposures) {
    double[] parts = new double[2 * exposures.length];
    for (int i = 0; i < exposures.length; i++) {
      Complex chi = query.phasor(exposures[i]);
      parts[2 * i] = chi.getReal();
      parts[2 * i + 1] = chi.getImaginary();
    }
    return parts;
  }

  private static AtomSearch on(StateSample states, Exposures exposures) {
    DressedAtoms.Exposure[] direct = new DressedAtoms.Exposure[states.size()];
    DressedAtoms.Exposure[] flipped = new DressedAtoms.Exposure[states.size()];
    Arrays.setAll(direct, i -> exposures.of(states.subsets[i], false));
    Arrays.setAll(flipped, i -> exposures.of(states.subsets[i], true));
    return new AtomSearch(states, direct, flipped);
  }

  private static DressedAtoms.Exposure[] sum(
      DressedAtoms.Exposure[] base, double factor, DressedAtoms.Exposure[] change) {
    DressedAtoms.Exposure[] sum = new DressedAtoms.Exposure[base.length];
    Arrays.setAll(
        sum,
        i ->
            new DressedAtoms.Exposure(
                base[i].detuning() + factor * change[i].detuning(),
                base[i].stray() + factor * change[i].stray(),
                base[i].excitation() + factor * change[i].excitation()));
    return sum;
  }
}
