package org.groverscope.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.TextAttribute;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The bundled cuts of Inter, each read on first use. */
public enum Typeface {
  REGULAR("Inter-Regular.otf"),
  BOLD("Inter-SemiBold.otf"),
  ITALIC("Inter-Italic.otf");

  /** Outlines are taken at this size, where rounding to the font's grid is negligible. */
  static final float DESIGN_SIZE = 1000;

  private static final Map<Typeface, Font> LOADED = new ConcurrentHashMap<>();

  private final String file;

  Typeface(String file) {
    this.file = file;
  }

  /** The bytes of the font file. */
  public InputStream open() {
    return Objects.requireNonNull(Typeface.class.getResourceAsStream("/fonts/" + file), file);
  }

  /** The name by which a PDF, and a program that edits one, knows it. */
  public String postScriptName() {
    return font().getPSName();
  }

  /** A character as figures draw it, at a font size of 1; signs that Inter lacks included. */
  public Shape glyph(int codePoint) {
    return Typesetter.characters(Character.toString(codePoint), this).shape();
  }

  /** The width of some characters at a font size of 1, with their kerning. */
  public double advance(int... codePoints) {
    return Typesetter.characters(new String(codePoints, 0, codePoints.length), this).width();
  }

  Font font() {
    return LOADED.computeIfAbsent(this, Typeface::load);
  }

  private Font load() {
    try (InputStream in = open()) {
      return Font.createFont(Font.TRUETYPE_FONT, in)
          .deriveFont(DESIGN_SIZE)
          .deriveFont(Map.of(TextAttribute.KERNING, TextAttribute.KERNING_ON));
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("Cannot read the bundled font " + file, e);
    }
  }
}
