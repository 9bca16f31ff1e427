package org.groverscope.hardware;

import java.util.ArrayList;
import java.util.List;

/** The way from a platform's constants through J_max to γ, ρ, r and the time of a query. */
public final class Derivation {
  static final String QUOTIENT = "\\frac{%s}{%s}";
  static final String COUPLING = "Coupling of a weight of 1";
  static final String WIDTH = "Step width";
  static final String RATIO = "Interaction-to-decay ratio";
  static final String DECAY = "Decay per query";
  static final String QUERY = "Time per query";

  private final List<Step> steps = new ArrayList<>();
  private final int n;
  private final OperatingPoint point;

  Derivation(int n, OperatingPoint point) {
    this.n = n;
    this.point = point;
  }

  /** The platform's {@link Platform#derivation derivation}. */
  public static List<Step> of(Platform platform, int n, double sumSquaredWeights) {
    return platform.derivation(n, sumSquaredWeights);
  }

  List<Step> steps() {
    return List.copyOf(steps);
  }

  void amplitude(double dressing) {
    add(
        "Dressing amplitude",
        "\\varepsilon = \\sqrt{n\\varepsilon^2/n}",
        "\\sqrt{%s/%s}",
        Math.sqrt(dressing / n),
        dressing,
        n);
  }

  void pulse(Time width) {
    add(
        WIDTH,
        "\\gamma = \\frac{2\\pi}{J_{\\max}\\tau}",
        "\\frac{1}{%s\\times %s}",
        point.gamma(),
        point.jMax(),
        width);
    add(
        DECAY,
        "r = \\frac{1}{\\rho\\gamma}",
        "\\frac{1}{%s\\times %s}",
        point.decay(),
        point.rho(),
        point.gamma());
    add(QUERY, "t_p = 3\\tau", "%s\\times %s", point.query(), SechPulse.WINDOW, width);
  }

  void add(String caption, String formula, String template, Object result, Object... values) {
    steps.add(Step.of(caption, formula, template, result, values));
  }
}
