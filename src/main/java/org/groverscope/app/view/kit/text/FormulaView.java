package org.groverscope.app.view.kit.text;

import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.QuadCurveTo;
import javafx.scene.text.Text;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.figure.Formula;
import org.groverscope.figure.Text.Anchor;

/** A typeset formula in the size and colour of the text around it. It shrinks rather than clip. */
public final class FormulaView extends Region {
  private final Formula formula;
  private final Path ink = Controls.styled(new Path(), "ink");

  /** Never seen: it inherits the font that the formula is to match. */
  private final Text gauge = new Text();

  private double drawnSize;

  /**
   * @param spoken what a screen reader says
   */
  public FormulaView(Formula formula, String spoken) {
    this.formula = formula;
    getStyleClass().add("formula");
    setAccessibleRole(AccessibleRole.TEXT);
    setAccessibleText(spoken);
    setMinWidth(0);
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    ink.setManaged(false);
    gauge.fontProperty().subscribe((before, after) -> requestLayout());
    getChildren().addAll(gauge, ink);
  }

  @Override
  public double getBaselineOffset() {
    return formula.ascent(size());
  }

  @Override
  protected double computePrefWidth(double height) {
    return formula.width(size());
  }

  @Override
  protected double computePrefHeight(double width) {
    return formula.height(size());
  }

  @Override
  protected double computeMinHeight(double width) {
    return computePrefHeight(width);
  }

  @Override
  protected void layoutChildren() {
    double size = size() * Math.min(1, (getWidth() + 1) / (formula.width(size()) + 1));
    if (size != drawnSize) {
      drawnSize = size;
      ink.getElements()
          .setAll(elements(formula.outline(0, 0, Anchor.TOP_LEFT, size).getPathIterator(null)));
    }
  }

  private double size() {
    return gauge.getFont().getSize();
  }

  private static List<PathElement> elements(PathIterator path) {
    List<PathElement> elements = new ArrayList<>();
    double[] p = new double[6];
    for (; !path.isDone(); path.next()) {
      elements.add(
          switch (path.currentSegment(p)) {
            case PathIterator.SEG_MOVETO -> new MoveTo(p[0], p[1]);
            case PathIterator.SEG_LINETO -> new LineTo(p[0], p[1]);
            case PathIterator.SEG_QUADTO -> new QuadCurveTo(p[0], p[1], p[2], p[3]);
            case PathIterator.SEG_CUBICTO -> new CubicCurveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
            default -> new ClosePath();
          });
    }
    return elements;
  }
}
