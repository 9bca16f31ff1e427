package org.groverscope.io.weights.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;

/**
 * What the unlabelled numbers before and after the weights are. Its name lists them in their order,
 * as in {@code count-target-weights}, and is {@code list} where there are none.
 */
public record WeightsLayout(List<Slot> before, List<Slot> after) {
  public static final WeightsLayout LIST = new WeightsLayout(List.of(), List.of());

  private static final String WEIGHTS = "weights";
  private static final Pattern NAME =
      Pattern.compile("(?:(?:count|target|skip)-){0,8}weights(?:-(?:count|target|skip)){0,8}");

  /** What one number is. */
  public enum Slot {
    COUNT("the count"),
    TARGET("the target"),
    SKIP("another number");

    private final String words;

    Slot(String words) {
      this.words = words;
    }
  }

  public WeightsLayout {
    before = List.copyOf(before);
    after = List.copyOf(after);
  }

  /**
   * The layout of a name.
   *
   * @throws InvalidInputException if there is none, with how names are made
   */
  public static WeightsLayout parse(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT).replace("capacity", "target");
    if (plain.equals(LIST.name())) {
      return LIST;
    }
    List<String> words = List.of(plain.split("-", -1));
    if (!NAME.matcher(plain).matches()
        || Stream.of("count", "target").anyMatch(word -> Collections.frequency(words, word) > 1)) {
      throw new InvalidInputException(
          "There is no layout %s. Give list, or the file's parts in their order: count-weights, count-target-weights, target-count-weights, count-weights-target, target-weights, weights-target, or another such, with skip for a number to leave out."
              .formatted(Numbers.quote(name)));
    }
    List<Slot> slots =
        words.stream()
            .filter(word -> !word.equals(WEIGHTS))
            .map(word -> Names.parse(Slot.class, word, "part"))
            .toList();
    return of(slots, words.indexOf(WEIGHTS));
  }

  /** Every layout with a count or a target among so many numbers before and after the weights. */
  public static List<WeightsLayout> around(int before, int after) {
    int size = before + after;
    List<WeightsLayout> layouts = new ArrayList<>();
    for (int count = -1; count < size; count++) {
      for (int target = -1; target < size; target++) {
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < size; i++) {
          slots.add(i == count ? Slot.COUNT : i == target ? Slot.TARGET : Slot.SKIP);
        }
        if (count != target) {
          layouts.add(of(slots, before));
        }
      }
    }
    return layouts;
  }

  public String name() {
    List<String> words = new ArrayList<>(slots().stream().map(Names::of).toList());
    words.add(before.size(), WEIGHTS);
    return equals(LIST) ? "list" : String.join("-", words);
  }

  /** Where the weights are: "after the count and the target". */
  public String describe() {
    return Stream.of(spelt("after ", before), spelt("before ", after))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  public boolean has(Slot slot) {
    return before.contains(slot) || after.contains(slot);
  }

  public List<Slot> slots() {
    return Stream.concat(before.stream(), after.stream()).toList();
  }

  private static WeightsLayout of(List<Slot> slots, int before) {
    return new WeightsLayout(slots.subList(0, before), slots.subList(before, slots.size()));
  }

  private static String spelt(String where, List<Slot> slots) {
    return slots.isEmpty()
        ? ""
        : where + slots.stream().map(slot -> slot.words).collect(Collectors.joining(" and "));
  }
}
