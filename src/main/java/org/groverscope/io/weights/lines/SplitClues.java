package org.groverscope.io.weights.lines;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.Evidence;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.text.DecimalMark;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;

/**
 * Finds the evidence that numbers such as 1,5 and 1 234, which one cut keeps whole, are several.
 */
final class SplitClues {
  /** Nobody starts a weight with a zero. */
  private static final Pattern PADDED = Pattern.compile("[, ]0\\d");

  /** Nor do people list 0 and 5, or 1.234 and 5, outside a table with row numbers or a header. */
  private static final Pattern DECIMAL = Pattern.compile("^0,|\\.\\d{3},");

  private static final Pattern EQUAL_GROUPS = Pattern.compile("\\d{3}(?:[, ]\\d{3})*+");
  private static final Pattern MANY_GROUPS = Pattern.compile("\\d{1,3}+(?:[, ]\\d{3}){3,}+");

  private final Splitter splitter;
  private final TokenTable whole;
  private final TokenTable fine;
  private final List<Token> numbers;
  private final List<Token> split;
  private final boolean atCommas;

  SplitClues(Splitter splitter, Cutting coarser, Cutting finer) {
    this.splitter = splitter;
    whole = coarser.table();
    fine = finer.table();
    numbers = whole.tokens().stream().filter(Token::isNumber).toList();
    split = split(coarser, finer);
    atCommas =
        split.stream().anyMatch(token -> token.text().contains(","))
            && fine.tokens().stream()
                .noneMatch(token -> token.isNumber() && token.text().contains(","));
  }

  /** The numbers of one cut that a finer one splits. */
  static List<Token> split(Cutting coarser, Cutting finer) {
    Set<String> kept = finer.table().tokens().stream().map(Token::text).collect(Collectors.toSet());
    return coarser.table().tokens().stream()
        .filter(token -> token.isNumber() && token.isJoined() && !kept.contains(token.text()))
        .toList();
  }

  Evidence under(ReadOptions options) {
    if (split.isEmpty()) {
      return Evidence.NONE;
    }
    boolean other = hasOtherSeparator();
    boolean columns = (whole.width() == 1 || !fine.isRagged()) && !options.hasDecimalComma();
    return Evidence.NONE
        .and(Clue.SPLIT)
        .and(Clue.OTHER_SEPARATOR, other)
        .and(Clue.SPACES_SEPARATE, !other && !atCommas && hasSeveralInRows(2))
        .and(Clue.COMMAS_SEPARATE, !other && atCommas && splitter.hasLooseCommas())
        .and(Clue.EVEN_ROWS, makesEvenRows())
        .and(Clue.UNEVEN_WHOLE, whole.isRagged() && !fine.isRagged())
        .and(Clue.THREE_DIGITS, hasThreeDigitPieces())
        .and(Clue.WRITTEN_AS_ONE, isWrittenAsOne())
        .and(Clue.COLUMN_GIVEN, options.column().isPresent() && !other && columns)
        .and(Clue.MARK_GIVEN, options.decimalMark().filter(this::readsWhole).isPresent());
  }

  private boolean hasOtherSeparator() {
    if (splitter.firmSeparator().isPresent()) {
      return true;
    }
    if (!atCommas) {
      return splitter.hasLooseCommas();
    }
    // In "1,5, 2,25" the commas that separate have a space, and every number has its own.
    if (splitter.hasLooseCommas()) {
      return splitter.hasSpacedCommas() && split.size() == numbers.size();
    }
    if (whole.body().size() == 1) {
      return hasSeveralInRows(1);
    }
    // "a 1,5" has a space between its columns, and "Box 1,5" may not.
    boolean labelled = whole.body().stream().allMatch(TokenRow::hasWords) && !fine.hasRowNumbers();
    boolean spacesGroup =
        fine.tokens().stream().anyMatch(token -> token.isNumber() && token.isJoined());
    return !spacesGroup && (labelled || hasSeveralInRows(3));
  }

  /** The first line may have more, as a count and a target are written apart from the weights. */
  private boolean hasSeveralInRows(int inFirst) {
    List<TokenRow> rows = whole.body();
    return IntStream.range(0, rows.size())
        .anyMatch(i -> rows.get(i).numbers().size() > (i == 0 ? inFirst : 1));
  }

  /** As a table has, or a long list that wraps. */
  private boolean makesEvenRows() {
    boolean wraps = !atCommas && fine.isTidy() && fine.width() > 2;
    return fine.body().size() > 1 && (!fine.isRagged() || wraps);
  }

  private boolean hasThreeDigitPieces() {
    return numbers.stream().allMatch(token -> EQUAL_GROUPS.matcher(token.text()).matches())
        || split.stream().anyMatch(token -> MANY_GROUPS.matcher(token.text()).matches());
  }

  private boolean isWrittenAsOne() {
    boolean table = fine.hasRowNumbers() || fine.hasFullHeader();
    return split.stream()
        .map(Token::text)
        .anyMatch(text -> PADDED.matcher(text).find() || (!table && DECIMAL.matcher(text).find()));
  }

  private boolean readsWhole(DecimalMark mark) {
    return split.stream().allMatch(token -> token.marks().contains(mark));
  }
}
