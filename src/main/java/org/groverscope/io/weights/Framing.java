package org.groverscope.io.weights;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.io.weights.Vocabulary.NumberKind;
import org.groverscope.io.weights.WeightsLayout.Slot;

/** Has each layout propose its readings of some rows. */
final class Framing implements Proposal.Proposer {
  private static final int MOST_BEFORE = 4;
  private static final int MOST_AFTER = 2;

  /** Without a count, only a lone target can be told from the weights. */
  private static final List<WeightsLayout> LAYOUTS =
      IntStream.rangeClosed(0, MOST_BEFORE)
          .boxed()
          .flatMap(
              before ->
                  IntStream.rangeClosed(0, MOST_AFTER)
                      .mapToObj(after -> WeightsLayout.around(before, after)))
          .flatMap(List::stream)
          .filter(
              layout ->
                  layout.slots().contains(Slot.COUNT)
                      || layout.slots().equals(List.of(Slot.TARGET)))
          .toList();

  private static final String SEVERAL =
      "Line %s looks like the count of the next, as in a file of several problems.";

  private final List<TokenRow> rows;
  private final Statements said;
  private final boolean pointIsDecimal;
  private final TokenTable whole;
  private final int titled;
  private final List<Token> tokens;
  private final Map<List<Integer>, Optional<Ends>> ends = new HashMap<>();
  private final List<Proposal> found = new ArrayList<>();

  /**
   * Weighs every layout.
   *
   * @param typed whether this is a list with commas on one line, which is never more than a list
   */
  Framing(List<TokenRow> rows, Statements said, boolean pointIsDecimal, boolean typed) {
    this.rows = rows;
    this.pointIsDecimal = pointIsDecimal;
    whole = new TokenTable(rows);
    titled = Headings.above(rows);
    this.said = said;
    tokens =
        Stream.concat(TokenRow.filled(rows).stream(), said.stated().stream().map(Statement::value))
            .toList();
    boolean closed = typed || isOneTable();
    found.addAll(propose(WeightsLayout.LIST, false));
    if (!closed) {
      LAYOUTS.stream()
          .filter(this::isWorthWeighing)
          .forEach(layout -> found.addAll(propose(layout, false)));
    }
  }

  TokenTable whole() {
    return whole;
  }

  @Override
  public List<Proposal> propose(ReadOptions options) {
    List<Proposal> proposals = options.layout().map(layout -> propose(layout, true)).orElse(found);
    return proposals.stream()
        .filter(each -> each.isAllowedBy(options))
        .map(each -> options.column().isPresent() ? each : unlessStray(each))
        .toList();
  }

  /** Like rows that are numbered, or under a header that names the weights, are all items. */
  private boolean isOneTable() {
    Columns columns = whole.columns();
    return !whole.isRagged()
        && columns.width() > 1
        && whole.body().size() > 1
        && (columns.hasRowNumbers()
            || columns.lists().stream().anyMatch(list -> Vocabulary.namesWeights(list.heading())));
  }

  /** A target that is named needs no second place, and one column has no numbers to skip. */
  private boolean isWorthWeighing(WeightsLayout layout) {
    List<Slot> slots = layout.slots();
    return !(slots.contains(Slot.TARGET) && said.has(NumberKind.TARGET))
        && (!slots.contains(Slot.SKIP)
            || (slots.contains(Slot.TARGET) && whole.columns().width() > 1));
  }

  private List<Proposal> propose(WeightsLayout layout, boolean asked) {
    int before = layout.before().size();
    int after = layout.after().size();
    return ends.computeIfAbsent(List.of(before, after), key -> Ends.of(rows, titled, before, after))
        .map(cut -> propose(layout, cut, asked))
        .orElseGet(() -> before + after == 0 ? List.of(nothing()) : List.of());
  }

