package org.groverscope.io.weights.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.groverscope.io.weights.text.ItemLines.NamedNumber;
import org.groverscope.io.weights.text.ItemLines.NamedNumber.Link;
import org.groverscope.io.weights.text.Vocabulary.NumberKind;

/** Lifts the named numbers, such as "n = 5" and "capacity: 18", out of lines of text. */
public final class StatementFinder {
  private static final String NUMBER =
      "(?<number>[-+]?\\d{1,30}+(?:[.,'_]\\d{1,30}+| \\d{3}(?!\\d)){0,8}+(?:[eE][-+]?\\d{1,4}+)?)";
  private static final String NAME = "(?<name>\\p{L}[\\p{L}_ ()\\[\\].*-]{0,50}?)";
  private static final String UNIT = "(?: ?(?:" + Vocabulary.UNIT + "|units|items)\\b)?";
  private static final String NO_NUMBER_NEXT = "(?=\\t\\t|[ ,;\\t|.]*+(?:$|\"?\\p{L}))";
  private static final Pattern NAME_FIRST =
      Pattern.compile(
          "(?:\\G|(?<=[,;\\t|]))[ #/%]{0,40}+\"?"
              + NAME
              + "\"?(?<between>(?:[ :=]|[,;\\t|]){1,40}+)\"?"
              + NUMBER
              + "\"?"
              + UNIT
              + NO_NUMBER_NEXT);
  private static final Pattern NUMBER_FIRST =
      Pattern.compile("^[ #/%]*+" + NUMBER + "(?<between> ++)" + NAME + " *+(?:$|[,;.] *+(?=\\D))");
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[\\s,;|]++");
  private static final Pattern EMPTY_CELL = Pattern.compile("(?s).*([,;\\t|]) *\\1");

  private final List<String> lines;
  private final List<Statement> statements = new ArrayList<>();

  private final List<Statement> doubtful = new ArrayList<>();

  /**
   * The lines less their statements, and those.
   *
   * @param doubtful the statements that could as well be items
   */
  public record Lifted(List<String> lines, List<Statement> statements, List<Statement> doubtful) {}

  private StatementFinder(List<String> lines) {
    this.lines = new ArrayList<>(lines);
  }

  /** Without {@code doubtfulToo}, the statements that may be items stay in their lines. */
  public static Lifted lift(CleanText text, boolean doubtfulToo) {
    StatementFinder finder = new StatementFinder(text.lines());
    text.comments().forEach(finder::liftCommented);
    finder.liftStacked();
    finder.liftInline(doubtfulToo);
    return new Lifted(finder.lines, finder.statements, finder.doubtful);
  }

  /** What comments say of the count or the target. Their tokens are no part of the text's own. */
  public static List<Statement> inComments(CleanText text) {
    return text.comments().stream()
        .filter(Token::holdsNumber)
        .flatMap(comment -> matches(comment.text(), comment.line() - 1).stream())
        .map(NamedNumber::statement)
        .filter(said -> said.kind() == NumberKind.TARGET || said.kind().isCount())
        .toList();
  }

  /** "18 # capacity". */
  private void liftCommented(Token comment) {
    int index = comment.line() - 1;
    String line = index < lines.size() ? lines.get(index) : "";
    Statement said = Statement.of(comment.text(), Token.of(comment.line(), line));
    if (said.value().isNumber() && said.kind().isSure() && !comment.holdsNumber()) {
      statements.add(said);
      lines.set(index, "");
    }
  }

