package org.groverscope.io.weights.text;

import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the names that people give to lists and to single numbers mean. */
public final class Vocabulary {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("\\([^()]*+\\)|[^\\p{L}]|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
  private static final Set<String> FILLERS =
      Set.of(
          "the", "is", "of", "in", "kg", "param", "int", "long", "float", "double", "const", "let",
          "var", "final", "static");

  private static final String WEIGHT = "weights?|mass(?:e|es)?|gewichte?|poids|pes[oi]s?";
  private static final String THINGS = "(?:items?|weights|objects|elements|numbers|integers)";
  private static final String RESULT =
      "solutions?|answers?|results?|opt|optimum|optimal|best|selected|selection|chosen|expected";

  private static final Pattern HEADER =
      Pattern.compile(
          "(?iu)\\p{L}{1,3}|amount|costs?|betrag|kosten|länge|größe|menge|prix|precio|.{0,40}[(\\[]\\D{1,4}[)\\]]");

  private static final Pattern COUNTER = Pattern.compile("(?i)(?:id|i|no|nr|index|row|item|#)\\.?");

  static final Pattern UNIT = Pattern.compile("[mµk]?g|t|lbs?|oz");

  private Vocabulary() {}

  /** What a list or a column holds. The first that fits a name is meant. */
  public enum ListKind {
    ASIDE("(?:.* )?(?:" + RESULT + "|cumulative|running|shape)(?: .*)?|ids?|index|indices"),
    WEIGHTS("(?:.* )?(?:" + WEIGHT + ")(?: .*)?|w|ws|wts?|wgts?|w i"),
    SIZES("(?:items? )?(?:sizes?|lengths?|volumes?)|numbers|nums|integers|set|elements"),
    VALUES("(?:items? )?(?:values?|vals?|profits?|prices?|benefits?|gains?|preise?|werte?)|v|p"),
    UNKNOWN(".*");

    private final Pattern names;

    ListKind(String names) {
      this.names = Pattern.compile(names);
    }
  }

  /** What a single number is. The first that fits a name is meant. */
  public enum NumberKind {
    ASIDE(
        "(?:.* )?(?:"
            + RESULT
            + "|time|seed|version)(?: .*)?|total(?: weight| value| profit)?|z|k|m"),
    TARGET(
        "(?:.* )?(?:capacity|capacities|target|kapazität|capacité|capacidad|ziel(?:summe|wert)?)"
            + "(?: (?:sum|weight|value|size|total|knapsack|bag|bin|\\p{L}))*"
            + "|weight ?limit|limit ?weight|(?:desired|required|goal|wanted) (?:sum|weight|total)"),
    /** The target only if its size allows. */
    PERHAPS_TARGET(
        "cap|goal|limit|budget|(?:subset )?sum|max(?:imum)? ?(?:weight|wt|w|load)"
            + "|w ?max|(?:knapsack|bag|bin) (?:size|weight|limit)|[bcstw]"),
    COUNT("n|count|(?:number|num|nb|no|n) ?" + THINGS + "(?: n)?|items? count|dimension"),
    /** The count only if it is right. */
    PERHAPS_COUNT(THINGS + "|size|length|len|num|anzahl"),
    UNKNOWN(".*");

    private final Pattern names;

    NumberKind(String names) {
      this.names = Pattern.compile(names);
    }

    public boolean isSure() {
      return this == TARGET || this == COUNT;
    }

    public boolean isTarget() {
      return this == TARGET || this == PERHAPS_TARGET;
    }

    public boolean isCount() {
      return this == COUNT || this == PERHAPS_COUNT;
    }
  }

  public static ListKind ofList(String name) {
    return first(ListKind.values(), kind -> kind.names, words(name));
  }

  public static NumberKind ofNumber(String name) {
    return first(NumberKind.values(), kind -> kind.names, words(name));
  }

  public static boolean namesWeights(String name) {
    return ofList(name) == ListKind.WEIGHTS;
  }

  public static boolean isUnit(String word) {
    return UNIT.matcher(word).matches();
  }

  public static boolean namesRowNumbers(String heading) {
    return COUNTER.matcher(heading).matches();
  }

  /** Whether a line above a column is surely its header, and no title. */
  public static boolean headsColumn(String line) {
    return ofList(line) != ListKind.UNKNOWN || HEADER.matcher(line).matches();
  }

  /** Whether a word before a list is its name, as in "w = 3, 1, 4", and not a slip. */
  public static boolean namesList(Token token) {
    String text = token.text();
    return token.isWord()
        && (text.endsWith(":")
            || text.endsWith("=")
            || (text.length() > 1 && ofList(text) != ListKind.UNKNOWN));
  }

  private static <K> K first(K[] kinds, Function<K, Pattern> names, String words) {
    return Stream.of(kinds)
        .filter(kind -> names.apply(kind).matcher(words).matches())
        .findFirst()
        .orElseThrow();
  }

  /** "maxWeight (kg):" is "max weight". No name is long, and the cut keeps the patterns quick. */
  private static String words(String name) {
    return BETWEEN_WORDS
        .splitAsStream(name.substring(0, Math.min(name.length(), 100)))
        .map(word -> word.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
        .collect(Collectors.joining(" "));
  }
}
