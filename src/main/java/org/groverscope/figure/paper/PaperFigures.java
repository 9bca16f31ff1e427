package org.groverscope.figure.paper;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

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

  /** The figure that a slide's choices name, or else the first. */
  public static PaperFigure chosenIn(Map<String, String> choices) {
    return namedIn(choices)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The paper has no figure " + Numbers.quote(numberIn(choices)) + "."));
  }

  /** The same, or empty where there is no such figure. */
  public static Optional<PaperFigure> namedIn(Map<String, String> choices) {
    return ALL.stream()
        .filter(paper -> numberIn(choices).equals(Integer.toString(paper.number())))
        .findFirst();
  }

  private static String numberIn(Map<String, String> choices) {
    return choices.getOrDefault("figure", "1");
  }

  /** The figure of a number from 1 to 13. */
  public static PaperFigure numbered(int number) {
    return ALL.get(number - 1);
  }
}
