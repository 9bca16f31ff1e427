package org.groverscope.io.weights.text;

import java.util.List;
import java.util.Locale;

/** A number with a name that says what it is, such as "capacity: 18". */
public record Statement(String name, Token value, Vocabulary.NumberKind kind) {
  public static Statement of(String name, Token value) {
    return new Statement(name.strip(), value, Vocabulary.ofNumber(name));
  }

  public boolean mentions(String word) {
    return name.toLowerCase(Locale.ROOT).contains(word);
  }

  public Excerpt excerpt() {
    return new Excerpt(
        Token.words(value.line(), name + " " + value.text()).placed(), List.of(value));
  }
}
