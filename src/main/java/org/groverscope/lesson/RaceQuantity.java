package org.groverscope.lesson;

import org.groverscope.figure.race.RaceMoment;
import org.groverscope.figure.race.Racing;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;

/** The numbers of a search in rounds of random length. */
enum RaceQuantity implements Measurable {
  ROUNDS,
  OVER,
  SPENT,
  AVERAGE,
  INFORMED;

  @Override
  public double of(ComputedSlide shown) {
    return shown.context().racing().map(this::of).orElse(Double.NaN);
  }

  private double of(Racing now) {
    return switch (this) {
      case ROUNDS -> now.finished().size();
      case OVER -> now.isOver() ? 1 : 0;
      case SPENT -> (double) now.queries();
      case AVERAGE ->
          now instanceof RaceMoment plain ? plain.race().search().expectedQueries() : Double.NaN;
      case INFORMED ->
          now instanceof RaceMoment plain ? plain.race().search().informedQueries() : Double.NaN;
    };
  }

  @Override
  public String write(double value) {
    return Notation.number(value);
  }

  @Override
  public String word() {
    return Names.of(this);
  }
}
