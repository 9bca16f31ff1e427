package org.groverscope.ensemble.map;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A line of cells through a map.
 *
 * @param along the setting that it is plotted against
 * @param name where it runs, in markup: "at n = 12"
 */
public record Cut(Variable along, String name, List<Cell> cells) {
  public Cut {
    cells = List.copyOf(cells);
  }

  /**
   * Towards greater n it follows the diagonal, as the transition does; towards greater γ, the row.
   */
  public static Cut across(MapPlan plan, Cell through) {
    Plane plane = plan.plane();
    double y = plan.y(through.row());
    if (!plane.spansSize()) {
      return new Cut(plane.across(), "at " + plane.up().equalTo(y), line(plan, through, 1, 0));
    }
    long offset = Math.round(y - plan.x(through.column()));
    String shift = offset == 0 ? "" : (offset > 0 ? " + " : " − ") + Math.abs(offset);
    return new Cut(
        plane.across(), "along " + plane.up().symbol() + " = n" + shift, line(plan, through, 1, 1));
  }

  public static Cut up(MapPlan plan, Cell through) {
    String name = "at " + plan.plane().across().equalTo(plan.x(through.column()));
    return new Cut(plan.plane().up(), name, line(plan, through, 0, 1));
  }

  /** Where a cell lies along this cut. */
  public double place(MapPlan plan, Cell cell) {
    return along == plan.plane().across() ? plan.x(cell.column()) : plan.y(cell.row());
  }

  private static List<Cell> line(MapPlan plan, Cell through, int across, int up) {
    int reach = Math.max(plan.columns(), plan.rows());
    return IntStream.rangeClosed(-reach, reach)
        .mapToObj(step -> through.moved(step * across, step * up))
        .filter(plan::contains)
        .toList();
  }
}
