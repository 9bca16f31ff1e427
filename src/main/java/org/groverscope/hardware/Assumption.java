package org.groverscope.hardware;

/**
 * One condition that the formulas rest on, as it stands on some apparatus. Texts are markup.
 *
 * @param measure the number that decides it: "nε² = 0.1"
 * @param reason what that means and, unless it holds, what to change
 */
public record Assumption(String name, State state, String measure, String reason) {
  /** How well a condition is met. */
  public enum State {
    HOLDS("holds"),
    MARGINAL("marginal"),
    FAILS("fails");

    private final String word;

    State(String word) {
      this.word = word;
    }

    /** The state of a number that should be small. */
    public static State of(double value, double comfortable, double limit) {
      return value <= comfortable ? HOLDS : value < limit ? MARGINAL : FAILS;
    }

    /** The worse of the two. */
    public State and(State other) {
      return compareTo(other) >= 0 ? this : other;
    }

    public String word() {
      return word;
    }
  }

  /** The whole of it on one line, in markup. */
  public String sentence() {
    return "%s: %s (%s). %s".formatted(name, state.word(), measure, reason);
  }
}
