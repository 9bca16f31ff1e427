package org.groverscope.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlossaryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      The phase step | phase step
      Queries and near misses | query; near miss
      P(S_z) against S_z | histogram; imbalance
      U, then U^† | oracle; U†
      γ_c is no γ | critical width; step width
      It means Undo, in steps | step
      """)
  void theLongestWholeSpellingIsTheTerm(String markup, String names) {
    assertThat(Glossary.termsOf(markup).stream().map(Glossary.Entry::name))
        .containsExactly(names.split("; ", -1));
  }

  @Test
  void noSpellingStandsTwiceAndEachLineIsShort() {
    assertThat(Glossary.entries().stream().flatMap(entry -> entry.spellings().stream()))
        .doesNotHaveDuplicates();
    assertThat(Glossary.entries())
        .hasSizeGreaterThan(50)
        .allSatisfy(
            entry ->
                assertThat(entry.meaning())
                    .hasSizeLessThan(160)
                    .endsWith(entry.meaning().endsWith(")") ? ".)" : "."));
  }
}
