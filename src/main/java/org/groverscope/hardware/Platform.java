package org.groverscope.hardware;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/**
 * An apparatus, given by its physical constants. All that differs between kinds of apparatus is
 * behind these methods: a new kind implements them, and takes a line in {@link PlatformType}.
 */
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

  /** The way from the constants to that operating point. */
  List<Step> derivation(int n, double sumSquaredWeights);

  /** The conditions that its formulas rest on, as far as the problem's size decides them. */
  List<Assumption> assumptions(int n, double sumSquaredWeights);

  /**
   * The further conditions on one instance.
   *
   * @param target W*, in the units of the weights w_i
   */
  List<Assumption> assumptions(double[] weights, double target);

  /** What to set for an instance, corrected for what the paper's formulas leave out. */
  Programme programme(double[] weights, double target, Job job);

  /** Its own derived numbers, by their keys in the command's output; NaN for one that it lacks. */
  Map<String, Double> figures(int n);

  /** A sentence in markup on what its constants amount to; empty if they speak for themselves. */
  String remark();

  /** The number, in markup, that says how good it is, and that tuning leaves alone. */
  default String quality(OperatingPoint point) {
    return "ρ = " + Notation.number(point.rho());
  }

  /** The atoms under its {@link #programme}, where their levels differ from the paper's model. */
  Optional<DressedAtoms> atoms(double[] weights, double target, Job job);

  /** Whether a search on it is to use those {@link #atoms}, and not the paper's oracle. */
  default boolean runsOnAtoms() {
    return false;
  }

  /** Its choices that are on or off, in the order in which they are shown. */
  default List<Toggle> toggles() {
    return List.of();
  }

  /**
   * The state of one of its toggles.
   *
   * @throws IllegalArgumentException if it has no such toggle
   */
  default boolean isOn(Toggle toggle) {
    throw new IllegalArgumentException(title() + " has no " + toggle.key());
  }

  /**
   * This apparatus with one of its toggles set.
   *
   * @throws IllegalArgumentException if it has no such toggle
   */
  default Platform with(Toggle toggle, boolean on) {
    throw new IllegalArgumentException(title() + " has no " + toggle.key());
  }

  /** The texts, by key, that choose which constants it has. */
  default Map<String, String> variant() {
    return Map.of();
  }

  /**
   * This apparatus in the variant that the keys of some texts belong to.
   *
   * @throws InvalidInputException if they mix two variants
   */
  default Platform inVariantOf(Map<String, String> texts) {
    return this;
  }

  /** Help, by key, for the options that the constants of this variant do not cover. */
  default Map<String, String> otherOptions() {
    return Map.of();
  }

  /**
   * This apparatus with a command's options over it, for a problem of n weights.
   *
   * @throws InvalidInputException for an option that it lacks, or a value that is not allowed
   */
  default Platform withOptions(Map<String, String> texts, int n) {
    return PlatformCodec.amend(this, texts);
  }

  /** A second constant that tuning may move, where the forecast knows its cost too. */
  default Optional<Constant> secondTuning() {
    return Optional.empty();
  }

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