  /** Names on one line, and their numbers on the next. One name over a column is its header. */
  private void liftStacked() {
    List<Integer> filled =
        IntStream.range(0, lines.size()).filter(i -> !lines.get(i).isBlank()).boxed().toList();
    for (int i = 0; i + 1 < filled.size(); i++) {
      String above = lines.get(filled.get(i));
      if (above.length() > 100 || above.chars().anyMatch(Character::isDigit)) {
        continue;
      }
      int index = filled.get(i + 1);
      List<String> numbers = pieces(lines.get(index));
      List<String> names = numbers.size() == 1 ? List.of(above) : pieces(above);
      boolean headsColumn =
          numbers.size() == 1
              && index + 1 < lines.size()
              && Token.of(0, lines.get(index + 1)).isNumber();
      if (names.size() != numbers.size() || headsColumn) {
        continue;
      }
      List<Statement> said =
          IntStream.range(0, names.size())
              .mapToObj(j -> Statement.of(names.get(j), Token.of(index + 1, numbers.get(j))))
              .toList();
      if (said.stream().allMatch(s -> s.value().isNumber() && s.kind() != NumberKind.UNKNOWN)
          && said.stream().anyMatch(s -> s.kind().isSure())
          // Above 0 or 1, "n" heads the row numbers.
          && said.stream().noneMatch(s -> s.kind().isCount() && s.value().size() <= 1)) {
        statements.addAll(said);
        lines.set(filled.get(i), "");
        lines.set(index, "");
      }
    }
  }

  private void liftInline(boolean doubtfulToo) {
    List<NamedNumber> found = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      found.addAll(matches(lines.get(i), i));
    }
    ItemLines items = new ItemLines(lines, found);
    List<NamedNumber> lifted = new ArrayList<>(items.statements());
    lifted.stream().filter(items::mayBeItem).forEach(named -> doubtful.add(named.statement()));
    lifted.removeIf(named -> !doubtfulToo && items.mayBeItem(named));
    lifted.forEach(named -> statements.add(named.statement()));
    // From the end, so that the places of the earlier ones on a line still hold.
    Collections.reverse(lifted);
    for (NamedNumber named : lifted) {
      String line = lines.get(named.index());
      String separators = line.substring(named.start(), named.end()).replaceAll("[^,;\\t|]", "");
      String rest = line.substring(0, named.start()) + separators + line.substring(named.end());
      lines.set(named.index(), rest.matches("[\\s,;|.]*+") ? "" : rest);
    }
  }

  private static List<NamedNumber> matches(String line, int index) {
    List<NamedNumber> found = new ArrayList<>();
    Matcher match = NUMBER_FIRST.matcher(line);
    if (match.lookingAt() && match.group("name").length() > 1) {
      named(line, index, match, true)
          .filter(each -> each.statement().kind().isSure() || each.statement().kind().isCount())
          .ifPresent(found::add);
    }
    match = NAME_FIRST.matcher(line).region(end(found), line.length());
    while (match.find()) {
      named(line, index, match, match.start() <= end(found) + 1)
          .filter(each -> each.leads() || standsApart(each, line))
          .ifPresent(found::add);
    }
    return found;
  }

  /** In the middle of a row, as in "3,cap,19" or "May 5,Target,85", a name is an item's label. */
  private static boolean standsApart(NamedNumber named, String line) {
    Statement said = named.statement();
    String before = line.substring(Math.max(0, named.start() - 10), named.start());
    boolean set = named.link() == Link.SPACE || EMPTY_CELL.matcher(before).matches();
    return named.link() == Link.ASSIGNED
        || (set && said.kind().isSure() && said.name().length() > 1);
  }

  private static Optional<NamedNumber> named(String line, int index, Matcher match, boolean leads) {
    String between = match.group("between");
    Statement said = Statement.of(match.group("name"), Token.of(index + 1, match.group("number")));
    boolean several =
        said.value().isJoined()
            && (between.contains(",") || said.kind().isCount() || said.name().equals("w"));
    boolean listGoesOn =
        Vocabulary.namesWeights(said.name())
            && said.kind().isCount()
            && line.substring(match.end()).strip().equals(",");
    return said.kind() == NumberKind.UNKNOWN || !said.value().isNumber() || several || listGoesOn
        ? Optional.empty()
        : Optional.of(
            new NamedNumber(index, match.start(), match.end(), leads, Link.of(between), said));
  }

  private static int end(List<NamedNumber> found) {
    return found.isEmpty() ? 0 : found.get(found.size() - 1).end();
  }

  private static List<String> pieces(String line) {
    return BETWEEN_NAMES.splitAsStream(line).filter(piece -> !piece.isEmpty()).toList();
  }
}
