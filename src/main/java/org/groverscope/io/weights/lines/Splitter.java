package org.groverscope.io.weights.lines;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.TokenRow;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.support.InvalidInputException;

/** Cuts a text into rows of tokens. */
final class Splitter {
  /** What becomes of a space or a comma between digits, as in 1 234 and 1,5. */
  enum Digits {
    /** Both may stand within a number. */
    TOGETHER,
    /** Only a comma may. */
    APART_AT_SPACES,
    APART
  }

  /** Stands for the commas that separate, while those inside numbers stay. */
  private static final char LOOSE = '\u001f';

  private static final Pattern LOOSE_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");
  private static final Pattern ANY_GAP = Pattern.compile("[\\s,;]++");
  private static final Pattern WIDE_GAP = Pattern.compile("(?:[\\s;]|(?<!\\d),|,(?!\\d))++");
  private static final Pattern AFTER_NAME = Pattern.compile("(?<=\\p{L}\\d{0,3} ?)[:=](?=[-\\d])");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  // Whoever quotes a number for its comma uses the other commas to separate.
  private static final Pattern QUOTED_FIELD =
      Pattern.compile(",\"[\\d.]++,[\\d.,]++\"|\"[\\d.]++,[\\d.,]++\",");
  // The parser would make one number of "4"7.
  private static final Pattern AFTER_QUOTE = Pattern.compile("(?<=\\d\")(?=\\d)");
  private static final Pattern QUOTED_LINE = Pattern.compile("(?m)^\"[\\d. ]++,[\\d.,]++\"$");
  private static final Pattern EDGES = Pattern.compile("^[\\s,;]++|(?<![\\s,;])[\\s,;]++$");

  private final List<String> lines;
  private final List<String> linesWithDigits;
  private final Optional<Character> firm;
  private final boolean looseCommas;

  Splitter(List<String> lines) {
    this.lines = lines;
    linesWithDigits =
        lines.stream()
            .filter(line -> line.chars().anyMatch(Character::isDigit))
            .map(line -> trim(QUOTED.matcher(line).replaceAll("q")))
            .toList();
    firm = Stream.of('\t', ';', '|').filter(this::separates).findFirst();
    looseCommas = inMostLines(LOOSE_COMMA);
  }

  /** A tab, semicolon or bar that separates the tokens, and so leaves commas to the numbers. */
  Optional<Character> firmSeparator() {
    return firm;
  }

  /** Whether commas separate tokens even where those between digits do not. */
  boolean hasLooseCommas() {
    return looseCommas;
  }

  /** Whether every line but the last ends with a comma. */
  boolean linesGoOn() {
    List<String> filled =
        lines.stream().map(String::strip).filter(line -> !line.isEmpty()).toList();
    return IntStream.range(0, filled.size())
        .allMatch(i -> filled.get(i).endsWith(",") == (i < filled.size() - 1));
  }

  boolean hasSpacedCommas() {
    return inMostLines(Pattern.compile(", "));
  }

  /** Whether the commas would separate tokens, were those between digits split too. */
  boolean commasMaySeparate() {
    return firmSeparator().isEmpty() && separates(',');
  }

  /** Where other signs separate, spaces are split only together with commas. */
  boolean offers(Digits digits) {
    return digits != Digits.APART_AT_SPACES
        || (firmSeparator().isEmpty()
            && lines.stream()
                .noneMatch(line -> line.contains("\"") || LOOSE_COMMA.matcher(line).find()));
  }

