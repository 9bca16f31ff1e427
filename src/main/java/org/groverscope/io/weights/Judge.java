package org.groverscope.io.weights;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.groverscope.io.weights.Reading.Offer;
import org.groverscope.io.weights.brackets.NamedLists;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.evidence.Proposer;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.evidence.WeightsLayout;
import org.groverscope.io.weights.lines.NumberLines;
import org.groverscope.io.weights.text.CleanText;
import org.groverscope.support.InvalidInputException;

/**
 * Chooses among the proposals. The one with the most points is taken if it leads every other by
 * two; otherwise the user is asked. Plausible readings that lost are offered beside it.
 *
 * <p>Take "4 18" above four rows of two numbers. Either column after a count and a target has
 * COUNTED, KNAPSACK and ABOVE_EACH, or 7 points, and a whole column has none. So the user is asked
 * which column holds the weights.
 */
final class Judge {

  /** Further behind, only a reading that takes nothing off the ends is still offered. */
  private static final int REACH = 5;

  private static final int MOST_OFFERED = 12;

  private final CleanText text;
  private final Proposer proposer;
  private final Map<ReadOptions, Verdict> verdicts = new HashMap<>();

  /**
   * The proposals, from the best.
   *
   * @param rivals the different problems that those near the best pose
   * @param faults why others near the best cannot be read
   * @param losers the plausible ones behind them
   */
  private record Verdict(
      List<Valued> rivals, Map<Proposal, InvalidInputException> faults, List<Proposal> losers) {

    /** That of a list beside the best, such as the next column. */
    Optional<InvalidInputException> fault() {
      return faults.entrySet().stream()
          .filter(fault -> rivals.isEmpty() || isBeside(fault.getKey()))
          .map(Map.Entry::getValue)
          .findFirst();
    }

    /** A spoilt column must not leave its only neighbour to be taken for the weights. */
    Optional<InvalidInputException> refusal() {
      return fault().filter(fault -> rivals.size() < 2);
    }

    /** To give a layout is to confirm a reading that the text objects to. */
    Optional<Valued> winner(ReadOptions options) {
      return rivals.stream()
          .filter(only -> rivals.size() == 1 && refusal().isEmpty())
          .filter(only -> options.layout().isPresent() || only.proposal().objection().isEmpty())
          .findFirst();
    }

    private boolean isBeside(Proposal faulty) {
      return faulty.inventory().equals(rivals.get(0).proposal().inventory());
    }
  }

  Judge(CleanText text) {
    ProblemRows.refuse(text.lines());
    this.text = text;
    proposer = NamedLists.of(text).orElseGet(() -> NumberLines.of(text));
  }

  Reading read(ReadOptions options) {
    Verdict verdict = verdict(options);
    if (verdict.refusal().isPresent()) {
      throw verdict.refusal().get();
    }
    if (verdict.rivals().isEmpty()) {
      throw new InvalidInputException(Wording.misfit(options, ranked(options.withAnyColumn())));
    }
    List<Valued> readings = new ArrayList<>(verdict.rivals());
    readings.addAll(valued(verdict.losers(), options, new HashMap<>()));
    readings = distinct(readings);
    if (verdict.winner(options).isPresent()) {
      return found(readings.get(0), options, offers(readings, 1, options));
    }
    if (options.layout().isEmpty()
        && options.column().equals(Optional.of(ReadOptions.ALL_COLUMNS))) {
      // Whoever asks for all the numbers has settled any doubt about those at the ends.
      return read(options.withLayout(WeightsLayout.LIST));
    }
    List<Offer> offers = offers(readings, 0, options);
    String reason =
        Wording.question(verdict.rivals())
            + verdict.fault().map(fault -> " " + InvalidInputException.reason(fault)).orElse("");
    if (offers.isEmpty()) {
      throw new InvalidInputException(reason + " Write one weight on each line.");
    }
    return new Reading.Ambiguous(reason, offers);
  }

  private Verdict verdict(ReadOptions options) {
    return verdicts.computeIfAbsent(options, this::weigh);
  }

  /** The proposals that the options allow, from the best. */
  List<Proposal> ranked(ReadOptions options) {
    return proposer.propose(options).stream()
        .filter(each -> each.isAllowedBy(options))
        .sorted(Comparator.comparingInt(Proposal::points).reversed())
        .toList();
  }

  private Verdict weigh(ReadOptions options) {
    List<Proposal> ranked = ranked(options);
    List<Proposal> near = ranked.stream().filter(each -> !ranked.get(0).leads(each)).toList();
    List<Proposal> losers =
        ranked.stream()
            .skip(near.size())
            .filter(each -> each.evidence().isPlausible() && each.list().size() > 1)
            .filter(
                each -> each.framing().isPlain() || each.points() + REACH >= ranked.get(0).points())
            .limit(MOST_OFFERED)
            .toList();
    Map<Proposal, InvalidInputException> faults = new LinkedHashMap<>();
    return new Verdict(distinct(valued(near, options, faults)), faults, losers);
  }

  private static List<Valued> valued(
      List<Proposal> proposals, ReadOptions options, Map<Proposal, InvalidInputException> faults) {
    List<Valued> sound = new ArrayList<>();
    for (Proposal proposal : proposals) {
      try {
        sound.addAll(Valued.of(proposal, options.decimalMark()));
      } catch (InvalidInputException fault) {
        faults.put(proposal, fault);
      }
    }
    return sound;
  }

  private static List<Valued> distinct(List<Valued> readings) {
    Set<Valued.Problem> seen = new HashSet<>();
    return readings.stream().filter(each -> seen.add(each.problem())).toList();
  }

  private Reading found(Valued taken, ReadOptions options, List<Offer> others) {
    List<String> notices = new ArrayList<>();
    taken.proposal().objection().ifPresent(notices::add);
    taken.unreachableTarget().ifPresent(notices::add);
    taken.dominantWeight().ifPresent(notices::add);
    if (options.decimalMark().isEmpty()) {
      notices.addAll(taken.assumptions());
    }
    return new Account(taken.proposal(), text).of(taken, notices, others);
  }

  /** Each reading after the first few, with the fewest options that are known to settle on it. */
  private List<Offer> offers(List<Valued> readings, int skipped, ReadOptions given) {
    List<Offer> offers = new ArrayList<>();
    for (Valued reading : readings.stream().skip(skipped).limit(MOST_OFFERED).toList()) {
      for (ReadOptions options : reading.refinements(given)) {
        Optional<Valued> winner = verdict(options).winner(options);
        if (winner.map(Valued::problem).equals(Optional.of(reading.problem()))) {
          offers.add(new Offer(Wording.label(reading, options), winner.get().preview(), options));
          break;
        }
      }
    }
    return offers;
  }
}
