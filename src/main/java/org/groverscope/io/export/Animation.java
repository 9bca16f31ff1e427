package org.groverscope.io.export;

import java.util.List;
import java.util.OptionalDouble;
import org.groverscope.figure.Figure;
import org.groverscope.scenario.Moment;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;

/** A figure that moves. */
public final class Animation {
  private final Footage footage;
  private final boolean counter;
  private final List<Cues.Cue> cues;

  /** Kept because the next frame mostly needs the same states. */
  private volatile Moment latest;

  /**
   * The footage as a film in a format.
   *
   * @throws InvalidInputException if the run does not have the range
   */
  public Animation(Footage footage, FilmSetup setup, Format format) {
    this.footage = footage;
    counter = setup.counter();
    latest = footage.moment();
    cues =
        Cues.of(
            latest.run(),
            setup,
            format == Format.MP4 ? 1.0 / Mp4.FRAMES_A_SECOND : Gif.SHORTEST_SECONDS);
  }

  public int frames() {
    return cues.size();
  }

  /** How long a frame is shown. */
  public double seconds(int index) {
    return cues.get(index).seconds();
  }

  public double seconds() {
    return cues.stream().mapToDouble(Cues.Cue::seconds).sum();
  }

  /** This is work: keep it off the window's thread. */
  public Figure frame(int index, Job job) {
    job.checkCancelled();
    Cues.Cue cue = cues.get(index);
    Moment moment = latest.at(cue.position(), job.quiet());
    latest = moment;
    Figure figure = footage.view().of(moment, cue.turn());
    return counter ? new CountedFigure(figure, StepCount.of(moment)) : figure;
  }

  /** The slide at a frame's step and angle. */
  Slide slideAt(int index, Slide slide) {
    Cues.Cue cue = cues.get(index);
    return slide.with(
        p ->
            p.position(OptionalDouble.of(cue.position()))
                .camera(slide.presentation().camera().turned(cue.turn(), 0)));
  }

  /** A frame's length in ticks of a clock, rounded so that no error builds up. */
  int ticks(int index, int aSecond) {
    double start = cues.stream().limit(index).mapToDouble(Cues.Cue::seconds).sum();
    return (int)
        Math.max(1, Math.round(aSecond * (start + seconds(index))) - Math.round(aSecond * start));
  }
}
