package org.groverscope.io.weights;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.text.DecimalMark;
import org.groverscope.io.weights.text.Token;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** A proposal with a decimal mark, and the numbers that it then gives. */
record Valued(
    Proposal proposal, DecimalMark mark, List<BigDecimal> weights, Optional<BigDecimal> target) {
  private static final String JOINED = "%s was read as one number, %s.";
  private static final String DOMINANT =
      "The %s on line %s outweighs all the other weights together: check that it is not a date, a target or a serial number.";

  /**
   * The proposal under each mark that could be meant.
   *
   * @throws InvalidInputException if its weights or its target are faulty
   */
  static List<Valued> of(Proposal proposal, Optional<DecimalMark> given) {
    if (proposal.list().fault().isPresent()) {
      throw new InvalidInputException(proposal.list().fault().get());
    }
    List<Token> tokens = tokens(proposal);
    List<DecimalMark> marks =
        given
            .or(() -> provenMark(tokens))
            .map(List::of)
            .orElse(
                pointIsPlain(proposal)
                    ? List.of(DecimalMark.POINT)
                    : List.of(DecimalMark.values()));
    return marks.stream().map(mark -> under(mark, proposal)).toList();
  }

  /** Equal for readings that pose the same problem. */
  record Problem(List<BigDecimal> weights, Optional<BigDecimal> target) {}

  Problem problem() {
    return new Problem(
        weights.stream().map(BigDecimal::stripTrailingZeros).toList(),
        target.map(BigDecimal::stripTrailingZeros));
  }

  /** Every way to add this reading's layout, list and mark to some options, in the order to try. */
  List<ReadOptions> refinements(ReadOptions given) {
    List<ReadOptions> all = new ArrayList<>(List.of(given));
    if (given.layout().isEmpty()) {
      all.add(given.withLayout(proposal.framing().layout()));
    }
    if (given.column().isEmpty()) {
      List.copyOf(all).forEach(each -> all.add(each.withColumn(proposal.list().keys().get(0))));
    }
    if (given.decimalMark().isEmpty()) {
      List.copyOf(all).forEach(each -> all.add(each.withDecimalMark(mark)));
    }
    // Where a number was kept whole, its mark says so best.
    boolean joined = proposal.list().tokens().stream().anyMatch(Token::isJoined);
    all.sort(Comparator.comparing(each -> joined && each.decimalMark().isEmpty()));
    return all;
  }

  /** The first number that the other mark would read otherwise. */
  Optional<Token> twoFaced() {
    List<Token> tokens = tokens(proposal);
    return provenMark(tokens).isPresent()
        ? Optional.empty()
        : tokens.stream().filter(Token::hasMark).findFirst();
  }

  /** What was assumed of points, commas and spaces. */
  List<String> assumptions() {
    List<String> said = new ArrayList<>();
    twoFaced()
        .map(token -> Numbers.quote(token.text()))
        .ifPresent(number -> said.add("The point in " + number + " was read as a decimal point."));
    tokens(proposal).stream()
        .filter(Token::isJoined)
        .map(Token::text)
        .findFirst()
        .ifPresent(text -> said.add(JOINED.formatted(Numbers.quote(text), mark.plain(text))));
    return said;
  }

  /** Such a problem has no solution, and is more often a slip than meant. */
  Optional<String> unreachableTarget() {
    return target
        .filter(value -> value.compareTo(Collections.min(weights)) < 0)
        .map(value -> "The target is smaller than every weight: check that they have one unit.");
  }

  /** Of two weights one is nearly always the larger, so that is worth no word. */
  Optional<String> dominantWeight() {
    BigDecimal largest = Collections.max(weights);
    BigDecimal others = weights.stream().reduce(largest.negate(), BigDecimal::add);
    return proposal.list().tokens().stream()
        .filter(token -> weights.size() > 2 && largest.compareTo(others) > 0)
        .max(Comparator.comparingDouble(Token::size))
        .map(token -> DOMINANT.formatted(token.text(), token.line()));
  }

  String preview() {
    return new Reading.Found(weights, target, List.of(), List.of(), List.of()).preview();
  }

  private static Valued under(DecimalMark mark, Proposal proposal) {
    List<BigDecimal> weights =
        proposal.list().tokens().stream()
            .map(token -> token.value(mark))
            .filter(value -> value.signum() > 0)
            .toList();
    if (weights.isEmpty()) {
      throw new InvalidInputException(
          proposal.inventory().tokens().stream()
              .filter(token -> token.isWord() && token.holdsNumber())
              .reduce((earlier, last) -> last)
              .map(Token::stray)
              .orElse("There are no weights: give numbers above zero, such as 19, 17, 13."));
    }
    return new Valued(
        proposal, mark, weights, proposal.framing().target().map(token -> token.value(mark)));
  }

  private static List<Token> tokens(Proposal proposal) {
    return Stream.concat(proposal.list().tokens().stream(), proposal.framing().target().stream())
        .toList();
  }

  /** The mark of the first number that only one of the two can read. */
  private static Optional<DecimalMark> provenMark(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.marks().size() == 1)
        .map(token -> token.marks().get(0))
        .findFirst();
  }

  /** Where all weights have three decimals, the other mark would only change their unit. */
  private static boolean pointIsPlain(Proposal proposal) {
    List<Token> tokens = tokens(proposal);
    return tokens.stream().noneMatch(token -> token.text().contains(","))
        && (proposal.inventory().pointIsDecimal()
            || tokens.stream().noneMatch(Token::hasMark)
            || proposal.list().tokens().stream().allMatch(Token::hasMark));
  }
}
