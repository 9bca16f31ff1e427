package org.groverscope.figure.paper;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.groverscope.figure.paper.PaperFigure.Fact;
import org.groverscope.support.Notation;

/** Phrases that captions and lists of parameters share. */
final class Words {
  private Words() {}

  /** "4, 6, 8". */
  static String list(List<? extends Number> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  /** "4 to 18". */
  static String span(List<Integer> values) {
    return values.get(0) + " to " + values.get(values.size() - 1);
  }

  /** "100 instead of 1000 instances for each point". */
  static String fewer(ToIntFunction<Quality> instances) {
    return instead(instances) + " instances for each point";
  }

  /** "100 instead of 1000". */
  static String instead(ToIntFunction<Quality> count) {
    return Notation.count(count.applyAsInt(Quality.QUICK))
        + " instead of "
        + Notation.count(count.applyAsInt(Quality.FULL));
  }

  /** The usual ensemble, as a parameter. */
  static Fact ensemble(int count) {
    return new Fact("Each point", instances(count) + " with a solution");
  }

  /** "1000 instances". */
  static String instances(int count) {
    return Notation.count(count) + " instances";
  }
}
