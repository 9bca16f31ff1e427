package org.groverscope.io.export.page;

import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.support.Names;

/** Where a figure is going: its final size, and the type that suits it. */
public enum Preset {
  COLUMN("Journal column", "86mm", 9),
  DOUBLE_COLUMN("Double column", "178mm", 9),
  SLIDE("Slide", "1920x1080", 20),
  WEB("Web", "960", 9);

  private final String label;
  private final String size;
  private final double fontSize;

  Preset(String label, String size, double fontSize) {
    this.label = label;
    this.size = size;
    this.fontSize = fontSize;
  }

  /** The one to start from: several panels need both of a journal's columns. */
  public static Preset suiting(Figure figure) {
    return figure.isWide() ? DOUBLE_COLUMN : COLUMN;
  }

  /** The preset that a word such as "double-column" names, if any does. */
  public static Optional<Preset> named(String word) {
    return Stream.of(values())
        .filter(preset -> Names.of(preset).equalsIgnoreCase(word.strip()))
        .findFirst();
  }

  /** Enough for line art in print; and for pixels, that of a slide of 13⅓ inches in full HD. */
  public static double usualDpi(Size size) {
    return size.unit() == Size.Unit.PX ? 144 : 600;
  }

  public String label() {
    return label;
  }

  public Size size() {
    return Size.parse(size);
  }

  public Page page(Figure figure) {
    return PageSetup.of(this).page(figure);
  }

  /** A preset in pixels looks the same at every resolution; one for print keeps its points. */
  double fontSize(double dpi) {
    return fontSize * (size().unit().points(dpi) / size().unit().points(usualDpi(size())));
  }
}
