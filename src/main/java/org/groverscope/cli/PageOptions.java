package org.groverscope.cli;

import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.io.export.Page;
import org.groverscope.io.export.Preset;
import org.groverscope.io.export.Size;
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

  /** The page of the options; the preset serves where no size is given. */
  Page page(Figure figure, Preset usual) {
    Optional<Preset> preset = size == null ? Optional.of(usual) : Preset.named(size);
    Size sides = preset.map(Preset::size).orElseGet(() -> Size.parse(String.valueOf(size)));
    double resolution = dpi == null ? Preset.usualDpi(sides) : Page.DPI.parse(dpi);
    Page page =
        preset
            .map(named -> named.page(figure, resolution))
            .orElseGet(() -> Page.of(figure, sides, resolution))
            .withDark(dark);
    return fontSize == null ? page : page.withFontSize(Page.FONT_SIZE.parse(fontSize));
  }
}
