package org.groverscope.ensemble.map;

/** A place on a map, counted from its lower left corner. */
public record Cell(int column, int row) {
  public Cell moved(int across, int up) {
    return new Cell(column + across, row + up);
  }
}
