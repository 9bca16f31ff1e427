package org.groverscope.io.weights;

import java.util.Optional;

/**
 * What the user has settled about a text of weights; what is empty is detected.
 *
 * @param column a column's number from 1, its heading, or {@link #ALL_COLUMNS}
 */
public record ReadOptions(Optional<String> column, Optional<DecimalMark> decimalMark) {
  public static final ReadOptions DETECT = new ReadOptions(Optional.empty(), Optional.empty());

  /** Every number is a weight, row by row. */
  public static final String ALL_COLUMNS = "all";

  public ReadOptions withColumn(String numberOrHeading) {
    return new ReadOptions(Optional.of(numberOrHeading.strip()), decimalMark);
  }

  public ReadOptions withDecimalMark(DecimalMark mark) {
    return new ReadOptions(column, Optional.of(mark));
  }
}
