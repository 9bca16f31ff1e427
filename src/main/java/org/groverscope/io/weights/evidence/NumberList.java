package org.groverscope.io.weights.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groverscope.io.weights.text.Excerpt;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.support.Numbers;

/**
 * Numbers that belong together, and so could be the weights: a column, a row, a named list.
 *
 * @param keys what picks it as {@link ReadOptions#column}; the first is the one to suggest
 * @param evidence what its own name and shape say
 * @param fault why it cannot be the weights, where its tokens do not show that
 */
public record NumberList(
    Excerpt excerpt,
    List<String> keys,
    Evidence evidence,
    Optional<String> notice,
    Optional<String> fault) {
  private static final String EVERY_NUMBER = "all numbers, row by row";

  /** With a name for messages, such as "column 2". */
  public static NumberList of(String name, List<Token> tokens, String... keys) {
    Evidence evidence = Evidence.NONE.and(Clue.ONE_WEIGHT, tokens.size() < 2);
    return new NumberList(
        new Excerpt(name, tokens), List.of(keys), evidence, Optional.empty(), Optional.empty());
  }

  public static NumberList all(List<Token> tokens) {
    return of(EVERY_NUMBER, tokens, ReadOptions.ALL_COLUMNS);
  }

  /** A list with a name, which is its key too once it needs no quoting in a shell. */
  public static NumberList named(String name, List<Token> tokens) {
    String key = name.replaceAll("[^\\p{L}\\d.]+", "_").replaceAll("^_|_$", "");
    return of("the list " + Numbers.quote(name), tokens, key, name);
  }

  public List<Token> tokens() {
    return excerpt.tokens();
  }

  public int size() {
    return tokens().size();
  }

  public boolean isAll() {
    return excerpt.name().equals(EVERY_NUMBER);
  }

  public boolean isCountedBy(Token count) {
    return count.is(size());
  }

  /** With what a heading or a name says of it. */
  public NumberList called(String name) {
    return switch (Vocabulary.ofList(name)) {
      case WEIGHTS -> with(Clue.NAMED_WEIGHTS, true);
      case SIZES -> with(Clue.NAMED_SIZES, true);
      case VALUES -> with(Clue.NAMED_VALUES, true);
      case ASIDE -> with(Clue.NAMED_OTHERWISE, true);
      case UNKNOWN -> this;
    };
  }

  public NumberList with(Clue clue, boolean found) {
    return new NumberList(excerpt, keys, evidence.and(clue, found), notice, fault);
  }

  /** With more keys, from this place among them on. */
  public NumberList withKeys(int place, String... more) {
    List<String> all = new ArrayList<>(keys);
    all.addAll(place, List.of(more));
    return new NumberList(excerpt, all, evidence, notice, fault);
  }

  public NumberList renamed(String name) {
    return new NumberList(new Excerpt(name, tokens()), keys, evidence, notice, fault);
  }

  public NumberList noting(Optional<String> remark) {
    return new NumberList(excerpt, keys, evidence, remark, fault);
  }

  public NumberList spoiltBy(Optional<String> reason) {
    return new NumberList(excerpt, keys, evidence, notice, reason);
  }
}
