package org.groverscope.io.weights.text;

import java.util.List;

/** A number with a name that says what it is, such as "capacity: 18". */
public record Statement(String name, Token value, Vocabulary.NumberKind kind) {
  public static Statement of(String name, Token value) {
    return new Statement(name.strip(), value, Vocabulary.ofNumber(name));
  }

  public Excerpt excerpt() {
    return new Excerpt(
        Token.words(value.line(), name + " " + value.text()).placed(), List.of(value));
  }
}
