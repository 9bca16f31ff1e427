package org.groverscope.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.groverscope.problem.Problem;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** The least power of ten that makes typed weights and their target whole. */
public record DecimalScale(int decimals) {
  public static final DecimalScale WHOLE = new DecimalScale(0);

  private static final int LONG_DIGITS = 19;

  static DecimalScale of(List<BigDecimal> weights, Optional<BigDecimal> target) {
    return new DecimalScale(
        Stream.concat(weights.stream(), target.stream())
            .mapToInt(value -> value.stripTrailingZeros().scale())
            .reduce(0, Math::max));
  }

  /** A whole number of the problem in the user's units again. */
  public BigDecimal typed(long whole) {
    BigDecimal value = BigDecimal.valueOf(whole, decimals).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  /**
   * A target as a whole number of the problem.
   *
   * @throws InvalidInputException if it is negative, too large, or has too many decimals
   */
  public OptionalLong whole(Optional<BigDecimal> target) {
    return target.isEmpty() ? OptionalLong.empty() : OptionalLong.of(whole(target.get(), "target"));
  }

  long whole(BigDecimal value, String name) {
    String quoted = Numbers.quote(value.toString());
    if (value.signum() < 0) {
      throw new InvalidInputException(
          "The %s %s is negative: leave out the sign.".formatted(name, quoted));
    }
    if (value.signum() == 0) {
      return 0;
    }
    // The digits are counted first, so that 1e999999999 is never written out.
    if ((long) value.precision() - value.scale() + decimals > LONG_DIGITS
        || value.movePointRight(decimals).compareTo(BigDecimal.valueOf(Problem.TOTAL_LIMIT)) >= 0) {
      throw new InvalidInputException(
          "The %s %s has too many digits%s: the limit is 2⁶², about 18 digits. Round the values."
              .formatted(
                  name, quoted, decimals > 0 ? " when written to " + decimals + " decimals" : ""));
    }
    if (value.stripTrailingZeros().scale() > decimals) {
      throw new InvalidInputException(
          "The %s %s is not whole, and random weights are. Give a whole number."
              .formatted(name, quoted));
    }
    return value.movePointRight(decimals).longValueExact();
  }
}
