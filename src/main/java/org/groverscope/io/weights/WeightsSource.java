package org.groverscope.io.weights;

import org.groverscope.io.weights.evidence.ReadOptions;

/** A text or a workbook that has been loaded, and can be read in one way after another. */
public sealed interface WeightsSource permits WeightsText, Workbook {
  /** The most numbers in a text or a workbook, in all its columns and sheets. */
  int MOST_NUMBERS = 10_000;

  /**
   * The weights, or the readings to choose from.
   *
   * @throws InvalidInputException for what cannot be read, with its line
   */
  Reading read(ReadOptions options);

  /** Its first lines with their numbers, to show to the user. */
  String opening();
}
