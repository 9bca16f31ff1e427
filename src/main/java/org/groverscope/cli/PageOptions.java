package org.groverscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Placard;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.page.Preset;
import org.groverscope.io.export.page.Size;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how large an exported figure is, and how it looks. */
final class PageOptions {
  @Option(
      names = "--size",
      paramLabel = "SIZE",
      description =
          "column (86 mm), double-column, slide or web; a width such as 120mm; or both sides, as in 12x8cm, 4x3in or 1600x900 (pixels).")
  private @Nullable String size;

  @Option(
      names = "--dpi",
      paramLabel = "DPI",
      description = "Pixels to an inch (default: 600 for print sizes, 144 for pixel sizes).")
  private @Nullable String dpi;

  @Option(
      names = "--font-size",
      paramLabel = "PT",
      description = "The size of an axis label, in points; lines grow with it.")
  private @Nullable String fontSize;

  @Option(names = "--dark", description = "Light lines on a dark background.")
  private boolean dark;

  @Option(
      names = {"--print", "--greyscale"},
      description = "Greys, dashes and markers in place of colours.")
  private boolean print;

  @Option(names = "--transparent", description = "No background, in SVG, PDF and PNG.")
  private boolean transparent;

  @Option(names = "--no-grid", description = "No gridlines.")
  private boolean noGrid;

  @Option(
      names = "--outlines",
      description = "Text as shapes, in SVG and PDF: the same in every program, but not editable.")
  private boolean outlines;

  @Option(
      names = "--opaque",
      description = "No transparency anywhere in a PDF or SVG, so that it converts to EPS.")
  private boolean opaque;

  /** What the options ask for; the preset serves where no size is given. */
  PageSetup setup(Preset usual) {
    PageSetup setup =
        PageSetup.of(usual)
            .with(PageSetup.Option.DARK, dark)
            .with(PageSetup.Option.PRINT, print)
            .with(PageSetup.Option.TRANSPARENT, transparent)
            .with(PageSetup.Option.OPAQUE, opaque)
            .with(PageSetup.Option.NO_GRID, noGrid)
            .with(PageSetup.Option.OUTLINES, outlines);
    if (size != null) {
      Optional<Preset> named = Preset.named(size);
      setup = named.isPresent() ? setup.withPreset(named.get()) : setup.withSize(Size.parse(size));
    }
    if (dpi != null) {
      setup = setup.withDpi(Page.DPI.parse(dpi));
    }
    if (fontSize != null) {
      setup = setup.withFontSize(Page.FONT_SIZE.parse(fontSize));
    }
    return setup;
  }

  /** Refuses what can be told without the figure: a height that is not given follows from that. */
  void check(Format format) {
    PageSetup setup = setup(Preset.WEB);
    if (size != null && setup.size().height().isPresent()) {
      check(format, new Placard("", ""));
    }
  }

  /** Refuses the page that a figure of this shape would get. */
  void check(Format format, Figure standIn) {
    format.check(page(standIn, format));
  }

  /**
   * Tells the user if a file's type came out too small, or it holds only a reason why there is no
   * picture.
   */
  static void warn(Figure figure, Page page, Path file, PrintWriter err) {
    if (figure instanceof Placard) {
      err.println("note: " + file.getFileName() + " shows no picture. " + figure.description());
    } else if (Format.of(file).hasPage()) {
      page.caution(figure)
          .ifPresent(caution -> err.println("note: " + file.getFileName() + ": " + caution));
    }
  }

  Page page(Figure figure, Format format) {
    return format.page(setup(format.usualPreset(figure)), figure);
  }

  Page page(Figure figure, Preset usual) {
    return setup(usual).page(figure);
  }
}
