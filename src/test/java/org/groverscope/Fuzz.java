package org.groverscope;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.groverscope.support.InvalidInputException;

/** Seeded damage for the readers of users' files. -Dfuzz.rounds=200000 makes a long run. */
public final class Fuzz {
  public static final int ROUNDS = Integer.getInteger("fuzz.rounds", 3000);

  private static final List<String> SCRAPS =
      List.of(
          ",",
          ";",
          ".",
          " ",
          "\t",
          "\n",
          "\r",
          "\"",
          "'",
          "#",
          "//",
          "[",
          "]",
          "{",
          "}",
          ":",
          "|",
          "\\",
          "-",
          "+",
          "e",
          "0",
          "7",
          "000",
          "e999",
          "e-999",
          "e2147483647",
          "99999999999999999999",
          "null",
          "true",
          "NaN",
          "inf",
          "2^",
          "weight",
          "total",
          "kg",
          "−",
          "⁻⁸",
          "٣",
          "€",
          "\u00a0",
          "\uFEFF",
          "\0",
          "\uD83D");

  private Fuzz() {}

  /** The text with a few pieces put in, cut out or repeated. */
  public static String damaged(String text, Random random) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(result.length() + 1);
      int to = Math.min(result.length(), from + random.nextInt(6));
      String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
      switch (random.nextInt(4)) {
        case 0 -> result.insert(from, scrap);
        case 1 -> result.replace(from, to, scrap);
        case 2 -> result.delete(from, to);
        default -> result.insert(from, result.substring(from, to));
      }
    }
    return result.toString();
  }

  /** Hands damaged samples to a reader, which may refuse them but must not fail in another way. */
  public static void run(List<String> samples, Consumer<String> reader) {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damaged(samples.get(random.nextInt(samples.size())), random);
      try {
        reader.accept(text);
        accepted++;
      } catch (InvalidInputException refusal) {
        assertThat(refusal.getMessage())
            .as(text)
            .endsWith(".")
            .doesNotContain("Exception")
            .hasSizeLessThan(600);
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("Failed on: " + text, failure);
      }
    }
    assertThat(accepted).as("damaged texts that were still readable").isBetween(1, ROUNDS - 1);
  }
}
