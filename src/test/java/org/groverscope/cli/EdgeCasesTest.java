package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.io.Examples;
import org.groverscope.scenario.Diagnosis;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeCasesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --weights 5 | 0 | 0
      --weights 5 --target 5 | 1 | 0.5
      --weights 5 --goal best | 2 | 1
      --weights 3,3 | 2 | 0.5
      --weights 4,4,4,4 | 6 | 0.84375
      --weights 8,5,4 | 0 | 0
      --weights 8,5,4 --goal best | 2 | 1
      --weights 1,2 --target 0 | 1 | 1
      --weights 1,2 --target 9 | 0 | 0
      --weights 1,2 --target 9 --goal best | 1 | 1
      """)
  void oneIdealStepGivesTheTextbookChance(String problem, long solutions, double success) {
    JsonNode result = Cli.json("simulate " + problem + " --gamma ideal --steps 1");
    assertThat(result.get("solutions").asLong()).isEqualTo(solutions);
    assertThat(result.at("/steps/1/success").asDouble()).isCloseTo(success, within(1e-12));
    assertThat(result.at("/steps/1/z").isNull()).isEqualTo(solutions == 0);
  }

  /** A step too wide, too narrow or too lossy to tell states apart leaves the start's 2/32. */
  @ParameterizedTest
  @ValueSource(strings = {"--gamma 2^20", "--gamma 2^-62 --rho 1e-6", "--gamma 2^-40 --rho 1"})
  void anOracleThatMarksNothingChangesNothing(String oracle) {
    JsonNode result = Cli.json("simulate --weights 19,17,13,9,6 --steps 4 " + oracle);
    assertThat(result.at("/steps/4/success").asDouble()).isCloseTo(2.0 / 32, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      simulate --n 61 --k 2 | 60
      simulate --n 41 --k 41 | 40
      simulate --n 8 --k 57 | 56
      simulate --n 41 --k 8 --coupling-error 0.1 | 40
      simulate --n 34 --k 4 --coupling-error 0.1 | mingle
      simulate --n 21 --diffusion transverse | 20
      simulate --n 29 --recursive 4 | 28 weights
      simulate --n 25 --recursive 4 --rho 1e6 | 24 with decay
      simulate --n 22 --k 30 --recursive 4 --rho 1e6 | 21 bits
      simulate --n 21 --recursive 4 --coupling-error 0.1 | any 20 weights
      simulate --n 24 --histogram | levels
      simulate --n 20 --diffusion transverse --steps 1000000 | steps
      simulate --n 8 --steps 1000001 | 1000001
      simulate --n 8 --gamma 0 | step width
      simulate --n 8 --rho -1 | ratio
      simulate --weights 4611686018427387904,1 | 2⁶²
      --screen nowhere | explore
      --screen hardware --size 12 | 1280x720
      --screenshot picture.jpg | .png
      missing.md | missing.md
      """)
  void whatIsPastALimitIsRefusedWithIt(String line, String words) {
    assertThat(Cli.refusal(line)).contains(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String language) {
    List<String> lines =
        List.of(
            "simulate --weights 1.5,2.5,4 --gamma CRITICAL --diffusion IDEAL --rho 1234.5 --histogram",
            "simulate --n 6 --recursive 3 --format csv",
            "simulate --n 61",
            "solve --n 12",
            "sweep --n 5 --instances 20 --format json",
            "hardware rydberg --n 6 --spacing 4.5um");
    Supplier<List<Object>> outputs =
        () -> {
          Run run = Simulator.runOnce(Examples.opening());
          Moment moment = Moment.of(run, Optional.empty(), 50, Job.UNWATCHED);
          return List.of(
              lines.stream()
                  .map(Cli::line)
                  .map(result -> result.exitCode() == 0 ? result.out() : result.err())
                  .toList(),
              RunView.DASHBOARD.of(moment, ViewContext.DEFAULT).description(),
              Diagnosis.of(run, Optional.empty(), Job.UNWATCHED).at(moment));
        };
    List<Object> usual = outputs.get();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      assertThat(outputs.get()).isEqualTo(usual);
    } finally {
      Locale.setDefault(before);
    }
  }
}
