package org.groverscope.io.weights.evidence;

import java.util.Optional;
import org.groverscope.io.weights.text.DecimalMark;

/**
 * What the user has settled about a text of weights; what is empty is detected.
 *
 * @param sheet a workbook's sheet: its number from 1, or its name
 * @param column a column's number from 1, its heading, a list's name, or {@link #ALL_COLUMNS}
 */
public record ReadOptions(
    Optional<String> sheet,
    Optional<WeightsLayout> layout,
    Optional<String> column,
    Optional<DecimalMark> decimalMark) {
  public static final ReadOptions DETECT =
      new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  /** Every number is a weight, row by row. */
  public static final String ALL_COLUMNS = "all";

  public boolean hasDecimalComma() {
    return decimalMark.equals(Optional.of(DecimalMark.COMMA));
  }

  public ReadOptions withSheet(String numberOrName) {
    return new ReadOptions(Optional.of(numberOrName.strip()), layout, column, decimalMark);
  }

  public ReadOptions withLayout(WeightsLayout chosen) {
    return new ReadOptions(sheet, Optional.of(chosen), column, decimalMark);
  }

  public ReadOptions withColumn(String numberOrName) {
    return new ReadOptions(sheet, layout, Optional.of(numberOrName.strip()), decimalMark);
  }

  public ReadOptions withAnyColumn() {
    return new ReadOptions(sheet, layout, Optional.empty(), decimalMark);
  }

  public ReadOptions withDecimalMark(DecimalMark mark) {
    return new ReadOptions(sheet, layout, column, Optional.of(mark));
  }
}
