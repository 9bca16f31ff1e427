package org.groverscope.io.weights.text;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.io.weights.text.ItemLines.NamedNumber.Link;

/** Among weights that are labelled a, b, c, or hat, cap, scarf, a known name is one more label. */
final class ItemLines {
  private static final Pattern BARE = Pattern.compile("[\\s,;|\"]*+[-+.]?\\d");
  private static final Pattern ITEM =
      Pattern.compile("[\\s|\"]*+(\\p{L}[^,;\\t|:= ]*+)[^\\d:=]*+([:=])?\\D*+\\d");

  private static final Pattern SEVERAL = Pattern.compile("\\d[\\s,;|]++\\d");

  /** Names as short as "cap" and "sum" are too often labels to be trusted beside items. */
  private static final int LONGEST_DOUBTFUL = 3;

  private final List<NamedNumber> found;
  private final NavigableSet<Integer> items = new TreeSet<>();

  /** Whether the items are written with a colon or an equals sign: yes, no, or both. */
  private final Set<Boolean> assigned = new HashSet<>();

  private final Set<String> labels = new HashSet<>();
  private boolean lettered;
  private boolean hasList;

  /**
   * A statement at its place in a line.
   *
   * @param index of its line, from 0
   * @param leads whether only other statements stand before it
   */
  record NamedNumber(int index, int start, int end, boolean leads, Link link, Statement statement) {
    /** What stands between the name and the number. */
    enum Link {
      /** "capacity: 18" or "n = 4". */
      ASSIGNED,
      /** "capacity,18", as cells of a table. */
      CELLS,
      SPACE;

      static Link of(String between) {
        return between.matches(".*[:=].*") ? ASSIGNED : between.matches(" *") ? SPACE : CELLS;
      }
    }
  }

  ItemLines(List<String> lines, List<NamedNumber> found) {
    this.found = found;
    Set<Integer> stated =
        found.stream()
            .filter(NamedNumber::leads)
            .map(NamedNumber::index)
            .collect(Collectors.toSet());
    IntStream.range(0, lines.size())
        .filter(i -> !stated.contains(i))
        .forEach(i -> note(i, lines.get(i)));
  }

  /** Those of the named numbers that are no items. */
  List<NamedNumber> statements() {
    Map<String, Long> uses =
        found.stream()
            .collect(Collectors.groupingBy(each -> each.statement().name(), Collectors.counting()));
    return found.stream()
        .filter(
            each ->
                each.statement().kind().isSure()
                    || uses.getOrDefault(each.statement().name(), 0L) == 1)
        .filter(each -> !isItem(each))
        .toList();
  }

  /**
   * Whether a statement could as well be the first or the last item, as a shop called Target is.
   */
  boolean mayBeItem(NamedNumber named) {
    Statement said = named.statement();
    boolean everyday = !said.kind().isSure() || said.name().equalsIgnoreCase("target");
    return isLikeItems(named) && named.leads() && said.name().length() > 1 && everyday;
  }

  private boolean isLikeItems(NamedNumber named) {
    return !hasList && assigned.contains(named.link() == Link.ASSIGNED);
  }

  private boolean isItem(NamedNumber named) {
    Statement said = named.statement();
    int index = named.index();
    if (!isLikeItems(named)) {
      return false;
    }
    if (said.name().length() == 1 && lettered) {
      return true;
    }
    if (said.kind().isSure()) {
      return named.leads()
          && named.link() == Link.CELLS
          && items.contains(index - 1)
          && items.contains(index + 1);
    }
    boolean among = items.lower(index) != null && items.higher(index) != null;
    boolean trusted =
        said.name().length() == 1
            || (said.kind().isTarget() && said.name().length() > LONGEST_DOUBTFUL);
    return among || !trusted;
  }

  private void note(int index, String line) {
    Matcher item = ITEM.matcher(line);
    if (item.lookingAt()) {
      String label = item.group(1);
      boolean several = !labels.add(label) || SEVERAL.matcher(line).find();
      hasList |=
          several
              && Vocabulary.ofList(label) != Vocabulary.ListKind.UNKNOWN
              && label.matches("\\p{L}{2,}|w");
      lettered |= label.length() == 1;
      assigned.add(item.group(2) != null);
      items.add(index);
    } else {
      hasList |= BARE.matcher(line).lookingAt() && !line.startsWith(",");
    }
  }
}
