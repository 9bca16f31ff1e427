package org.groverscope.io.export.still;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.groverscope.figure.Imprint;
import org.groverscope.figure.Lettering;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Text;
import org.groverscope.figure.TypedText;
import org.groverscope.io.export.font.EmbeddedFont;

/**
 * A recording as SVG, one element to a string. What looks the same is written the same, its ids
 * too, so that the pictures of an animation can share their elements.
 */
public final class SvgElements {
  /**
   * What the elements count on from their root. A program that ignores embedded fonts takes the
   * next.
   */
  public static final String INHERITED =
      "fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" xml:space=\"preserve\""
          + " font-family=\""
          + EmbeddedFont.FAMILY
          + ", Arial, Helvetica, 'Liberation Sans', sans-serif\"";

  private static final List<String> CAPS = List.of("butt", "round", "square");
  private static final List<String> JOINS = List.of("miter", "round", "bevel");

  /** Present for a browser. */
  private final Optional<Color> background;

  private final SvgNumbers numbers;
  private final List<String> elements = new ArrayList<>();
  private final Set<String> defined = new HashSet<>();

  private SvgElements(Optional<Color> background) {
    this.background = background;
    numbers = background.isPresent() ? new SvgNumbers(1) : SvgNumbers.FINE;
  }

  /** For any program that reads SVG, in points. */
  static List<String> forFile(Recording recording) {
    return of(recording, new SvgElements(Optional.empty()));
  }

  /** As short as can be, in pixels. */
  public static List<String> forBrowser(Recording recording, Color background) {
    return of(recording, new SvgElements(Optional.of(background)));
  }

  private static List<String> of(Recording recording, SvgElements svg) {
    Optional<Shape> clip = Optional.empty();
    for (Imprint imprint : recording.imprints()) {
      if (!imprint.clip().equals(clip)) {
        clip.ifPresent(ended -> svg.elements.add("</g>"));
        clip = imprint.clip();
        clip.ifPresent(svg::startClip);
      }
      svg.add(imprint);
    }
    clip.ifPresent(ended -> svg.elements.add("</g>"));
    return svg.elements;
  }

  /** Text for between the tags or the quotes of XML and HTML. */
  public static String escaped(String text) {
    return Metadata.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** For a line of HTML: words, or a formula in the size and colour of the words around it. */
  public static String inline(TypedText.Piece piece) {
    double size = 100;
    return piece
        .formula()
        .map(
            formula ->
                "<svg class=\"tex\" role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %s %s\" style=\"width:%sem;vertical-align:%sem\"><path d=\"%s\"/></svg>"
                    .formatted(
                        escaped(piece.text()),
                        SvgNumbers.FINE.of(formula.width(size)),
                        SvgNumbers.FINE.of(formula.height(size)),
                        SvgNumbers.FINE.of(formula.width(1)),
                        SvgNumbers.FINE.of(formula.ascent(1) - formula.height(1)),
                        SvgNumbers.FINE.path(formula.outline(0, 0, Text.Anchor.TOP_LEFT, size))))
        .orElseGet(() -> escaped(piece.text()));
  }

  public static String hex(Color color) {
    return "#" + HexFormat.of().toHexDigits(color.getRGB()).substring(2);
  }

  private void startClip(Shape clip) {
    String reference = define("clipPath", "", "<path d=\"" + numbers.path(clip) + "\"/>");
    elements.add("<g clip-path=\"" + reference + "\">");
  }

  private void add(Imprint imprint) {
    if (imprint instanceof Imprint.Fill fill) {
      fill(fill.shape(), fill.paint());
    } else if (imprint instanceof Imprint.Line line) {
      elements.add(
          "<path"
              + paint("stroke", line.color())
              + pen(line.stroke())
              + " d=\""
              + numbers.path(line.shape())
              + "\"/>");
    } else if (imprint instanceof Imprint.Bitmap bitmap) {
      bitmap(bitmap);
    } else {
      words((Imprint.Words) imprint);
    }
  }

  private void fill(Shape shape, Paint paint) {
    String colour =
        paint instanceof RadialGradientPaint radial
            ? " fill=\"" + gradient(radial) + "\""
            : paint("fill", (Color) paint);
    boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
    elements.add(
        "<path"
            + colour
            + (evenOdd ? " fill-rule=\"evenodd\"" : "")
            + " d=\""
            + numbers.path(shape)
            + "\"/>");
  }

  /** A page has hundreds of frames, so there a smooth bitmap is a JPEG. */
  private void bitmap(Imprint.Bitmap bitmap) {
    boolean lossy = bitmap.smooth() && background.isPresent();
    BufferedImage image = lossy ? over(background.orElseThrow(), bitmap.image()) : bitmap.image();
    String format = lossy ? "jpeg" : "png";
    elements.add(
        "<image width=\"%s\" height=\"%s\" transform=\"%s\"%s xlink:href=\"data:image/%s;base64,%s\"/>"
            .formatted(
                bitmap.image().getWidth(),
                bitmap.image().getHeight(),
                SvgNumbers.matrix(bitmap.place()),
                bitmap.smooth()
                    ? ""
                    : " image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\"",
                format,
                Base64.getEncoder().encodeToString(bytes(image, format))));
  }

  private static BufferedImage over(Color background, BufferedImage image) {
    BufferedImage opaque =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = opaque.createGraphics();
    g.drawImage(image, 0, 0, background, null);
    g.dispose();
    return opaque;
  }

  private static byte[] bytes(BufferedImage image, String format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, format, stream);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toByteArray();
  }

