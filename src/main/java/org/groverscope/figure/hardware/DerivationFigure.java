package org.groverscope.figure.hardware;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Formula;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.hardware.Step;
import org.groverscope.support.Markup;

/** A derivation, typeset: each line's caption beside its formula. Lengths are in ems. */
public final class DerivationFigure implements Figure {
  private static final double CAPTION_WIDTH = 12;
  private static final double MARGIN = 0.8;
  private static final double LEAST_ROW = 2.3;
  private static final double ROW_PADDING = 0.65;

  private final List<Step> steps;
  private final List<Formula> formulas;

  /** Typesets at once, so make it off the window's thread. */
  public DerivationFigure(List<Step> steps) {
    this.steps = List.copyOf(steps);
    this.formulas = steps.stream().map(step -> Formula.display(step.tex())).toList();
  }

  @Override
  public String title() {
    return "From the constants to the speedup";
  }

  @Override
  public String description() {
    return steps.stream()
        .map(step -> Markup.plain(step.caption()) + ": " + step.result() + ".")
        .collect(Collectors.joining(" "));
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    double em = Math.min(area.getWidth() / width(), area.getHeight() / height());
    double left = area.getX() + MARGIN * em;
    double top = area.getY();
    for (int i = 0; i < steps.size() && em > 0; i++) {
      Formula formula = formulas.get(i);
      double middle = top + rowHeight(formula) * em / 2;
      if (i > 0) {
        g.setColor(style.color(Ink.GRID));
        g.setStroke(style.line(0.5));
        g.draw(new Line2D.Double(left, top, area.getMaxX() - MARGIN * em, top));
      }
      Text.of(steps.get(i).caption(), 0.92 * em)
          .wrapped((CAPTION_WIDTH - MARGIN) * em)
          .draw(g, left, middle, Anchor.LEFT, style.color(Ink.MUTED));
      formula.draw(g, left + CAPTION_WIDTH * em, middle, Anchor.LEFT, em, style.color(Ink.TEXT));
      top += rowHeight(formula) * em;
    }
  }

  @Override
  public Table data() {
    return Table.EMPTY;
  }

  @Override
  public double aspect() {
    return width() / height();
  }

  private double width() {
    return CAPTION_WIDTH
        + 2 * MARGIN
        + formulas.stream().mapToDouble(f -> f.width(1)).max().orElse(0);
  }

  private double height() {
    return formulas.stream().mapToDouble(DerivationFigure::rowHeight).sum();
  }

  private static double rowHeight(Formula formula) {
    return Math.max(LEAST_ROW, formula.height(1)) + ROW_PADDING;
  }
}
