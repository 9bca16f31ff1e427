package org.groverscope.figure.hardware;

import static org.groverscope.support.Notation.number;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathUtils;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.hardware.Constant;
import org.groverscope.hardware.Dimension;
import org.groverscope.hardware.MillimetreCavity;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.Resonance;
import org.groverscope.hardware.SechPulse;
import org.groverscope.hardware.Unit;
import org.groverscope.quantum.Oracle;
import org.groverscope.scenario.lab.Experiment;

/** How an apparatus makes one oracle query. */
public final class OraclePlots {
  private static final int INTERVALS = 120;
  private static final double WIDEST_MU = 6;

  /** The detunings μ of the two pulses that are shown off resonance. */
  private static final double NEAR = 1;

  private static final double FAR = 3;

  private OraclePlots() {}

  /** The sech pulse, and the ancilla's excited population on and off resonance. */
  public static Figure pulse(OperatingPoint point) {
    double width = point.querySeconds() / SechPulse.WINDOW;
    Unit unit = Dimension.TIME.unitFor(width);
    double decay = Math.min(point.decay(), SechPulse.LIMIT);
    List<SechPulse.State> resonant = new SechPulse(0, decay).evolve(INTERVALS);
    double[] t = resonant.stream().mapToDouble(state -> unit.of(state.time() * width)).toArray();
    double[] drive = resonant.stream().mapToDouble(s -> SechPulse.envelope(s.time())).toArray();
    double[] population = populations(resonant);
    ChartBuilder chart =
        Chart.builder(
                "The 2π pulse and the ancilla",
                Axis.linear("Time t (" + unit.symbol() + ")"),
                Axis.linear("Excited population").range(0, 1.05))
            .band("pulse Ω_a/Ω_a(0)", t, new double[t.length], drive, Pen.of(Ink.ORACLE))
            .line("on resonance", t, population, Pen.of(Ink.SOLUTION))
            .line("S_z = γ/2", t, detuned(NEAR, decay), Pen.of(Ink.STATE).dashed())
            .line("S_z = 3γ/2", t, detuned(FAR, decay), Pen.of(Ink.STATE).dotted());
    if (decay < point.decay()) {
      chart.note("Drawn at r = " + number(decay), Anchor.TOP_LEFT, Pen.of(Ink.LOSS));
    }
    return chart
        .description(
            "A sech pulse of width %s. On resonance the ancilla's excited population peaks at %s."
                .formatted(
                    Dimension.TIME.format(width),
                    number(Arrays.stream(population).max().orElseThrow())))
        .build();
  }

  /** An optical cavity has no pulse: what counts is whether its photon comes back. */
  public static Figure heralding(Experiment experiment) {
    Platform platform = experiment.platform();
    Constant tuning = platform.tuning();
    double now = platform.value(tuning);
    double collapse = now * experiment.collapsedWidth() / experiment.point().gamma();
    double low = Math.min(now, collapse) / 3;
    double high = Math.max(now, 10 * collapse) * 3;
    Unit unit = Dimension.FREQUENCY.unitFor(now);
    double[] detunings =
        IntStream.rangeClosed(0, 2 * INTERVALS)
            .mapToDouble(i -> low * Math.pow(high / low, i / (2.0 * INTERVALS)))
            .filter(tuning.parameter().allowed()::contains)
            .toArray();
    double[] heralded =
        Arrays.stream(detunings)
            .map(each -> experiment.on(platform.with(tuning, each)).point().resonantSurvival())
            .toArray();
    double chance = experiment.point().resonantSurvival();
    return Chart.builder(
            "The chance that a resonant photon comes back",
            Axis.log10("Least detuning Δ/2π (" + unit.symbol() + ")"),
            Axis.linear("Heralding probability").range(0, 1.05))
        .verticalSpan(Double.MIN_NORMAL, unit.of(collapse), "r > 1", Pen.of(Ink.LOSS).opacity(0.6))
        .line(
            "heralded",
            Arrays.stream(detunings).map(unit::of).toArray(),
            heralded,
            Pen.of(Ink.STATE))
        .point(unit.of(now), chance, "now", Pen.of(Ink.CAPTURE).marker(Marker.DIAMOND))
        .description(
            "At a detuning of %s, a resonant photon is heralded with probability %s."
                .formatted(tuning.format(now), number(chance)))
        .build();
  }

