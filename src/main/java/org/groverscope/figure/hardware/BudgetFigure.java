package org.groverscope.figure.hardware;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.hardware.internal.Uncounted;
import org.groverscope.scenario.lab.Budget;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.support.Notation;

/**
 * An error budget as a cascade of bars: what is left of P, and beside it what each cause took. The
 * verdict stands under it, so that it goes wherever the figure is exported.
 */
record BudgetFigure(Budget budget, Forecast forecast) implements Figure {
  private static final double GAP = 0.6;
  private static final double TALLEST_ROW = 3;
  private static final double HEAD = 1.7;
  private static final double LEAST_ROW = 1.25;

  /** With less room for the bars than this many ems, the column of losses is left out. */
  private static final double LEAST_BARS = 7;

  @Override
  public String title() {
    return "Error budget at T = " + budget.queries();
  }

  @Override
  public String description() {
    return "Success at T = %s as each cause is counted. ".formatted(budget.queries())
        + budget.stages().stream()
            .map(stage -> stage.cause().title() + ": " + value(stage) + ".")
            .collect(Collectors.joining(" "))
        + " "
        + caveat();
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    List<Budget.Stage> stages = budget.stages();
    double em = style.fontSize();
    double left = area.getX() + GAP * em;
    double right = area.getMaxX() - GAP * em;
    double start = left + widest(i -> stages.get(i).cause().title(), em) + GAP * em;
    double values = widest(i -> value(stages.get(i)), em) + 2 * GAP * em;
    double changes = Math.max(widest(this::change, em), Text.width("Cost", em)) + 2 * GAP * em;
    boolean roomy =
        !forecast.full().isRough() && right - start - values - changes > LEAST_BARS * em;
    double valueEdge = roomy ? right - changes : right;
    double perP =
        Math.max(0, valueEdge - values - start)
            / stages.stream()
                .mapToDouble(Budget.Stage::success)
                .reduce(Double.MIN_NORMAL, Math::max);
    Text caveat = Text.of(caveat(), TextTable.SMALL * em).wrapped(right - left);
    double room = area.getHeight() - (HEAD + GAP / 2) * em;
    boolean tall = room - caveat.height() - GAP * em > stages.size() * LEAST_ROW * em;
    double foot = tall ? caveat.height() + GAP * em : 0;
    double row = Math.min(TALLEST_ROW * em, (room - foot) / stages.size());
    double top = area.getCenterY() - (stages.size() * row + foot - HEAD * em) / 2;
    Color muted = style.color(Ink.MUTED);
    if (tall) {
      caveat.draw(g, left, top + stages.size() * row + GAP * em / 2, Anchor.TOP_LEFT, muted);
    }
    Text.draw(g, "P", valueEdge, top - HEAD * em / 2, Anchor.RIGHT, em, muted);
    if (roomy) {
      Text.draw(g, "Cost", right, top - HEAD * em / 2, Anchor.RIGHT, em, muted);
    }
    for (int i = 0; i < stages.size(); i++) {
      double y = top + (i + 0.5) * row;
      double now = stages.get(i).success();
      double before = stages.get(Math.max(0, i - 1)).success();
      boolean last = i == stages.size() - 1;
      Text.draw(g, stages.get(i).cause().title(), left, y, Anchor.LEFT, em, style.color(Ink.TEXT));
      g.setColor(i == 0 ? style.color(Ink.REFERENCE) : style.color(Ink.STATE, last ? 1 : 0.55));
      g.fill(new Rectangle2D.Double(start, y - 0.32 * row, perP * now, 0.64 * row));
      if (before > now) {
        // What a cause took is a thinner bar, so that it is told apart in grey too.
        g.setColor(style.color(Ink.LOSS));
        g.fill(
            new Rectangle2D.Double(
                start + perP * now, y - 0.16 * row, perP * (before - now), 0.32 * row));
      }
      Text value = Text.of(value(stages.get(i)), em);
      (last ? value.bold() : value).draw(g, valueEdge, y, Anchor.RIGHT, style.color(Ink.TEXT));
      if (roomy) {
        Text.draw(
            g, change(i), right, y, Anchor.RIGHT, em, before > now ? style.color(Ink.LOSS) : muted);
      }
    }
  }

  @Override
  public Table data() {
    return new Table(
        List.of("P"),
        budget.stages().stream()
            .map(stage -> Table.Row.of(stage.cause().title(), stage.success()))
            .toList());
  }

  @Override
  public double aspect() {
    return 30 / (2 * HEAD + 2.4 * budget.stages().size());
  }

  @Override
  public double leastWidth() {
    return 20;
  }

  private String value(Budget.Stage stage) {
    return Verdict.digits(forecast.full(), stage.success(), Notation::probability);
  }

  private String caveat() {
    return "%s. %s."
        .formatted(
            Verdict.of(forecast).words(), Uncounted.summary(forecast.experiment().platform()));
  }

  /** The share of the row before that a cause takes; a lucky one may add. */
  private String change(int index) {
    if (index == 0) {
      return "";
    }
    double percent =
        100 * (budget.stages().get(index).success() / budget.stages().get(index - 1).success() - 1);
    return percent == 0
        ? "none"
        : (percent > 0 ? "+" : "") + Notation.fixed(percent, Math.abs(percent) < 10 ? 1 : 0) + "%";
  }

  private double widest(IntFunction<String> text, double em) {
    return IntStream.range(0, budget.stages().size())
        .mapToDouble(i -> Text.width(text.apply(i), em))
        .max()
        .orElse(0);
  }
}
