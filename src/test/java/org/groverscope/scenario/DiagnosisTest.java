package org.groverscope.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
  private static final String TEN = "weights=926,665,158,301,245,762,247,274,179,767 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TEN gamma=lsb | WORKING | HURTS | against 512 guesses
      TEN gamma=ideal | WORKING | MAKES_NO_ODDS | works
      TEN gamma=2^-6 | TOO_WIDE | HURTS | 10 near misses
      TEN gamma=lsb rho=100 | TOO_NARROW | MAKES_NO_ODDS | r = 10.2
      TEN gamma=lsb rho=1e4 | DECAY | MAKES_NO_ODDS | from 0.81 to 0.12
      TEN gamma=0.33 rho=121 | TOO_WIDE | HURTS | near misses
      TEN gamma=lsb steps=3 | CUT_SHORT | MAKES_NO_ODDS | T = 3
      TEN gamma=lsb steps=14 | WORKING | HURTS | still rising at T = 14
      TEN gamma=2^-5 | TOO_WIDE | HURTS | here that hurts
      TEN gamma=lsb couplingError=0.2 seed=2 echo=false | PHASE_ERROR | HELPS | off the centre
      TEN gamma=ideal diffusion=transverse | IMPERFECT_DIFFUSION | MAKES_NO_ODDS | diffusion
      weights=8,5,4 | NO_SOLUTION | UNKNOWN | difference of 1
      weights=1.5,2.5,7 target=5 | NO_SOLUTION | UNKNOWN | target by 1
      weights=1,1 | MOSTLY_SOLUTIONS | UNKNOWN | 50%
      n=10 k=52 goal=best gamma=2^-13 | TOO_NARROW | HELPS | outside the capture range
      twoPhase=0.25 n=10 echo=false | PHASE_ERROR | HELPS | ε = 0.25
      """)
  void namesTheCause(String settings, Diagnosis.Regime regime, Diagnosis.Echo echo, String words) {
    Simulator simulator = new Simulator();
    Run run =
        simulator.run(ScenarioEdit.parse(settings.replace("TEN ", TEN)).scenario(), Job.UNWATCHED);
    Diagnosis found =
        Diagnosis.of(run, Optional.of(simulator.counterpart(run, Job.UNWATCHED)), Job.UNWATCHED);
    assertThat(found.regime()).as(found.sentence()).isEqualTo(regime);
    assertThat(found.echo()).as(found.sentence()).isEqualTo(echo);
    assertThat(found.sentence()).contains(words);
  }

  @Test
  void overshootBeginsOnlyOncePHasFallen() {
    Run run = Simulator.runOnce(ScenarioEdit.parse("twoPhase=0 n=8 steps=24").scenario());
    Diagnosis whole = Diagnosis.of(run, Optional.empty(), Job.UNWATCHED);
    assertThat(whole.at(Moment.of(run, Optional.empty(), 26, Job.UNWATCHED)).regime())
        .isEqualTo(Diagnosis.Regime.WORKING);
    assertThat(whole.at(Moment.of(run, Optional.empty(), 40, Job.UNWATCHED)).sentence())
        .startsWith("Overshoot")
        .contains("T = 12");
  }
}
