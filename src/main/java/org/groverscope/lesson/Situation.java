package org.groverscope.lesson;

import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;

/** What a task or a claim looks at: a moment, with the shots taken and the subset on the scale. */
public record Situation(Moment moment, int shots, long onScale) {
  Run run() {
    return moment.run();
  }
}
