package org.groverscope.io.weights.text;

import java.util.List;
import java.util.stream.IntStream;

/** The tokens of one line, of which at least one is filled. */
public record TokenRow(int line, List<Token> tokens) {
  public static final TokenRow NONE = new TokenRow(0, List.of());

  public Token at(int column) {
    return column < tokens.size() ? tokens.get(column) : Token.words(line, "");
  }

  public int width() {
    return tokens.size();
  }

  public List<Token> filled() {
    return tokens.stream().filter(token -> !token.isEmpty()).toList();
  }

  public Token first() {
    return filled().get(0);
  }

  public boolean hasWords() {
    return tokens.stream().anyMatch(Token::isWord);
  }

  public List<Token> numbers() {
    return tokens.stream().filter(Token::isNumber).toList();
  }

  public List<Integer> numberColumns() {
    return IntStream.range(0, width()).filter(i -> tokens.get(i).isNumber()).boxed().toList();
  }

  public String text() {
    return Token.joined(filled());
  }

  public TokenRow asOneWord() {
    return new TokenRow(line, List.of(Token.words(line, text())));
  }

  public static List<Token> filled(List<TokenRow> rows) {
    return rows.stream().flatMap(row -> row.filled().stream()).toList();
  }
}
