package org.groverscope.io.weights;

import java.util.List;
import java.util.Optional;

/**
 * One way to read a text, with the evidence for it.
 *
 * @param likely whether, among the lists of this layout, this one could be meant
 * @param doubt what to tell the user if another proposal has as much evidence
 * @param objection what in the text speaks against it, so that the user must confirm it
 */
record Proposal(
    WeightsLayout layout,
    NumberList list,
    boolean likely,
    Optional<Token> count,
    Optional<Token> target,
    Evidence evidence,
    Optional<String> doubt,
    Optional<String> objection,
    Inventory inventory) {

  /**
   * All that the text holds, as this proposal cuts it.
   *
   * @param headings the rows above the weights
   * @param excerpts names for what may be left out
   * @param pointIsDecimal whether 1.234 cannot mean 1234 here
   */
  record Inventory(
      List<Token> tokens,
      List<TokenRow> headings,
      List<Excerpt> excerpts,
      boolean pointIsDecimal) {}

  /** Whatever reads a text in one notation. */
  interface Proposer {
    /** The proposals that the options allow. */
    List<Proposal> propose(ReadOptions options);
  }

  static Proposal plain(NumberList list, boolean likely, Inventory inventory) {
    return new Proposal(
        WeightsLayout.LIST,
        list,
        likely,
        Optional.empty(),
        Optional.empty(),
        Evidence.LIKELY,
        Optional.empty(),
        Optional.empty(),
        inventory);
  }

  boolean isAllowedBy(ReadOptions options) {
    return options.layout().map(layout::equals).orElse(evidence != Evidence.NONE)
        && options.column().map(list::answersTo).orElse(likely);
  }

  Proposal laidOut(WeightsLayout other, Optional<Token> itsCount, Optional<Token> itsTarget) {
    return new Proposal(
        other, list, likely, itsCount, itsTarget, evidence, doubt, objection, inventory);
  }

  Proposal with(NumberList other) {
    return new Proposal(
        layout, other, likely, count, target, evidence, doubt, objection, inventory);
  }

  Proposal weighed(Evidence other) {
    return new Proposal(layout, list, likely, count, target, other, doubt, objection, inventory);
  }

  Proposal doubting(String reason) {
    return new Proposal(
        layout, list, likely, count, target, evidence, Optional.of(reason), objection, inventory);
  }

  Proposal objecting(String reason) {
    return new Proposal(
        layout,
        list,
        likely,
        count,
        target,
        evidence,
        doubt,
        objection.or(() -> Optional.of(reason)),
        inventory);
  }
}
