package org.groverscope.io.export.still;

import java.awt.geom.AffineTransform;
import org.groverscope.figure.Lettering;
import org.groverscope.io.export.font.EmbeddedFont;

/**
 * A line as one text element. Its spans follow one another from the line's anchor, so it stays in
 * place when it is edited or set in another font; only a line with marks has each span pinned.
 */
record SvgText(Lettering line, SvgNumbers numbers) {
  /** A smaller gap between two spans is not worth writing, in font sizes. */
  private static final double LEAST_GAP = 0.05;

  String element(String colour) {
    double size = line.size();
    AffineTransform place = new AffineTransform(line.place());
    place.scale(1 / size, 1 / size);
    boolean upright =
        Math.abs(place.getScaleX() - 1)
                + Math.abs(place.getScaleY() - 1)
                + Math.abs(place.getShearX())
            < 1e-6;
    double x = upright ? place.getTranslateX() : 0;
    StringBuilder text = new StringBuilder("<text");
    text.append(
        upright
            ? attribute("x", x) + attribute("y", place.getTranslateY())
            : " transform=\"" + SvgNumbers.matrix(place) + "\"");
    text.append(fontSize(size)).append(colour).append(anchor());
    text.append(
        switch (line.face()) {
          case REGULAR -> ">";
          case BOLD -> " font-weight=\"" + EmbeddedFont.weight(line.face()) + "\">";
          case ITALIC -> " font-style=\"italic\">";
        });
    double end = 0;
    double drop = 0;
    for (Lettering.Span span : line.spans()) {
      double gap = span.x() - end;
      String attributes =
          (line.hasMarks()
                  ? attribute("x", x + size * (line.start() + span.x()))
                  : Math.abs(gap) > LEAST_GAP ? attribute("dx", size * gap) : "")
              + (span.drop() == drop ? "" : attribute("dy", size * (span.drop() - drop)))
              + (span.size() == 1 ? "" : fontSize(size * span.size()));
      String characters = SvgElements.escaped(span.text());
      text.append(
          attributes.isEmpty()
              ? characters
              : "<tspan" + attributes + ">" + characters + "</tspan>");
      end = span.x() + span.width();
      drop = span.drop();
    }
    return text.append("</text>").toString();
  }

  private String anchor() {
    if (line.hasMarks() || line.across() == 0) {
      return "";
    }
    return line.across() == 1 ? " text-anchor=\"end\"" : " text-anchor=\"middle\"";
  }

  private String attribute(String name, double length) {
    return " " + name + "=\"" + numbers.of(length) + "\"";
  }

  private static String fontSize(double size) {
    return " font-size=\"" + SvgNumbers.FINE.of(size) + "\"";
  }
}
