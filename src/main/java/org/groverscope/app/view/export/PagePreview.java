package org.groverscope.app.view.export;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.groverscope.figure.Figure;
import org.groverscope.figure.ForwardingFigure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.io.export.page.Page;

/** A page as it will be exported, enlarged or reduced to lie on a desk. */
record PagePreview(Figure figure, Page page) implements ForwardingFigure {

  @Override
  public String description() {
    return "Preview. " + figure.description();
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    g.setColor(style.color(Ink.GRID));
    g.fill(area);
    double margin = style.em(1);
    double scale =
        Math.min(
            (area.getWidth() - 2 * margin) / page.width(),
            (area.getHeight() - 2 * margin) / page.height());
    if (scale <= 0) {
      return;
    }
    Rectangle2D sheet = new Rectangle2D.Double(0, 0, page.width(), page.height());
    Graphics2D own = (Graphics2D) g.create();
    own.translate(area.getCenterX(), area.getCenterY());
    own.scale(scale, scale);
    own.translate(-sheet.getCenterX(), -sheet.getCenterY());
    own.setColor(style.color(Ink.REFERENCE, 0.5));
    own.setStroke(new BasicStroke((float) (2 / scale)));
    own.draw(sheet);
    own.clip(sheet);
    if (page.style().transparent()) {
      chequer(own, sheet, style.em(0.7) / scale);
    }
    page.drawing(figure).draw(own);
    own.dispose();
  }

  /** The usual sign that nothing is there, in tones that the page's inks show against. */
  private void chequer(Graphics2D g, Rectangle2D sheet, double side) {
    g.setColor(page.style().color(Ink.BACKGROUND));
    g.fill(sheet);
    g.setColor(page.style().color(Ink.GRID));
    for (int row = 0; row * side < sheet.getHeight(); row++) {
      for (int column = row % 2; column * side < sheet.getWidth(); column += 2) {
        g.fill(new Rectangle2D.Double(column * side, row * side, side, side));
      }
    }
  }
}
