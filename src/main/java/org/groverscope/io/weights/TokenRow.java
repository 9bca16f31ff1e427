package org.groverscope.io.weights;

import java.util.List;
import java.util.stream.IntStream;

/** The tokens of one line, of which at least one is filled. */
record TokenRow(int line, List<Token> tokens) {
  Token at(int column) {
    return column < tokens.size() ? tokens.get(column) : Token.words(line, "");
  }

  int width() {
    return tokens.size();
  }

  List<Token> filled() {
    return tokens.stream().filter(token -> !token.isEmpty()).toList();
  }

  Token first() {
    return filled().get(0);
  }

  boolean hasWords() {
    return tokens.stream().anyMatch(Token::isWord);
  }

  List<Token> numbers() {
    return tokens.stream().filter(Token::isNumber).toList();
  }

  List<Integer> numberColumns() {
    return IntStream.range(0, width()).filter(i -> tokens.get(i).isNumber()).boxed().toList();
  }

  String text() {
    return Token.joined(filled());
  }

  static List<Token> filled(List<TokenRow> rows) {
    return rows.stream().flatMap(row -> row.filled().stream()).toList();
  }
}
