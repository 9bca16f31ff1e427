package org.groverscope.io.weights.evidence;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groverscope.io.weights.text.Statement;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.Vocabulary.NumberKind;

/**
 * What a text says by name of its count and its target.
 *
 * @param commented what only its comments say, which yields to all else
 */
public record Statements(List<Statement> stated, List<Statement> commented) {
  /** A "sum" this near to that of the weights is their rounded total. */
  private static final double NEARLY_ALL = 0.99;

  private static final double ROUNDING = 1e-12;

  public Statements and(List<Statement> more) {
    return new Statements(Stream.concat(stated.stream(), more.stream()).toList(), commented);
  }

  /** The numbers that may count the weights. */
  public List<Token> counts() {
    return Stream.concat(stated.stream(), commented.stream())
        .filter(said -> said.kind().isCount())
        .map(Statement::value)
        .toList();
  }

  public boolean namesTarget() {
    return surely(NumberKind.TARGET, stated).findAny().isPresent();
  }

  /** A list with what stands at its ends, completed by what is named and checked against it. */
  public Proposal propose(NumberList list, Framing placed, Proposal.Inventory inventory) {
    Optional<Token> count =
        placed.count().or(() -> counts().stream().filter(list::isCountedBy).findFirst());
    Optional<Token> wrongCount =
        Stream.concat(
                placed.count().stream(), surely(NumberKind.COUNT, stated).map(Statement::value))
            .filter(number -> !list.isCountedBy(number))
            .findFirst();
    List<Statement> targets = placed.target().isPresent() ? List.of() : targets(list);
    Optional<Token> target =
        targets.size() == 1 ? Optional.of(targets.get(0).value()) : placed.target();
    Evidence evidence =
        list.evidence()
            .and(Clue.COUNTED, count.filter(list::isCountedBy).isPresent())
            .and(Clue.MISCOUNTED, wrongCount.isPresent())
            .and(Clue.SECOND_TARGET, placed.target().isPresent() && namesTarget());
    Optional<String> objection =
        wrongCount.map(number -> miscount(number, list)).or(() -> rivalry(targets));
    return new Proposal(
        list, new Framing(placed.layout(), count, target), evidence, objection, inventory);
  }

  /** The surest statements of a target, each value once. */
  private List<Statement> targets(NumberList list) {
    Set<Double> seen = new HashSet<>();
    Predicate<Statement> isNew =
        said -> !list.tokens().contains(said.value()) && seen.add(said.value().size());
    return Stream.of(
            surely(NumberKind.TARGET, stated),
            stated.stream().filter(said -> said.kind().isTarget() && couldBeTarget(said, list)),
            surely(NumberKind.TARGET, commented))
        .map(rank -> rank.filter(isNew).toList())
        .filter(rank -> !rank.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static Stream<Statement> surely(NumberKind kind, List<Statement> statements) {
    return statements.stream().filter(said -> said.kind() == kind);
  }

  /** A "max weight" may only say how large the weights are, and a "sum" what they add up to. */
  private boolean couldBeTarget(Statement said, NumberList list) {
    DoubleSummaryStatistics sizes = Token.sizes(list.tokens());
    double size = said.value().size();
    boolean onlyTheLargest =
        said.mentions("max")
            && (size == sizes.getMax() || stated.stream().anyMatch(other -> other.mentions("min")));
    boolean onlyTheTotal =
        said.name().matches("(?i)(?:(?!subset).)*\\b(?:sum|s)\\W*")
            && size >= NEARLY_ALL * sizes.getSum();
    return !onlyTheLargest
        && !onlyTheTotal
        && size >= sizes.getMin()
        && size <= (1 + ROUNDING) * sizes.getSum();
  }

  private static String miscount(Token count, NumberList list) {
    return "The %s on line %s looks like a count, but there are %s weights."
        .formatted(count.text(), count.line(), list.size());
  }

  private static Optional<String> rivalry(List<Statement> targets) {
    return targets.size() < 2
        ? Optional.empty()
        : Optional.of(
            "Both %s and %s could be the target, so neither is taken."
                .formatted(targets.get(0).excerpt().name(), targets.get(1).excerpt().name()));
  }
}
