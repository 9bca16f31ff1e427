package org.groverscope.figure.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.groverscope.ensemble.Curves;
import org.groverscope.ensemble.Distribution;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Marker;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.StepWidth;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;
import org.groverscope.theory.OneCycle;

/** The gain of one cycle in a cavity, simulated and in theory: the panel (c) of figure 5. */
record OneCyclePanels(Ensemble ensemble) {
  static final int SIZE = 12;

  /** Σw_i² of random weights. */
  private static final double SUM_OF_SQUARES = SIZE / 3.0;

  private static final double[] COOPERATIVITIES = {1e1, 3e1, 1e2, 3e2, 1e3, 3e3, 1e4, 3e4, 1e5};

  /** From about here the best gain is above 1. */
  private static final double LEAST_WITH_GAIN = 50;

  private static final Pen GAIN = Pen.of(Ink.LOSS);
  private static final Pen WIDTH = Pen.of(Ink.CAPTURE);

  static OneCyclePanels draw(int instances, Job job) {
    return new OneCyclePanels(Ensemble.draw(Population.of(SIZE, SIZE, instances), job));
  }

  Chart gain(Job job) {
    double[] widths = Samples.geometric(1e-3, 10, 161);
    ChartBuilder chart =
        Chart.builder(
                "Gain of one cycle",
                Axis.log10("γ").range(widths[0], widths[widths.length - 1]),
                Axis.linear("Q_1").range(0, 9.5))
            .legendHeading("η =");
    for (int i = 0; i < COOPERATIVITIES.length; i++) {
      double eta = COOPERATIVITIES[i];
      Pen pen = Pen.ramp(i, COOPERATIVITIES.length).weight(0.75);
      boolean decade = i % 2 == 0;
      chart.line(
          decade ? "10^" + (1 + i / 2) : Notation.number(eta),
          widths,
          Samples.map(widths, gamma -> OneCycle.cavityGain(spread(gamma), eta)),
          decade ? pen : pen.unlisted());
    }
    double[] tried = Samples.geometric(0x1p-9, 8, 13);
    List<Distribution> gains =
        Arrays.stream(tried)
            .mapToObj(gamma -> gains(gamma, Double.POSITIVE_INFINITY, job))
            .toList();
    return chart
        .line(
            "∞",
            widths,
            Samples.map(widths, gamma -> OneCycle.solutionGain(spread(gamma), 0)),
            GAIN.dashed().weight(0.75))
        .errorBars(
            "simulated",
            tried,
            Samples.of(gains, gain -> gain.mean() - gain.standardDeviation()),
            Samples.of(gains, gain -> gain.mean() + gain.standardDeviation()),
            GAIN)
        .markers("simulated", tried, Samples.of(gains, Distribution::mean), GAIN.weight(0.85))
        .description(
            "Without loss the gain of one cycle reaches %s for a narrow step. Loss cuts it off."
                .formatted(Notation.number(gains.get(0).mean())))
        .build();
  }

  Chart optimum(Job job) {
    double[] tried = Arrays.stream(COOPERATIVITIES).filter(eta -> eta >= LEAST_WITH_GAIN).toArray();
    double[] smooth = Samples.geometric(LEAST_WITH_GAIN, tried[tried.length - 1], 41);
    List<OneCycle.Optimum> found = Arrays.stream(tried).mapToObj(eta -> best(eta, job)).toList();
    List<OneCycle.Optimum> theory =
        Arrays.stream(smooth).mapToObj(OneCycle::bestCavityGain).toList();
    ToDoubleFunction<OneCycle.Optimum> width = best -> best.stepWidth(SUM_OF_SQUARES);
    return Chart.builder("Best gain", Axis.log10("η"), Axis.linear("Q_1").range(0, 9.5))
        .line(
            "Q_1, theory",
            smooth,
            Samples.of(theory, OneCycle.Optimum::gain),
            GAIN.weight(0.7).unlisted())
        .markers("best Q_1", tried, Samples.of(found, OneCycle.Optimum::gain), GAIN)
        .rightAxis(Axis.log10("γ"))
        .line("γ, theory", smooth, Samples.of(theory, width), WIDTH.weight(0.7).unlisted())
        .markers("its γ", tried, Samples.of(found, width), WIDTH.marker(Marker.DIAMOND))
        .description(
            "The best gain rises from %s at η = %s to %s at η = %s, as its step narrows."
                .formatted(
                    Notation.number(found.get(0).gain()),
                    Notation.number(tried[0]),
                    Notation.number(found.get(tried.length - 1).gain()),
                    Notation.number(tried[tried.length - 1])))
        .build();
  }

  /** The greatest simulated mean gain among the steps that can amplify: σ > 1 and r < 1. */
  private OneCycle.Optimum best(double cooperativity, Job job) {
    UnivariateFunction meanGain =
        spread -> {
          double gamma = Math.sqrt(SUM_OF_SQUARES) / spread;
          double decay = 4 * spread * spread / cooperativity;
          return gains(gamma, 1 / (decay * gamma), job).mean();
        };
    UnivariatePointValuePair peak =
        new BrentOptimizer(1e-3, 1e-6)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(meanGain),
                GoalType.MAXIMIZE,
                new SearchInterval(1, Math.sqrt(cooperativity) / 2));
    return new OneCycle.Optimum(peak.getPoint(), peak.getValue());
  }

  /** P_1/P_0 of each instance. */
  private Distribution gains(double gamma, double rho, Job job) {
    Protocol protocol = Protocol.standard(new StepWidth.Fixed(gamma)).withRho(rho);
    Curves curves = ensemble.curves(protocol, 1, job.quiet());
    Distribution before = curves.at(0);
    Distribution after = curves.at(1);
    return Distribution.of(after.count(), i -> after.get(i) / before.get(i));
  }

  private static double spread(double gamma) {
    return OneCycle.spread(SUM_OF_SQUARES, gamma);
  }
}
