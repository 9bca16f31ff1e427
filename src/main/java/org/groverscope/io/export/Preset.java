package org.groverscope.io.export;

import org.groverscope.figure.Figure;
import org.groverscope.figure.Panels;

/** Where a figure is going: its final size, and the type and resolution that suit it. */
public enum Preset {
  COLUMN("Journal column", "86mm", 600, 8),
  DOUBLE_COLUMN("Double column", "178mm", 600, 8),
  SLIDE("Slide", "1920x1080", 144, 20),
  WEB("Web", "960", 144, 9);

  private final String label;
  private final String size;
  private final double dpi;
  private final double fontSize;

  Preset(String label, String size, double dpi, double fontSize) {
    this.label = label;
    this.size = size;
    this.dpi = dpi;
    this.fontSize = fontSize;
  }

  /** The one to start from: several panels need both of a journal's columns. */
  public static Preset suiting(Figure figure) {
    return figure instanceof Panels ? DOUBLE_COLUMN : COLUMN;
  }

  public String label() {
    return label;
  }

  public Size size() {
    return Size.parse(size);
  }

  public double dpi() {
    return dpi;
  }

  public Page page(Figure figure) {
    return Page.of(figure, size(), dpi, fontSize);
  }
}
