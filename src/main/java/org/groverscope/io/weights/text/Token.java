package org.groverscope.io.weights.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;

/** A number, a word or a gap, at its place in a text. Two tokens are the same only by identity. */
public final class Token {
  /** A workbook's formula that has no value. */
  public static final String UNSAVED = "#FORMULA!";

  /** No number is longer, and the bound keeps every pattern quick. */
  private static final int LONGEST = 100;

  private static final int LARGEST_EXPONENT = 18;
  private static final String OUT_OF_RANGE =
      "is out of range: use a unit that puts weights between 10⁻¹⁸ and 10¹⁸.";
  private static final MathContext DOUBLE_DIGITS = new MathContext(15);

  /** A spreadsheet's quotes, a currency, or the type in np.int64(11). */
  private static final Pattern DRESSING =
      Pattern.compile(
          "^'|^=\"|\"$|(?<=^[-+]?)\\p{Sc} ?| ?\\p{Sc}$|^np\\.u?(?:int|float)\\d++\\((.*)\\)$");

  private static final Pattern NUMBER_IN_WORDS = Pattern.compile("(?<![\\p{L}\\d_])\\d");
  private static final Pattern JOINED = Pattern.compile("\\d[, ]\\d");

  private static final Pattern NUMBERED_TITLE = Pattern.compile("\\p{L}\\S{2,80}\\d");

  private final int line;
  private final String text;
  private final List<DecimalMark> marks;
  private final double size;

  private Token(int line, String text, List<DecimalMark> marks) {
    this.line = line;
    this.text = text;
    this.marks = marks;
    size = marks.isEmpty() ? Double.NaN : Double.parseDouble(marks.get(0).plain(text));
  }

  public static Token of(int line, String raw) {
    String text = raw.strip();
    if (text.length() <= LONGEST
        && !text.isEmpty()
        && text.chars().allMatch(sign -> sign >= '0' && sign <= '9')) {
      return new Token(line, text, List.of(DecimalMark.values()));
    }
    String bare = text.length() > LONGEST ? "" : DRESSING.matcher(text).replaceAll("$1");
    List<DecimalMark> marks = Stream.of(DecimalMark.values()).filter(m -> m.reads(bare)).toList();
    return new Token(line, marks.isEmpty() ? text : bare, marks);
  }

  /** Words, whatever they look like; a gap if there are none. */
  public static Token words(int line, String text) {
    return new Token(line, text.strip(), List.of());
  }

  public static String joined(List<Token> tokens) {
    return tokens.stream().map(Token::text).collect(Collectors.joining(" "));
  }

  /** Of those that are numbers. */
  public static DoubleSummaryStatistics sizes(List<Token> tokens) {
    return tokens.stream().filter(Token::isNumber).mapToDouble(Token::size).summaryStatistics();
  }

  /** Zeros and ones, as collections give a solution. */
  public static boolean areBits(List<Token> tokens) {
    return tokens.stream().allMatch(token -> token.is(0) || token.is(1));
  }

  public int line() {
    return line;
  }

  public String text() {
    return text;
  }

  /** The decimal marks with which this is a number. */
  public List<DecimalMark> marks() {
    return marks;
  }

  public boolean isNumber() {
    return !marks.isEmpty();
  }

  public boolean isWord() {
    return marks.isEmpty() && !text.isEmpty();
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** Whether it is a number or has one in it, as "Box 2" has and "int64" has not. */
  public boolean holdsNumber() {
    return isNumber() || NUMBER_IN_WORDS.matcher(text).find();
  }

  /** Whether a comma or a space stands between two digits. */
  public boolean isJoined() {
    return JOINED.matcher(text).find();
  }

  /** A spreadsheet's #REF! or #DIV/0!. */
  public boolean isFailedFormula() {
    return text.startsWith("#") && text.endsWith("!");
  }

  /** As "u120_01", which collections put above each of their problems. */
  public boolean isNumberedTitle() {
    return NUMBERED_TITLE.matcher(text).matches();
  }

  public boolean hasMark() {
    return text.contains(".") || text.contains(",");
  }

  /** The value, well enough to weigh evidence; NaN for what is no number. */
  public double size() {
    return size;
  }

  public boolean is(int number) {
    return size == number;
  }

  /** The exact value, which is not negative. */
  public BigDecimal value(DecimalMark mark) {
    if (!isNumber()) {
      throw new InvalidInputException(stray());
    }
    if (!marks.contains(mark)) {
      throw error(
          "is not a number with a decimal %s: write all weights with the same decimal mark."
              .formatted(Names.of(mark)));
    }
    String plain = mark.plain(text);
    BigDecimal value;
    try {
      value = new BigDecimal(plain);
    } catch (NumberFormatException exponentOverflow) {
      throw error(OUT_OF_RANGE);
    }
    if (value.signum() < 0) {
      throw error("is negative: weights and their target must be above zero.");
    }
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    if (Math.abs(value.precision() - 1L - value.scale()) > LARGEST_EXPONENT) {
      throw error(OUT_OF_RANGE);
    }
    return plain.contains("e") || plain.contains("E") ? withoutPadding(value) : value;
  }

  /** For a message: "19" on line 3. */
  public String placed() {
    return Numbers.quote(text) + " on line " + line;
  }

  /** Why a word cannot stand among the weights. */
  public String stray() {
    if (text.equals("...") || text.equals("…")) {
      return complaint("stands for weights that were not printed: give the whole list.");
    }
    if (text.equals(UNSAVED)) {
      return complaint(
          "stands for a formula that was never computed: open the workbook in a spreadsheet, recalculate it, and save it again.");
    }
    if (text.matches("\\d++(?::\\d\\d){1,2}|PT\\d.*[HMS]")) {
      return complaint("is a duration or a time: give it as a plain number, such as of minutes.");
    }
    return complaint(
        isNumberedTitle()
            ? "is not a number: if another problem starts there, keep only one."
            : "is not a number: correct it, or put # before a comment.");
  }

  public String complaint(String what) {
    return "Line " + line + ": " + Numbers.quote(text) + " " + what;
  }

  private InvalidInputException error(String what) {
    return new InvalidInputException(complaint(what));
  }

  /** NumPy saves 19 as 1.900000000000000000e+01, and 0.1 as 1.000000000000000056e-01. */
  private static BigDecimal withoutPadding(BigDecimal value) {
    BigDecimal rounded = value.round(DOUBLE_DIGITS);
    boolean noise =
        value.stripTrailingZeros().scale() > 0
            && Double.compare(rounded.doubleValue(), value.doubleValue()) == 0;
    BigDecimal shortest = (noise ? rounded : value).stripTrailingZeros();
    return shortest.setScale(Math.max(0, shortest.scale()));
  }
}
