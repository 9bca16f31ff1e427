package org.groverscope.bench;

import java.util.OptionalInt;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.ScenarioBuilder;
import org.groverscope.scenario.StepWidth;

/** The three ways of running that the engine has different methods for. */
public enum Variant {
  ECHO("echo", true, Double.POSITIVE_INFINITY),
  NO_ECHO("no echo", false, Double.POSITIVE_INFINITY),
  DECAY("echo with decay", true, 1e9);

  final String title;
  final boolean echo;
  final double rho;

  Variant(String title, boolean echo, double rho) {
    this.title = title;
    this.echo = echo;
    this.rho = rho;
  }

  Scenario scenario(int size, double gamma, int steps) {
    return new ScenarioBuilder(new Instance.Drawn(size, size))
        .gamma(new StepWidth.Fixed(gamma))
        .echo(echo)
        .rho(rho)
        .steps(OptionalInt.of(steps))
        .build();
  }

  /** The same for the command line. */
  String options() {
    return (echo ? "" : " --no-echo") + (Double.isFinite(rho) ? " --rho " + (long) rho : "");
  }
}
