package org.groverscope.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.io.Examples;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  @Test
  void theBestStepBeforeThePeakIsExplained() {
    Run run = run("weights=3,1,4,1,5,9,2,7");
    assertThat(run.bestStep()).isEqualTo(1);
    assertThat(Diagnosis.of(run, Optional.empty(), Job.UNWATCHED).sentence())
        .contains("1 query gives P = 0.38", "P peaks later, at 0.61 at T = 2");
  }

  @Test
  void whereMostStatesAreSolutionsTheAdviceIsToMeasureAtOnce() {
    Payoff payoff = Payoff.of(run("twoPhase=0 n=4 solutions=12")).orElseThrow();
    assertThat(payoff).isEqualTo(new Payoff(0, payoff.success(), 16 / 12.0, 16 / 12.0));
  }

  @Test
  void thePapersSpeedupStandsWithItsDefinitionAndThePlainRatio() {
    List<Explanation.Paragraph> numbers =
        Explanation.numbers(
            run("weights=926,665,158,301,245,762,247,274,179,767 gamma=lsb"), Optional.empty());
    assertThat(numbers.get(0).text()).contains("14 ÷ 0.794 = 17.6", "512");
    assertThat(numbers.get(2).heading()).contains("Q = 57.");
    assertThat(numbers.get(2).text()).contains("Q = ln(1 − P)", "plain ratio at the best T, 29");
  }

  @Test
  void theOpeningExampleIsOneWhereTheEchoHelps() {
    Simulator simulator = new Simulator();
    Run run = simulator.run(Examples.opening(), Job.UNWATCHED);
    Diagnosis found =
        Diagnosis.of(run, Optional.of(simulator.counterpart(run, Job.UNWATCHED)), Job.UNWATCHED);
    assertThat(found.regime()).isEqualTo(Diagnosis.Regime.WORKING);
    assertThat(found.echo()).isEqualTo(Diagnosis.Echo.HELPS);
    assertThat(Explanation.quest(run))
        .isEqualTo(
            "Grover's search: split 6 weights so that the two sides balance. 2 of the 64 splits do.");
  }

  @Test
  void runsAreLabelledByWhatDiffersAndNothingElse() {
    Scenario base = ScenarioEdit.parse("n=6 gamma=2^-4 rho=300").scenario();
    assertThat(
            Differences.labels(
                List.of(
                    base,
                    base.with(s -> s.echo(false)),
                    base.withStepWidth(StepWidth.Named.IDEAL))))
        .containsExactly("γ = 2⁻⁴, echo", "γ = 2⁻⁴, no echo", "ideal oracle, echo");
    assertThat(
            Differences.labels(
                Stream.of("1,2,3,4,5,6", "1,2,3,4,5,7")
                    .map(
                        weights -> ScenarioEdit.parse("weights=" + weights + " gamma=1").scenario())
                    .toList()))
        .doesNotHaveDuplicates();
    assertThat(
            Differences.labels(
                List.of(
                    base.withStepWidth(new StepWidth.Fixed(0.10001)),
                    base.withStepWidth(new StepWidth.Fixed(0.10002)))))
        .doesNotHaveDuplicates();
  }

  private static Run run(String settings) {
    return Simulator.runOnce(ScenarioEdit.parse(settings).scenario());
  }
}
