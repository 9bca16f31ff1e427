package org.groverscope.io.weights;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.io.weights.Reading.Offer;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;

/** Takes the proposal with the most evidence, and asks where several have as much. */
final class Judge {
  private static final int MOST_OFFERED = 12;

  private final CleanText text;
  private final Proposal.Proposer proposer;
  private final Map<ReadOptions, Verdict> verdicts = new HashMap<>();

  /**
   * The different problems that the strongest proposals pose.
   *
   * @param weaker the other proposals that something speaks for
   * @param faults why some of the strongest cannot be read
   */
  private record Verdict(
      List<Valued> strongest,
      List<Proposal> weaker,
      Map<Proposal, InvalidInputException> faults,
      boolean confirmed) {
    /** A spoilt column must not leave its neighbour to be taken for the weights. */
    Optional<InvalidInputException> fault() {
      return faults.entrySet().stream()
          .filter(
              entry -> strongest.isEmpty() || (strongest.size() == 1 && isBeside(entry.getKey())))
          .map(Map.Entry::getValue)
          .findFirst();
    }

    Optional<Valued> settled() {
      return strongest.size() == 1 && fault().isEmpty()
          ? Optional.of(strongest.get(0))
              .filter(only -> confirmed || only.proposal().objection().isEmpty())
          : Optional.empty();
    }

    private boolean isBeside(Proposal faulty) {
      Proposal sound = strongest.get(0).proposal();
      return faulty.inventory().equals(sound.inventory()) && faulty.layout().equals(sound.layout());
    }
  }

  Judge(CleanText text) {
    this.text = text;
    proposer = NamedLists.of(text).orElseGet(() -> new Cuts(text));
  }

  Reading read(ReadOptions options) {
    Verdict verdict = verdict(options);
    if (verdict.fault().isPresent()) {
      throw verdict.fault().get();
    }
    if (verdict.strongest().isEmpty()) {
      throw new InvalidInputException(misfit(options));
    }
    List<Valued> all = new ArrayList<>(verdict.strongest());
    all.addAll(valued(verdict.weaker(), options, new HashMap<>()));
    all = distinct(all);
    if (verdict.settled().isPresent()) {
      return found(verdict.settled().get(), options, offers(all.subList(1, all.size()), options));
    }
    List<Offer> offers = offers(all, options);
    String reason = reason(verdict.strongest());
    if (offers.isEmpty()) {
      throw new InvalidInputException(reason + " Write one weight on each line.");
    }
    return new Reading.Ambiguous(reason, offers);
  }

  private Verdict verdict(ReadOptions options) {
    return verdicts.computeIfAbsent(options, this::weigh);
  }

  private Verdict weigh(ReadOptions options) {
    List<Proposal> proposals = proposer.propose(options);
    Evidence most =
        proposals.stream()
            .map(Proposal::evidence)
            .max(Comparator.naturalOrder())
            .orElse(Evidence.NONE);
    Map<Boolean, List<Proposal>> isStrongest =
        proposals.stream().collect(Collectors.partitioningBy(each -> each.evidence() == most));
    Map<Proposal, InvalidInputException> faults = new LinkedHashMap<>();
    List<Valued> strongest =
        distinct(valued(isStrongest.getOrDefault(true, List.of()), options, faults));
    // One weight is no problem worth posing, so such readings count only for want of others.
    List<Valued> several = strongest.stream().filter(each -> each.weights().size() > 1).toList();
    return new Verdict(
        several.size() > 1 ? several : strongest,
        isStrongest.getOrDefault(false, List.of()).stream()
            .filter(each -> each.evidence() != Evidence.NONE && each.list().size() > 1)
            .sorted(Comparator.comparing(Proposal::evidence).reversed())
            .limit(MOST_OFFERED)
            .toList(),
        faults,
        options.layout().isPresent());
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
    Set<List<Optional<BigDecimal>>> seen = new HashSet<>();
    return readings.stream().filter(each -> seen.add(each.problem())).toList();
  }

  private Reading found(Valued taken, ReadOptions options, List<Offer> others) {
    Account account = new Account(taken.proposal(), text);
    List<String> notices = new ArrayList<>(account.notices());
    taken.proposal().objection().ifPresent(notices::add);
    if (options.decimalMark().isEmpty()) {
      notices.addAll(taken.assumptions());
    }
    return new Reading.Found(taken.weights(), taken.target(), notices, account.uses(), others);
  }

