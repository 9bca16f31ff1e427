package org.groverscope.io.weights;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.io.weights.Brackets.Bracketed;
import org.groverscope.io.weights.Brackets.Expression;
import org.groverscope.io.weights.Brackets.Leaf;
import org.groverscope.io.weights.Vocabulary.ListKind;
import org.groverscope.io.weights.Vocabulary.NumberKind;
import org.groverscope.support.InvalidInputException;

/**
 * Reads lists in brackets by their names. Each has the count and the target that stand beside it.
 */
final class NamedLists implements Proposal.Proposer {
  private static final int MOST_LISTS = 500;
  private static final Pattern NUMBERS_ONLY = Pattern.compile("[\\[({][-+\\d\\s.,;eE_]++[\\])}]");
  private static final Pattern MIXED_COMMAS =
      Pattern.compile("(?s)(?=.*\\d(?:,\\d| \\d{3})).*(?:;|, )|(?=.*\\d,\\d).*\\d \\d");

  private final List<Held> held = new ArrayList<>();
  private final List<Excerpt> excerpts = new ArrayList<>();
  private final List<Proposal> proposals = new ArrayList<>();

  /**
   * The numbers of objects such as {"year": 2020, "id": 3}, which are weights only for want of a
   * list.
   */
  private final Set<Token> lastResort = new HashSet<>();

  /** A list, with the named and the bare numbers of the groups that hold it. */
  private record Held(NumberList list, List<Statement> stated, List<Token> bare) {}

  /** Empty if the text is lines of numbers, with at most a remark in brackets. */
  static Optional<Proposal.Proposer> of(CleanText text) {
    if (text.lines().stream()
        .noneMatch(line -> line.contains("[") || line.contains("(") || line.contains("{"))) {
      return Optional.empty();
    }
    return Brackets.parse(text.lines())
        .filter(parsed -> isMostlyBracketed(parsed.root()))
        .map(
            parsed ->
                withMixedCommas(text, parsed.root()).orElseGet(() -> new NamedLists(text, parsed)));
  }

  private static boolean isMostlyBracketed(Bracketed root) {
    long inside = root.groups().stream().flatMap(Expression::numbers).count();
    long outside =
        root.leaves().stream()
            .filter(
                leaf ->
                    leaf.token().isNumber()
                        && Vocabulary.ofNumber(leaf.name()) == NumberKind.UNKNOWN)
            .count();
    boolean several = root.groups().stream().anyMatch(group -> group.numbers().count() > 1);
    boolean named =
        root.groups().stream()
            .anyMatch(
                group -> group.numbers().count() > 1 && Vocabulary.namesWeights(group.name()));
    boolean onlyThat = outside == 0 && root.groups().size() == inside && inside > 0;
    return named || onlyThat || (several && inside > outside);
  }

  /** In [1,5; 2,25] a comma may be part of a number, as it may without the brackets. */
  private static Optional<Proposal.Proposer> withMixedCommas(CleanText text, Bracketed root) {
    String whole = String.join("\n", text.lines());
    Matcher list = NUMBERS_ONLY.matcher(whole);
    if (root.values().size() != 1
        || !list.find()
        || !MIXED_COMMAS.matcher(list.group()).lookingAt()) {
      return Optional.empty();
    }
    String before = whole.substring(0, list.start());
    if (Token.words(0, before + whole.substring(list.end())).holdsNumber()) {
      return Optional.empty();
    }
    String bare =
        before.replaceAll("[^\\n]", "") + whole.substring(list.start() + 1, list.end() - 1);
    return Optional.of(
        new Cuts(new CleanText(bare.lines().toList(), text.comments(), text.aside(), true)));
  }

  private NamedLists(CleanText text, Brackets.Parsed parsed) {
    visit(GroupKinds.withBareLists(parsed.root()), "", List.of());
    if (held.size() > MOST_LISTS) {
      throw new InvalidInputException(
          "There are more than " + MOST_LISTS + " lists here: keep only one problem.");
    }
    if (held.size() == 1) {
      held.replaceAll(
          only ->
              new Held(
                  only.list().alsoCalled(ReadOptions.ALL_COLUMNS, "1"),
                  only.stated(),
                  only.bare()));
    }
    List<Held> lists = withDistinctKeys(held);
    excerpts.addAll(
        0,
        lists.stream()
            .map(Held::list)
            .filter(list -> !list.isAll())
            .map(NumberList::excerpt)
            .toList());
    Proposal.Inventory inventory =
        new Proposal.Inventory(parsed.tokens(), List.of(), excerpts, true);
    List<NumberList> all = lists.stream().map(Held::list).toList();
    List<NumberList> longer =
        all.stream()
            .filter(list -> list.size() > 1 && !lastResort.contains(list.tokens().get(0)))
            .toList();
    Set<NumberList> likely = new HashSet<>(Vocabulary.likeliest(longer.isEmpty() ? all : longer));
    Statements commented = Statements.of(List.of(), text);
    for (Held each : lists) {
      Proposal plain = Proposal.plain(each.list(), likely.contains(each.list()), inventory);
      propose(plain, commented.and(each.stated()), each.bare());
    }
    if (proposals.isEmpty()) {
      proposals.add(Proposal.plain(NumberList.all(List.of()), true, inventory));
    }
  }

