package org.groverscope.io.weights.lines;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.io.weights.text.Vocabulary.ListKind;

/** Several lists, each after its name: "weights: 11 7 6" and "values: 30 21 25". */
final class Sections {
  /** As many as a count and a target could be. */
  private static final int MOST_NUMBERS_BEFORE = 4;

  /** A name, and the rows up to the next. The first is the rest of the name's own line. */
  private record Stretch(String name, List<List<Token>> rows) {
    int onItsLine() {
      return (int) rows.get(0).stream().filter(Token::isNumber).count();
    }

    long numbers() {
      return rows.stream().flatMap(List::stream).filter(Token::isNumber).count();
    }

    /** Whether each row starts with its number, as modelling languages write them. */
    boolean isIndexed() {
      List<List<Token>> filled = rows.stream().filter(row -> !row.isEmpty()).toList();
      return filled.size() > 2
          && IntStream.range(0, filled.size())
              .allMatch(i -> filled.get(i).size() > 1 && filled.get(i).get(0).is(i + 1));
    }

    boolean isTable() {
      return isIndexed() && rows.stream().anyMatch(row -> row.size() > 2);
    }

    List<Token> tokens() {
      int index = isIndexed() ? 1 : 0;
      return rows.stream().flatMap(row -> row.stream().skip(index)).toList();
    }

    NumberList list() {
      String bare = name.replaceFirst("[ :=]++$", "");
      return NumberList.named(bare, tokens()).called(bare).with(Clue.OWN_NAME, true);
    }
  }

  private Sections() {}

  static List<NumberList> listsIn(TokenTable table) {
    List<Stretch> stretches =
        stretches(table.rows().subList(0, table.rows().size() - table.foot().size()));
    boolean single = stretches.stream().allMatch(stretch -> stretch.numbers() == 1);
    List<Stretch> lists =
        (single ? merged(stretches) : stretches)
            .stream().filter(stretch -> stretch.numbers() > 1).toList();
    boolean meant = single ? hasKnownName(lists) : areListsAndNoItems(stretches);
    return lists.size() > 1 && meant ? lists.stream().map(Stretch::list).toList() : List.of();
  }

  private static List<Stretch> stretches(List<TokenRow> rows) {
    List<Stretch> stretches = new ArrayList<>();
    int before = 0;
    for (TokenRow row : rows) {
      List<Token> tokens = row.filled();
      if (isOneName(row)) {
        stretches.add(new Stretch(row.text(), new ArrayList<>(List.of(List.of()))));
      } else if (row.first().isWord()
          && (!row.numbers().isEmpty() || Vocabulary.namesList(row.first()))) {
        List<Token> rest = tokens.subList(1, tokens.size());
        stretches.add(new Stretch(row.first().text(), new ArrayList<>(List.of(rest))));
      } else if (stretches.isEmpty()) {
        before += row.numbers().size();
      } else {
        stretches.get(stretches.size() - 1).rows().add(tokens);
      }
    }
    stretches.removeIf(stretch -> stretch.numbers() == 0);
    return before > MOST_NUMBERS_BEFORE ? List.of() : stretches;
  }

  private static boolean isOneName(TokenRow row) {
    return row.numbers().isEmpty()
        && (row.filled().size() == 1 || row.text().matches(".*[:=]"))
        && Vocabulary.namesList(Token.words(row.line(), row.text()));
  }

  /** Items that each take several lines: "weight: 11", "value: 30", "weight: 7", "value: 21". */
  private static List<Stretch> merged(List<Stretch> fields) {
    Map<String, Stretch> byName = new LinkedHashMap<>();
    for (Stretch field : fields) {
      byName
          .computeIfAbsent(field.name(), name -> new Stretch(name, new ArrayList<>()))
          .rows()
          .add(field.tokens().stream().filter(Token::isNumber).toList());
    }
    return List.copyOf(byName.values());
  }

  private static boolean hasKnownName(List<Stretch> lists) {
    return lists.stream().anyMatch(list -> Vocabulary.ofList(list.name()) != ListKind.UNKNOWN);
  }

  /** "paper weight, 30, 11" above "book, 21, 7" is a table of items, and no list of weights. */
  private static boolean areListsAndNoItems(List<Stretch> stretches) {
    int longerThanItem = Math.max(3, stretches.size());
    boolean weightsNamed =
        stretches.stream()
            .filter(each -> Vocabulary.namesWeights(each.name()) && each.numbers() > 1)
            .anyMatch(
                each ->
                    each.name().matches(".*[:=]")
                        || each.onItsLine() == 0
                        || each.onItsLine() >= longerThanItem);
    boolean belowNames = stretches.stream().allMatch(each -> each.onItsLine() == 0);
    return (weightsNamed || belowNames)
        && stretches.stream().noneMatch(Stretch::isTable)
        && stretches.stream().map(Stretch::name).distinct().count() == stretches.size();
  }
}
