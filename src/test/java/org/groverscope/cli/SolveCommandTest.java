package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolveCommandTest {
  private static double sum(JsonNode weights) {
    return weights.valueStream().mapToDouble(JsonNode::asDouble).sum();
  }

  @Test
  void aPerfectPartition() {
    JsonNode found = Cli.json("solve --weights 19,17,13,9,6");
    assertThat(found.get("solutions").asLong()).isEqualTo(2);
    assertThat(found.get("difference").asText()).isEqualTo("0");
    assertThat(sum(found.get("subset"))).isEqualTo(32).isEqualTo(sum(found.get("rest")));
    assertThat(found.get("memorylessGuesses").asDouble()).isEqualTo(16);
    assertThat(found.get("linearGuesses").asDouble()).isEqualTo(11);
  }

  @Test
  void anOddTotalHasNoSolutionWhateverTheGoal() {
    for (String goal : List.of("exact", "best")) {
      JsonNode found = Cli.json("solve --weights 10,4,3 --goal " + goal);
      assertThat(found.get("solutions").asLong()).isZero();
      assertThat(found.get("difference").asLong()).isEqualTo(3);
      assertThat(found.get("memorylessGuesses").isNull()).isEqualTo(goal.equals("exact"));
    }
  }

  @Test
  void aTargetIsMissedInTheTypedUnits() {
    JsonNode found = Cli.json("solve --weights 1.5,2.25,3 --target 4");
    assertThat(found.get("difference").asDouble()).isEqualTo(0.25);
    assertThat(found.get("subset").toString()).isEqualTo("[1.5,2.25]");
  }

  @Test
  void weightsPastADoubleStayExact() {
    JsonNode found = Cli.json("solve --weights 1152921504606846977,1152921504606846976");
    assertThat(found.get("difference").asLong()).isEqualTo(1);
    assertThat(found.get("subset").get(0).asLong()).isEqualTo(1L << 60);
  }

  @Test
  void itPosesTheSameRandomProblemAsSimulate() {
    JsonNode solved = Cli.json("solve --n 14 --k 10 --seed 5");
    JsonNode simulated = Cli.json("simulate --n 14 --k 10 --seed 5");
    assertThat(solved.get("weights")).isEqualTo(simulated.get("weights"));
    assertThat(solved.get("solutions")).isEqualTo(simulated.get("solutions"));
  }

  @Test
  void csvIsOneRowAndBadInputIsRefused() {
    assertThat(Cli.line("solve --n 60 --k 8 --format csv").out())
        .hasLineCount(2)
        .contains("difference");
    assertThat(Cli.refusal("solve --two-phase 0.1")).contains("no weights");
    assertThat(Cli.refusal("solve --n 50 --k 50")).contains("40");
  }
}
