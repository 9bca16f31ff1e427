package org.groverscope.io.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groverscope.io.weights.Reading.Found;

/** Random lists with no count and no target, as people type and save them. */
class PlainListsTest {
  private static final List<String> SEPARATORS = List.of(" ", "\t", ", ", ",", ";", "; ");

  /** Whatever its numbers, even if the first happens to count the rest. */
  @Property(tries = 400, seed = "1")
  void aLineWithCommasOrInBracketsIsAlwaysAList(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> weights = weights(random, 12);
    for (String text :
        List.of(
            String.join(", ", weights),
            String.join(",", weights),
            "[" + String.join(" ", weights) + "]")) {
      assertThat(Readings.problem(Readings.found(WeightsReader.load(text))))
          .as(text)
          .isEqualTo(String.join(" ", weights));
    }
  }

  @Property(tries = 400, seed = "1")
  void aColumnBelowItsHeaderIsAlwaysAList(@ForAll long seed) {
    List<String> weights = weights(new Random(seed), 12);
    String text = "weight\n" + String.join("\n", weights);
    assertThat(Readings.problem(Readings.found(WeightsReader.load(text))))
        .as(text)
        .isEqualTo(String.join(" ", weights));
  }

  /**
   * Only the shapes that the manual names may cast doubt on a list, and it is then still offered.
   */
  @Property(tries = 2000, seed = "1")
  void aListIsTakenUnlessItHasTheShapeOfAProblem(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> weights = weights(random, random.nextBoolean() ? 100 : 100_000);
    if (random.nextInt(4) == 0) {
      weights.sort(Comparator.comparing(Integer::valueOf));
    }
    int width = List.of(1, 1, 4, 5, 8, weights.size()).get(random.nextInt(6));
    String between = SEPARATORS.get(random.nextInt(SEPARATORS.size()));
    String text =
        IntStream.iterate(0, start -> start < weights.size(), start -> start + width)
            .mapToObj(start -> weights.subList(start, Math.min(start + width, weights.size())))
            .map(line -> String.join(between, line))
            .collect(Collectors.joining("\n"));
    boolean table = width > 1 && weights.size() > width && weights.size() % width == 0;
    boolean loneLast = width > 1 && weights.size() % width == 1;
    boolean groups = text.matches("(?s).*\\d[, ]\\d{3}\\b.*") && between.length() == 1;

    WeightsSource source = WeightsReader.load(text);
    List<Found> readings = Readings.all(source);
    assertThat(
            table || loneLast || groups || hasChanceCount(weights, width)
                ? readings
                : List.of(Readings.found(source)))
        .as(text)
        .map(Readings::problem)
        .contains(String.join(" ", weights));
  }

  /** One of the two numbers at either end counts the rest, their pairs or a line of them. */
  private static boolean hasChanceCount(List<String> weights, int width) {
    int n = weights.size();
    return IntStream.of(0, 1, n - 2, n - 1)
        .map(i -> Integer.parseInt(weights.get(i)))
        .anyMatch(
            count ->
                count == n - 1
                    || count == n - 2
                    || 2 * count == n - 2
                    || (count == width && width < n));
  }

  private static List<String> weights(Random random, int most) {
    return random
        .ints(3 + random.nextInt(12), 1, most)
        .mapToObj(String::valueOf)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
