package org.groverscope.io.weights.evidence;

/**
 * Everything that speaks for a reading or against it, with its points. A bare list has no clue and
 * no points. A reading is taken only if it leads by two, so one point alone never decides. The
 * points are a judgement of how seldom a clue arises by chance; {@code layouts.cases} holds them to
 * known texts.
 */
public enum Clue {
  // What the list is called.

  /** "weights", "mass", "w". */
  NAMED_WEIGHTS(6),
  /** "sizes", "numbers": enough to win against values, and not against an unknown name. */
  NAMED_SIZES(1),
  /** "values", "profits". */
  NAMED_VALUES(-1),
  /** "solution", "index". */
  NAMED_OTHERWISE(-5),

  // The shape of the list.

  /** It is one of several lists that each follow their name. */
  OWN_NAME(6),
  /** A header has one name for each column. */
  HEADED(4),
  /** One unknown word stands above a column, and may be its header. */
  BELOW_WORD(1),
  /** It runs across a table, whose lists lie the other way. */
  ACROSS_TABLE(-2),
  /** It is the fields of an object, which may be settings. */
  LOOSE_FIELDS(-4),
  /** It is half of one run of numbers. */
  FOLDED(-5),
  /** One weight is no problem worth posing. */
  ONE_WEIGHT(-6),
  /** It has row numbers in it, or a solution, or what a header sets apart from the weights. */
  OTHER_COLUMN(-7),
  /** The text does not have this shape, so the list is taken only when it is asked for. */
  UNSEEN(-20),

  // The count.

  /** A count, at an end or by name, is right. */
  COUNTED(3),
  /** It opens a line of ten weights or more. */
  COUNTS_LONG_LINE(1),
  /** It comes last, and lies outside the range of weights that are in no order. */
  COUNT_UNLIKE(1),
  /** A 3 before three weights is often chance. */
  COUNTS_THREE(-4),
  /** A count, at an end or by name, is wrong. */
  MISCOUNTED(-4),
  /** Few collections put it last. */
  COUNT_LAST(-5),
  /** A zero closes the list, which then needs no count. */
  CLOSED_BY_ZERO(-5),

  // The target. Where it has no name, one of the first five is always found.

  /** It is twice the largest weight or more, and below their sum. */
  FAR_ABOVE(2),
  ABOVE_EACH(1),
  AMONG_WEIGHTS(-2),
  /** It is their sum or more. */
  ABOVE_SUM(-3),
  BELOW_EACH(-6),
  /** With a count and a second list, it has all the parts of a knapsack problem. */
  KNAPSACK(3),
  /** It stands beside a list in brackets. */
  BESIDE_LIST(1),
  /** No count says that it is one number too many. */
  UNCOUNTED(-4),
  /** A row that is labelled "target", and is the largest, is taken for one more item. */
  TARGET_AS_ITEM(-2),
  /** A row that may be an item is set aside, and then cannot be the target. */
  ITEM_LOST(-2),
  /** Another number is named as the target. */
  SECOND_TARGET(-10),

  // Where the count and the target stand.

  /** The first lines have another shape than the weights'. */
  START_APART(6),
  /** The last line has. */
  END_APART(5),
  /** The only empty line sets them apart. */
  BLANK_LINE(3),
  /** The last line is shorter than several long ones, as it would also be in a list that wraps. */
  SHORT_END(2),
  /** The target only goes on with the order of the weights. */
  IN_ORDER(-2),
  /** The target is a large number alone on the last line, which is never enough to take it. */
  LONE_LAST(-2),
  /** A title stands above them, and may be the header of all the numbers. */
  BELOW_TITLE(-2),
  AT_BOTH_ENDS(-2),
  /** The text is one line with commas, as a typed list is. */
  COMMA_LIST(-4),
  /** They share a line with weights. */
  SHARED_LINE(-5),
  /** Other numbers at the ends must be left out. */
  SKIPPED(-6),
  /** And neither their lines nor row numbers set them apart. */
  SKIPPED_UNMARKED(-6),
  /** Fewer than three weights remain. */
  TWO_WEIGHTS(-8),
  /** They look like items of the table. */
  TABLE_ROW(-8),

  // Where 1,5 or 1 234 is read as two numbers.

  /** Always found: digits that can be one number mostly are. */
  SPLIT(-2),
  /** The user asked for a column, and the pieces make columns. */
  COLUMN_GIVEN(6),
  /** Spaces separate other numbers. */
  SPACES_SEPARATE(4),
  /** The rows are uneven unless it is split. */
  UNEVEN_WHOLE(3),
  /** Every piece has three digits, or one number would have four groups of them. */
  THREE_DIGITS(2),
  /** Commas separate other things. */
  COMMAS_SEPARATE(1),
  /** The pieces make even rows. */
  EVEN_ROWS(1),
  /** The user gave a decimal mark with which it is one number. */
  MARK_GIVEN(-3),
  /** Another sign separates the numbers, such as a semicolon. */
  OTHER_SEPARATOR(-4),
  /** It is written as only one number would be: 21,05 or 0,5. */
  WRITTEN_AS_ONE(-8);

  private final int points;

  Clue(int points) {
    this.points = points;
  }

  public int points() {
    return points;
  }
}
