package org.groverscope.ensemble.map;

import org.groverscope.ensemble.Performance;
import org.groverscope.support.Notation;

/** What the colours of a map stand for. */
public enum Quantity {
  SPEEDUP("speedup", "Q"),
  SUCCESS("success", "P_{opt}"),
  STEPS("best step", "T_{opt}"),
  SOLUTIONS("solutions", "N_A");

  private final String noun;
  private final String symbol;

  Quantity(String noun, String symbol) {
    this.noun = noun;
    this.symbol = symbol;
  }

  /** In markup. */
  public String symbol() {
    return symbol;
  }

  public String label() {
    return noun + " " + symbol;
  }

  /** A quantile over the instances. They all share one T_opt. */
  public double of(Performance performance, double quantile) {
    return switch (this) {
      case SPEEDUP -> performance.speedup().quantile(quantile);
      case SUCCESS -> performance.success().quantile(quantile);
      case STEPS -> performance.queries();
      case SOLUTIONS -> performance.solutions().quantile(quantile);
    };
  }

  public double median(Performance performance) {
    return of(performance, 0.5);
  }

  public String format(double value) {
    return this == SUCCESS ? Notation.probability(value) : Notation.number(value);
  }
}
