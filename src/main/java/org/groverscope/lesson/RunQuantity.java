package org.groverscope.lesson;

import org.apache.commons.math3.complex.Complex;
import org.groverscope.quantum.Frame;
import org.groverscope.quantum.Observation;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Notation;
import org.groverscope.theory.PhaseTransition;

/** The numbers that a lesson can quote and test. One that a run lacks is NaN. */
enum RunQuantity {
  T,
  SUCCESS,
  NORM,
  LENGTH,
  X,
  Y,
  Z,
  AMPLITUDE,
  MEAN,
  SKEW,
  LAYER,
  PEAK,
  PEAKSTEP,
  BEST,
  SPEEDUP,
  QUERIES,
  GUESSES,
  SOLUTIONS,
  STATES,
  GAP,
  N,
  K,
  KC,
  GAMMA,
  RHO,
  DECAY,
  EPSILON,
  ERROR,
  ECHO,
  RECURSIVE,
  SHOTS,
  DIFFERENCE;

  double of(Situation situation) {
    Run run = situation.run();
    Scenario scenario = run.scenario();
    Frame frame = situation.moment().frame();
    Observation seen = situation.moment().observation();
    return switch (this) {
      case T -> Math.floor(situation.moment().position()) / 2;
      case SUCCESS -> seen.success();
      case NORM -> seen.norm();
      case LENGTH -> seen.length();
      case X -> seen.x();
      case Y -> seen.y();
      case Z -> seen.z();
      case AMPLITUDE -> frame.solution().map(Complex::getReal).orElse(Double.NaN);
      case MEAN -> frame.mean().getReal();
      case SKEW ->
          frame
              .solution()
              .map(value -> Math.toDegrees(Frame.skew(value, frame.mean())))
              .orElse(Double.NaN);
      case LAYER -> run.schedule().layerOf(situation.moment().cycle());
      case PEAK -> run.peakSuccess();
      case PEAKSTEP -> run.trajectory().peak();
      case BEST -> run.bestStep();
      case SPEEDUP -> run.speedup();
      case QUERIES -> run.schedule().queries(situation.moment().cycle());
      case GUESSES -> 1 / run.solutionShare();
      case SOLUTIONS -> (double) run.solutions();
      case STATES -> Math.scalb(1.0, run.size());
      case GAP ->
          run.spectrum().map(levels -> typed(run, levels.closest().excess())).orElse(Double.NaN);
      case N -> run.size();
      case K -> run.problem().map(problem -> (double) problem.bitDepth()).orElse(Double.NaN);
      case KC -> PhaseTransition.criticalBitDepth(run.size());
      case GAMMA -> run.step().map(Oracle.Generalized::gamma).orElse(0.0);
      case RHO -> run.step().map(Oracle.Generalized::rho).orElse(Double.POSITIVE_INFINITY);
      case DECAY -> run.step().map(Oracle.Generalized::decay).orElse(0.0);
      case EPSILON ->
          scenario.instance() instanceof Instance.TwoPhase model ? model.epsilon() : Double.NaN;
      case ERROR -> scenario.couplingError().rms();
      case ECHO -> scenario.echo() ? 1 : 0;
      case RECURSIVE -> scenario.isRecursive() ? 1 : 0;
      case SHOTS -> situation.shots();
      case DIFFERENCE ->
          run.problem()
              .map(problem -> typed(run, Math.abs(problem.excessOf(situation.onScale()))))
              .orElse(Double.NaN);
    };
  }

  /** As a sentence would have it. */
  String write(double value) {
    return switch (this) {
      case SUCCESS, NORM, LENGTH, PEAK -> Notation.chance(value);
      case X, Y, Z, AMPLITUDE, MEAN -> Notation.number(Math.abs(value) < 1e-12 ? 0 : value, 4);
      case GAMMA -> Notation.binary(value);
      case SOLUTIONS, STATES, GAP, DIFFERENCE ->
          value == Math.rint(value) ? Notation.count((long) value) : Notation.number(value, 6);
      case SKEW, SPEEDUP, DECAY -> Notation.number(value, 2);
      default -> Notation.number(value);
    };
  }

  private static double typed(Run run, long excess) {
    return run.scenario()
        .scale()
        .typed(run.problem().orElseThrow().difference(excess))
        .doubleValue();
  }
}
