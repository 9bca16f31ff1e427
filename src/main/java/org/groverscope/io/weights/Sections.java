package org.groverscope.io.weights;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists that each follow their name: "weights: 11 7 6" and "values: 30 21 25". */
final class Sections {
  /** As many as a count and a target could be. */
  private static final int MOST_NUMBERS_BEFORE = 4;

  private Sections() {}

  private record Stretch(String name, int onItsLine, List<Token> tokens) {
    long numbers() {
      return tokens.stream().filter(Token::isNumber).count();
    }

    NumberList list() {
      return NumberList.named(name.replaceFirst("[ :=]++$", ""), tokens);
    }
  }

  /** None unless the rows hold several lists, and are no table of labelled items. */
  static List<NumberList> of(List<TokenRow> rows) {
    List<Stretch> sections = new ArrayList<>();
    int before = 0;
    for (TokenRow row : rows) {
      List<Token> tokens = row.filled();
      boolean oneName = tokens.size() == 1 || row.text().endsWith(":");
      if (row.numbers().isEmpty()
          && oneName
          && Vocabulary.namesList(Token.words(row.line(), row.text()))) {
        sections.add(new Stretch(row.text(), 0, new ArrayList<>()));
      } else if (row.first().isWord()
          && (!row.numbers().isEmpty() || Vocabulary.namesList(row.first()))) {
        List<Token> rest = new ArrayList<>(tokens.subList(1, tokens.size()));
        sections.add(new Stretch(row.first().text(), row.numbers().size(), rest));
      } else if (sections.isEmpty()) {
        before += row.numbers().size();
      } else {
        sections.get(sections.size() - 1).tokens().addAll(tokens);
      }
    }
    sections.removeIf(section -> section.numbers() == 0);
    if (sections.size() < 2 || before > MOST_NUMBERS_BEFORE) {
      return List.of();
    }
    return sections.stream().allMatch(section -> section.numbers() == 1)
        ? fields(sections)
        : lists(sections);
  }

  private static List<NumberList> lists(List<Stretch> sections) {
    boolean weightsNamed =
        sections.stream()
            .anyMatch(
                section ->
                    Vocabulary.namesWeights(section.name())
                        && section.numbers() > 1
                        && (section.name().matches(".*[:=]")
                            || section.onItsLine() == 0
                            || section.onItsLine() > Math.max(2, sections.size() - 1)));
    boolean belowNames = sections.stream().allMatch(section -> section.onItsLine() == 0);
    boolean distinct = sections.stream().map(Stretch::name).distinct().count() == sections.size();
    List<NumberList> lists =
        sections.stream().filter(section -> section.numbers() > 1).map(Stretch::list).toList();
    return (weightsNamed || belowNames) && distinct && lists.size() > 1 ? lists : List.of();
  }

  /** Items that each take several lines: "weight: 11", "value: 30", "weight: 7", "value: 21". */
  private static List<NumberList> fields(List<Stretch> sections) {
    Map<String, Stretch> merged = new LinkedHashMap<>();
    for (Stretch section : sections) {
      merged
          .computeIfAbsent(section.name(), name -> new Stretch(name, 1, new ArrayList<>()))
          .tokens()
          .addAll(section.tokens().stream().filter(Token::isNumber).toList());
    }
    List<NumberList> repeated =
        merged.values().stream().filter(field -> field.numbers() > 1).map(Stretch::list).toList();
    boolean known =
        repeated.stream()
            .anyMatch(list -> Vocabulary.ofList(list.heading()) != Vocabulary.ListKind.UNKNOWN);
    return repeated.size() > 1 && known ? repeated : List.of();
  }
}
