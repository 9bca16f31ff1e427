package org.groverscope.io.export.film;

import java.util.List;
import org.groverscope.figure.Figure;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.TimedFigure;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;

/** A figure that moves. */
public final class Animation {

  private final boolean counter;
  private final List<FrameTimes.Cue> cues;

  /** Kept because the next frame mostly needs the same states. */
  private volatile TimedFigure latest;

  /**
   * The figure as a film in a format.
   *
   * @throws InvalidInputException if its clock does not have the range
   */
  public Animation(TimedFigure timed, FilmSetup setup, Format format) {

    counter = setup.counter();
    latest = timed;
    cues = FrameTimes.of(timed.timeline(), setup, format.codec().orElse(Gif.CODEC).frameSeconds());
  }

  public int frames() {
    return cues.size();
  }

  /** How long a frame is shown. */
  public double seconds(int index) {
    return cues.get(index).seconds();
  }

  public double seconds() {
    return cues.stream().mapToDouble(FrameTimes.Cue::seconds).sum();
  }

  /** This is work: keep it off the window's thread. */
  public Figure frame(int index, Job job) {
    FrameTimes.Cue cue = cues.get(index);
    TimedFigure then = latest.at(cue.time(), job);
    latest = then;
    Figure figure = then.turned(cue.turn()).figure();
    return counter
        ? new CountedFigure(figure, then.timeline().filmCounter(), then.timeline().isResting())
        : figure;
  }

  /** The slide at a frame's step and angle. */
  Slide slideAt(int index, Slide slide) {
    FrameTimes.Cue cue = cues.get(index);
    return latest.timeline().at(slide, cue.time()).with(latest.turning(cue.turn()));
  }

  /** A frame's length in ticks of a clock, rounded so that no error builds up. */
  int ticks(int index, int aSecond) {
    double start = cues.stream().limit(index).mapToDouble(FrameTimes.Cue::seconds).sum();
    return (int)
        Math.max(1, Math.round(aSecond * (start + seconds(index))) - Math.round(aSecond * start));
  }
}
