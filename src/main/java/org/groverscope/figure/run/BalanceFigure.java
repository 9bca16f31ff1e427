package org.groverscope.figure.run;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.problem.Problem;
import org.groverscope.scenario.DecimalScale;

/** The balance alone, with a subset of whole weights on its left pan. */
public record BalanceFigure(Problem problem, long subset) implements Figure {
  @Override
  public String title() {
    return RunView.SCALE.title();
  }

  @Override
  public String description() {
    Weighing on = weighing();
    return "A scale with %s on its left pan and %s on its right. %s."
        .formatted(on.written(on.left()), on.written(on.right()), on.verdict());
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    new Balance(weighing(), weighing().tilt(), area, style).draw(g, OptionalInt.empty());
  }

  @Override
  public Table data() {
    return new Table(
        List.of("weight"),
        IntStream.range(0, problem.size())
            .mapToObj(
                i ->
                    Table.Row.of(
                        weighing().holds(i) ? "left pan" : "right pan",
                        problem.weights().get(i).doubleValue()))
            .toList());
  }

  private Weighing weighing() {
    return new Weighing(problem, DecimalScale.WHOLE, subset);
  }
}
