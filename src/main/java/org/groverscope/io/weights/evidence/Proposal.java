package org.groverscope.io.weights.evidence;

import java.util.List;
import java.util.Optional;
import org.groverscope.io.weights.text.Excerpt;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;

/**
 * One way to read a text, with the evidence for it.
 *
 * @param objection why the user must confirm it, however many points it has
 */
public record Proposal(
    NumberList list,
    Framing framing,
    Evidence evidence,
    Optional<String> objection,
    Inventory inventory) {

  /**
   * All that the text holds, as this proposal cuts it.
   *
   * @param headings the rows above the weights
   * @param excerpts names for what may be left out
   * @param pointIsDecimal whether 1.234 cannot mean 1234 here
   */
  public record Inventory(
      List<Token> tokens,
      List<TokenRow> headings,
      List<Excerpt> excerpts,
      boolean pointIsDecimal) {}

  public int points() {
    return evidence.points();
  }

  /** By two points or more. */
  public boolean leads(Proposal other) {
    return points() - other.points() >= 2;
  }

  public boolean isAllowedBy(ReadOptions options) {
    return options.layout().stream().allMatch(framing.layout()::equals)
        && options.column().stream()
            .allMatch(key -> list.keys().stream().anyMatch(key::equalsIgnoreCase));
  }

  public Proposal with(NumberList other) {
    return new Proposal(other, framing, evidence, objection, inventory);
  }

  public Proposal with(Evidence more) {
    return new Proposal(list, framing, evidence.and(more), objection, inventory);
  }

  /** The first objection stands. */
  public Proposal objecting(Optional<String> reason) {
    return new Proposal(list, framing, evidence, objection.or(() -> reason), inventory);
  }
}
