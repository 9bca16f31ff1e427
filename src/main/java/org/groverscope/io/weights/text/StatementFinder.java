package org.groverscope.io.weights.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.io.weights.text.Vocabulary.NumberKind;

/** Lifts the named numbers, such as "n = 5" and "capacity: 18", out of lines of text. */
public final class StatementFinder {
  private static final String NUMBER =
      "(?<number>[-+]?\\d{1,30}+(?:[.,'_]\\d{1,30}+| \\d{3}(?!\\d)){0,8}+(?:[eE][-+]?\\d{1,4}+)?)";
  private static final String NAME = "(?<name>\\p{L}[\\p{L}_ ()\\[\\].*-]{0,50}?)";
  private static final String UNIT = "(?: ?(?:[mµk]?g|t|lbs?|oz|units|items)\\b)?";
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
  private static final Pattern DATA = Pattern.compile("[\\s,;|\"]*+[-+.]?\\d");
  private static final Pattern ITEM =
      Pattern.compile("[\\s|\"]*+(\\p{L}[^,;\\t|:= ]*+)[^\\d:=]*+([:=])?\\D*+\\d");

  private final List<String> lines;
  private final List<Statement> statements = new ArrayList<>();

  /** The lines less their statements, and those. */
  public record Lifted(List<String> lines, List<Statement> statements) {}

  private record Match(int index, int start, int end, boolean assigned, Statement statement) {}

  private StatementFinder(List<String> lines) {
    this.lines = new ArrayList<>(lines);
  }

  public static Lifted lift(CleanText text) {
    StatementFinder labels = new StatementFinder(text.lines());
    text.comments().forEach(labels::liftCommented);
    labels.liftStacked();
    labels.liftInline();
    return new Lifted(labels.lines, labels.statements);
  }

  /** What comments say of the count or the target. Their tokens are no part of the text's own. */
  public static List<Statement> inComments(CleanText text) {
    return text.comments().stream()
        .filter(Token::holdsNumber)
        .flatMap(comment -> matches(comment.text(), comment.line() - 1).stream())
        .map(Match::statement)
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
          && said.stream().anyMatch(s -> s.kind().isSure())) {
        statements.addAll(said);
        lines.set(filled.get(i), "");
        lines.set(index, "");
      }
    }
  }

  private void liftInline() {
    List<Match> found = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      found.addAll(matches(lines.get(i), i));
    }
    Predicate<Match> isItem = itemTest(found);
    // From the end, so that the places of the earlier ones on a line still hold.
    List<Match> lifted = new ArrayList<>(found.stream().filter(isItem.negate()).toList());
    lifted.forEach(match -> statements.add(match.statement()));
    Collections.reverse(lifted);
    for (Match match : lifted) {
      String line = lines.get(match.index());
      String separators = line.substring(match.start(), match.end()).replaceAll("[^,;\\t|]", "");
      String rest = line.substring(0, match.start()) + separators + line.substring(match.end());
      lines.set(match.index(), rest.matches("[\\s,;|.]*+") ? "" : rest);
    }
  }

  /** Among weights that are labelled a, b, c, or hat, cap, scarf, such a name is one more item. */
  private Predicate<Match> itemTest(List<Match> found) {
    Set<Integer> stated = found.stream().map(Match::index).collect(Collectors.toSet());
    Set<Boolean> assigned = new HashSet<>();
    NavigableSet<Integer> items = new TreeSet<>();
    boolean letters = false;
    boolean bareRows = false;
    for (int i = 0; i < lines.size(); i++) {
      Matcher item = ITEM.matcher(lines.get(i));
      bareRows |= !stated.contains(i) && DATA.matcher(lines.get(i)).lookingAt();
      if (!stated.contains(i) && item.lookingAt()) {
        boolean list = Vocabulary.ofList(item.group(1)) != Vocabulary.ListKind.UNKNOWN;
        bareRows |= list && item.group(1).matches("\\p{L}{2,}|w");
        items.add(i);
        assigned.add(item.group(2) != null);
        letters |= item.group(1).length() == 1;
      }
    }
    boolean labelled = !bareRows;
    boolean lettered = letters;
    Map<String, Long> times =
        found.stream()
            .collect(Collectors.groupingBy(m -> m.statement().name(), Collectors.counting()));
    return match -> {
      Statement said = match.statement();
      boolean alike = labelled && assigned.contains(match.assigned());
      if (said.name().length() == 1) {
        boolean among = items.lower(match.index()) != null && items.higher(match.index()) != null;
        return (alike && (lettered || (among && !said.kind().isSure())))
            || (!said.kind().isSure() && times.getOrDefault(said.name(), 0L) > 1);
      }
      return !said.kind().isSure() && (alike || times.getOrDefault(said.name(), 0L) > 1);
    };
  }

  private static List<Match> matches(String line, int index) {
    List<Match> found = new ArrayList<>();
    Matcher match = NUMBER_FIRST.matcher(line);
    if (match.lookingAt() && match.group("name").length() > 1) {
      toMatch(line, match, index)
          .filter(m -> m.statement().kind().isSure() || m.statement().kind().isCount())
          .ifPresent(found::add);
    }
    match =
        NAME_FIRST.matcher(line).region(found.isEmpty() ? 0 : found.get(0).end(), line.length());
    while (match.find()) {
      // In the middle of a row, as in "3,cap,19", a doubtful name is an item's.
      boolean leads =
          match.start() <= (found.isEmpty() ? 0 : found.get(found.size() - 1).end() + 1);
      toMatch(line, match, index)
          .filter(
              m ->
                  leads
                      || m.assigned()
                      || (m.statement().kind().isSure() && m.statement().name().length() > 1))
          .ifPresent(found::add);
    }
    return found;
  }

  private static Optional<Match> toMatch(String line, Matcher match, int index) {
    String between = match.group("between");
    Statement said = Statement.of(match.group("name"), Token.of(index + 1, match.group("number")));
    boolean several =
        said.value().isJoined()
            && (between.contains(",") || said.kind().isCount() || said.name().equals("w"));
    boolean listGoesOn =
        Vocabulary.namesWeights(said.name())
            && said.kind().isCount()
            && line.substring(match.end()).strip().equals(",");
    boolean assigned = between.contains(":") || between.contains("=");
    return said.kind() == NumberKind.UNKNOWN || !said.value().isNumber() || several || listGoesOn
        ? Optional.empty()
        : Optional.of(new Match(index, match.start(), match.end(), assigned, said));
  }

  private static List<String> pieces(String line) {
    return BETWEEN_NAMES.splitAsStream(line).filter(piece -> !piece.isEmpty()).toList();
  }
}
