package org.groverscope.io.weights.brackets;

import java.util.List;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.text.Statement;
import org.groverscope.io.weights.text.Token;

/**
 * A list, with what the groups around it hold besides.
 *
 * @param stated their named numbers
 * @param bare their other numbers
 */
record Scoped(NumberList list, List<Statement> stated, List<Token> bare) {
  Scoped with(NumberList other) {
    return new Scoped(other, stated, bare);
  }
}
