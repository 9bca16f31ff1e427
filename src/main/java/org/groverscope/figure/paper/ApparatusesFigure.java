package org.groverscope.figure.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.hardware.ApparatusFigure;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.PlatformType;
import org.groverscope.problem.Problem;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.groverscope.support.Notation;

/** Figure 13: the two apparatuses, each with its level scheme. */
final class ApparatusesFigure implements PaperFigure {
  /** The paper's Rydberg example has six atoms. */
  private static final Instance.Typed WEIGHTS = Instance.Typed.of(15, 4, 11, 7, 13, 2);

  @Override
  public int number() {
    return 13;
  }

  @Override
  public String title() {
    return "Two ways to build it";
  }

  @Override
  public String caption() {
    return "(a) A central spin. Light of Rabi frequency Ω_i dresses each atom's |1⟩ with a Rydberg"
        + " state. When the ancilla is in |R⟩, the pair potential V switches that light shift off,"
        + " which gives the couplings J_i. A 2π pulse Ω_a(t) on the ancilla is one query. (b) A"
        + " central boson. Each atom in |1⟩ shifts a one-sided cavity by J_i = g²/Δ_i. A weak drive"
        + " comes back multiplied by χ, and a click of the detector heralds one query. The level"
        + " schemes are not to scale, and each atom's line is as thick as its coupling.";
  }

  @Override
  public List<Fact> parameters(Quality quality) {
    Problem problem = problem(Job.UNWATCHED);
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Weights", Words.list(problem.weights())));
    for (PlatformType type : List.of(PlatformType.RYDBERG, PlatformType.OPTICAL)) {
      OperatingPoint point = type.preset().operate(problem.size(), problem.sumSquaredCouplings());
      facts.add(
          new Fact(
              type.title(),
              "γ = %s, ρ = %s"
                  .formatted(Notation.number(point.gamma()), Notation.number(point.rho()))));
    }
    return facts;
  }

  @Override
  public List<FigureLink> links() {
    return List.of(on(PlatformType.RYDBERG), on(PlatformType.OPTICAL));
  }

  @Override
  public Plate blank() {
    return Plate.blank(42, 38);
  }

  @Override
  public Figure compute(SharedEnsembles ensembles, Job job) {
    List<Double> couplings = problem(job).couplings();
    Figure rydberg = new ApparatusFigure(PlatformType.RYDBERG, couplings, true);
    Figure cavity = new ApparatusFigure(PlatformType.OPTICAL, couplings, true);
    Panels panels =
        Panels.builder(heading())
            .row(1, Panel.of(rydberg).titled("Central spin: Rydberg-dressed atoms"))
            .row(1, Panel.of(cavity).titled("Central boson: atoms in a one-sided cavity"))
            .build();
    return blank().with(panels);
  }

  private static Problem problem(Job job) {
    return new Simulator().problem(Scenario.of(WEIGHTS), job);
  }

  private static FigureLink on(PlatformType type) {
    return new FigureLink.Explore(
        type.title(), Scenario.of(WEIGHTS).with(s -> s.platform(Optional.of(type.preset()))));
  }
}
