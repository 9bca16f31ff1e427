package org.groverscope.app.view.kit.figure;

import java.util.Optional;
import java.util.function.Function;
import javafx.event.Event;
import javafx.event.EventType;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.RunView;
import org.groverscope.slide.ComputedSlide;

/** Rises from a view to the window, which offers to export or copy the figure. */
@SuppressWarnings("serial") // Events are never serialised.
public final class ExportRequest extends Event {
  public static final EventType<ExportRequest> SAVE = new EventType<>(Event.ANY, "SAVE_FIGURE");
  public static final EventType<ExportRequest> COPY = new EventType<>(Event.ANY, "COPY_FIGURE");

  private final Figure figure;
  private final Optional<Function<ComputedSlide, Figure>> overTime;

  private final Optional<RunView> view;

  /**
   * Asks for a figure.
   *
   * @param overTime the same view at any moment of the run, if it can be animated
   * @param view which view of the run it is; empty for a whole screen, or a picture of no run
   */
  public ExportRequest(
      EventType<ExportRequest> type,
      Figure figure,
      Optional<Function<ComputedSlide, Figure>> overTime,
      Optional<RunView> view) {
    super(type);
    this.view = view;
    this.figure = figure;
    this.overTime = overTime;
  }

  public Optional<RunView> view() {
    return view;
  }

  public Figure figure() {
    return figure;
  }

  public Optional<Function<ComputedSlide, Figure>> overTime() {
    return overTime;
  }
}
