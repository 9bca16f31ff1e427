package org.groverscope.figure;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/** Graphics that note what is drawn on them, as {@link Imprint}s. */
final class Recorder extends AbstractGraphics2D {
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  /** The most pixels across a paint that becomes a bitmap. */
  private static final double PIXELS_OF_A_PAINT = 1600;

  private final List<Imprint> imprints;

  private final double density;

  Recorder(List<Imprint> imprints, double density) {
    super(true);
    this.density = density;
    this.imprints = imprints;
    gc = new GraphicContext();
    Raster.smooth(this);
  }

  private Recorder(Recorder parent) {
    super(parent);
    imprints = parent.imprints;
    density = parent.density;
  }

  void write(Imprint.Words words) {
    Lettering placed = words.lettering().transformed(getTransform());
    if (placed.size() > 0 && !placed.markup().isBlank()) {
      imprints.add(
          new Imprint.Words(
              placed,
              faded(words.color()),
              words.halo().map(this::faded),
              clipOf(placed.outline(), 0)));
    }
  }

  @Override
  public void fill(Shape shape) {
    Shape placed = getTransform().createTransformedShape(shape);
    if (isBlank(placed)) {
      return;
    }
    if (getPaint() instanceof Color color) {
      imprints.add(new Imprint.Fill(placed, faded(color), clipOf(placed, 0)));
    } else if (getPaint() instanceof RadialGradientPaint radial && keepsShapes()) {
      imprints.add(new Imprint.Fill(placed, placed(radial), clipOf(placed, 0)));
    } else {
      fillWithPixels(shape);
    }
  }

  @Override
  public void draw(Shape shape) {
    if (getStroke() instanceof BasicStroke stroke
        && getPaint() instanceof Color color
        && keepsShapes()) {
      Shape placed = getTransform().createTransformedShape(shape);
      BasicStroke pen = placed(stroke);
      if (!isBlank(placed)) {
        imprints.add(
            new Imprint.Line(placed, pen, faded(color), clipOf(placed, pen.getLineWidth() / 2)));
      }
    } else {
      fill(getStroke().createStrokedShape(shape));
    }
  }

  @Override
  public void drawString(String text, float x, float y) {
    fill(getFont().createGlyphVector(UNHINTED, text).getOutline(x, y));
  }

  @Override
  public void drawString(AttributedCharacterIterator text, float x, float y) {
    fill(new TextLayout(text, UNHINTED).getOutline(AffineTransform.getTranslateInstance(x, y)));
  }

  @Override
  public boolean drawImage(Image image, int x, int y, @Nullable ImageObserver observer) {
    return drawImage(image, x, y, image.getWidth(null), image.getHeight(null), observer);
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int w, int h, @Nullable ImageObserver observer) {
    BufferedImage copy = blank(image.getWidth(null), image.getHeight(null));
    Graphics2D g = copy.createGraphics();
    g.setComposite(AlphaComposite.SrcOver.derive(opacity()));
    g.drawImage(image, 0, 0, null);
    g.dispose();
    Object wanted = getRenderingHint(RenderingHints.KEY_INTERPOLATION);
    add(
        copy,
        new Rectangle2D.Double(x, y, w, h),
        wanted != null && !wanted.equals(RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR));
    return true;
  }

  @Override
  public Graphics create() {
    return new Recorder(this);
  }

  @Override
  public void dispose() {}

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return blank(1, 1).createGraphics().getFontMetrics(font);
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    return blank(1, 1).createGraphics().getDeviceConfiguration();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setXORMode(Color color) {
    throw new UnsupportedOperationException();
  }

  private void fillWithPixels(Shape shape) {
    Rectangle2D box = shape.getBounds2D();
    if (box.isEmpty()) {
      return;
    }
    double scale =
        Math.min(density * scale(), PIXELS_OF_A_PAINT / Math.max(box.getWidth(), box.getHeight()));
    BufferedImage image =
        blank(Raster.pixels(box.getWidth(), scale), Raster.pixels(box.getHeight(), scale));
    Graphics2D g = image.createGraphics();
    Raster.smooth(g);
    g.scale(image.getWidth() / box.getWidth(), image.getHeight() / box.getHeight());
    g.translate(-box.getX(), -box.getY());
    g.setComposite(AlphaComposite.SrcOver.derive(opacity()));
    g.setPaint(getPaint());
    g.fill(shape);
    g.dispose();
    add(image, box, true);
  }

  private void add(BufferedImage image, Rectangle2D box, boolean smooth) {
    AffineTransform place = getTransform();
    Optional<Shape> clip = clipOf(place.createTransformedShape(box), 0);
    place.translate(box.getX(), box.getY());
    place.scale(box.getWidth() / image.getWidth(), box.getHeight() / image.getHeight());
    imprints.add(new Imprint.Bitmap(image, place, smooth, clip));
  }

  /** A clip that cuts nothing off is left out, which keeps files easy to edit. */
  private Optional<Shape> clipOf(Shape placed, double reach) {
    Shape inUserSpace = getClip();
    if (inUserSpace == null) {
      return Optional.empty();
    }
    Area clip = new Area(getTransform().createTransformedShape(inUserSpace));
    if (!clip.isRectangular()) {
      return Optional.of(clip);
    }
    Rectangle2D frame = clip.getBounds2D();
    Rectangle2D box = placed.getBounds2D();
    boolean whole =
        frame.contains(box.getMinX() - reach, box.getMinY() - reach)
            && frame.contains(box.getMaxX() + reach, box.getMaxY() + reach);
    return whole ? Optional.empty() : Optional.of(frame);
  }

  private BasicStroke placed(BasicStroke stroke) {
    float scale = scale();
    float[] dashes = stroke.getDashArray();
    for (int i = 0; dashes != null && i < dashes.length; i++) {
      dashes[i] *= scale;
    }
    return new BasicStroke(
        stroke.getLineWidth() * scale,
        stroke.getEndCap(),
        stroke.getLineJoin(),
        stroke.getMiterLimit(),
        dashes,
        stroke.getDashPhase() * scale);
  }

  private Paint placed(RadialGradientPaint radial) {
    return new RadialGradientPaint(
        getTransform().transform(radial.getCenterPoint(), null),
        radial.getRadius() * scale(),
        radial.getFractions(),
        Stream.of(radial.getColors()).map(this::faded).toArray(Color[]::new));
  }

  /** Whether circles stay circles. */
  private boolean keepsShapes() {
    AffineTransform transform = getTransform();
    return Math.abs(transform.getScaleX() - transform.getScaleY())
            + Math.abs(transform.getShearX() + transform.getShearY())
        < 1e-3 * scale();
  }

  private float scale() {
    return (float) Math.sqrt(Math.abs(getTransform().getDeterminant()));
  }

  private Color faded(Color color) {
    return new Color(
        (color.getRGB() & 0xffffff) | Math.round(color.getAlpha() * opacity()) << 24, true);
  }

  private float opacity() {
    return getComposite() instanceof AlphaComposite alpha ? alpha.getAlpha() : 1;
  }

  private static boolean isBlank(Shape shape) {
    Rectangle2D box = shape.getBounds2D();
    return shape.getPathIterator(null).isDone() || !Double.isFinite(box.getMaxX() + box.getMaxY());
  }

  private static BufferedImage blank(int width, int height) {
    return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
  }
}
