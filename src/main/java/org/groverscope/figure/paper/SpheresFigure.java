package org.groverscope.figure.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.run.BlochScenes;
import org.groverscope.figure.run.BlochScenes.Variant;
import org.groverscope.figure.sphere.BlochScene;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.sphere.SphereFigure;
import org.groverscope.quantum.Grover;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/** Figure 2: the ideal search, a phase error, and its cure by spin echo. */
final class SpheresFigure implements PaperFigure {
  private static final int SIZE = 10;
  private static final double EPSILON = 0.25;

  /** As far as the ideal search's first peak. */
  private static final int STEPS = (int) Grover.firstPeak(Math.scalb(1.0, -SIZE));

  @Override
  public int number() {
    return 2;
  }

  @Override
  public String title() {
    return "Spin echo on the Bloch sphere";
  }

  @Override
  public String caption() {
    return "The search on the sphere whose poles are the solution |A⟩ and the rest |B⟩, with a"
        + " mark after each cycle. (a) The ideal oracle carries |ψ_0⟩ up a great circle to |A⟩. (b)"
        + " An oracle that also gives every other state a small phase ε tilts the axis of rotation,"
        + " and the state circles back before it gets far. (c) Spin echo alternates U and U^†, so"
        + " the errors cancel in pairs and the state reaches |A⟩ again.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    return List.of(
        new Fact("States", "N = 2^{" + SIZE + "}, N_A = 1"),
        new Fact("Phase error", "ε = " + Notation.number(EPSILON) + " in (b) and (c)"),
        new Fact("Cycles", String.valueOf(STEPS)));
  }

  @Override
  public List<FigureLink> links() {
    return Stream.of(Variant.values())
        .<FigureLink>map(variant -> new FigureLink.Explore(variant.title(), scenario(variant)))
        .toList();
  }

  @Override
  public Plate blank() {
    return Plate.blank(66, 26);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    List<Panel> spheres = new ArrayList<>();
    for (Variant variant : Variant.values()) {
      Run run = new Simulator().run(scenario(variant), job);

      BlochScene scene = BlochScenes.of(Moment.of(run, Optional.empty(), 2 * STEPS, job), variant);
      spheres.add(
          Panel.of(new SphereFigure(scene, Camera.DEFAULT))
              .titled(
                  "%s: peak P = %s"
                      .formatted(variant.title(), Notation.fixed(run.peakSuccess(), 4))));
    }
    return blank().with(Panels.builder(heading()).row(1, spheres).build()).stackedAt(26);
  }

  private static Scenario scenario(Variant variant) {
    return Scenario.of(new Instance.TwoPhase(SIZE, 1, variant == Variant.IDEAL ? 0 : EPSILON))
        .with(s -> s.echo(variant == Variant.ECHO).steps(OptionalInt.of(STEPS)));
  }
}
