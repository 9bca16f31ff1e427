package org.groverscope.io.weights;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** How a number lies among some weights, were it their target. The best fit comes last. */
enum TargetFit {
  BELOW_ALL,
  ABOVE_SUM,
  AMONG_THEM,
  /** Larger than every weight, and within their sum. */
  STANDS_OUT;

  static TargetFit of(Token target, List<Token> weights) {
    DoubleSummaryStatistics sizes = sizes(weights);
    if (target.size() > sizes.getSum()) {
      return ABOVE_SUM;
    }
    if (target.size() > sizes.getMax()) {
      return STANDS_OUT;
    }
    return target.size() >= sizes.getMin() ? AMONG_THEM : BELOW_ALL;
  }

  static DoubleSummaryStatistics sizes(List<Token> weights) {
    return weights.stream().filter(Token::isNumber).mapToDouble(Token::size).summaryStatistics();
  }

  boolean isReachable() {
    return this == AMONG_THEM || this == STANDS_OUT;
  }
}