  List<TokenRow> rows(Digits digits) {
    String text = String.join("\n", lines);

    if (firm.isPresent()) {
      return delimited(text, firm.get(), digits);
    }
    if (QUOTED_LINE.matcher(text).find()
        || ((digits == Digits.APART || QUOTED_FIELD.matcher(text).find()) && separates(','))) {
      return delimited(text, ',', digits);
    }
    if (hasLooseCommas() || text.contains("\"")) {
      return delimited(LOOSE_COMMA.matcher(text).replaceAll("" + LOOSE), LOOSE, digits);
    }
    List<TokenRow> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      add(rows, i + 1, spaced(i + 1, lines.get(i), digits));
    }
    for (int i = 0; i + 1 < rows.size(); i++) {
      if (Headings.mayBeShifted(rows.get(i), rows.get(i + 1))) {
        rows.set(i, rows.get(i).asOneWord());
      }
    }
    return rows;
  }

  private boolean separates(char separator) {
    return inMostLines(Pattern.compile(Pattern.quote(String.valueOf(separator))));
  }

  /** A title may hold any sign, so the last line and the majority decide. */
  private boolean inMostLines(Pattern sign) {
    int count = linesWithDigits.size();
    return count > 0
        && (sign.matcher(linesWithDigits.get(count - 1)).find()
            || 2 * linesWithDigits.stream().filter(sign.asPredicate()).count() > count);
  }

  private List<TokenRow> delimited(String text, char separator, Digits digits) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    List<TokenRow> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(AFTER_QUOTE.matcher(text).replaceAll(" "), format)) {
      for (CSVRecord record : parser) {
        List<Token> tokens = new ArrayList<>();
        for (String field : record) {
          String content = field.replace(LOOSE, ',');
          // Where commas cut a table, "1,234" was quoted to keep it whole, as 1 234 is.
          boolean whole =
              separator == ','
                  && linesWithDigits.size() > 1
                  && (record.size() > 1 || content.contains(","))
                  && Token.of(line, content).isNumber();
          Digits inField = whole ? Digits.TOGETHER : digits;
          // Nor is a title such as "Weight (kg)" two headers there.
          boolean alone = record.size() == 1 && content.chars().anyMatch(Character::isDigit);
          tokens.addAll(alone ? spaced(line, content, inField) : field(line, content, inField));
        }
        add(rows, line, tokens);
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException unclosed) {
      throw new InvalidInputException(
          "Line " + line + ": a quotation mark is never closed: close it or remove it.", unclosed);
    }
    return rows;
  }

  /** One token, unless the field is itself a list: people mix their separators. */
  private static List<Token> field(int line, String field, Digits digits) {
    List<Token> pieces = spaced(line, field, digits);
    boolean list =
        !pieces.isEmpty()
            && (pieces.stream().allMatch(Token::isNumber)
                || (pieces.size() > 1
                    && Vocabulary.namesList(pieces.get(0))
                    && pieces.stream().skip(1).allMatch(Token::isNumber)));
    return list ? pieces : List.of(Token.of(line, field));
  }

  /**
   * Tokens set apart by spaces. Beside numbers, a run of words is one label; "mass (kg)" always is.
   */
  private static List<Token> spaced(int line, String raw, Digits digits) {
    String text = trim(raw);
    Token whole = Token.of(line, text);
    if (whole.isEmpty()) {
      return List.of();
    }
    if (whole.isNumber() && digits == Digits.TOGETHER) {
      return List.of(whole);
    }
    List<Token> pieces =
        (digits == Digits.APART ? ANY_GAP : WIDE_GAP)
            .splitAsStream(AFTER_NAME.matcher(text).replaceAll("$0 "))
            .map(piece -> Token.of(line, piece))
            .toList();
    boolean header = pieces.stream().noneMatch(Token::isNumber);
    List<Token> tokens = new ArrayList<>();
    int start = 0;
    while (start < pieces.size()) {
      int end = start + 1;
      while (end < pieces.size()
          && pieces.get(start).isWord()
          && (header ? isUnit(pieces.get(end)) : pieces.get(end).isWord())) {
        end++;
      }
      List<Token> run = pieces.subList(start, end);
      tokens.add(run.size() == 1 ? run.get(0) : Token.words(line, Token.joined(run)));
      start = end;
    }
    return tokens;
  }

  private static boolean isUnit(Token word) {
    return word.text().startsWith("(") || word.text().startsWith("[");
  }

  private static String trim(String text) {
    return EDGES.matcher(text).replaceAll("");
  }

  private static void add(List<TokenRow> rows, int line, List<Token> tokens) {
    int width = tokens.size();
    while (width > 0 && tokens.get(width - 1).isEmpty()) {
      width--;
    }
    if (width > 0) {
      rows.add(new TokenRow(line, tokens.subList(0, width)));
    }
  }
}
