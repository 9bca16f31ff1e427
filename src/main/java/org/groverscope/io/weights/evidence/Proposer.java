package org.groverscope.io.weights.evidence;

import java.util.List;

/** Proposes the readings of one text. */
public interface Proposer {
  /** The options may add readings and evidence. It is for the caller to drop what they rule out. */
  List<Proposal> propose(ReadOptions options);
}
