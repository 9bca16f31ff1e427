package org.groverscope.figure.paper;

import java.util.List;

/**
 * The figures of Anikeeva et al., "Number Partitioning with Grover's Algorithm in Central Spin
 * Systems".
 */
public final class PaperFigures {
  /** In the paper's order. */
  public static final List<PaperFigure> ALL =
      List.of(
          new SetupFigure(),
          new SpheresFigure(),
          new PartitionFigure(),
          new SpeedupFigure(),
          new DissipationFigure(),
          new LayersFigure(),
          new ScalabilityFigure(),
          new DiffusionFigure(),
          new TrialsFigure(),
          new AmplificationFigure(),
          new RaceFigure(),
          new TuningFigure(),
          new ApparatusesFigure());

  private PaperFigures() {}

  /** The figure of a number from 1 to 13. */
  public static PaperFigure numbered(int number) {
    return ALL.get(number - 1);
  }
}
