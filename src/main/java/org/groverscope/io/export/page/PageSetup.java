package org.groverscope.io.export.page;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Style;
import org.groverscope.support.InvalidInputException;

/**
 * What a user has chosen about a page. What is empty follows from the size and the figure.
 *
 * @param preset present while the size is that of a preset
 */
public record PageSetup(
    Optional<Preset> preset,
    Size size,
    OptionalDouble dpi,
    OptionalDouble fontSize,
    Set<Option> options) {
  /** A plot is at ease in about 26 by 17 font sizes; with less room, large type is made smaller. */
  private static final double EASY_SQUARE_EMS = 440;

  /** Type that is down to a journal's size is kept until a plot has only this much room. */
  private static final double LEAST_SQUARE_EMS = 230;

  /** The same where the height is free. */
  private static final double LEAST_EMS_WIDE = 16;

  /**
   * Panels in fewer font sizes than this share a narrow page. They get smaller type if they would
   * outgrow it.
   */
  private static final double NARROW_EMS = 45;

  private static final double NARROW_FONT_SIZE = 7;

  /** The room on a journal's page, 225 mm, in points. */
  private static final double PAGE_HEIGHT = 638;

  /** Past a journal's full width, type grows with the page. */
  private static final double MOST_EMS_WIDE = 63;

  /** What may be switched on. */
  public enum Option {
    DARK,
    PRINT,
    TRANSPARENT,
    NO_GRID,
    OUTLINES,
    OPAQUE
  }

  public PageSetup {
    options = Set.copyOf(options);
    if (options.contains(Option.DARK) && options.contains(Option.PRINT)) {
      throw new InvalidInputException(
          "The print style is dark ink on white paper: choose either it or dark colours.");
    }
    if (options.contains(Option.OPAQUE) && options.contains(Option.TRANSPARENT)) {
      throw new InvalidInputException(
          "A figure cannot be both opaque and transparent: choose one.");
    }
  }

  public static PageSetup of(Preset preset) {
    return new PageSetup(
        Optional.of(preset),
        preset.size(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        Set.of());
  }

  /** A preset brings its own resolution and type. */
  public PageSetup withPreset(Preset value) {
    return of(value).withOptions(options);
  }

  public PageSetup withSize(Size value) {
    return new PageSetup(
        preset.filter(kept -> kept.size().equals(value)), value, dpi, fontSize, options);
  }

  public PageSetup withDpi(double value) {
    return new PageSetup(preset, size, OptionalDouble.of(value), fontSize, options);
  }

  public PageSetup withFontSize(double points) {
    return new PageSetup(preset, size, dpi, OptionalDouble.of(points), options);
  }

  public PageSetup withOptions(Set<Option> value) {
    return new PageSetup(preset, size, dpi, fontSize, value);
  }

  public PageSetup with(Option option, boolean on) {
    Set<Option> changed = new HashSet<>(options);
    if (on) {
      changed.add(option);
    } else {
      changed.remove(option);
    }
    return withOptions(changed);
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  /** A height that was not given is the one that the figure needs, once it has reflowed. */
  public Page page(Figure figure) {
    double resolution = dpi.orElse(Preset.usualDpi(size));
    double unit = size.unit().points(resolution);
    double width = size.width() * unit;
    DoubleUnaryOperator heightAt =
        font ->
            unit
                * size.height()
                    .orElseGet(() -> size.width() / figure.reflowed(width / font).aspect());
    double wanted =
        preset
            .map(named -> named.fontSize(resolution))
            .orElse(Math.max(Style.JOURNAL.fontSize(), width / MOST_EMS_WIDE));
    double font =
        fontSize.orElseGet(
            () -> Math.min(wanted, largestType(figure, width, heightAt.applyAsDouble(wanted))));
    return new Page(
        width,
        heightAt.applyAsDouble(font),
        resolution,
        style(Style.JOURNAL.scaled(font / Style.JOURNAL.fontSize())),
        has(Option.OUTLINES));
  }

  /** The style with these colours and finishes. */
  public Style style(Style plain) {
    Set<Style.Finish> finishes = new HashSet<>();
    for (Option option : options) {
      switch (option) {
        case PRINT -> finishes.add(Style.Finish.PRINT);
        case TRANSPARENT -> finishes.add(Style.Finish.TRANSPARENT);
        case NO_GRID -> finishes.add(Style.Finish.NO_GRID);
        case OPAQUE -> finishes.add(Style.Finish.OPAQUE);
        case DARK, OUTLINES -> {}
      }
    }
    return plain.withDark(has(Option.DARK)).withFinishes(finishes);
  }

  private double largestType(Figure figure, double width, double height) {
    double usual = Style.JOURNAL.fontSize();
    double each = width * height / Panels.countOf(figure);
    double bearable =
        size.height().isPresent() ? Math.sqrt(each / LEAST_SQUARE_EMS) : width / LEAST_EMS_WIDE;
    return figure.isWide()
            && width / usual < NARROW_EMS
            && (size.height().isPresent() || height > PAGE_HEIGHT)
        ? Math.min(NARROW_FONT_SIZE, bearable)
        : Math.max(Math.sqrt(each / EASY_SQUARE_EMS), Math.min(usual, bearable));
  }
}
