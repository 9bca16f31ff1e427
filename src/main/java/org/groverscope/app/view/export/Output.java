package org.groverscope.app.view.export;

import org.groverscope.figure.Figure;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.page.Preset;

/** What the export dialog can make. */
enum Output {
  PDF(Format.PDF, "For LaTeX and for print: vector shapes and real text, with its fonts inside."),
  SVG(Format.SVG, "For drawing programs and the web: vector shapes, and text that can be edited."),
  PNG(Format.PNG, "A picture in pixels, with its resolution recorded."),
  CSV(Format.CSV, "The plotted numbers, at full precision."),
  MP4(Format.MP4, "For slides: the run as a video."),
  GIF(Format.GIF, "For a message or a web page: the run as a picture that moves."),
  FRAMES(Format.PNG, "For a film of your own: the run as numbered PNG pictures."),
  HTML(Format.HTML, "For students: one web page that plays offline, on a phone too.");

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

  /** Whether it is a film. */
  boolean moves() {
    return this == MP4 || this == GIF || this == FRAMES;
  }

  /** Whether its size is chosen. */
  boolean hasPage() {
    return this != CSV && this != HTML;
  }

  boolean hasPixels() {
    return this == PNG || moves();
  }

  boolean carriesScenario() {
    return this != CSV && this != GIF && this != MP4;
  }

  boolean takes(PageSetup.Option option) {
    return switch (option) {
      case DARK, PRINT, NO_GRID -> this != CSV;
      case TRANSPARENT -> hasPage() && carriesScenario();
      case OUTLINES -> this == PDF || this == SVG;
    };
  }

  Preset usualPreset(Figure figure) {
    return this == MP4
        ? Preset.SLIDE
        : moves() || this == HTML ? Preset.WEB : Preset.suiting(figure);
  }
}
