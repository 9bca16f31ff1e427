package org.groverscope.ensemble.map;

import java.util.List;
import java.util.stream.Stream;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;

/** The two settings that a map spans. */
public enum Plane {
  SIZE_AND_DEPTH(
      Variable.SIZE,
      Variable.BIT_DEPTH,
      "Size and bit depth",
      "Random problems that have an exact solution. Below the line k_c they have many, and above it as few as can be."),
  SIZE_AND_RESOLUTION(
      Variable.SIZE,
      Variable.RESOLUTION,
      "Size and oracle resolution",
      "Real-valued weights, searched for their closest subset. Past k_c the step is too narrow to catch it."),
  WIDTH_AND_DECAY(
      Variable.STEP_WIDTH,
      Variable.DECAY,
      "Step width and decay",
      "A narrower step marks fewer wrong states but takes longer, so each query loses more: r\u00a0=\u00a01/(ργ)."),
  WIDTH_AND_ERROR(
      Variable.STEP_WIDTH,
      Variable.COUPLING_ERROR,
      "Step width and coupling error",
      "The oracle sees each weight with a Gaussian error δ, which pushes the solutions off the middle of its step."),
  PERIOD_AND_ERROR(
      Variable.ECHO_PERIOD,
      Variable.COUPLING_ERROR,
      "Echo period and coupling error",
      "Flipping every p queries makes the oracle p times sharper, until the error δ pushes the solutions out of it.");

  private final Variable across;
  private final Variable up;
  private final String title;
  private final String about;

  Plane(Variable across, Variable up, String title, String about) {
    this.across = across;
    this.up = up;
    this.title = title;
    this.about = about;
  }

  public Variable across() {
    return across;
  }

  public Variable up() {
    return up;
  }

  public String title() {
    return title;
  }

  /** What it shows, in markup. */
  public String about() {
    return about;
  }

  /** Whether n varies; where it does not, n = k. */
  public boolean spansSize() {
    return across == Variable.SIZE;
  }

  /** Whether a setting is free to be held at one value over the map. */
  public boolean takes(ScenarioSetting<?> setting) {
    // Real-valued weights have no least significant bit to measure an error in.
    if (isRealValued() && List.of(Settings.GAMMA, Settings.COUPLING_ERROR).contains(setting)) {
      return false;
    }
    return !spanned().contains(setting);
  }

  public boolean takesDecay() {
    return takes(Settings.RHO);
  }

  public boolean takesCouplingError() {
    return takes(Settings.COUPLING_ERROR);
  }

  /** Whether a side is a setting that does nothing without the echo. */
  public boolean needsEcho() {
    Scenario without = Scenario.of(new Instance.Drawn(1, 1)).with(s -> s.echo(false));
    return spanned().stream().anyMatch(setting -> !setting.appliesTo(without));
  }

  boolean isRealValued() {
    return up == Variable.RESOLUTION;
  }

  private List<ScenarioSetting<?>> spanned() {
    return Stream.of(across, up).flatMap(side -> side.setting().stream()).toList();
  }
}
