package org.groverscope.io.weights;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groverscope.io.weights.Vocabulary.NumberKind;

/**
 * What a text says by name of its count and its target.
 *
 * @param commented what only its comments say, which yields to all else
 */
record Statements(List<Statement> stated, List<Statement> commented) {
  /** A "sum" this near to that of the weights is their rounded total. */
  private static final double NEARLY_ALL = 0.99;

  static Statements of(List<Statement> stated, CleanText text) {
    return new Statements(
        stated,
        text.comments().stream()
            .filter(Token::holdsNumber)
            .flatMap(comment -> StatementFinder.inComment(comment).stream())
            .toList());
  }

  Statements and(List<Statement> more) {
    return new Statements(Stream.concat(stated.stream(), more.stream()).toList(), commented);
  }

  /** The numbers that may count the weights. */
  List<Token> counts() {
    return Stream.concat(stated.stream(), commented.stream())
        .filter(said -> said.kind().isCount())
        .map(Statement::value)
        .toList();
  }

  boolean has(NumberKind kind) {
    return stated.stream().anyMatch(said -> said.kind() == kind);
  }

  /** A proposal with the count and the target that it lacks, or with what contradicts it. */
  Proposal complete(Proposal proposal) {
    NumberList list = proposal.list();
    Optional<Token> count =
        proposal.count().or(() -> counts().stream().filter(n -> n.counts(list.size())).findFirst());
    List<Statement> targets = proposal.target().isPresent() ? List.of() : targets(list);
    Optional<Token> target =
        targets.size() == 1 ? Optional.of(targets.get(0).value()) : proposal.target();
    Proposal completed = proposal.laidOut(proposal.layout(), count, target);
    for (Statement said : stated) {
      if (said.kind() == NumberKind.COUNT && !said.value().counts(list.size())) {
        completed =
            completed
                .objecting(miscount(said.value(), list))
                .weighed(completed.evidence().atMost(Evidence.LIKELY));
      }
    }
    return targets.size() < 2
        ? completed
        : completed.objecting(
            "Both %s and %s could be the target, so neither is taken."
                .formatted(targets.get(0).excerpt().name(), targets.get(1).excerpt().name()));
  }

  static String miscount(Token count, NumberList list) {
    return "The %s on line %s looks like a count, but there are %s weights."
        .formatted(count.text(), count.line(), list.size());
  }

  /** The surest statements of a target, each value once. */
  private List<Statement> targets(NumberList list) {
    Stream<Stream<Statement>> ranks =
        Stream.of(
            stated.stream().filter(said -> said.kind() == NumberKind.TARGET),
            stated.stream().filter(said -> said.kind().isTarget() && couldBeTarget(said, list)),
            commented.stream().filter(said -> said.kind() == NumberKind.TARGET));
    Set<Double> seen = new HashSet<>();
    Set<Token> weights = Set.copyOf(list.tokens());
    return ranks
        .map(
            rank ->
                rank.filter(
                        said -> !weights.contains(said.value()) && seen.add(said.value().size()))
                    .toList())
        .filter(rank -> !rank.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static boolean couldBeTarget(Statement said, NumberList list) {
    DoubleSummaryStatistics sizes = TargetFit.sizes(list.tokens());
    double size = said.value().size();
    boolean onlyTheLargest =
        size == sizes.getMax() && said.name().toLowerCase(Locale.ROOT).contains("max");
    return !onlyTheLargest && size >= sizes.getMin() && size < NEARLY_ALL * sizes.getSum();
  }
}
