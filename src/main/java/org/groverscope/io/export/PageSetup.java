package org.groverscope.io.export;

import java.util.Optional;
import java.util.OptionalDouble;
import org.groverscope.figure.Figure;

/**
 * What a user has chosen about a page. What is empty follows from the size and the figure.
 *
 * @param preset present while the size is that of a preset
 */
public record PageSetup(
    Optional<Preset> preset, Size size, OptionalDouble dpi, OptionalDouble fontSize, boolean dark) {

  public static PageSetup of(Preset preset) {
    return new PageSetup(
        Optional.of(preset), preset.size(), OptionalDouble.empty(), OptionalDouble.empty(), false);
  }

  /** A preset brings its own resolution and type. */
  public PageSetup withPreset(Preset value) {
    return of(value).withDark(dark);
  }

  public PageSetup withSize(Size value) {
    return new PageSetup(
        preset.filter(kept -> kept.size().equals(value)), value, dpi, fontSize, dark);
  }

  public PageSetup withDpi(double value) {
    return new PageSetup(preset, size, OptionalDouble.of(value), fontSize, dark);
  }

  public PageSetup withFontSize(double points) {
    return new PageSetup(preset, size, dpi, OptionalDouble.of(points), dark);
  }

  public PageSetup withDark(boolean value) {
    return new PageSetup(preset, size, dpi, fontSize, value);
  }

  public Page page(Figure figure) {
    double resolution = dpi.orElse(Preset.usualDpi(size));
    Page page =
        preset
            .map(named -> named.page(figure, resolution))
            .orElseGet(() -> Page.of(figure, size, resolution))
            .withDark(dark);
    return fontSize.isPresent() ? page.withFontSize(fontSize.getAsDouble()) : page;
  }
}
