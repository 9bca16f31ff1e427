package org.groverscope.lesson;

import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.figure.circuit.CircuitFigure;
import org.groverscope.figure.run.PlaneFigure;
import org.groverscope.problem.MeetInTheMiddle;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Frame;
import org.groverscope.quantum.Grover;
import org.groverscope.quantum.Histogram;
import org.groverscope.quantum.Observation;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;
import org.groverscope.theory.PhaseTransition;

/** The numbers of a run. */
enum RunQuantity implements Measurable {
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
  RECURSIVE,
  SHOTS,
  DIFFERENCE,
  COST,
  ELAPSED,
  SURVIVAL,
  CAPTURED,
  BAND,
  SUMS,
  MARKED,
  THETA,
  ANGLE,
  QUBITS,
  GATES;

  @Override
  public double of(ComputedSlide shown) {
    Run run = shown.run();
    Scenario scenario = run.scenario();
    Frame frame = shown.moment().frame();
    Observation seen = shown.moment().observation();
    return switch (this) {
      case T -> Math.floor(shown.moment().position()) / 2;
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
      case LAYER -> run.schedule().layerOf(shown.moment().cycle());
      case PEAK -> run.peakSuccess();
      case PEAKSTEP -> run.trajectory().peak();
      case BEST -> run.bestStep();
      case SPEEDUP -> run.speedup();
      case QUERIES -> run.schedule().queries(shown.moment().cycle());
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
      case RECURSIVE -> scenario.isRecursive() ? 1 : 0;
      case SHOTS -> shown.context().shots().size();
      case COST -> run.expectedQueries();
      case ELAPSED -> QUERIES.of(shown) * SpinQuantity.DURATION.of(shown);
      case SURVIVAL -> run.step().map(step -> step.survival(0)).orElse(1.0);
      case CAPTURED ->
          run.spectrum().map(levels -> captured(levels, GAMMA.of(shown))).orElse(Double.NaN);
      case BAND ->
          frame.histogram(Zoom.CAPTURE).map(bars -> band(bars, GAMMA.of(shown))).orElse(Double.NaN);
      case MARKED ->
          scenario.instance() instanceof Instance.TwoPhase model
              ? Double.parseDouble(model.firstMarked(1).get(0))
              : Double.NaN;
      case THETA -> Math.toDegrees(Grover.angle(run.solutionShare()));
      case ANGLE -> Math.toDegrees(PlaneFigure.angle(run, frame));
      case QUBITS -> CircuitFigure.circuitOf(run).qubits();
      case GATES -> CircuitFigure.circuitOf(run).jointGatesPerQuery();
      case SUMS ->
          run.problem()
              .map(problem -> (double) new MeetInTheMiddle(problem.weightArray()).listedSums())
              .orElse(Double.NaN);
      case DIFFERENCE ->
          run.problem()
              .map(problem -> typed(run, Math.abs(problem.excessOf(shown.context().onScale(run)))))
              .orElse(Double.NaN);
    };
  }

  @Override
  public String word() {
    return Names.of(this);
  }

  @Override
  public String write(double value) {
    return switch (this) {
      case SUCCESS, NORM, PEAK -> Notation.probability(value);
      case LENGTH, SURVIVAL, BAND -> Notation.chance(value);
      case GUESSES, COST, ELAPSED, CAPTURED, SUMS ->
          value >= 100 && value < 1e9
              ? Notation.count(Math.round(value))
              : Notation.number(value, 2);
      case X, Y, Z, AMPLITUDE, MEAN -> Notation.number(Math.abs(value) < 1e-12 ? 0 : value, 4);
      case THETA, ANGLE -> Notation.fixed(value, 1);
      case MARKED -> Notation.fixed(value, 0);
      case GAMMA -> Notation.binary(value);
      case SOLUTIONS, STATES, GAP, DIFFERENCE ->
          value == Math.rint(value) ? Notation.count((long) value) : Notation.number(value, 6);
      case SKEW, SPEEDUP, DECAY -> Notation.number(value, 2);
      default -> Notation.number(value);
    };
  }

  /** The states with |s| < γ/2. */
  private static double captured(Spectrum levels, double gamma) {
    double edge = gamma / 2 - levels.pitch() * 1e-3;
    return (levels.shareFrom(-edge) - levels.shareFrom(edge)) * (double) levels.problem().states();
  }

  private static double band(Histogram bins, double gamma) {
    return Stream.concat(bins.others().stream(), bins.solutions().stream())
        .filter(bar -> Math.abs(bar.left() + bar.right()) < gamma)
        .mapToDouble(Histogram.Bar::probability)
        .sum();
  }

  private static double typed(Run run, long excess) {
    return run.scenario()
        .scale()
        .typed(run.problem().orElseThrow().difference(excess))
        .doubleValue();
  }
}