  @Override
  public List<Proposal> propose(ReadOptions options) {
    return proposals.stream().filter(each -> each.isAllowedBy(options)).toList();
  }

  /** A bare number beside a list is its count if that is right, and may be its target. */
  private void propose(Proposal plain, Statements said, List<Token> bare) {
    NumberList list = plain.list();
    Optional<Token> count = bare.stream().filter(number -> number.counts(list.size())).findFirst();
    List<Token> rest = bare.stream().filter(number -> !count.equals(Optional.of(number))).toList();
    Proposal counted = said.complete(plain.laidOut(WeightsLayout.LIST, count, Optional.empty()));
    if (rest.isEmpty()
        || counted.target().isPresent()
        || (rest.size() > 1 && !list.heading().isEmpty())) {
      proposals.add(counted);
    } else if (rest.size() > 1) {
      proposals.add(counted.objecting(rest.get(0).placed() + " stands outside the list."));
    } else {
      Token target = rest.get(0);
      boolean clear =
          held.size() == 1 && TargetFit.of(target, list.tokens()) == TargetFit.STANDS_OUT;
      proposals.add(
          counted
              .laidOut(WeightsLayout.parse("weights-target"), counted.count(), Optional.of(target))
              .weighed(clear ? Evidence.CLEAR : Evidence.LIKELY)
              .doubting(
                  "On line %s, %s could be the target.".formatted(target.line(), target.text())));
      proposals.add(counted);
    }
  }

  private void visit(Bracketed group, String path, List<Statement> outer) {
    List<Leaf> leaves = group.leaves();
    if (group.groups().isEmpty() && leaves.stream().allMatch(leaf -> leaf.name().isEmpty())) {
      held.add(new Held(list(path, leaves.stream().map(Leaf::token).toList()), outer, List.of()));
      return;
    }
    List<NumberList> table = RecordLists.of(group, path);
    if (!table.isEmpty()) {
      table.forEach(list -> held.add(new Held(list, outer, List.of())));
      return;
    }
    List<Statement> own = GroupKinds.statements(group);
    List<Statement> stated = Stream.concat(own.stream(), outer.stream()).toList();
    own.forEach(statement -> excerpts.add(statement.excerpt()));
    if (GroupKinds.isMap(group, path)) {
      List<Token> values =
          leaves.stream().filter(leaf -> !GroupKinds.isSure(leaf.name())).map(Leaf::token).toList();
      if (Vocabulary.ofList(group.name()) == ListKind.UNKNOWN) {
        lastResort.addAll(values);
      }
      held.add(
          new Held(
              list(path, values),
              stated.stream().filter(said -> !values.contains(said.value())).toList(),
              List.of()));
      return;
    }
    int first = held.size();
    List<Bracketed> groups =
        group.groups().stream()
            .filter(inner -> !GroupKinds.isScalar(inner) && !GroupKinds.isSettings(inner))
            .toList();
    for (int i = 0; i < groups.size(); i++) {
      String name =
          groups.get(i).name().isEmpty() && groups.size() > 1
              ? "list " + (i + 1)
              : groups.get(i).name();
      visit(
          groups.get(i),
          path.isEmpty() || name.isEmpty() ? path + name : path + "." + name,
          stated);
    }
    List<Token> bare =
        leaves.stream().filter(leaf -> leaf.name().isEmpty()).flatMap(Leaf::numbers).toList();
    for (int i = first; i < held.size() && !bare.isEmpty(); i++) {
      Held each = held.get(i);
      held.set(
          i,
          new Held(
              each.list(),
              each.stated(),
              Stream.concat(each.bare().stream(), bare.stream()).toList()));
    }
  }

  private static NumberList list(String path, List<Token> tokens) {
    return path.isEmpty() ? NumberList.all(tokens) : RecordLists.named(path, tokens);
  }

  /** Two lists of one name are told apart by their number. */
  private static List<Held> withDistinctKeys(List<Held> lists) {
    Map<String, Long> uses =
        lists.stream()
            .collect(
                Collectors.groupingBy(each -> each.list().keys().get(0), Collectors.counting()));
    Map<String, Integer> seen = new HashMap<>();
    return lists.stream()
        .map(
            each -> {
              String key = each.list().keys().get(0);
              return uses.getOrDefault(key, 0L) == 1
                  ? each
                  : new Held(
                      each.list().firstCalled(key + "." + seen.merge(key, 1, Integer::sum)),
                      each.stated(),
                      each.bare());
            })
        .toList();
  }
}
