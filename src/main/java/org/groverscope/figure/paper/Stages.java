package org.groverscope.figure.paper;

import java.util.Arrays;
import org.groverscope.support.Job;

/** Hands out the parts of a job in turn, each as long as its weight. */
final class Stages {
  private final Job job;
  private final double[] weights;
  private final double total;
  private int index;
  private double done;

  Stages(Job job, double... weights) {
    this.job = job;
    this.weights = weights.clone();
    total = Arrays.stream(weights).sum();
  }

  /** Stages of which each takes twice as long as the one before. */
  static Stages doubling(Job job, int count) {
    return new Stages(job, Samples.map(Samples.whole(1, count), i -> Math.pow(2, i)));
  }

  Job next() {
    double from = done;
    done += weights[index++];
    job.progress(from / total);
    return job.part(from / total, done / total);
  }
}
