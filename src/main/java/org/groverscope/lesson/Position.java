package org.groverscope.lesson;

import java.util.stream.Stream;
import org.groverscope.scenario.Run;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;

/**
 * A place in a run: {@code start}, {@code best}, {@code peak}, {@code end}, or a step such as 2.5.
 */
public sealed interface Position {
  Position START = new AtStep(0);

  int halfSteps(Run run);

  static Position parse(String text) {
    if (text.matches("\\d{1,7}(\\.[05])?")) {
      return new AtStep((int) (2 * Double.parseDouble(text)));
    }
    return Stream.of(Named.values())
        .filter(named -> Names.of(named).equals(text))
        .<Position>map(named -> named)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "There is no position %s: give start, best, peak, firstpeak, end, or a step such as 3 or 2.5."
                        .formatted(Numbers.quote(text))));
  }

  /** A fixed place; past the end of a run, it is the end. */
  record AtStep(int halfSteps) implements Position {
    @Override
    public int halfSteps(Run run) {
      return Math.min(halfSteps, run.lastPosition());
    }
  }

  /** The places that depend on the run. */
  enum Named implements Position {
    START,
    BEST,
    PEAK,
    FIRSTPEAK,
    END;

    @Override
    public int halfSteps(Run run) {
      return switch (this) {
        case START -> 0;
        case BEST -> 2 * run.bestStep();
        case PEAK -> 2 * run.trajectory().peak();
        case FIRSTPEAK -> 2 * run.firstPeak();
        case END -> run.lastPosition();
      };
    }
  }
}
