package org.groverscope.hardware;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** An apparatus, given by its physical constants. */
public sealed interface Platform permits Rydberg, Cavity {
  PlatformType type();

  /** Its constants with their values, in the order in which they are shown. */
  List<Setting> settings();

  /** The same kind of apparatus with each constant taken from the function. */
  Platform withValues(ToDoubleFunction<Constant> values);

  /** The constant that trades the step's width against decay: the pulse width or the detuning. */
  Constant tuning();

  /** The few constants that are turned in the course of an experiment. */
  List<Constant> mainConstants();

  /**
   * The step width and decay on a problem.
   *
   * @param n the number of weights
   * @param sumSquaredWeights Σw_i², which is n/3 on average over random instances
   */
  OperatingPoint operate(int n, double sumSquaredWeights);

  /** This apparatus tuned so that n weights see the step width γ, as nearly as is allowed. */
  default Platform tunedTo(double gamma, int n) {
    // γ grows with the detuning and falls with the pulse width; Σw² has no part in it.
    double ratio = gamma / operate(n, n).gamma();
    double value = value(tuning()) * (isPulsed() ? 1 / ratio : ratio);
    return with(tuning(), tuning().parameter().allowed().clamp(value));
  }

  /** Whether a query is a sech pulse on the ancilla, and not a reflected photon. */
  default boolean isPulsed() {
    return tuning().equals(Constants.PULSE);
  }

  default String title() {
    return type().title();
  }

  default double value(Constant constant) {
    return settings().stream()
        .filter(setting -> setting.constant().equals(constant))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(title() + " has no " + constant.key()))
        .value();
  }

  default Platform with(Constant constant, double value) {
    return withValues(each -> each.equals(constant) ? value : value(each));
  }
}
