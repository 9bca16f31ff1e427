package org.groverscope.app.view.export;

import org.groverscope.io.export.Format;

/** What the export dialog can make. */
enum Output {
  SVG(Format.SVG, "Vector shapes, for drawing programs and the web, with text that can be edited."),
  PDF(Format.PDF, "Vector shapes, for LaTeX and for print, with its fonts inside."),
  PNG(Format.PNG, "A picture in pixels, with its resolution recorded."),
  CSV(Format.CSV, "The plotted numbers, at full precision."),
  GIF(Format.GIF, "The whole run, as a picture that moves."),
  FRAMES(Format.PNG, "The whole run as numbered PNG pictures, for a film or a slide deck.");

  private final Format format;
  private final String about;

  Output(Format format, String about) {
    this.format = format;
    this.about = about;
  }

  Format format() {
    return format;
  }

  String about() {
    return about;
  }

  String label() {
    return this == FRAMES ? "Frames" : name();
  }

  boolean moves() {
    return this == GIF || this == FRAMES;
  }

  boolean hasPixels() {
    return this == PNG || moves();
  }

  boolean carriesScenario() {
    return this != CSV && this != GIF;
  }
}
