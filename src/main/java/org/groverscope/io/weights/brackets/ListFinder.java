package org.groverscope.io.weights.brackets;

import java.util.ArrayList;
import java.util.List;
import org.groverscope.io.weights.brackets.Brackets.Bracketed;
import org.groverscope.io.weights.brackets.Brackets.Leaf;
import org.groverscope.io.weights.evidence.Clue;
import org.groverscope.io.weights.evidence.NumberList;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.text.Statement;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.io.weights.text.Vocabulary.ListKind;
import org.groverscope.support.InvalidInputException;

/** Walks down through the groups of a text, and finds every list in them. */
final class ListFinder {
  private static final int MOST_LISTS = 500;

  private final List<Scoped> found = new ArrayList<>();

  /** A list, with the named and the bare numbers of the groups around it. */
  record Scoped(NumberList list, List<Statement> stated, List<Token> bare) {}

  private ListFinder() {}

  /** At least one, which may be empty. */
  static List<Scoped> in(Bracketed root) {
    ListFinder finder = new ListFinder();
    finder.visit(GroupKinds.withBareLists(root), "", List.of(), List.of());
    if (finder.found.size() > MOST_LISTS) {
      throw new InvalidInputException(
          "There are more than " + MOST_LISTS + " lists here: keep only one problem.");
    }
    return finder.found.isEmpty()
        ? List.of(new Scoped(NumberList.all(List.of()), List.of(), List.of()))
        : finder.found.stream()
            .map(each -> new Scoped(finder.keyed(each), each.stated(), each.bare()))
            .toList();
  }

  private void visit(Bracketed group, String path, List<Statement> stated, List<Token> bare) {
    List<NumberList> lists =
        GroupKinds.isFlat(group)
            ? List.of(list(path, group.leaves()))
            : RecordLists.of(group, path);
    if (!lists.isEmpty()) {
      lists.forEach(list -> found.add(new Scoped(list, stated, bare)));
      return;
    }
    List<Statement> allStated = new ArrayList<>(GroupKinds.statements(group));
    allStated.addAll(stated);
    if (GroupKinds.isMap(group, path)) {
      NumberList map =
          list(
                  path,
                  group.leaves().stream().filter(leaf -> !GroupKinds.isSure(leaf.name())).toList())
              .with(Clue.LOOSE_FIELDS, Vocabulary.ofList(group.name()) == ListKind.UNKNOWN);
      allStated.removeIf(said -> map.tokens().contains(said.value()));
      found.add(new Scoped(map, allStated, bare));
      return;
    }
    List<Token> allBare = new ArrayList<>(GroupKinds.bareNumbers(group));
    allBare.addAll(bare);
    List<Bracketed> inner =
        group.groups().stream()
            .filter(each -> !GroupKinds.isScalar(each) && !GroupKinds.isSettings(each))
            .toList();
    for (int i = 0; i < inner.size(); i++) {
      String own = inner.get(i).name();
      String name = own.isEmpty() && inner.size() > 1 ? "list " + (i + 1) : own;
      String below = path.isEmpty() || name.isEmpty() ? path + name : path + "." + name;
      visit(inner.get(i), below, allStated, allBare);
    }
  }

  private static NumberList list(String path, List<Leaf> leaves) {
    List<Token> tokens = leaves.stream().map(Leaf::token).toList();
    return path.isEmpty()
        ? NumberList.all(tokens)
        : RecordLists.named(path, tokens).called(RecordLists.tellingName(path));
  }

  /** The only list is also the first, and all. Two of one name are told apart by their number. */
  private NumberList keyed(Scoped scoped) {
    NumberList list = scoped.list();
    if (found.size() == 1) {
      return list.withKeys(1, ReadOptions.ALL_COLUMNS, "1");
    }
    String key = list.keys().get(0);
    List<Scoped> namesakes =
        found.stream().filter(each -> each.list().keys().get(0).equals(key)).toList();
    return namesakes.size() == 1
        ? list
        : list.withKeys(0, key + "." + (namesakes.indexOf(scoped) + 1));
  }
}
