package org.groverscope.io.weights.brackets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groverscope.io.weights.brackets.Brackets.Bracketed;
import org.groverscope.io.weights.brackets.Brackets.Leaf;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.lines.Columns;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.io.weights.text.Vocabulary.ListKind;
import org.groverscope.support.Numbers;

/** The columns of a group of items: [{"weight": 11, "value": 30}, …] or [(30, 11), …]. */
final class RecordLists {
  /** An item has few fields, and a problem few lists. */
  private static final int FEW = 4;

  private static final int MOST_FIELDS = 64;

  private RecordLists() {}

  /** None unless the group is made of like items. */
  static List<NumberList> of(Bracketed group, String path) {
    List<Bracketed> items = group.groups();
    if (items.size()
            < (items.stream().allMatch(item -> item.name().isEmpty() && isItem(item)) ? 1 : 2)
        || group.leaves().stream().anyMatch(leaf -> leaf.token().isNumber())) {
      return List.of();
    }
    boolean labelled =
        items.stream().allMatch(item -> Vocabulary.ofList(item.name()) == ListKind.UNKNOWN);
    if (labelled
        && items.stream().allMatch(RecordLists::hasFields)
        && (items.get(0).name().isEmpty() || shareFields(items))) {
      return byField(items, path);
    }
    boolean flat = items.stream().allMatch(GroupKinds::isFlat);
    boolean bare = items.stream().allMatch(item -> item.name().isEmpty());
    boolean pairs =
        labelled
            && items.size() > 2
            && items.stream().allMatch(item -> item.numbers().count() == 2);
    return flat && (bare || pairs) ? byPlace(items, path) : List.of();
  }

  /** A list that answers to its path, "problem.weights", and to the last name in that. */
  static NumberList named(String path, List<Token> tokens) {
    return NumberList.named(path, tokens).withKeys(2, path.substring(path.lastIndexOf('.') + 1));
  }

  /** The name in a path that says what the list holds. All that is within a solution is aside. */
  static String tellingName(String path) {
    return Stream.of(path.split("\\.", -1))
        .filter(name -> Vocabulary.ofList(name) != ListKind.UNKNOWN)
        .reduce(
            (outer, inner) ->
                Vocabulary.ofList(outer) == ListKind.ASIDE || inner.equals("values")
                    ? outer
                    : inner)
        .orElse(path);
  }

  /** Whether it has a field such as "weight". A lone W may be a capacity. */
  static boolean isItem(Bracketed group) {
    return group.leaves().stream().anyMatch(leaf -> leaf.name().matches("(?i)weight|mass|wt"));
  }

  /** A problem of its own, with a list in it, is no item. */
  private static boolean hasFields(Bracketed item) {
    return item.leaves().stream()
            .anyMatch(leaf -> leaf.token().isNumber() && !leaf.name().isEmpty())
        && (item.groups().isEmpty()
            || (isItem(item)
                && item.groups().stream().noneMatch(list -> Vocabulary.namesWeights(list.name()))));
  }

  private static boolean shareFields(List<Bracketed> items) {
    return items.stream()
                .map(item -> item.leaves().stream().map(Leaf::name).toList())
                .distinct()
                .count()
            == 1
        && items.get(0).leaves().stream().noneMatch(leaf -> Token.of(0, leaf.name()).isNumber());
  }

  private static List<NumberList> byField(List<Bracketed> items, String path) {
    boolean aside = Vocabulary.ofList(path) == ListKind.ASIDE;
    return items.stream()
        .flatMap(item -> item.leaves().stream())
        .filter(leaf -> leaf.token().isNumber())
        .map(Leaf::name)
        .distinct()
        .limit(MOST_FIELDS)
        .map(field -> field(items, path, field).called(aside ? path : field))
        .toList();
  }

  private static NumberList field(List<Bracketed> items, String path, String field) {
    Function<Bracketed, Stream<Token>> in =
        item -> item.leaves().stream().filter(leaf -> leaf.name().equals(field)).map(Leaf::token);
    Optional<String> missing =
        items.stream()
            .filter(item -> in.apply(item).findAny().isEmpty())
            .flatMap(Bracketed::numbers)
            .findFirst()
            .map(
                number ->
                    "Line %s: an item has no %s: add it, or remove the item."
                        .formatted(number.line(), Numbers.quote(field)));
    return named(path.isEmpty() ? field : path + "." + field, items.stream().flatMap(in).toList())
        .spoiltBy(missing);
  }

  private static List<NumberList> byPlace(List<Bracketed> items, String path) {
    List<TokenRow> rows =
        items.stream()
            .map(item -> item.leaves().stream().map(Leaf::token).toList())
            .map(tokens -> new TokenRow(tokens.get(0).line(), tokens))
            .toList();
    int width = rows.get(0).width();
    boolean regular = rows.stream().allMatch(row -> row.width() == width);
    List<NumberList> lists = new ArrayList<>();
    if (!regular || rows.size() < Math.min(FEW, width + 1)) {
      for (int i = 0; i < rows.size(); i++) {
        lists.add(NumberList.of("list " + (i + 1), rows.get(i).tokens(), "list" + (i + 1)));
      }
      lists.removeIf(list -> list.tokens().stream().anyMatch(Token::isWord));
    }
    if (regular) {
      lists.addAll(Columns.ofTuples(rows));
    }
    boolean labelled = rows.stream().allMatch(TokenRow::hasWords);
    List<Token> all =
        TokenRow.filled(rows).stream().filter(token -> token.isNumber() || !labelled).toList();
    lists.add(NumberList.all(all).with(Clue.ACROSS_TABLE, !lists.isEmpty()));
    return lists.stream().map(list -> within(path, list)).toList();
  }

  private static NumberList within(String path, NumberList list) {
    String name = list.isAll() ? "all numbers" : list.excerpt().name();
    return path.isEmpty()
        ? list
        : list.renamed(name + " of " + Numbers.quote(path)).called(tellingName(path));
  }
}
