package org.groverscope.io.weights;

/** How strongly a text speaks for a reading, from the weakest. The strongest readings compete. */
enum Evidence {
  /** Nothing does: it is read so only if the user says so. */
  NONE,
  /** It could be chance. The reading is offered beside others, and never holds one up. */
  POSSIBLE,
  /** As much as for a plain list. */
  LIKELY,
  /** The shape of the text and the size of its numbers agree on it. */
  CLEAR,
  /** A count in the text bears it out. */
  PROVEN;

  boolean reaches(Evidence other) {
    return compareTo(other) >= 0;
  }

  Evidence atMost(Evidence most) {
    return reaches(most) ? most : this;
  }
}
