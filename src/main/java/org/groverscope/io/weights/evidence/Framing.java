package org.groverscope.io.weights.evidence;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.groverscope.io.weights.text.Token;

/** The count and the target that go with a list, and where they stand. */
public record Framing(WeightsLayout layout, Optional<Token> count, Optional<Token> target) {

  /** Whether nothing was taken off the ends of the list. */
  public boolean isPlain() {
    return layout.equals(WeightsLayout.LIST);
  }

  /**
   * How the target lies among the weights. Of several lists the best fit counts, since a capacity
   * says too little to choose between values and weights.
   */
  public Evidence fit(List<NumberList> lists) {
    return target.stream()
        .flatMap(number -> lists.stream().map(list -> fit(number.size(), list)))
        .max(Comparator.comparingInt(Clue::points))
        .map(Evidence.NONE::and)
        .orElse(Evidence.NONE);
  }

  private static Clue fit(double target, NumberList list) {
    DoubleSummaryStatistics weights = Token.sizes(list.tokens());
    if (target >= weights.getSum()) {
      return Clue.ABOVE_SUM;
    }
    if (target > weights.getMax()) {
      return target >= 2 * weights.getMax() ? Clue.FAR_ABOVE : Clue.ABOVE_EACH;
    }
    return target >= weights.getMin() && target > 0 ? Clue.AMONG_WEIGHTS : Clue.BELOW_EACH;
  }
}
