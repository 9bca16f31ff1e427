package org.groverscope.io.weights;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.io.weights.Splitter.Digits;
import org.groverscope.support.Numbers;

/**
 * Reads lines of numbers, and decides what their commas and spaces mean. The lines are cut twice,
 * with 1,5 or 1 234 as one number and as two, and the evidence says which cut may propose.
 */
final class Cuts implements Proposal.Proposer {
  private static final Pattern PADDED_GROUP = Pattern.compile("[, ]0\\d");
  private static final Pattern EQUAL_GROUPS = Pattern.compile("\\d{3}(?:[, ]\\d{3})*+");
  private static final Pattern MANY_GROUPS = Pattern.compile("\\d{1,3}+(?:[, ][1-9]\\d\\d){3,}+");

  private final Framing together;
  private final Framing apart;
  private final boolean firm;
  private final boolean looseCommas;
  private final List<Token> joined;

  private enum Cutting {
    TOGETHER,
    /** Unless a count is right only for the other. */
    RATHER_TOGETHER,
    EITHER,
    APART
  }

  Cuts(CleanText text) {
    StatementFinder.Lifted lifted = StatementFinder.lift(text);
    Statements said = Statements.of(lifted.statements(), text);
    Splitter splitter = new Splitter(lifted.lines());
    firm = splitter.firmSeparator().isPresent();
    looseCommas = splitter.hasLooseCommas();
    List<TokenRow> whole = splitter.rows(Digits.TOGETHER);
    List<TokenRow> split = splitter.rows(Digits.APART);
    boolean commasSeparate = !firm && (looseCommas || widest(split) > widest(whole));
    boolean point = text.fromProgram() || commasSeparate;
    boolean typed =
        !firm && split.size() == 1 && lifted.lines().get(split.get(0).line() - 1).contains(",");
    apart = new Framing(split, said, point, typed);
    boolean differ =
        TokenRow.filled(whole).stream().anyMatch(token -> token.isNumber() && token.isJoined());
    together = differ ? new Framing(whole, said, point, typed) : apart;
    joined =
        tokens(together).stream()
            .filter(token -> differ && token.isNumber() && token.isJoined())
            .toList();
  }

  @Override
  public List<Proposal> propose(ReadOptions options) {
    List<Proposal> asOne = together.propose(options);
    List<Proposal> asSeveral = apart.propose(options);
    Cutting cut = cut(options, asOne, asSeveral);
    if (cut == Cutting.APART || cut == Cutting.TOGETHER) {
      return cut == Cutting.APART ? asSeveral : asOne;
    }
    boolean oneProven = has(asOne, Evidence.PROVEN);
    boolean severalProven = has(asSeveral, Evidence.PROVEN);
    if (severalProven && !oneProven) {
      return both(asOne, asSeveral);
    }
    if (cut == Cutting.RATHER_TOGETHER && asOne.isEmpty()) {
      return asSeveral;
    }
    boolean shaped =
        !firm
            && options.decimalMark().isEmpty()
            && (has(asSeveral, Evidence.CLEAR)
                || asSeveral.stream().anyMatch(Cuts::isCountedAtAnEnd));
    if (cut == Cutting.RATHER_TOGETHER && !shaped) {
      return asOne;
    }
    Token token = joined.get(0);
    String doubt =
        "On line %s, %s could be one number or several."
            .formatted(token.line(), Numbers.quote(token.text()));
    // Only a count can choose between the cuts.
    return both(asSeveral, asOne).stream()
        .map(each -> each.evidence() == Evidence.CLEAR ? each.weighed(Evidence.LIKELY) : each)
        .map(each -> each.list().tokens().contains(token) ? each.doubting(doubt) : each)
        .toList();
  }

  /** The first rule that applies decides. */
  private Cutting cut(ReadOptions options, List<Proposal> asOne, List<Proposal> asSeveral) {
    boolean commas = joined.stream().anyMatch(token -> token.text().contains(","));
    if (joined.isEmpty()) {
      return Cutting.APART;
    }
    if (commas && options.decimalMark().equals(Optional.of(DecimalMark.COMMA))) {
      return Cutting.TOGETHER;
    }
    // One weight is no problem worth posing, so 926,665,158 is a list.
    if (numbers(together) == 1
        || isTableOnlyApart()
        || (options.column().isPresent() && hasColumnsOnlyApart() && isSound(asSeveral, options))) {
      return Cutting.APART;
    }
    if (!isSound(asOne, options)) {
      return isWellCut() && !(options.column().isPresent() && !firm && isSound(asSeveral, options))
          ? Cutting.RATHER_TOGETHER
          : Cutting.APART;
    }
    if (!firm && joined.stream().anyMatch(token -> PADDED_GROUP.matcher(token.text()).find())) {
      return Cutting.TOGETHER;
    }
    if (namesOneColumn()
        && !apart.whole().isRagged()
        && commas
        && !apart.whole().columns().hasRowNumbers()) {
      return Cutting.TOGETHER;
    }
    if (!commas && spacesSeparate()) {
      return Cutting.APART;
    }
    if (firm || options.decimalMark().isPresent() || !isSound(asSeveral, options)) {
      return Cutting.RATHER_TOGETHER;
    }
    if (hasHeaderOnlyApart() && apart.whole().likely(false).size() == 1) {
      return Cutting.APART;
    }
    return couldBeSeveral(commas) ? Cutting.EITHER : Cutting.RATHER_TOGETHER;
  }

