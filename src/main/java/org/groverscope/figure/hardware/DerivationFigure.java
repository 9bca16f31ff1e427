package org.groverscope.figure.hardware;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.Collectors;
import org.groverscope.figure.Formula;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.hardware.Step;
import org.groverscope.support.Markup;

/**
 * A derivation, typeset: each line's caption beside its formula, or above it. Lengths are in ems.
 */
public final class DerivationFigure implements Typeset {
  private static final double CAPTION_WIDTH = 12;
  private static final double CAPTION_HEIGHT = 1.4;
  private static final double CAPTION_SIZE = 0.92;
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
  public void set(Graphics2D g, double ems, Style style) {
    boolean beside = ems >= naturalWidth();
    double em = style.fontSize();
    double left = MARGIN * em;
    double top = 0;
    for (int i = 0; i < steps.size(); i++) {
      Formula formula = formulas.get(i);
      double bottom = top + rowHeight(formula, beside) * em;
      if (i > 0) {
        g.setColor(style.color(Ink.GRID));
        g.setStroke(style.line(0.5));
        g.draw(new Line2D.Double(left, top, (ems - MARGIN) * em, top));
      }
      Text caption = Text.of(steps.get(i).caption(), CAPTION_SIZE * em);
      if (beside) {
        caption
            .wrapped((CAPTION_WIDTH - MARGIN) * em)
            .draw(g, left, (top + bottom) / 2, Anchor.LEFT, style.color(Ink.MUTED));
      } else {
        top += CAPTION_HEIGHT * em;
        caption
            .fitted((ems - 2 * MARGIN) * em)
            .draw(g, left, top, Anchor.BOTTOM_LEFT, style.color(Ink.MUTED));
      }
      formula.draw(
          g,
          left + (beside ? CAPTION_WIDTH * em : 0),
          (top + bottom) / 2,
          Anchor.LEFT,
          em,
          style.color(Ink.TEXT));
      top = bottom;
    }
  }

  @Override
  public Table data() {
    return Table.EMPTY;
  }

  @Override
  public double leastWidth() {
    return 2 * MARGIN + formulas.stream().mapToDouble(formula -> formula.width(1)).max().orElse(0);
  }

  @Override
  public double naturalWidth() {
    return CAPTION_WIDTH + leastWidth();
  }

  @Override
  public double height(double ems) {
    boolean beside = ems >= naturalWidth();
    return formulas.stream().mapToDouble(formula -> rowHeight(formula, beside)).sum();
  }

  private static double rowHeight(Formula formula, boolean beside) {
    return ROW_PADDING
        + (beside ? Math.max(LEAST_ROW, formula.height(1)) : CAPTION_HEIGHT + formula.height(1));
  }
}
