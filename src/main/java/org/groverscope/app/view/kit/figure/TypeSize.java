package org.groverscope.app.view.kit.figure;

import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;

/** Type that grows with its view, so that a view which fills the window can be read from afar. */
public final class TypeSize {
  /** Up to this size, in font sizes, a view of one plot keeps the type that it is given. */
  private static final double WIDTH = 40;

  private static final double HEIGHT = 27;

  /** The width that a figure of several panels needs before its type can grow. */
  private static final double WIDE = 72;

  private static final double LARGEST_PIXELS = 28;

  private TypeSize() {}

  /** The style for a view of this size in pixels. It is never smaller than the one given. */
  public static Style grown(Style style, double width, double height) {
    return grown(style, Math.min(width / WIDTH, height / HEIGHT));
  }

  static Style grown(Style style, double width, double height, Figure figure) {
    return figure.isWide()
        ? grown(style, Math.min(width, height * figure.aspect()) / WIDE)
        : grown(style, width, height);
  }

  /** In whole pixels, so that type holds still while a view is resized a little. */
  private static Style grown(Style style, double pixels) {
    double size = Math.floor(Math.min(LARGEST_PIXELS, pixels));
    return size > style.fontSize() ? style.scaled(size / style.fontSize()) : style;
  }
}
