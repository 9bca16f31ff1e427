package org.groverscope.io.weights;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cells of one line, of which at least one is filled. */
record Row(int line, List<Cell> cells) {
  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : new Cell(line, "", Cell.Kind.EMPTY);
  }

  List<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  Cell first() {
    return filled().get(0);
  }

  boolean hasWords() {
    return cells.stream().anyMatch(Cell::isWord);
  }

  List<Integer> numberColumns() {
    return IntStream.range(0, cells.size()).filter(i -> cells.get(i).isNumber()).boxed().toList();
  }

  String text() {
    return filled().stream().map(Cell::text).collect(Collectors.joining(" "));
  }
}
