package org.groverscope.io.weights.brackets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groverscope.io.weights.brackets.Brackets.Bracketed;
import org.groverscope.io.weights.brackets.Brackets.Expression;
import org.groverscope.io.weights.brackets.ListFinder.Scoped;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.Evidence;
import org.groverscope.io.weights.evidence.Framing;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.evidence.Proposer;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.evidence.Statements;
import org.groverscope.io.weights.evidence.WeightsLayout;
import org.groverscope.io.weights.lines.NumberLines;
import org.groverscope.io.weights.text.CleanText;
import org.groverscope.io.weights.text.Excerpt;
import org.groverscope.io.weights.text.Statement;
import org.groverscope.io.weights.text.StatementFinder;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.io.weights.text.Vocabulary.NumberKind;

/** Proposes each list in brackets, with the count and the target that stand beside it. */
public final class NamedLists implements Proposer {
  private static final Pattern NUMBERS_ONLY = Pattern.compile("[\\[({][-+\\d\\s.,;eE_]++[\\])}]");
  private static final Pattern MIXED_COMMAS =
      Pattern.compile(
          "(?s)(?=.*\\d(?:,\\d| \\d{3})).*(?:;|, )|(?=.*\\d,\\d).*\\d \\d|.*\\d \\d{3},\\n");
  private static final Pattern JOINING_COMMA = Pattern.compile("\\d,\\d");
  private static final WeightsLayout WITH_TARGET = WeightsLayout.parse("weights-target");

  private final List<Proposal> proposals;

  /** Empty if the text is lines of numbers, with at most a remark in brackets. */
  public static Optional<Proposer> of(CleanText text) {
    return Brackets.parse(text.lines())
        .filter(parsed -> isMostlyBracketed(parsed.root()))
        .map(parsed -> orAsLines(text, parsed.root(), new NamedLists(text, parsed)));
  }

  private NamedLists(CleanText text, Brackets.Parsed parsed) {
    List<Scoped> found = ListFinder.in(parsed.root());
    List<NumberList> lists = found.stream().map(Scoped::list).toList();
    List<Excerpt> excerpts =
        Stream.concat(
                lists.stream().filter(list -> !list.isAll()).map(NumberList::excerpt),
                found.stream()
                    .flatMap(each -> each.stated().stream())
                    .distinct()
                    .map(Statement::excerpt))
            .toList();
    Proposal.Inventory inventory =
        new Proposal.Inventory(parsed.tokens(), List.of(), excerpts, true);
    List<Statement> commented = StatementFinder.inComments(text);
    proposals =
        found.stream()
            .flatMap(
                each -> propose(each, new Statements(each.stated(), commented), lists, inventory))
            .toList();
  }

  @Override
  public List<Proposal> propose(ReadOptions options) {
    return proposals;
  }

  /** A bare number beside a list is its count if that is right, and may be its target. */
  private static Stream<Proposal> propose(
      Scoped scoped, Statements said, List<NumberList> all, Proposal.Inventory inventory) {
    NumberList list = scoped.list();
    List<Token> bare = new ArrayList<>(scoped.bare());
    Optional<Token> count = bare.stream().filter(list::isCountedBy).findFirst();
    count.ifPresent(bare::remove);
    Proposal plain =
        said.propose(list, new Framing(WeightsLayout.LIST, count, Optional.empty()), inventory);
    if (bare.isEmpty() || plain.framing().target().isPresent()) {
      return Stream.of(plain);
    }
    if (bare.size() > 1) {
      String outside = bare.get(0).placed() + " stands outside the list.";
      return Stream.of(plain.objecting(Optional.of(outside).filter(reason -> list.isAll())));
    }
    Framing framing = new Framing(WITH_TARGET, count, Optional.of(bare.get(0)));
    Evidence evidence = framing.fit(all).and(Clue.BESIDE_LIST);
    return Stream.of(said.propose(list, framing, inventory).with(evidence), plain);
  }

  private static boolean isMostlyBracketed(Bracketed root) {
    long inside = root.groups().stream().flatMap(Expression::numbers).count();
    long outside =
        root.leaves().stream()
            .filter(leaf -> leaf.token().isNumber())
            .filter(leaf -> Vocabulary.ofNumber(leaf.name()) == NumberKind.UNKNOWN)
            .count();
    List<Bracketed> lists =
        root.groups().stream().filter(group -> group.numbers().count() > 1).toList();
    return lists.isEmpty()
        ? inside > 0 && outside == 0
        : inside > outside || lists.stream().anyMatch(list -> Vocabulary.namesWeights(list.name()));
  }

  /**
   * A lone list is read as it would be without its brackets where a comma may be part of a number:
   * in [1,5; 2,25], or when the user says so.
   */
  private static Proposer orAsLines(CleanText text, Bracketed root, Proposer bracketed) {
    String whole = String.join("\n", text.lines());
    Matcher list = NUMBERS_ONLY.matcher(whole);
    if (root.values().size() != 1 || !list.find()) {
      return bracketed;
    }
    String before = whole.substring(0, list.start());
    if (Token.words(0, before + whole.substring(list.end())).holdsNumber()) {
      return bracketed;
    }
    String bare =
        before.replaceAll("[^\\n]", "") + whole.substring(list.start() + 1, list.end() - 1);
    CleanText lines = new CleanText(bare.lines().toList(), text.comments(), text.aside(), true);
    if (MIXED_COMMAS.matcher(list.group()).lookingAt()) {
      return NumberLines.of(lines);
    }
    boolean joins = JOINING_COMMA.matcher(bare).find();
    return options ->
        (joins && options.hasDecimalComma() ? NumberLines.of(lines) : bracketed).propose(options);
  }
}
