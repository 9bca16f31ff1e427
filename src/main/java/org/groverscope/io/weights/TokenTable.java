package org.groverscope.io.weights;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.support.Numbers;

/** Rows of tokens, seen as a list, a table or several named lists: finds the lists in them. */
final class TokenTable {
  /** Up to so many long rows may each be a list, as values above weights are. */
  private static final int MOST_ROWS_AS_LISTS = 3;

  private final List<TokenRow> headings;
  private final List<TokenRow> body;
  private final List<TokenRow> foot;
  private final List<NumberList> sections;
  private final Columns columns;
  private final boolean ragged;
  private final boolean list;
  private final NumberList all;
  private final List<NumberList> rows;
  private final Map<Boolean, List<NumberList>> likely = new HashMap<>();

  TokenTable(List<TokenRow> given) {
    int end = given.size() - Headings.below(given);
    foot = given.subList(end, given.size());
    sections = Sections.of(given);
    int start = sections.isEmpty() ? Headings.above(given.subList(0, end)) : 0;
    headings = given.subList(0, start);
    body = given.subList(start, end);
    TokenRow header = Headings.header(headings);
    columns = new Columns(header, body);
    ragged = body.stream().map(TokenRow::numberColumns).distinct().count() > 1;
    list = sections.isEmpty() && looksLikeList();
    List<Token> tokens =
        new ArrayList<>(list ? afterName(TokenRow.filled(body)) : columns.withoutLabels());
    columns.statements().forEach(said -> tokens.remove(said.value()));
    NumberList every = NumberList.all(tokens);
    all = columns.width() == 1 ? every.alsoCalled("1", header.text()) : every;
    rows =
        body.size() > 1 && body.size() <= Columns.WIDEST
            ? body.stream().map(TokenTable::row).toList()
            : List.of();
  }

  List<TokenRow> headings() {
    return headings;
  }

  List<TokenRow> body() {
    return body;
  }

  Columns columns() {
    return columns;
  }

  NumberList all() {
    return all;
  }

  /** Whether the rows have their numbers in different places. */
  boolean isRagged() {
    return ragged;
  }

  /** Whether its shape says that all the numbers are of one kind. */
  boolean isList() {
    return list;
  }

  /** Whether no line has one number where others have several, but for the last. */
  boolean isTidy() {
    return !list
        || columns.width() == 1
        || body.stream()
            .limit(Math.max(0, body.size() - 1))
            .noneMatch(row -> row.filled().size() == 1);
  }

  /** Every list that the user may name. */
  List<NumberList> lists() {
    return sections.isEmpty()
        ? Stream.of(
                columns.width() > 1 ? columns.lists() : List.<NumberList>of(), rows, List.of(all))
            .flatMap(List::stream)
            .toList()
        : sections;
  }

  /** Names for the parts that may be left out. */
  List<Excerpt> excerpts() {
    return Stream.concat(
            lists().stream().filter(each -> !each.isAll()).map(NumberList::excerpt),
            foot.stream().map(row -> Excerpt.quoted(row.filled())))
        .toList();
  }

  /**
   * The lists that could be the weights.
   *
   * @param pairs whether a target makes this a knapsack problem, with values beside the weights
   */
  List<NumberList> likely(boolean pairs) {
    return likely.computeIfAbsent(pairs, this::findLikely);
  }

  private List<NumberList> findLikely(boolean pairs) {
    if (!sections.isEmpty()) {
      return Vocabulary.likeliest(sections);
    }
    List<NumberList> lists = new ArrayList<>(list ? List.of() : columns.likely(pairs));
    if (lists.size() > 1
        && body.size() <= MOST_ROWS_AS_LISTS
        && lists.stream().allMatch(each -> each.heading().isEmpty())) {
      lists.addAll(0, rows.stream().filter(row -> row.size() > body.size()).toList());
    }
    if (lists.size() != 1) {
      lists.add(all);
    }
    return lists;
  }

  /** The lists that could be so many weights. */
  List<NumberList> counted(int count, boolean pairs) {
    List<NumberList> fitting = new ArrayList<>(likely(pairs));
    fitting.removeIf(each -> each.size() != count);
    if (sections.isEmpty()
        && !rows.isEmpty()
        && rows.size() <= Math.max(MOST_ROWS_AS_LISTS, count)
        && rows.stream().allMatch(row -> row.size() == count)
        && columns.likely(pairs).size() > 1) {
      rows.stream().filter(row -> !fitting.contains(row)).forEach(fitting::add);
    }
    return fitting;
  }

  /** Values and weights in one run of twice the count: in turns, or one after the other. */
  List<NumberList> folded(int count) {
    List<Token> tokens = all.tokens();
    if (!sections.isEmpty() || tokens.size() != 2 * count) {
      return List.of();
    }
    IntFunction<List<Token>> turns =
        start -> IntStream.range(0, count).mapToObj(i -> tokens.get(2 * i + start)).toList();
    return List.of(
        NumberList.of("the first of each pair", "", turns.apply(0), "1"),
        NumberList.of("the second of each pair", "", turns.apply(1), "2"),
        NumberList.of("the first half", "", tokens.subList(0, count), "first"),
        NumberList.of("the second half", "", tokens.subList(count, 2 * count), "second"));
  }

  /** A short line below the first that counts the numbers of the next. */
  Optional<Integer> innerCount() {
    return IntStream.range(1, body.size() - 1)
        .filter(
            i ->
                body.get(i).width() < 3
                    && body.get(i + 1).width() > 2
                    && body.get(i).first().counts(body.get(i + 1).width()))
        .mapToObj(i -> body.get(i).line())
        .findFirst();
  }

  /** A word that spoils every reading that the user did not ask for. */
  Optional<Token> strayWord() {
    return list || !sections.isEmpty() ? Optional.empty() : columns.strayWord();
  }

  private boolean looksLikeList() {
    if (columns.width() <= 1 || columns.width() > Columns.WIDEST) {
      return true;
    }
    if (body.size() == 1) {
      return !(columns.hasFullHeader()
          && body.get(0).hasWords()
          && columns.likely(false).size() == 1);
    }
    return ragged
        && body.stream().skip(1).noneMatch(TokenRow::hasWords)
        && !columns.hasFullHeader()
        && !columns.hasWeightsHeader()
        && !(body.size() > 2 && columns.hasRowNumbers());
  }

  private static NumberList row(TokenRow row) {
    List<Token> tokens = row.filled();
    boolean labelled = row.first().isWord();
    String label = labelled ? " (" + Numbers.quote(row.first().text()) + ")" : "";
    return NumberList.of(
        "line " + row.line() + label,
        "",
        tokens.subList(labelled ? 1 : 0, tokens.size()),
        "line" + row.line());
  }

  private static List<Token> afterName(List<Token> tokens) {
    boolean named = !tokens.isEmpty() && Vocabulary.namesList(tokens.get(0));
    return named ? tokens.subList(1, tokens.size()) : tokens;
  }
}
