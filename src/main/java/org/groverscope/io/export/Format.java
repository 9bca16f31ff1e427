package org.groverscope.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.io.export.film.FilmCodec;
import org.groverscope.io.export.film.Gif;
import org.groverscope.io.export.film.Mp4;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.page.Preset;
import org.groverscope.io.export.page.Size;
import org.groverscope.io.export.still.Csv;
import org.groverscope.io.export.still.Metadata;
import org.groverscope.io.export.still.Pdf;
import org.groverscope.io.export.still.Png;
import org.groverscope.io.export.still.Svg;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.jspecify.annotations.Nullable;

/** What an export can make. Each constant carries its writer, and its kind gives its traits. */
@SuppressWarnings("ImmutableEnumChecker") // The writers have no state.
public enum Format {
  PDF(
      Kind.DRAWING,
      (figure, page, about, out) -> Pdf.write(page.drawing(figure), page, about, out),
      "For LaTeX and for print: vector shapes and real text, with its fonts inside."),
  SVG(
      Kind.DRAWING,
      (figure, page, about, out) -> Svg.write(page.drawing(figure), page, about, out),
      "For drawing programs and the web: vector shapes, and text that can be edited."),
  PNG(
      Kind.BITMAP,
      (figure, page, about, out) -> Png.write(page.render(figure), page.dpi(), about, out),
      "A picture in pixels, with its resolution recorded."),
  CSV(
      Kind.TABLE,
      (figure, page, about, out) -> Csv.write(figure.data(), out),
      "The plotted numbers, at full precision."),
  QASM(
      Kind.TABLE,
      (figure, page, about, out) -> out.write(qasm(figure).getBytes(StandardCharsets.US_ASCII)),
      "For simulators and gate computers: the steps so far, as OpenQASM 2."),
  MP4(Mp4.CODEC, "For slides: the run as a video."),
  GIF(Gif.CODEC, "For a message or a web page: the run as a picture that moves."),
  FRAMES(Kind.FRAMES, null, "For a film of your own: the run as numbered PNG pictures."),
  HTML(Kind.WEB_PAGE, null, "For students: one web page that plays offline, on a phone too.");

  /** The formats of one kind are chosen, checked and written alike. */
  public enum Kind {
    DRAWING,
    BITMAP,
    TABLE,
    FILM,
    FRAMES,
    WEB_PAGE
  }

  /** Writes one figure. */
  @FunctionalInterface
  public interface StillWriter {
    void write(Figure figure, Page page, Metadata about, OutputStream out) throws IOException;
  }

  private final Kind kind;
  private final @Nullable StillWriter still;
  private final @Nullable FilmCodec codec;
  private final String about;

  Format(Kind kind, @Nullable StillWriter still, String about) {
    this.kind = kind;
    this.still = still;
    this.about = about;
    codec = null;
  }

  Format(FilmCodec codec, String about) {
    this.codec = codec;
    this.about = about;
    kind = Kind.FILM;
    still = null;
  }

  /** The format that a file's ending names. */
  public static Format of(Path file) {
    return Stream.of(values())
        .filter(format -> format.isEndingOf(file))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Cannot tell a format from the name %s: end it in .svg, .pdf, .png, .csv, .qasm, .gif, .mp4 or .html."
                        .formatted(file)));
  }

  /** A circuit's text. Any other figure is refused. */
  public static String qasm(Figure figure) {
    return figure
        .qasm()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Only the view circuit, of the standard algorithm, can be written as OpenQASM."))
        .get();
  }

  public Kind kind() {
    return kind;
  }

  /** Present where it holds one figure. */
  public Optional<StillWriter> still() {
    return Optional.ofNullable(still);
  }

  /** Present where it holds a film. */
  public Optional<FilmCodec> codec() {
    return Optional.ofNullable(codec);
  }

  /** A sentence on what it is for. */
  public String about() {
    return about;
  }

  public String label() {
    return kind == Kind.FRAMES ? Names.title(this) : name();
  }

  public String extension() {
    return Names.of(kind == Kind.FRAMES ? PNG : this);
  }

  public boolean isEndingOf(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension());
  }

  /** Whether it shows a stretch of a timeline, frame by frame. */
  public boolean moves() {
    return switch (kind) {
      case FILM, FRAMES -> true;
      case DRAWING, BITMAP, TABLE, WEB_PAGE -> false;
    };
  }

  /** Whether its size is chosen. */
  public boolean hasPage() {
    return switch (kind) {
      case DRAWING, BITMAP, FILM, FRAMES -> true;
      case TABLE, WEB_PAGE -> false;
    };
  }

  /** Whether opening it brings its picture back. */
  public boolean carriesSlide() {
    return switch (kind) {
      case DRAWING, BITMAP, FRAMES, WEB_PAGE -> true;
      case TABLE, FILM -> false;
    };
  }

  public boolean takes(PageSetup.Option option) {
    return switch (option) {
      case DARK, PRINT, NO_GRID -> kind != Kind.TABLE;
      case TRANSPARENT -> hasPage() && carriesSlide();
      case OUTLINES, OPAQUE -> kind == Kind.DRAWING;
    };
  }

  /** Its size, unless one is given. */
  public Preset usualPreset(Figure figure) {
    return switch (kind) {
      case DRAWING, BITMAP, TABLE -> Preset.suiting(figure);
      case FILM, FRAMES, WEB_PAGE -> codec().map(FilmCodec::usual).orElse(Preset.WEB);
    };
  }

  /**
   * The page for a figure. A film of a size in print gets fewer pixels if it must, unless a
   * resolution was given.
   */
  public Page page(PageSetup setup, Figure figure) {
    Page page = setup.page(figure);
    return codec == null || setup.dpi().isPresent() || setup.size().unit() == Size.Unit.PX
        ? page
        : codec.fitted(page);
  }

  /** Refuses a page that it cannot have. */
  public void check(Page page) {
    codec().ifPresent(film -> film.check(page));
    if (kind == Kind.BITMAP || kind == Kind.FRAMES) {
      page.checkPixels();
    }
  }
}
