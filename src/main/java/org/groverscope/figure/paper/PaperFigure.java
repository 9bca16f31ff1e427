package org.groverscope.figure.paper;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Job;

/** One of the paper's figures: what it shows, and how to compute it. All text is markup. */
public interface PaperFigure {
  /** Its place in the paper, from 1. */
  int number();

  String title();

  /** What each panel shows. */
  String caption();

  List<Fact> parameters(Quality quality);

  /** What quick quality leaves out; empty where both qualities give the same figure. */
  default Optional<String> reduction() {
    return Optional.empty();
  }

  /** Where to go on from the figure. There is at least one way. */
  List<FigureLink> links();

  /**
   * An empty figure of its shape, which takes no work. A narrow page may make the real one taller.
   */
  Figure blank();

  /** Simulates what the studies do not hold yet, and lays out the panels. */
  Figure compute(SharedEnsembles ensembles, Job job);

  /** "Figure 3: Number partitioning". */
  default String heading() {
    return "Figure " + number() + ": " + title();
  }

  /** The run that stands for the figure, which an exported file carries. */
  default Optional<Scenario> scenario() {
    return links().stream()
        .flatMap(
            way -> way instanceof FigureLink.Explore run ? Stream.of(run.scenario()) : Stream.of())
        .findFirst();
  }

  /** A parameter and its value. */
  record Fact(String name, String value) {}
}