  /** The phase and the surviving share of a query against the detuning, in laboratory units. */
  public static Figure response(Platform platform, OperatingPoint point) {
    Resonance line = Resonance.of(point);
    Unit unit = Dimension.FREQUENCY.unitFor(line.width().hertz());
    double perMu = unit.of(line.width().hertz()) / 2;
    DoubleFunction<Complex> response = mu -> line.response(line.width().times(mu / 2));
    double[] mu = detunings(2 * INTERVALS);
    double[] x = Arrays.stream(mu).map(each -> each * perMu).toArray();
    ChartBuilder chart =
        Chart.builder(
                "The "
                    + Apparatus.of(platform.type()).levels().ancillaName()
                    + "'s response"
                    + (platform instanceof MillimetreCavity ? ", by the paper's model" : ""),
                Axis.linear("Detuning J_{max}S_z/2π (" + unit.symbol() + ")"),
                Axis.phase("Phase Φ").range(0, 2 * Math.PI))
            .verticalSpan(-perMu, perMu, "", Pen.of(Ink.CAPTURE))
            .line("phase", x, phases(mu, response), Pen.of(Ink.ORACLE));
    String check = "";
    if (platform.isPulsed() && point.decay() <= SechPulse.LIMIT) {
      check = addIntegratedPulse(chart, point, perMu);
    }
    double[] kept =
        Arrays.stream(mu).map(each -> Math.pow(response.apply(each).abs(), 2)).toArray();
    return chart
        .rightAxis(Axis.linear("Survival |χ|²").range(0, 1.05))
        .line("|χ|²", x, kept, Pen.of(Ink.LOSS).dashed())
        .description(
            "The phase steps over a width of %s. On resonance %s of the probability survives. %s"
                .formatted(line.width(), number(point.resonantSurvival()), check)
                .strip())
        .build();
  }

  /** Marks the phases that the pulse really gives, and says how far they are from the oracle's. */
  private static String addIntegratedPulse(ChartBuilder chart, OperatingPoint point, double perMu) {
    Oracle oracle = new Oracle.Generalized(point.gamma(), point.rho());
    double[] mu = detunings(24);
    double[] phase = new double[mu.length];
    double error = 0;
    for (int i = 0; i < mu.length; i++) {
      Complex integrated = new SechPulse(mu[i], point.decay()).response();
      Complex formula = oracle.phasor(mu[i] * point.gamma() / 2, false);
      phase[i] = phase(integrated);
      error = Math.max(error, integrated.subtract(formula).abs());
    }
    String check = "The pulse gives the oracle's χ to " + number(error, 1) + ".";
    double[] x = Arrays.stream(mu).map(each -> each * perMu).toArray();
    chart
        .markers("integrated pulse", x, phase, Pen.of(Ink.STATE).open())
        .note(
            "pulse − formula:\n|Δχ| ≈ " + number(error, 1), Anchor.BOTTOM_RIGHT, Pen.of(Ink.STATE));
    return check;
  }

  /** A collapsed step passes through zero, where the line must break instead of falling by 2π. */
  private static double[] phases(double[] mu, DoubleFunction<Complex> response) {
    double[] phases = Arrays.stream(mu).map(each -> phase(response.apply(each))).toArray();
    for (int i = 1; i < phases.length; i++) {
      if (Math.abs(phases[i] - phases[i - 1]) > Math.PI) {
        phases[i] = Double.NaN;
      }
    }
    return phases;
  }

  private static double phase(Complex phasor) {
    return MathUtils.normalizeAngle(phasor.getArgument(), Math.PI);
  }

  private static double[] detunings(int intervals) {
    return IntStream.rangeClosed(0, intervals)
        .mapToDouble(i -> WIDEST_MU * (2.0 * i / intervals - 1))
        .toArray();
  }

  private static double[] detuned(double mu, double decay) {
    return populations(new SechPulse(mu, decay).evolve(INTERVALS));
  }

  private static double[] populations(List<SechPulse.State> states) {
    return states.stream().mapToDouble(SechPulse.State::excitedPopulation).toArray();
  }
}
