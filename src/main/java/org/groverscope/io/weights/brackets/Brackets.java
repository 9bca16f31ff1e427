package org.groverscope.io.weights.brackets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.support.InvalidInputException;

/**
 * Parses what JSON, Python, NumPy, MiniZinc, R, MATLAB and C have in common: names, numbers, and
 * groups of them in brackets. It knows no more of any one of them, and passes over the rest.
 */
final class Brackets {
  private static final int DEEPEST = 32;

  /** In words. Of a longer run, the first and the last are kept. */
  private static final int LONGEST_NAME = 8;

  private static final Pattern PIECE =
      Pattern.compile(
          "\"[^\"\\n]*+\"|(?<![\\p{L}\\d])'[^'\\n]*+'|:=|<-|=>|[\\[({\\])}:=,;|]|(?:[^\\s\\[({\\])}:=,;|\"<]|<(?!-))++");
  private static final Pattern ASSIGNS = Pattern.compile(":=?|=>?|<-");
  private static final Pattern LONG = Pattern.compile("^(\\d++)L$");
  private static final Pattern OPERATOR = Pattern.compile("[*/^].*|[-+]");
  private static final Pattern COMPUTES =
      Pattern.compile(
          "(?i)(?:.*\\.)?(?:a?range|linspace|rand\\w*|rep|seq|sample|choices?|fraction|rational|pow|zeros|ones|full|shape|size)");

  private final List<Piece> pieces = new ArrayList<>();
  private final List<Token> tokens = new ArrayList<>();
  private int next;
  private boolean unclosed;

  /** A number, a word or a group, with the name that it was given, if any. */
  sealed interface Expression {
    String name();

    /** Its numbers, at every depth. */
    Stream<Token> numbers();
  }

  record Leaf(String name, Token token) implements Expression {
    @Override
    public Stream<Token> numbers() {
      return Stream.of(token).filter(Token::isNumber);
    }
  }

  record Bracketed(String name, List<Expression> values) implements Expression {
    @Override
    public Stream<Token> numbers() {
      return values.stream().flatMap(Expression::numbers);
    }

    List<Leaf> leaves() {
      return values.stream().filter(Leaf.class::isInstance).map(Leaf.class::cast).toList();
    }

    /** The groups in it that hold numbers. */
    List<Bracketed> groups() {
      return values.stream()
          .filter(Bracketed.class::isInstance)
          .map(Bracketed.class::cast)
          .filter(group -> group.numbers().findAny().isPresent())
          .toList();
    }
  }

  /** The whole text as one group, and every number and word in it. */
  record Parsed(Bracketed root, List<Token> tokens) {}

  /** A sign, or else a token; and whether it touches the piece before. */
  private record Piece(String sign, Token token, boolean touches) {
    boolean is(String signs) {
      return sign.length() == 1 && signs.contains(sign);
    }

    boolean assigns() {
      return ASSIGNS.matcher(sign).matches();
    }
  }

