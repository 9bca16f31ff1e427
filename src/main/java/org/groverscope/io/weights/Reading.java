package org.groverscope.io.weights;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** What a text of weights turned out to hold. */
public sealed interface Reading {
  /**
   * The weights, exact and positive, in their order in the text.
   *
   * @param notices what was left out or assumed, for the user to see
   */
  record Found(List<BigDecimal> weights, List<String> notices) implements Reading {
    private static final int PREVIEWED = 8;

    public Found {
      weights = List.copyOf(weights);
      notices = List.copyOf(notices);
    }

    /** The count and the first few, on one line: "3 weights: 19, 17, 13". */
    public String preview() {
      return weights.stream()
          .limit(PREVIEWED)
          .map(BigDecimal::toPlainString)
          .collect(
              Collectors.joining(
                  ", ",
                  weights.size() + (weights.size() == 1 ? " weight: " : " weights: "),
                  weights.size() > PREVIEWED ? ", …" : ""));
    }
  }

  /** The text can be read in two ways or more, and the user must choose. */
  record Ambiguous(String reason, List<Choice> choices) implements Reading {
    public Ambiguous {
      choices = List.copyOf(choices);
    }
  }

  /** One way to read an ambiguous text. Reading again with its options gives a {@link Found}. */
  record Choice(String label, String preview, ReadOptions options) {}
}
