package org.groverscope.support;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.groverscope.support.Markup.Level;
import org.groverscope.support.Markup.Run;
import org.junit.jupiter.api.Test;

class MarkupTest {
  @Test
  void splitsIntoLevels() {
    assertThat(Markup.runs("S_z = 2^{−k}_"))
        .containsExactly(
            new Run("S", Level.BASE),
            new Run("z", Level.SUBSCRIPT),
            new Run(" = 2", Level.BASE),
            new Run("−k", Level.SUPERSCRIPT),
            new Run("_", Level.BASE));
    assertThat(Markup.plain("T_{opt} 2^{−k}")).isEqualTo("Topt 2^−k");
  }

  @Property(tries = 500, seed = "1")
  void aUsersTextStaysText(@ForAll @Chars({'_', '^', '\\', '{', '}', '$', 'a'}) String text) {
    assertThat(Markup.plain(Markup.literal(text))).isEqualTo(text);
    assertThat(Markup.plain(text)).hasSizeLessThanOrEqualTo(text.length());
  }
}
