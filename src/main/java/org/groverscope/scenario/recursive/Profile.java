package org.groverscope.scenario.recursive;

import org.groverscope.scenario.Run;
import org.groverscope.support.Job;
import org.groverscope.support.Parameter.Range;

/**
 * The state of a recursive run, as one layer sees it.
 *
 * @param whole the distribution over the whole range of S_z
 * @param near the distribution in the comb's window
 * @param kept the probability on all the teeth of the comb, in the window or not
 * @param spread over how many subsets the surviving state is spread: (Σp)²/Σp²
 */
public record Profile(Comb comb, Lines whole, Lines near, double kept, double spread) {
  static Profile of(Run run, Comb comb, Range range, int position, Job job) {
    double pitch = run.spectrum().orElseThrow().pitch();
    Lines.Gatherer whole = new Lines.Gatherer(range, pitch);
    Lines.Gatherer near = new Lines.Gatherer(comb.window(), pitch);
    Totals totals = new Totals();
    run.search()
        .forEachLevel(
            position,
            job,
            (imbalance, start, probability, solution) -> {
              whole.visit(imbalance, start, probability, solution);
              near.visit(imbalance, start, probability, solution);
              totals.norm += probability;
              totals.squares += probability * probability / start;
              totals.kept += comb.keeps(imbalance, solution) ? probability : 0;
            });
    // A level with a share f of the N states holds fN of them, each with p/(fN).
    double spread =
        totals.squares > 0 ? Math.scalb(totals.norm * totals.norm / totals.squares, run.size()) : 0;
    return new Profile(comb, whole.lines(), near.lines(), totals.kept, spread);
  }

  /** Bars on their way to those of the next position. The numbers are of the nearer true state. */
  Profile towards(Profile later, double fraction) {
    Profile nearer = fraction < 0.5 ? this : later;
    return new Profile(
        comb,
        whole.towards(later.whole, fraction),
        near.towards(later.near, fraction),
        nearer.kept,
        nearer.spread);
  }

  private static final class Totals {
    double norm;
    double squares;
    double kept;
  }
}
