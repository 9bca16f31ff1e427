package org.groverscope.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Memo;
import org.groverscope.support.Numbers;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/**
 * TeX mathematics, set by JLaTeXMath and kept as an outline. The first formula loads the library,
 * which takes a few tenths of a second.
 */
public final class Formula {
  private static final int LONGEST = 2000;

  /** Computer Modern is small for its size; this matches its letters to Inter's beside it. */
  private static final double ENLARGEMENT = 1.16;

  /** The box comes out in ems at any size, but TeX's space after a script is fixed in points. */
  private static final float POINTS = 10;

  /** Commands that read files, load classes or fonts, or change how later formulas are set. */
  private static final Pattern BARRED =
      Pattern.compile(
          "\\\\(includegraphics|jlm|(re)?new(command|environment|columntype)|Declare|definecolor"
              + "|magnification|makeat|fatalIfCmdConflict|breakEverywhere)[A-Za-z]*");

  private static final Memo<Source, Formula> SET = new Memo<>(256);

  private final Outline outline;

  private record Source(String tex, int style) {}

  private Formula(Outline outline) {
    this.outline = outline;
  }

  /** A formula that stands on a line of its own. Bad TeX is refused with the reason. */
  public static Formula display(String tex) {
    return SET.get(new Source(tex, TeXConstants.STYLE_DISPLAY), Formula::typeset);
  }

  /** A formula set compactly, to run in a line of text. */
  public static Formula inline(String tex) {
    return SET.get(new Source(tex, TeXConstants.STYLE_TEXT), Formula::typeset);
  }

  public double width(double size) {
    return outline.width() * size;
  }

  public double height(double size) {
    return outline.height() * size;
  }

  /** The part of the height that lies above the baseline. */
  public double ascent(double size) {
    return outline.ascent() * size;
  }

  public void draw(Graphics2D g, double x, double y, Text.Anchor anchor, double size, Color color) {
    g.setColor(color);
    g.fill(outline(x, y, anchor, size));
  }

  /** The shape that {@link #draw} fills. */
  public Shape outline(double x, double y, Text.Anchor anchor, double size) {
    Rectangle2D box = anchor.box(x, y, width(size), height(size));
    return outline.placed(box.getX(), box.getY() + ascent(size), size);
  }

  /** One at a time, since JLaTeXMath keeps its tables in unguarded static fields. */
  private static synchronized Formula typeset(Source source) {
    String tex = source.tex();
    if (tex.length() > LONGEST) {
      throw refusal(tex, "it is over " + LONGEST + " characters long. Split it up");
    }
    Matcher barred = BARRED.matcher(tex);
    if (barred.find()) {
      throw refusal(tex, barred.group() + " is not allowed. Use plain mathematics");
    }
    try {
      Box box = new TeXFormula(spelledOut(tex)).createTeXIcon(source.style(), POINTS).getBox();
      Path2D path = new Path2D.Float();
      for (Imprint imprint :
          Recording.of(
                  g -> {
                    g.scale(ENLARGEMENT, ENLARGEMENT);
                    box.draw(g, 0, 0);
                  })
              .imprints()) {
        // An area winds one way whatever it was made from, so overlapping pieces never cancel.
        if (imprint instanceof Imprint.Fill fill) {
          path.append(new Area(fill.shape()), false);
        } else if (imprint instanceof Imprint.Line line) {
          path.append(new Area(line.stroke().createStrokedShape(line.shape())), false);
        }
      }
      return new Formula(
          new Outline(
              path,
              ENLARGEMENT * Math.max(0, box.getWidth()),
              ENLARGEMENT * Math.max(0, box.getHeight()),
              ENLARGEMENT * Math.max(0, box.getDepth())));
    } catch (ParseException e) {
      throw refusal(tex, InvalidInputException.reason(e).strip().replaceAll("[ .!]+$", ""));
    } catch (RuntimeException | StackOverflowError e) {
      throw refusal(tex, "check its commands and their arguments");
    }
  }

  /** JLaTeXMath sets the micro sign as a euro sign, and the others in a system font. */
  private static String spelledOut(String tex) {
    return tex.replace("µ", "{\\mu}")
        .replace("−", "-")
        .replace("∞", "{\\infty}")
        .replace("\u202f", "\\,");
  }

  private static InvalidInputException refusal(String tex, String reason) {
    return new InvalidInputException(
        "The formula %s cannot be typeset: %s.".formatted(Numbers.quote(tex), reason));
  }
}