  private List<Proposal> propose(WeightsLayout layout, Ends cut, boolean asked) {
    Optional<Token> count = cut.in(layout, Slot.COUNT);
    Optional<Token> target = cut.in(layout, Slot.TARGET);
    if (!asked && count.filter(number -> number.size() > 2 * tokens.size()).isPresent()) {
      return List.of();
    }
    TokenTable table = cut.table();
    boolean pairs = target.isPresent() || said.has(NumberKind.TARGET);
    List<Token> counts = count.map(List::of).orElseGet(said::counts);
    List<NumberList> counted = lists(counts, n -> table.counted(n, pairs));
    boolean shown =
        cut.firstBorder() == Ends.Border.SHAPE
            || (target.isPresent() && table.columns().width() == 1);
    boolean setApart =
        shown
            && (count.isPresent()
                ? layout.before().indexOf(Slot.COUNT) == 0
                : said.has(NumberKind.COUNT));
    boolean folded = counted.isEmpty() && (setApart || asked);
    List<NumberList> fitting = folded ? lists(counts, table::folded) : counted;
    List<NumberList> likely = fitting.isEmpty() ? table.likely(pairs) : fitting;

    Evidence evidence = fitting.isEmpty() ? Evidence.LIKELY : Evidence.PROVEN;
    if (!layout.equals(WeightsLayout.LIST)) {
      evidence = new Clues(layout, cut, likely, !fitting.isEmpty()).evidence();
    }
    if (evidence == Evidence.NONE && !asked) {
      return List.of();
    }
    boolean halves = folded && !fitting.isEmpty();
    Set<NumberList> lists = new LinkedHashSet<>(likely);
    table.lists().stream()
        .filter(
            list ->
                halves
                    ? list.isAll()
                    : fitting.isEmpty() || count.isEmpty() || list.size() == likely.get(0).size())
        .forEach(lists::add);
    Proposal.Inventory inventory = inventory(cut, halves ? likely : List.of());
    Statements all = said.and(table.columns().statements());
    List<Proposal> proposals = new ArrayList<>();
    for (NumberList list : lists) {
      Proposal proposal =
          Proposal.plain(list, likely.contains(list) || (halves && count.isEmpty()), inventory)
              .laidOut(layout, count, target)
              .weighed(halves ? evidence.atMost(Evidence.LIKELY) : evidence);
      if (count.isPresent() && !count.get().counts(list.size())) {
        proposal = proposal.objecting(Statements.miscount(count.get(), list));
      }
      if (layout.equals(WeightsLayout.LIST) && fitting.isEmpty() && list.isAll()) {
        proposal =
            table.innerCount().map(SEVERAL::formatted).map(proposal::objecting).orElse(proposal);
      }
      proposals.add(
          all.complete(
              count.or(() -> target).isEmpty()
                  ? proposal
                  : proposal.doubting(doubt(count, target))));
    }
    return proposals;
  }

  private static List<NumberList> lists(List<Token> counts, IntFunction<List<NumberList>> ofCount) {
    return counts.stream()
        .map(Token::size)
        .distinct()
        .filter(size -> size == Math.rint(size) && size > 1 && size < Integer.MAX_VALUE / 2.0)
        .flatMap(size -> ofCount.apply(size.intValue()).stream())
        .toList();
  }

  private Proposal.Inventory inventory(Ends cut, List<NumberList> more) {
    List<Excerpt> excerpts = new ArrayList<>(more.stream().map(NumberList::excerpt).toList());
    excerpts.addAll(cut.table().excerpts());
    said.stated().forEach(statement -> excerpts.add(statement.excerpt()));
    if (!cut.solution().isEmpty()) {
      excerpts.add(
          new Excerpt("the zeros and ones on " + Excerpt.lines(cut.solution()), cut.solution()));
    }
    List<TokenRow> headings =
        Stream.concat(cut.titles().stream(), cut.table().headings().stream()).toList();
    return new Proposal.Inventory(tokens, headings, excerpts, pointIsDecimal);
  }

  private Proposal unlessStray(Proposal proposal) {
    WeightsLayout layout = proposal.layout();
    return ends.getOrDefault(
            List.of(layout.before().size(), layout.after().size()), Optional.empty())
        .flatMap(cut -> cut.table().strayWord())
        .map(word -> proposal.with(proposal.list().spoilt(word.stray())))
        .orElse(proposal);
  }

  private Proposal nothing() {
    return Proposal.plain(
        NumberList.all(List.of()),
        true,
        new Proposal.Inventory(tokens, List.of(), List.of(), true));
  }

  private static String doubt(Optional<Token> count, Optional<Token> target) {
    Token number = target.or(() -> count).orElseThrow();
    return "On line %s, %s could be a weight or the %s."
        .formatted(number.line(), number.text(), target.isPresent() ? "target" : "count");
  }
}