  private Brackets(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      Matcher match = PIECE.matcher(lines.get(i).replace("\\\"", "  "));
      for (int end = -1; match.find(); end = match.end()) {
        String text = match.group();
        boolean sign =
            text.length() < 3 && (ASSIGNS.matcher(text).matches() || "[({])},;|".contains(text));
        boolean quoted = text.length() > 1 && text.matches("\".*\"|'.*'");
        String bare =
            quoted ? text.substring(1, text.length() - 1) : LONG.matcher(text).replaceFirst("$1");
        Token token = Token.of(i + 1, sign ? "" : bare);
        pieces.add(new Piece(sign ? text : "", token, match.start() == end));
        tokens.add(token);
      }
      if (!lines.get(i).isBlank()) {
        pieces.add(new Piece("\n", Token.words(i + 1, ""), false));
      }
    }
  }

  /**
   * Empty if there is no bracket, or one in a label is never closed, so that none can be trusted.
   */
  static Optional<Parsed> parse(List<String> lines) {
    if (lines.stream().flatMapToInt(String::chars).noneMatch(sign -> "[({".indexOf(sign) >= 0)) {
      return Optional.empty();
    }
    Brackets parser = new Brackets(lines);
    Bracketed root = new Bracketed("", parser.values(0));
    return parser.unclosed ? Optional.empty() : Optional.of(new Parsed(root, parser.tokens));
  }

  /** Up to the closing bracket, or at depth 0 to the end. */
  private List<Expression> values(int depth) {
    int opening = next - 1;
    List<Expression> values = new ArrayList<>();
    List<Token> words = new ArrayList<>();
    SortedSet<Integer> rowEnds = new TreeSet<>();
    String name = "";
    while (next < pieces.size()) {
      Piece piece = pieces.get(next++);
      if (piece.assigns()) {
        // In "weights: list = …" the first word is the name, and in "int: n = …" the last.
        name = isKnown(name) || words.isEmpty() ? name : Token.joined(words);
        words.clear();
      } else if (piece.is("[({")) {
        Optional<Expression> group =
            group(piece, name.isEmpty() ? Token.joined(words) : name, words, depth);
        if (group.isPresent()) {
          values.add(computed(group.get()));
          name = "";
          words.clear();
        }
      } else if (piece.token().isNumber()
          && !peek().assigns()
          && (name.isEmpty() || !endsInOperator(words))) {
        if (depth > 0) {
          name = flush(words, name, values);
        }
        values.add(computed(new Leaf(name.isEmpty() ? Token.joined(words) : name, piece.token())));
        name = "";
        words.clear();
      } else if (piece.sign().isEmpty()) {
        if (words.size() == LONGEST_NAME) {
          words.remove(1);
        }
        words.add(piece.token());
      } else {
        name = flush(words, name, values);
        if (piece.is("])}") && depth > 0) {
          return inRows(values, rowEnds);
        }
        if (piece.is(";|")) {
          rowEnds.add(values.size());
        }
      }
    }
    unclosed |= depth > 0;
    if (depth > 0
        && values.stream().flatMap(Expression::numbers).count() > 1
        && opensList(opening)) {
      throw new InvalidInputException(
          "Line %s: a bracket is never closed. If the text was cut short, give all of it."
              .formatted(pieces.get(opening).token().line()));
    }
    return values;
  }

  /** A parenthesis, or a bracket within a word, may be part of a label. */
  private boolean opensList(int index) {
    Piece opening = pieces.get(index);
    return !opening.is("(") && !(opening.touches() && pieces.get(index - 1).token().isWord());
  }

  /** MATLAB ends each row of a matrix with a semicolon, and MiniZinc with a bar. */
  private static List<Expression> inRows(List<Expression> values, SortedSet<Integer> rowEnds) {
    rowEnds.add(0);
    rowEnds.add(values.size());
    int rows = rowEnds.size() - 1;
    int width = rows < 2 ? 0 : values.size() / rows;
    if (width < 2
        || rowEnds.stream().anyMatch(end -> end % width != 0)
        || !values.stream().allMatch(value -> value instanceof Leaf && value.name().isEmpty())) {
      return values;
    }
    return IntStream.range(0, values.size() / width)
        .<Expression>mapToObj(i -> new Bracketed("", values.subList(i * width, (i + 1) * width)))
        .toList();
  }

  /** Empty for an index or a type, as in "w[4] = …", which is part of a name. */
  private Optional<Expression> group(Piece opening, String name, List<Token> words, int depth) {
    if (depth == DEEPEST) {
      throw new InvalidInputException(
          "Line %s: brackets are nested more than %s deep. Keep only the weights."
              .formatted(opening.token().line(), DEEPEST));
    }
    Bracketed group = new Bracketed(name, values(depth + 1));
    boolean attached = opening.touches() && !words.isEmpty();
    long numbers = group.numbers().limit(2).count();
    if (peek().assigns()
        || (numbers == 0 && !words.isEmpty())
        || (attached && opening.is("[") && numbers < 2)) {
      return Optional.empty();
    }
    return Optional.of(attached && opening.is("(") ? call(words, group) : group);
  }

  /** np.int64(11) is 11, and array([1, 2], dtype=int8) its list; range(1, 9) is no list of two. */
  private static Expression call(List<Token> words, Bracketed arguments) {
    Token callee = words.get(words.size() - 1);
    String given = arguments.name();
    String name =
        given.equals(Token.joined(words))
            ? Token.joined(words.subList(0, words.size() - 1))
            : given;
    if (COMPUTES.matcher(callee.text()).matches()) {
      return new Bracketed(
          name,
          Stream.concat(Stream.of(new Leaf("", callee)), arguments.values().stream()).toList());
    }
    List<Expression> bare =
        arguments.values().stream()
            .filter(value -> value.name().isEmpty() && value.numbers().findAny().isPresent())
            .toList();
    if (bare.size() == 1 && bare.get(0) instanceof Bracketed list) {
      return new Bracketed(name, list.values());
    }
    return arguments.values().size() == 1 && bare.size() == 1 && bare.get(0) instanceof Leaf number
        ? new Leaf(name, number.token())
        : new Bracketed(name, arguments.values());
  }

  /** "2 * 9" is not 2, nor is "[1] * 4" a list of one: the operator spoils the value. */
  private Expression computed(Expression value) {
    Token operator = peek().token();
    if (!operator.isWord() || !OPERATOR.matcher(operator.text()).matches()) {
      return value;
    }
    return value instanceof Bracketed group
        ? new Bracketed(
            group.name(),
            Stream.concat(group.values().stream(), Stream.of(new Leaf("", operator))).toList())
        : new Leaf(value.name(), operator);
  }

  /** The 2 of "sum(weights) / 2" is part of a formula, and no value. */
  private static boolean endsInOperator(List<Token> words) {
    return words.size() > 1 && OPERATOR.matcher(words.get(words.size() - 1).text()).matches();
  }

  /** Makes the words a value, and returns the name that still waits for one. */
  private static String flush(List<Token> words, String name, List<Expression> values) {
    if (words.isEmpty()) {
      return name;
    }
    values.add(new Leaf(name, words.get(0)));
    words.clear();
    return "";
  }

  private Piece peek() {
    return pieces.get(Math.min(next, pieces.size() - 1));
  }

  private static boolean isKnown(String name) {
    return Vocabulary.ofList(name) != Vocabulary.ListKind.UNKNOWN
        || Vocabulary.ofNumber(name) != Vocabulary.NumberKind.UNKNOWN;
  }
}
