package org.groverscope.io.weights.brackets;

import java.util.ArrayList;
import java.util.List;
import org.groverscope.io.weights.brackets.Brackets.Bracketed;
import org.groverscope.io.weights.brackets.Brackets.Expression;
import org.groverscope.io.weights.brackets.Brackets.Leaf;
import org.groverscope.io.weights.text.Statement;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.io.weights.text.Vocabulary.ListKind;
import org.groverscope.io.weights.text.Vocabulary.NumberKind;

/**
 * Tells what a group in brackets is: a list, one number, some settings, or weights by their names.
 */
final class GroupKinds {
  private GroupKinds() {}

  /** The named numbers of a group, and of the groups in it that hold nothing else. */
  static List<Statement> statements(Bracketed group) {
    List<Statement> stated = new ArrayList<>();
    for (Expression value : group.values()) {
      if (value instanceof Leaf leaf && !leaf.name().isEmpty()) {
        // A target that is no number must be refused, unless it says that there is none.
        boolean spoilt =
            Vocabulary.ofNumber(leaf.name()) == NumberKind.TARGET
                && !leaf.token().text().matches("(?i)(?!nan$|inf)[\\p{L}_ ]*+");
        if (leaf.token().isNumber() || spoilt) {
          stated.add(Statement.of(leaf.name(), leaf.token()));
        }
      } else if (value instanceof Bracketed inner && isScalar(inner)) {
        inner.numbers().forEach(number -> stated.add(Statement.of(inner.name(), number)));
      } else if (value instanceof Bracketed inner
          && isSettings(inner)
          && Vocabulary.ofList(inner.name()) != ListKind.ASIDE) {
        stated.addAll(statements(inner));
      }
    }
    return stated;
  }

  static List<Token> bareNumbers(Bracketed group) {
    return group.leaves().stream()
        .filter(leaf -> leaf.name().isEmpty())
        .flatMap(Leaf::numbers)
        .toList();
  }

  /** [11, 7, 6]. */
  static boolean isFlat(Bracketed group) {
    return group.groups().isEmpty()
        && group.leaves().stream().allMatch(leaf -> leaf.name().isEmpty());
  }

  /** "capacities = [850]". */
  static boolean isScalar(Bracketed group) {
    return Vocabulary.ofNumber(group.name()) == NumberKind.TARGET && group.groups().isEmpty();
  }

  /** "knapsack": {"capacity": 18}. */
  static boolean isSettings(Bracketed group) {
    return group.groups().isEmpty()
        && group.leaves().stream().noneMatch(leaf -> leaf.name().isEmpty())
        && !isMap(group, group.name());
  }

  /** {"anvil": 19, "bell": 17}. */
  static boolean isMap(Bracketed group, String name) {
    long items =
        group.leaves().stream()
            .filter(
                leaf ->
                    leaf.token().isNumber()
                        && !leaf.name().isEmpty()
                        && Vocabulary.ofNumber(leaf.name()) == NumberKind.UNKNOWN)
            .count();
    return group.groups().isEmpty()
        && !RecordLists.isItem(group)
        && items > (name.isEmpty() || Vocabulary.namesWeights(name) ? 0 : 1)
        && Vocabulary.ofList(name) != ListKind.ASIDE;
  }

  static boolean isSure(String name) {
    return name.length() > 1 && Vocabulary.ofNumber(name).isSure();
  }

  /** Outside all brackets, "values: 30 21 25" is a list too. */
  static Bracketed withBareLists(Bracketed root) {
    List<Expression> values = new ArrayList<>();
    List<Expression> run = new ArrayList<>();
    for (Expression value : root.values()) {
      Expression last = values.isEmpty() ? root : values.get(values.size() - 1);
      boolean goesOn =
          value instanceof Leaf leaf
              && leaf.name().isEmpty()
              && leaf.token().isNumber()
              && !run.isEmpty()
              && Vocabulary.ofList(last.name()) != ListKind.UNKNOWN
              && last.numbers().anyMatch(number -> number.line() == leaf.token().line());
      if (goesOn) {
        run.add(value);
        values.set(values.size() - 1, new Bracketed(last.name(), run));
      } else {
        values.add(value);
        run = new ArrayList<>();
        if (value instanceof Leaf leaf) {
          run.add(new Leaf("", leaf.token()));
        }
      }
    }
    return new Bracketed("", values);
  }
}
