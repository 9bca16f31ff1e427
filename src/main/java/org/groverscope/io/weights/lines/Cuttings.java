package org.groverscope.io.weights.lines;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groverscope.io.weights.evidence.Evidence;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.evidence.Proposer;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.evidence.Statements;
import org.groverscope.io.weights.lines.Splitter.Digits;
import org.groverscope.io.weights.text.CleanText;
import org.groverscope.io.weights.text.StatementFinder;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;

/**
 * Proposes the readings of every cut. 1 234 and 1,5 may each be one number or two, so the lines are
 * cut ever more finely, and each cut that splits a number needs evidence for that.
 */
final class Cuttings implements Proposer {
  private final Splitter splitter;

  /** From the coarsest. */
  private final Map<Digits, Cutting> cuts = new EnumMap<>(Digits.class);

  private final Map<Cutting, List<Proposal>> plausible = new HashMap<>();

  Cuttings(CleanText text, StatementFinder.Lifted lifted) {
    Statements said = new Statements(lifted.statements(), StatementFinder.inComments(text));
    splitter = new Splitter(lifted.lines());
    boolean pointIsDecimal = text.fromProgram() || splitter.commasMaySeparate();
    List<List<String>> coarser = List.of();
    for (Digits digits : Stream.of(Digits.values()).filter(splitter::offers).toList()) {
      List<TokenRow> rows = unwrapped(splitter.rows(digits), splitter);
      List<List<String>> texts =
          rows.stream().map(row -> row.tokens().stream().map(Token::text).toList()).toList();
      if (cuts.isEmpty() || !texts.equals(coarser)) {
        boolean commaList = rows.size() == 1 && splitter.commasMaySeparate();
        cuts.put(digits, new Cutting(new TokenTable(rows), said, pointIsDecimal, commaList));
      }
      coarser = texts;
    }
  }

  @Override
  public List<Proposal> propose(ReadOptions options) {
    List<Proposal> proposals = new ArrayList<>();
    List<Cutting> coarser = new ArrayList<>();
    for (Cutting cut : meant(options)) {
      Evidence evidence =
          coarser.stream()
              .map(whole -> new SplitClues(splitter, whole, cut).under(options))
              .reduce(Evidence.NONE, Evidence::and);
      List<Proposal> own =
          options
              .layout()
              .map(cut::given)
              .orElseGet(() -> plausible.computeIfAbsent(cut, Cutting::plausible));
      proposals.addAll(0, own.stream().map(each -> each.with(evidence)).toList());
      coarser.add(cut);
    }
    return proposals;
  }

  /** A comma at the end of each line but the last makes the lines one list. */
  private static List<TokenRow> unwrapped(List<TokenRow> rows, Splitter splitter) {
    return rows.size() > 1 && splitter.linesGoOn() && rows.stream().noneMatch(TokenRow::hasWords)
        ? List.of(new TokenRow(rows.get(0).line(), TokenRow.filled(rows)))
        : rows;
  }

  /**
   * A decimal comma is never split. Otherwise the finest cut stands, and those that keep a number
   * whole.
   */
  private List<Cutting> meant(ReadOptions options) {
    List<Cutting> all = new ArrayList<>(cuts.values());
    boolean decimalCommas =
        options.hasDecimalComma()
            && all.get(0).table().tokens().stream()
                .anyMatch(token -> token.isNumber() && token.text().contains(","));
    if (decimalCommas && all.size() > 1) {
      all.remove(cuts.get(Digits.APART));
    }
    Cutting finest = all.get(all.size() - 1);
    all.removeIf(
        cut ->
            !cut.equals(finest)
                && (cut.leavesDigitsUncut() || SplitClues.split(cut, finest).isEmpty()));
    return all;
  }
}
