package org.groverscope.scenario;

import org.groverscope.problem.Problem;
import org.groverscope.problem.RandomProblems;
import org.groverscope.quantum.Search;
import org.groverscope.support.Parameter;
import org.groverscope.support.Parameter.Range;
import org.groverscope.support.Parameter.Scale;

/** The numbers of a scenario. Each makes its slider and its validation. */
public final class Parameters {
  public static final Parameter SIZE =
      whole(
          "number of weights",
          "n",
          new Range(2, 24),
          new Range(1, Problem.MAX_SIZE),
          "One qubit for each weight, so N = 2^n subsets to search.");

  public static final Parameter QUBITS =
      whole(
          "number of qubits",
          "n",
          SIZE.slider(),
          SIZE.allowed(),
          "There are N = 2^n states to search.");

  public static final Parameter BIT_DEPTH =
      whole(
          "bit depth",
          "k",
          new Range(1, 24),
          new Range(1, RandomProblems.MAX_BIT_DEPTH),
          "Weights run from 1 to 2^k. Solutions are many while k is below n, and rare above it.");

  public static final Parameter TYPED_BIT_DEPTH =
      whole(
          "bit depth",
          "k",
          new Range(1, 24),
          new Range(1, Problem.MAX_BIT_DEPTH),
          "Each weight is divided by 2^k to give its coupling. Left empty, the least k that fits.");

  public static final Parameter SEED =
      whole(
          "seed",
          "",
          new Range(0, 100),
          new Range(-0x1p53, 0x1p53),
          "The same seed draws the same weights and the same coupling errors.");

  public static final Parameter SOLUTIONS =
      whole(
          "number of solutions",
          "N_A",
          new Range(1, 64),
          new Range(1, 0x1p53),
          "How many of the N states the oracle marks.");

  public static final Parameter EPSILON =
      new Parameter(
          "phase error",
          "ε",
          "rad",
          Scale.LINEAR,
          new Range(0, 1),
          new Range(-2 * Math.PI, 2 * Math.PI),
          "The phase that the oracle wrongly gives to every state that is no solution.");

  public static final Parameter GAMMA =
      new Parameter(
          "step width",
          "γ",
          "",
          Scale.LOG2,
          new Range(0x1p-16, 4),
          new Range(0x1p-62, 0x1p20),
          "The width of the oracle's phase step, in units of the largest coupling. States within"
              + " about γ/2 of balance are marked. A narrower step takes longer.");

  public static final Parameter RHO =
      new Parameter(
          "interaction-to-decay ratio",
          "ρ",
          "",
          Scale.LOG10,
          new Range(1, 1e8),
          new Range(1e-6, Double.POSITIVE_INFINITY),
          "The largest coupling over the ancilla's decay rate. The decay in one query is r = 1/(ργ).");

  public static final Parameter COUPLING_ERROR =
      new Parameter(
          "coupling error",
          "δ",
          "bit",
          Scale.LINEAR,
          new Range(0, 1),
          new Range(0, 0x1p56),
          "How far each coupling is miscalibrated: the rms of a Gaussian error, in units of the"
              + " least significant bit.");

  public static final Parameter COUPLING_OFFSET =
      new Parameter(
          "coupling offset",
          "δ",
          "bit",
          Scale.LINEAR,
          new Range(-1, 1),
          new Range(-0x1p60, 0x1p60),
          "The error of one coupling, in units of the least significant bit.");

  public static final Parameter DIFFUSION_GAMMA =
      new Parameter(
          "diffusion step width",
          "γ_d",
          "",
          Scale.LOG2,
          new Range(0x1p-6, 4),
          GAMMA.allowed(),
          "The width of the phase step that builds the diffusion. It need only be below 1.");

  public static final Parameter STEPS =
      whole(
          "number of steps",
          "T_{max}",
          new Range(1, 200),
          new Range(0, Search.MAX_STEPS),
          "How many Grover iterations to run. Left empty, somewhat past the first peak.");

  public static final Parameter BITS_PER_LAYER =
      whole(
          "bits per layer",
          "m",
          new Range(1, 10),
          new Range(1, 24),
          "How many more bits of the imbalance each layer of the recursive algorithm sets to zero.");

  public static final Parameter CYCLES =
      whole(
          "number of cycles",
          "T_ℓ",
          new Range(1, 12),
          new Range(0, 10_000),
          "The amplification cycles of one layer.");

  private Parameters() {}

  private static Parameter whole(
      String name, String symbol, Range slider, Range allowed, String help) {
    return new Parameter(name, symbol, "", Scale.INTEGER, slider, allowed, help);
  }
}
