package org.groverscope.quantum;

import java.util.Optional;
import org.groverscope.support.Job;

/** Chooses how one run with ideal diffusion evolves on a basis. Its bases share what they can. */
final class LevelMethods {
  private final Oracle oracle;
  private final Schedule schedule;
  private Optional<MeanSequence> means = Optional.empty();
  private boolean tried;

  LevelMethods(Oracle oracle, Schedule schedule) {
    this.oracle = oracle;
    this.schedule = schedule;
  }

  synchronized Evolution on(Basis basis, Job job) {
    if (EchoEvolution.appliesTo(oracle, schedule)) {
      return new EchoEvolution(basis, oracle, schedule);
    }
    if (oracle instanceof Oracle.Generalized step
        && ConvolvedEvolution.suits(basis, step, schedule)) {
      Search.checkWork(basis.solutionsAlone().size(), schedule);
      if (!tried) {
        means = MeanSequence.ifAccurate(basis, step, schedule.cycles(), job);
        tried = true;
      }
      if (means.isPresent()) {
        return new ConvolvedEvolution(basis, step, schedule, means.get());
      }
    }
    Search.checkWork(basis.size(), schedule);
    return new SteppedEvolution(new LevelCircuit(basis, oracle, schedule));
  }
}