  /** Each reading with the fewest options that are known to settle on it. */
  private List<Offer> offers(List<Valued> readings, ReadOptions given) {
    return readings.stream()
        .limit(MOST_OFFERED)
        .flatMap(
            reading ->
                refinements(reading, given).stream()
                    .filter(
                        options ->
                            verdict(options)
                                .settled()
                                .map(Valued::problem)
                                .equals(Optional.of(reading.problem())))
                    .findFirst()
                    .map(
                        options ->
                            new Offer(
                                label(reading, options),
                                verdict(options).settled().orElseThrow().preview(),
                                options))
                    .stream())
        .toList();
  }

  private static List<ReadOptions> refinements(Valued reading, ReadOptions given) {
    Proposal proposal = reading.proposal();
    List<ReadOptions> all = new ArrayList<>(List.of(given));
    if (given.layout().isEmpty()) {
      all.add(given.withLayout(proposal.layout()));
    }
    if (given.column().isEmpty()) {
      List.copyOf(all).forEach(each -> all.add(each.withColumn(proposal.list().keys().get(0))));
    }
    if (given.decimalMark().isEmpty()) {
      List.copyOf(all).forEach(each -> all.add(each.withDecimalMark(reading.mark())));
    }
    // Where a number was kept whole, its mark says so best.
    boolean joined = proposal.list().tokens().stream().anyMatch(Token::isJoined);
    all.sort(Comparator.comparing(each -> joined && each.decimalMark().isEmpty()));
    return all;
  }

  private static String label(Valued reading, ReadOptions options) {
    Proposal proposal = reading.proposal();
    boolean framed = !proposal.layout().equals(WeightsLayout.LIST);
    String list =
        !proposal.list().isAll() || options.column().isPresent()
            ? proposal.list().excerpt().title()
            : framed ? "The numbers" : "A plain list";
    return list
        + (framed ? " " + proposal.layout().describe() : "")
        + options.decimalMark().map(mark -> ", with a decimal " + Names.of(mark)).orElse("");
  }

  private static String reason(List<Valued> rivals) {
    Valued first = rivals.get(0);
    Stream<String> doubts =
        rivals.stream()
            .map(Valued::proposal)
            .flatMap(
                each ->
                    each
                        .objection()
                        .or(
                            () ->
                                each.doubt()
                                    .filter(
                                        doubt ->
                                            !rivals.stream()
                                                .allMatch(
                                                    other ->
                                                        other
                                                            .proposal()
                                                            .doubt()
                                                            .equals(each.doubt()))))
                        .stream());
    Stream<String> lists =
        rivals.stream()
            .map(each -> each.proposal().list())
            .filter(list -> !list.isAll() && !list.equals(first.proposal().list()))
            .map(list -> list.excerpt().name().startsWith("column") ? "column" : "list")
            .map("More than one %s could hold the weights."::formatted);
    Stream<String> marks =
        rivals.stream()
            .filter(each -> each.mark() == DecimalMark.COMMA)
            .flatMap(each -> each.twoFaced().stream())
            .map(
                token ->
                    "On line %s, %s could be %s or %s."
                        .formatted(
                            token.line(),
                            Numbers.quote(token.text()),
                            DecimalMark.POINT.plain(token.text()),
                            DecimalMark.COMMA.plain(token.text())));
    String reason =
        Stream.of(doubts, lists, marks)
            .flatMap(kind -> kind.limit(1))
            .collect(Collectors.joining(" "));
    return reason.isEmpty() ? "The text can be read in more than one way." : reason;
  }

  /** Why the options leave nothing to read. */
  private String misfit(ReadOptions options) {
    ReadOptions anyColumn =
        new ReadOptions(options.sheet(), options.layout(), Optional.empty(), options.decimalMark());
    List<String> keys =
        proposer.propose(anyColumn).stream()
            .map(each -> each.list().keys().get(0))
            .distinct()
            .limit(MOST_OFFERED)
            .map(Numbers::quote)
            .toList();
    return keys.isEmpty()
        ? "The text does not have the layout %s."
            .formatted(options.layout().orElse(WeightsLayout.LIST).name())
        : "There is no column %s: give a column's number or heading, or a list's name, such as %s."
            .formatted(Numbers.quote(options.column().orElse("")), String.join(" or ", keys));
  }
}