  private boolean isTableOnlyApart() {
    return !firm
        && apart.whole().columns().hasRowNumbers()
        && !apart.whole().isRagged()
        && together.whole().isRagged();
  }

  private boolean hasColumnsOnlyApart() {
    Columns columns = together.whole().columns();
    return !firm
        && (columns.width() == 1
            || together.whole().body().size() == 1
            || apart.whole().columns().hasRowNumbers()
            || (!looseCommas
                && !apart.whole().isRagged()
                && joined.stream().noneMatch(Token::hasMark))
            || has(apart.propose(ReadOptions.DETECT), Evidence.CLEAR)
            || (apart.whole().columns().hasFullHeader()
                && columns.width() < apart.whole().columns().width()));
  }

  private boolean hasHeaderOnlyApart() {
    return apart.whole().columns().hasFullHeader() && !together.whole().columns().hasFullHeader();
  }

  /** Whether a fault lies in the weights themselves, and not in how they were cut. */
  private boolean isWellCut() {
    return !apart.whole().columns().hasFullHeader()
        && tokens(together).stream()
            .noneMatch(
                token ->
                    token.isWord()
                        ? token.isJoined()
                        : MANY_GROUPS.matcher(token.text()).matches());
  }

  /** Where "30 11" is two numbers, so is "21 170". */
  private boolean spacesSeparate() {
    List<TokenRow> body = together.whole().body();
    // Two numbers on the first line may be a count and a target.
    return !firm
        && !looseCommas
        && IntStream.range(0, body.size())
            .anyMatch(i -> body.get(i).numbers().size() > (i == 0 ? 2 : 1));
  }

  private boolean couldBeSeveral(boolean commas) {
    TokenTable table = apart.whole();
    boolean mixedList = commas && looseCommas && joined.size() < numbers(together);
    boolean counted =
        table.columns().hasRowNumbers() && (!table.isRagged() || table.body().size() > 3);
    boolean labelledRows =
        commas
            && looseCommas
            && table.body().size() > 1
            && !table.isRagged()
            && !together.whole().columns().hasFullHeader();
    boolean belowOne = joined.stream().anyMatch(token -> token.text().startsWith("0,"));
    // Each line is one number, or a row as wide as the others, or a long list wraps.
    boolean rows =
        (together.whole().columns().width() == 1 || (!commas && !looseCommas))
            && !namesOneColumn()
            && !belowOne
            && (!table.isRagged() || (!commas && table.isTidy() && table.columns().width() > 2));
    return mixedList
        || counted
        || labelledRows
        || rows
        || hasHeaderOnlyApart()
        || (!commas && numbers(together) == 2 && numbers(apart) > 3)
        || joined.stream().anyMatch(token -> MANY_GROUPS.matcher(token.text()).matches())
        || tokens(together).stream()
            .allMatch(token -> EQUAL_GROUPS.matcher(token.text()).matches());
  }

  private boolean namesOneColumn() {
    List<TokenRow> headings = apart.whole().headings();
    String header = headings.isEmpty() ? "" : headings.get(headings.size() - 1).text();
    return !apart.whole().columns().hasFullHeader()
        && together.whole().columns().width() == 1
        && Vocabulary.headsColumn(header);
  }

  private static boolean isSound(List<Proposal> proposals, ReadOptions options) {
    return proposals.stream()
        .filter(each -> each.evidence().reaches(Evidence.LIKELY) || options.layout().isPresent())
        .anyMatch(each -> Valued.isSound(each, options.decimalMark()));
  }

  private static boolean isCountedAtAnEnd(Proposal proposal) {
    return proposal.evidence().reaches(Evidence.LIKELY)
        && proposal.layout().slots().contains(WeightsLayout.Slot.COUNT)
        && proposal.objection().isEmpty();
  }

  private static boolean has(List<Proposal> proposals, Evidence evidence) {
    return proposals.stream().anyMatch(each -> each.evidence().reaches(evidence));
  }

  private static List<Proposal> both(List<Proposal> some, List<Proposal> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  private static List<Token> tokens(Framing cut) {
    return TokenRow.filled(cut.whole().body());
  }

  private static long numbers(Framing cut) {
    return tokens(cut).stream().filter(Token::isNumber).count();
  }

  private static int widest(List<TokenRow> rows) {
    return rows.stream().mapToInt(row -> row.numbers().isEmpty() ? 0 : row.width()).max().orElse(0);
  }
}
