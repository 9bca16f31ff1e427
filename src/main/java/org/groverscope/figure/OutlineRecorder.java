package org.groverscope.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Graphics that collect all strokes, fills and type into one shape. Images are not supported. */
final class OutlineRecorder extends AbstractGraphics2D {
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  private final Path2D recorded;

  OutlineRecorder(Path2D recorded) {
    super(true);
    this.recorded = recorded;
    gc = new GraphicContext();
  }

  private OutlineRecorder(OutlineRecorder parent) {
    super(parent);
    recorded = parent.recorded;
  }

  /** An area winds one way whatever it was made from, so overlapping pieces never cancel. */
  @Override
  public void fill(Shape shape) {
    recorded.append(new Area(getTransform().createTransformedShape(shape)), false);
  }

  @Override
  public void draw(Shape shape) {
    fill(getStroke().createStrokedShape(shape));
  }

  @Override
  public void drawString(String text, float x, float y) {
    fill(getFont().createGlyphVector(UNHINTED, text).getOutline(x, y));
  }

  @Override
  public void drawString(AttributedCharacterIterator text, float x, float y) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Graphics create() {
    return new OutlineRecorder(this);
  }

  @Override
  public void dispose() {}

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, int w, int h, ImageObserver observer) {
    throw new UnsupportedOperationException();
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

  @Override
  public FontMetrics getFontMetrics(Font font) {
    throw new UnsupportedOperationException();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    throw new UnsupportedOperationException();
  }
}
