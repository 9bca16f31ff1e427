package org.groverscope.io.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groverscope.io.weights.Brackets.Bracketed;
import org.groverscope.io.weights.Brackets.Leaf;
import org.groverscope.io.weights.Vocabulary.ListKind;
import org.groverscope.support.Numbers;

/** The columns of a group of items: [{"weight": 11, "value": 30}, …] or [(30, 11), …]. */
final class RecordLists {
  /** An item has few fields, and a problem few lists. */
  private static final int FEW = 4;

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
    boolean flat =
        items.stream()
            .allMatch(
                item ->
                    item.groups().isEmpty()
                        && item.leaves().stream().allMatch(leaf -> leaf.name().isEmpty()));
    boolean bare = items.stream().allMatch(item -> item.name().isEmpty());
    boolean pairs =
        labelled
            && items.size() > 2
            && items.stream().allMatch(item -> item.numbers().count() == 2);
    return flat && (bare || pairs) ? byPlace(items, path) : List.of();
  }

  /** A list by its path, "problem.weights", whose last known name says what it holds. */
  static NumberList named(String path, List<Token> tokens) {
    List<String> names = List.of(path.split("\\.", -1));
    String heading =
        names.stream()
            .filter(name -> Vocabulary.ofList(name) != ListKind.UNKNOWN)
            .reduce(
                (outer, inner) ->
                    Vocabulary.ofList(outer) == ListKind.ASIDE || inner.equals("values")
                        ? outer
                        : inner)
            .orElse(path);
    return NumberList.named(path, tokens).headed(heading).alsoCalled(names.get(names.size() - 1));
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
    List<String> fields =
        items.stream()
            .flatMap(item -> item.leaves().stream())
            .filter(leaf -> leaf.token().isNumber())
            .map(Leaf::name)
            .distinct()
            .limit(Columns.WIDEST)
            .toList();
    List<NumberList> lists = new ArrayList<>();
    for (String field : fields) {
      List<Token> tokens = new ArrayList<>();
      Optional<String> fault = Optional.empty();
      for (Bracketed item : items) {
        int before = tokens.size();
        item.leaves().stream()
            .filter(leaf -> leaf.name().equals(field))
            .map(Leaf::token)
            .forEach(tokens::add);
        if (tokens.size() == before && fault.isEmpty()) {
          int line = item.numbers().findFirst().orElseThrow().line();
          fault =
              Optional.of(
                  "Line %s: an item has no %s: add it, or remove the item."
                      .formatted(line, Numbers.quote(field)));
        }
      }
      boolean aside = Vocabulary.ofList(path) == ListKind.ASIDE;
      NumberList list =
          named(path.isEmpty() ? field : path + "." + field, tokens).headed(aside ? path : field);
      lists.add(fault.map(list::spoilt).orElse(list));
    }
    return lists;
  }

  private static List<NumberList> byPlace(List<Bracketed> items, String path) {
    List<TokenRow> rows =
        items.stream()
            .map(item -> item.leaves().stream().map(Leaf::token).toList())
            .map(tokens -> new TokenRow(tokens.get(0).line(), tokens))
            .toList();
    Columns columns = new Columns(new TokenRow(0, List.of()), rows);
    NumberList all = NumberList.all(columns.withoutLabels());
    boolean regular = rows.stream().map(TokenRow::width).distinct().count() == 1;
    List<NumberList> lists = new ArrayList<>();
    if (!regular || rows.size() < Math.min(FEW, columns.width() + 1)) {
      for (int i = 0; i < rows.size(); i++) {
        lists.add(NumberList.of("list " + (i + 1), "", rows.get(i).tokens(), "list" + (i + 1)));
      }
      lists.removeIf(list -> list.tokens().stream().anyMatch(Token::isWord));
    }
    if (regular && columns.width() > 1 && (columns.width() <= FEW || lists.isEmpty())) {
      lists.addAll(columns.likely(true));
    }
    if (lists.size() != 1 || columns.width() == 1) {
      lists.add(all);
    }
    return (columns.width() == 1 ? List.of(all) : lists)
        .stream().map(list -> within(path, list)).toList();
  }

  private static NumberList within(String path, NumberList list) {
    if (path.isEmpty()) {
      return list;
    }
    String name =
        (list.isAll() ? "all numbers" : list.excerpt().name()) + " of " + Numbers.quote(path);
    return new NumberList(
        new Excerpt(name, list.tokens()),
        named(path, List.of()).heading(),
        list.keys(),
        list.notices(),
        list.fault());
  }
}
