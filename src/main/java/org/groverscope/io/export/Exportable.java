package org.groverscope.io.export;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.groverscope.figure.CaptionedFigure;
import org.groverscope.figure.Figure;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.figure.run.RunView;
import org.groverscope.slide.Slide;

/**
 * A picture to export.
 *
 * @param timed the same picture at every moment of its run, if it has one
 * @param title the user's own text for above it, or empty
 * @param caption the same for under it
 */
public record Exportable(Figure figure, Optional<TimedFigure> timed, String title, String caption) {
  public Exportable(Figure figure, Optional<TimedFigure> timed) {
    this(figure, timed, "", "");
  }

  public static Exportable of(TimedFigure timed) {
    return new Exportable(timed.figure(), Optional.of(timed));
  }

  /**
   * With a slide's edits, title and caption. Its own title wins over one that was typed for the
   * figure.
   */
  public Exportable editedAs(Slide slide) {
    FigureEdits edits = slide.edits();
    return new Exportable(
        edits.onStill(figure),
        timed.map(moving -> moving.map(edits::on)),
        slide.title().isBlank() ? edits.titles().getOrDefault(figure.title(), "") : slide.title(),
        slide.caption());
  }

  /**
   * With the title and the caption drawn into the picture, for a file that has no other place for
   * them.
   */
  public Exportable captioned() {
    UnaryOperator<Figure> words = bare -> CaptionedFigure.of(bare, title, caption);
    return new Exportable(words.apply(figure), timed.map(moving -> moving.map(words)));
  }

  /** Whether it has a sphere for the eye to go round. */
  public boolean turns() {
    return timed.stream()
        .flatMap(moving -> moving.shown().context().onShow().views().stream())
        .anyMatch(RunView::hasSphere);
  }

  public static Exportable still(Figure figure) {
    return new Exportable(figure, Optional.empty());
  }
}
