package org.groverscope.io.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.io.TextFiles;
import org.groverscope.io.weights.Reading.Found;
import org.groverscope.io.weights.evidence.Proposal;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.text.CleanText;
import org.groverscope.io.weights.text.DecimalMark;
import org.groverscope.io.weights.text.Token;
import org.groverscope.support.Names;

/** What the tests of the reader share. */
final class Readings {
  static final Path FILES = Path.of("src/test/resources/weights");

  private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d_])\\d++");

  private static final Pattern DIGITS = Pattern.compile("\\d++");

  private Readings() {}

  record Case(String text, String expected, ReadOptions options) {
    List<Proposal> proposals() {
      return new Judge(CleanText.of(text)).ranked(options);
    }
  }

  static List<Case> cases() {
    return TextFiles.read(FILES.resolve("layouts.cases"))
        .lines()
        .filter(line -> line.contains(" → ") && !line.startsWith("# A text"))
        .map(line -> line.split(" → ", -1))
        .map(
            parts ->
                new Case(
                    parts[0].replace('⏎', '\n').replace('⇥', '\t'),
                    parts[1],
                    parts.length > 2 ? options(parts[2]) : ReadOptions.DETECT))
        .toList();
  }

  /** "2 comma", with - for what is not given. */
  private static ReadOptions options(String given) {
    List<Optional<String>> parts =
        Stream.of(given.split(" ", -1))
            .map(part -> Optional.of(part).filter(word -> !word.equals("-")))
            .toList();
    return new ReadOptions(
        Optional.empty(),
        Optional.empty(),
        parts.get(0),
        parts.get(1).map(word -> Names.parse(DecimalMark.class, word, "mark")));
  }

  /**
   * The reading that is taken and the others, or those to choose from. Each must settle the text.
   */
  static List<Found> all(WeightsSource source) {
    return all(source, source.read(ReadOptions.DETECT));
  }

  static List<Found> all(WeightsSource source, Reading reading) {
    List<Reading.Offer> offers =
        reading instanceof Found found ? found.others() : ((Reading.Ambiguous) reading).choices();
    List<Found> all = new ArrayList<>(reading instanceof Found found ? List.of(found) : List.of());
    for (Reading.Offer offer : offers) {
      Found found = (Found) source.read(offer.options());
      assertThat(found.preview()).isEqualTo(offer.preview());
      all.add(found);
    }
    return all;
  }

  static Found found(WeightsSource source) {
    Reading reading = source.read(ReadOptions.DETECT);
    assertThat(reading).isInstanceOf(Found.class);
    return (Found) reading;
  }

  /** "11 7 6 / 18". */
  static String problem(Found found) {
    return found.weights().stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" "))
        + found.target().map(target -> " / " + target.toPlainString()).orElse("");
  }

  /** Finds the runs of digits by itself, and asks that the account has each, on its line. */
  static void assertAccountsFor(String text, Found found) {
    List<String> lines = CleanText.plain(text).lines().toList();
    // A quoted cell may run over several lines, and has the number of the first.
    boolean wraps =
        lines.stream().anyMatch(line -> line.chars().filter(sign -> sign == '"').count() % 2 == 1);
    List<String> entered = new ArrayList<>();
    for (Token use : found.account()) {
      DIGITS
          .matcher(use.text())
          .results()
          .forEach(run -> entered.add((wraps ? 0 : use.line()) + ":" + run.group()));
    }
    for (int i = 0; i < lines.size(); i++) {
      for (MatchResult run : NUMBER.matcher(lines.get(i)).results().toList()) {
        assertThat(entered.remove((wraps ? 0 : i + 1) + ":" + run.group()))
            .as("%s on line %s of%n%s%n%s", run.group(), i + 1, text, found)
            .isTrue();
      }
    }
    String notices = String.join(" ", found.notices());
    long counts = notices.contains("taken as the count") ? 1 : 0;
    long used = found.weights().size() + found.target().stream().count() + counts;
    assertThat((long) found.account().size()).isGreaterThanOrEqualTo(used);
    if (found.account().size() > used) {
      assertThat(notices).containsAnyOf("left out", "taken as a heading");
    }
  }
}