  /** Not every drawing program can put a stroke under its text, so in a file a halo is a shape. */
  private void words(Imprint.Words words) {
    Lettering line = words.lettering();
    String halo = "";
    if (background.isPresent() && words.halo().isPresent()) {
      halo =
          paint("stroke", words.halo().get()) + pen(line.haloStroke()) + " paint-order=\"stroke\"";
    } else {
      words.rim().ifPresent(this::add);
    }
    elements.add(new SvgText(line, numbers).element(paint("fill", words.color()) + halo));
    if (line.hasMarks()) {
      fill(line.marks(), words.color());
    }
  }

  private String pen(BasicStroke stroke) {
    StringBuilder pen =
        new StringBuilder(" stroke-width=\"" + SvgNumbers.FINE.of(stroke.getLineWidth()) + "\"");
    if (stroke.getEndCap() != BasicStroke.CAP_ROUND) {
      pen.append(" stroke-linecap=\"").append(CAPS.get(stroke.getEndCap())).append('"');
    }
    if (stroke.getLineJoin() != BasicStroke.JOIN_ROUND) {
      pen.append(" stroke-linejoin=\"").append(JOINS.get(stroke.getLineJoin())).append('"');
    }
    float[] dashes = stroke.getDashArray();
    if (dashes != null) {
      pen.append(
          IntStream.range(0, dashes.length)
              .mapToObj(i -> SvgNumbers.FINE.of(dashes[i]))
              .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\"")));
      if (stroke.getDashPhase() != 0) {
        pen.append(" stroke-dashoffset=\"").append(numbers.of(stroke.getDashPhase())).append('"');
      }
    }
    return pen.toString();
  }

  private String gradient(RadialGradientPaint radial) {
    StringBuilder stops = new StringBuilder();
    Color[] colours = radial.getColors();
    for (int i = 0; i < colours.length; i++) {
      stops.append(
          "<stop offset=\"%s\" stop-color=\"%s\" stop-opacity=\"%s\"/>"
              .formatted(
                  SvgNumbers.FINE.of(radial.getFractions()[i]),
                  hex(colours[i]),
                  opacity(colours[i])));
    }
    return define(
        "radialGradient",
        " gradientUnits=\"userSpaceOnUse\" cx=\"%s\" cy=\"%s\" r=\"%s\""
            .formatted(
                numbers.of(radial.getCenterPoint().getX()),
                numbers.of(radial.getCenterPoint().getY()),
                numbers.of(radial.getRadius())),
        stops.toString());
  }

  /** Writes a definition unless it has been, and returns a reference to it. */
  private String define(String name, String attributes, String content) {
    String id =
        name
            + "-"
            + UUID.nameUUIDFromBytes((attributes + content).getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8);
    if (defined.add(id)) {
      elements.add(
          "<defs><"
              + name
              + " id=\""
              + id
              + "\""
              + attributes
              + ">"
              + content
              + "</"
              + name
              + "></defs>");
    }
    return "url(#" + id + ")";
  }

  private static String paint(String role, Color color) {
    return " "
        + role
        + "=\""
        + hex(color)
        + "\""
        + (color.getAlpha() == 255 ? "" : " " + role + "-opacity=\"" + opacity(color) + "\"");
  }

  private static String opacity(Color color) {
    return SvgNumbers.FINE.of(color.getAlpha() / 255.0);
  }
}
