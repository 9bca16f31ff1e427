package org.groverscope.io.weights;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.support.Numbers;

/**
 * Numbers that belong together, and so could be the weights: a column, a row, a named list.
 *
 * @param heading what the text calls it, if anything
 * @param keys what picks it as {@link ReadOptions#column}; the first is the one to suggest
 * @param fault why it cannot be the weights, where its tokens do not show that
 */
record NumberList(
    Excerpt excerpt,
    String heading,
    List<String> keys,
    List<String> notices,
    Optional<String> fault) {
  private static final String EVERY_NUMBER = "all numbers, row by row";

  static NumberList of(String name, String heading, List<Token> tokens, String... keys) {
    return new NumberList(
        new Excerpt(name, tokens), heading, List.of(keys), List.of(), Optional.empty());
  }

  static NumberList all(List<Token> tokens) {
    return of(EVERY_NUMBER, "", tokens, ReadOptions.ALL_COLUMNS);
  }

  /** A list with a name, which is its key too once it needs no quoting in a shell. */
  static NumberList named(String name, List<Token> tokens) {
    String key = name.replaceAll("[^\\p{L}\\d.]+", "_").replaceAll("^_|_$", "");
    return of("the list " + Numbers.quote(name), name, tokens, key, name);
  }

  List<Token> tokens() {
    return excerpt.tokens();
  }

  int size() {
    return tokens().size();
  }

  boolean isAll() {
    return excerpt.name().equals(EVERY_NUMBER);
  }

  boolean answersTo(String key) {
    return keys.stream().anyMatch(key::equalsIgnoreCase);
  }

  NumberList alsoCalled(String... more) {
    return new NumberList(
        excerpt, heading, Stream.concat(keys.stream(), Stream.of(more)).toList(), notices, fault);
  }

  NumberList firstCalled(String key) {
    return new NumberList(
        excerpt, heading, Stream.concat(Stream.of(key), keys.stream()).toList(), notices, fault);
  }

  NumberList headed(String other) {
    return new NumberList(excerpt, other, keys, notices, fault);
  }

  NumberList noting(String notice) {
    return new NumberList(
        excerpt, heading, keys, Stream.concat(notices.stream(), Stream.of(notice)).toList(), fault);
  }

  NumberList spoilt(String reason) {
    return new NumberList(excerpt, heading, keys, notices, fault.or(() -> Optional.of(reason)));
  }
}
