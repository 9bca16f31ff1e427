package org.groverscope.io.weights;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.text.Token;

/** What a text of weights turned out to hold. */
public sealed interface Reading {
  /**
   * The weights, exact and positive, in their order in the text.
   *
   * @param notices what was counted, left out or assumed, for the user to see
   * @param account each piece of the text that holds a number, whether it was used or left out
   * @param others readings that the text allows, and that less speaks for
   */
  record Found(
      List<BigDecimal> weights,
      Optional<BigDecimal> target,
      List<String> notices,
      List<Token> account,
      List<Offer> others)
      implements Reading {
    private static final int PREVIEWED = 8;

    public Found {
      weights = List.copyOf(weights);
      notices = List.copyOf(notices);
      account = List.copyOf(account);
      others = List.copyOf(others);
    }

    /** On one line: "3 weights: 19, 17, 13, and the target 30". */
    public String preview() {
      return weights.stream()
              .limit(PREVIEWED)
              .map(BigDecimal::toPlainString)
              .collect(
                  Collectors.joining(
                      ", ", counted() + ": ", weights.size() > PREVIEWED ? ", …" : ""))
          + target.map(value -> ", and the target " + value.toPlainString()).orElse("");
    }

    /** "3 weights and the target 30". */
    public String summary() {
      return counted() + target.map(value -> " and the target " + value.toPlainString()).orElse("");
    }

    private String counted() {
      return weights.size() + (weights.size() == 1 ? " weight" : " weights");
    }
  }

  /** The user must choose among readings, or confirm one that the text itself speaks against. */
  record Ambiguous(String reason, List<Offer> choices) implements Reading {
    public Ambiguous {
      choices = List.copyOf(choices);
    }
  }

  /** One way to read a text. Reading again with its options gives a {@link Found}. */
  record Offer(String label, String preview, ReadOptions options) {
    Offer labelled(String other) {
      return new Offer(other, preview, options);
    }
  }
}
