package org.groverscope.ensemble;

import java.util.List;
import org.groverscope.problem.BlindSearch;
import org.groverscope.problem.KarmarkarKarp;
import org.groverscope.problem.KarmarkarKarp.Result;
import org.groverscope.support.Job;

/**
 * What the classical methods take on the instances of an ensemble.
 *
 * @param memoryless the guesses to expect when each is drawn afresh
 * @param linear the guesses to expect when none is repeated
 * @param differencing the steps of the Karmarkar–Karp heuristic
 * @param differencingSolves the share of the instances that it solves
 * @param completeDifferencing the steps of the complete Karmarkar–Karp search
 * @param meetInTheMiddle the sums that meet in the middle lists
 */
public record Rivals(
    Distribution memoryless,
    Distribution linear,
    Distribution differencing,
    double differencingSolves,
    Distribution completeDifferencing,
    Distribution meetInTheMiddle) {

  private record Costs(Result heuristic, Result complete, long listedSums) {}

  public static Rivals of(Ensemble ensemble, Job job) {
    List<Costs> costs =
        ensemble.map(
            member ->
                new Costs(
                    KarmarkarKarp.heuristic(member.problem()),
                    KarmarkarKarp.complete(member.problem(), Long.MAX_VALUE, job),
                    member.listedSums()),
            job);
    List<Member> members = ensemble.members();
    long states = 1L << ensemble.population().size();
    int count = costs.size();
    long solved =
        costs.stream().filter(c -> c.heuristic().excess() == c.complete().excess()).count();
    return new Rivals(
        Distribution.of(count, i -> BlindSearch.memoryless(states, members.get(i).solutions())),
        Distribution.of(count, i -> BlindSearch.linear(states, members.get(i).solutions())),
        Distribution.of(count, i -> (double) costs.get(i).heuristic().steps()),
        (double) solved / count,
        Distribution.of(count, i -> (double) costs.get(i).complete().steps()),
        Distribution.of(count, i -> (double) costs.get(i).listedSums()));
  }
}
