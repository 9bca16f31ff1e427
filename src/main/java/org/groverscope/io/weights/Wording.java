package org.groverscope.io.weights;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.Framing;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.evidence.WeightsLayout;
import org.groverscope.io.weights.text.DecimalMark;
import org.groverscope.io.weights.text.Token;
import org.groverscope.support.Numbers;

/** Puts the readings of a text, and the doubt among them, into words. */
final class Wording {
  private static final int MOST_KEYS = 12;

  private Wording() {}

  /** "Column 2 after the count and the target". */
  static String label(Valued reading, ReadOptions options) {
    NumberList list = reading.proposal().list();
    Framing framing = reading.proposal().framing();
    String name =
        !list.isAll() || options.column().isPresent()
            ? list.excerpt().title()
            : framing.isPlain() ? "A plain list" : "The numbers";
    return name
        + (framing.isPlain() ? "" : " " + framing.layout().describe())
        + options.decimalMark().flatMap(mark -> example(list, mark)).orElse("");
  }

  /** What the rivals differ in, or what speaks against the only one. */
  static String question(List<Valued> rivals) {
    Optional<String> objection =
        rivals.stream().flatMap(each -> each.proposal().objection().stream()).findFirst();
    String question =
        Stream.of(cut(rivals), objection.or(() -> ends(rivals)), lists(rivals), marks(rivals))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" "));
    return question.isEmpty() ? "The text can be read in more than one way." : question;
  }

  /** Why the options leave nothing to read, given what there would be without their column. */
  static String misfit(ReadOptions options, List<Proposal> inAnyColumn) {
    List<String> keys =
        inAnyColumn.stream()
            .filter(each -> !each.evidence().has(Clue.UNSEEN))
            .map(each -> Numbers.quote(each.list().keys().get(0)))
            .distinct()
            .limit(MOST_KEYS)
            .toList();
    return keys.isEmpty()
        ? "The text does not have the layout %s."
            .formatted(options.layout().orElse(WeightsLayout.LIST).name())
        : "There is no column %s: give a column's number or heading, or a list's name, such as %s."
            .formatted(Numbers.quote(options.column().orElse("")), String.join(" or ", keys));
  }

  private static Optional<String> example(NumberList list, DecimalMark mark) {
    return list.tokens().stream()
        .filter(token -> token.isJoined() || token.hasMark())
        .findFirst()
        .map(
            token ->
                ", with %s as %s".formatted(Numbers.quote(token.text()), mark.plain(token.text())));
  }

  private static Optional<String> cut(List<Valued> rivals) {
    if (rivals.stream().noneMatch(each -> each.proposal().evidence().has(Clue.SPLIT))) {
      return Optional.empty();
    }
    return rivals.stream()
        .flatMap(each -> each.proposal().inventory().tokens().stream())
        .filter(token -> token.isNumber() && token.isJoined())
        .findFirst()
        .map(token -> onLine(token, "could be one number or several"));
  }

  private static Optional<String> ends(List<Valued> rivals) {
    return disputed(rivals, Framing::target)
        .map(token -> onLine(token, "could be the target"))
        .or(
            () ->
                disputed(rivals, Framing::count).map(token -> onLine(token, "could be the count")));
  }

  /** A number that has a part in one reading, and not in another. */
  private static Optional<Token> disputed(
      List<Valued> rivals, Function<Framing, Optional<Token>> part) {
    List<Optional<Token>> parts =
        rivals.stream().map(each -> part.apply(each.proposal().framing())).toList();
    boolean differ = parts.stream().map(token -> token.map(Token::text)).distinct().count() > 1;
    return parts.stream().flatMap(Optional::stream).filter(token -> differ).findFirst();
  }

  /** Two lists in the same cut and layout. */
  private static Optional<String> lists(List<Valued> rivals) {
    Set<Proposal.Inventory> seen = new HashSet<>();
    return rivals.stream()
        .map(Valued::proposal)
        .filter(each -> !each.list().isAll() && !seen.add(each.inventory()))
        .findFirst()
        .map(second -> second.list().excerpt().name().startsWith("column") ? "column" : "list")
        .map("More than one %s could hold the weights."::formatted);
  }

  private static Optional<String> marks(List<Valued> rivals) {
    return rivals.stream()
        .filter(each -> each.mark() == DecimalMark.COMMA)
        .flatMap(each -> each.twoFaced().stream())
        .findFirst()
        .map(token -> onLine(token, "could be " + underEachMark(token.text())));
  }

  private static String underEachMark(String number) {
    return DecimalMark.POINT.plain(number) + " or " + DecimalMark.COMMA.plain(number);
  }

  private static String onLine(Token token, String doubt) {
    return "On line %s, %s %s.".formatted(token.line(), Numbers.quote(token.text()), doubt);
  }
}
