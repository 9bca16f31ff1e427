package org.groverscope.io.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groverscope.io.weights.Reading.Found;
import org.groverscope.io.weights.evidence.ReadOptions;

/** Random problems, written as collections write them. */
class PublishedProblemsTest {
  /** N is the count, C the capacity, W and V the lists, and R rows of a value and a weight. */
  private static final List<String> FORMS =
      List.of(
          "N\nW",
          "N C\nW",
          "N\nC\nW",
          "C\nN\nW",
          "C N\nW",
          "N\nW\nC",
          "n = N\ncapacity: C\nW",
          "W\ntarget C",
          "# C is the target\nN C\nW",
          "N C\nR",
          "N\nR\nC",
          "N\nC\n\nR",
          "Problem 7\nN C\nvalue weight\nR",
          "capacity = C\nvalues:\nV\nweights:\nW",
          "{\"capacity\": C, \"values\": [V], \"weights\": [W]}",
          "n = N;\nprofit = [V];\nweight = [W];\ncapacity = C;");

  private static final List<String> SEPARATORS = List.of(" ", "\t", "\n", ", ", ",", ";");

  /** The right reading is taken, or is among those to choose from; and no number goes missing. */
  @Property(tries = 600, seed = "1")
  void aProblemIsNeverMisread(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 4 + random.nextInt(12);
    int most = (int) Math.pow(10, 1 + random.nextInt(4));
    List<Integer> weights = random.ints(count, 1, most).boxed().toList();
    List<Integer> values = random.ints(count, 2, most).boxed().toList();
    int total = weights.stream().mapToInt(weight -> weight).sum();
    int least = Collections.max(weights) + 1;
    int capacity = least + random.nextInt(total - least);
    String form = FORMS.get(random.nextInt(FORMS.size()));
    String between = SEPARATORS.get(random.nextInt(SEPARATORS.size()));
    String beside = between.equals("\n") ? " " : between;
    String rows =
        IntStream.range(0, count)
            .mapToObj(i -> values.get(i) + beside + weights.get(i))
            .collect(Collectors.joining("\n"));
    String text =
        form.replace("value weight", "value" + beside + "weight")
            .replace("N", "" + count)
            .replace("C", "" + capacity)
            .replace("W", joined(weights, between))
            .replace("V", joined(values, between))
            .replace("R", rows);
    String right = joined(weights, " ") + (form.contains("C") ? " / " + capacity : "");

    WeightsSource source = WeightsReader.load(text);
    List<Found> readings = Readings.all(source);
    boolean asked = source.read(ReadOptions.DETECT) instanceof Reading.Ambiguous;
    assertThat(asked ? readings : readings.subList(0, 1))
        .as(text)
        .map(Readings::problem)
        .contains(right);
    readings.forEach(found -> Readings.assertAccountsFor(text, found));
  }

  private static String joined(List<Integer> numbers, String between) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(between));
  }
}
