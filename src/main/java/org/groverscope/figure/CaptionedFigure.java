package org.groverscope.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.groverscope.support.Markup;

/**
 * A figure under a title and over a caption, either of which may be empty. Both are {@link
 * TypedText}.
 *
 * @param slide whether it has a slide's margins, and words whose size follows the page and so is
 *     the same throughout a deck
 */
public record CaptionedFigure(
    Figure figure, String heading, String caption, boolean slide, double aspect)
    implements ForwardingFigure {
  private static final double SLIDE_EMS_HIGH = 32;

  /** The margins and the words leave the figure less room than its type was chosen for. */
  private static final double SLIDE_TYPE = 0.8;

  private static final double GAP = 0.7;

  /** A caption that would take more of the height than this gets smaller type. */
  private static final double CAPTION_SHARE = 0.35;

  /** The figure itself, if there are no words to add. */
  public static Figure of(Figure figure, String heading, String caption) {
    return heading.isBlank() && caption.isBlank()
        ? figure
        : new CaptionedFigure(figure, heading, caption, false, figure.aspect());
  }

  public static Figure asSlide(Figure figure, String heading, String caption) {
    return new CaptionedFigure(figure, heading, caption, true, figure.aspect());
  }

  @Override
  public String title() {
    return heading.isBlank() ? figure.title() : Markup.literal(heading);
  }

  @Override
  public String description() {
    return (caption + " " + figure.description()).strip();
  }

  @Override
  public boolean isWide() {
    return figure.isWide();
  }

  /** The words add to the height, and take none from the figure. */
  @Override
  public Figure reflowed(double ems) {
    Figure inner = figure.reflowed(ems);
    double words = room(heading, headingText(1, ems), 1) + room(caption, captionText(1, ems), 1);
    return new CaptionedFigure(
        inner, heading, caption, slide, ems / (ems / inner.aspect() + words));
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    double em = slide ? Math.min(area.getHeight(), area.getWidth()) / SLIDE_EMS_HIGH : style.em(1);
    double margin = slide ? em : 0;
    double left = area.getX() + margin;
    double width = area.getWidth() - 2 * margin;
    Text above = headingText(em, width);
    Text below = captionText(em, width);
    for (double size = em;
        below.height() > CAPTION_SHARE * area.getHeight() && size > em / 4;
        size *= 0.9) {
      below = captionText(size, width);
    }
    above.draw(g, left, area.getY() + margin, Text.Anchor.TOP_LEFT, style.color(Ink.TEXT));
    below.draw(g, left, area.getMaxY() - margin, Text.Anchor.BOTTOM_LEFT, style.color(Ink.TEXT));
    double top = area.getY() + margin + room(heading, above, em);
    double bottom = area.getMaxY() - margin - room(caption, below, em);
    if (bottom > top) {
      figure.draw(
          g,
          new Rectangle2D.Double(left, top, width, bottom - top),
          slide ? style.scaled(SLIDE_TYPE) : style);
    }
  }

  private Text headingText(double em, double width) {
    return Text.of(Markup.literal(heading), em * (slide ? 1.6 : 1.05))
        .bold()
        .wrapped(width)
        .fitted(width);
  }

  private Text captionText(double em, double width) {
    return Text.of(Markup.literal(caption), em).wrapped(width).fitted(width);
  }

  private static double room(String words, Text text, double em) {
    return words.isBlank() ? 0 : text.height() + GAP * em;
  }
}
