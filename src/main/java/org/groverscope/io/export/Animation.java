package org.groverscope.io.export;

import java.util.function.Function;
import org.groverscope.figure.Figure;
import org.groverscope.scenario.Moment;
import org.groverscope.support.Job;

/** A figure that moves. */
public interface Animation {
  int frames();

  /** This is work: keep it off the window's thread. */
  Figure frame(int index, Job job);

  /** A view of the whole run that a moment belongs to, from its start to its end. */
  static Animation of(Moment moment, Function<Moment, Figure> view) {
    return new RunAnimation(moment, view);
  }
}
