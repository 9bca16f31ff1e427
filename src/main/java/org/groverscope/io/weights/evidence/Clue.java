package org.groverscope.io.weights.evidence;

/**
 * Everything that speaks for a reading or against it, with its points. A plain list has no clue and
 * no points. A reading is taken only if it leads by two, so one point alone never decides.
 */
public enum Clue {
  // The name of the list.
  NAMED_WEIGHTS(6, "its name says weights"),
  NAMED_SIZES(1, "its name may mean weights"),
  NAMED_VALUES(-1, "its name says values"),
  NAMED_OTHERWISE(-5, "its name says something else"),

  // The shape of the list.
  OWN_NAME(5, "each list has a name of its own"),
  HEADED(4, "a header names it"),
  BELOW_WORD(1, "a word stands above it"),

  ACROSS_TABLE(-2, "it cuts across a table"),
  LOOSE_FIELDS(-4, "its numbers may be settings"),
  FOLDED(-5, "it takes only half of the numbers"),
  ONE_WEIGHT(-6, "one weight is no problem"),
  OTHER_COLUMN(-7, "it has row numbers, a solution or another column's numbers"),
  UNSEEN(-20, "the text does not have this shape"),

  // The count.
  COUNTED(3, "the count is right"),
  COUNTS_LONG_LINE(1, "a long line seldom starts with its count by chance"),
  COUNT_UNLIKE(1, "the count is unlike the weights"),
  COUNTS_THREE(-4, "a count of three is often chance"),
  MISCOUNTED(-4, "the count is wrong"),
  COUNT_LAST(-5, "a count seldom comes last"),

  // The target.
  FAR_ABOVE(2, "the target is twice any weight or more"),
  ABOVE_EACH(1, "the target is larger than each weight"),
  AMONG_WEIGHTS(-2, "the target is no larger than a weight"),
  ABOVE_SUM(-3, "the target is larger than the sum"),
  BELOW_EACH(-6, "the target is smaller than each weight"),
  KNAPSACK(3, "a count, a capacity and two lists make a knapsack problem"),
  BESIDE_LIST(1, "the target stands beside the list"),
  UNCOUNTED(-4, "no count bears the target out"),
  SECOND_TARGET(-10, "another number is named as the target"),

  // Where the count and the target stand.
  START_APART(6, "the first numbers have lines of another shape"),
  END_APART(5, "the last line has another shape"),
  BLANK_LINE(3, "an empty line sets numbers apart"),
  SHORT_END(2, "the last line is shorter"),
  IN_ORDER(-2, "all the numbers are in order"),
  BELOW_TITLE(-2, "the line above may head all the numbers"),
  AT_BOTH_ENDS(-2, "it takes numbers off both ends"),
  COMMA_LIST(-4, "commas make the line one list"),
  SHARED_LINE(-5, "it takes numbers out of a line"),
  SKIPPED(-6, "it leaves numbers out"),
  TWO_WEIGHTS(-8, "it leaves too few weights"),
  TABLE_ROW(-8, "it takes an item out of a table"),

  // A comma or a space between digits, where it is read as setting two numbers apart.
  SPLIT(-2, "it splits what could be one number"),
  COLUMN_GIVEN(6, "a column was asked for"),
  SPACES_SEPARATE(4, "spaces set other numbers apart"),
  EVENS_ROWS(3, "the rows are uneven otherwise"),
  THREE_DIGITS(2, "the pieces are like weights of three digits"),
  COMMAS_SEPARATE(1, "commas set other numbers apart"),
  EVEN_ROWS(1, "the pieces make even rows"),
  MARK_GIVEN(-3, "the decimal mark was given"),
  OTHER_SEPARATOR(-4, "another sign sets the numbers apart"),
  WRITTEN_AS_ONE(-8, "it is written as only one number would be");

  private final int points;
  private final String words;

  Clue(int points, String words) {
    this.points = points;
    this.words = words;
  }

  public int points() {
    return points;
  }

  /** For the user, within a sentence. */
  public String words() {
    return words;
  }
}
