package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.groverscope.support.Notation;
import org.junit.jupiter.api.Test;

class SearchCommandTest {
  @Test
  void itFindsAPartitionAndAccountsForEveryQuery() {
    JsonNode found = Cli.json("search --weights 1.9,1.7,1.3,0.9,0.6");
    assertThat(found.get("found").asBoolean()).isTrue();
    assertThat(found.get("subset").valueStream().mapToDouble(JsonNode::asDouble).sum())
        .isCloseTo(3.2, within(1e-12));
    List<JsonNode> rounds = found.get("rounds").valueStream().toList();
    assertThat(rounds.stream().mapToLong(round -> round.get("t").asLong()).sum())
        .isEqualTo(found.get("queries").asLong());
    assertThat(rounds.get(rounds.size() - 1).get("bits").asText()).isIn("10100", "01011");
    assertThat(Cli.json("search --weights 1.9,1.7,1.3,0.9,0.6")).isEqualTo(found);
  }

  @Test
  void withoutASolutionItGivesUpAndSaysHowSureItIs() {
    JsonNode found = Cli.json("search --weights 100,3,2");
    assertThat(found.get("found").asBoolean()).isFalse();
    assertThat(found.get("subset").isNull()).isTrue();
    assertThat(found.get("expectedQueries").isNull()).isTrue();
    assertThat(Cli.line("search --weights 100,3,2 --confidence 0.999").err()).contains("99.9%");
  }

  @Test
  void givingUpQuotesThisOraclesChanceAndNotTheIdealOnes() {
    String line = "search --n 10 --gamma 0.001 --rho 300";
    double chance = Cli.json(line).get("chanceOfGivingUp").asDouble();

    assertThat(chance).isGreaterThan(0.5);
    assertThat(Cli.line(line).err())
        .contains(Notation.ascii(100 * chance, 3) + "% of searches give up")
        .doesNotContain("ideal");
  }

  @Test
  void itRefusesWhatItCannotSearch() {
    assertThat(Cli.refusal("search --n 8 --recursive 4")).contains("standard algorithm");
    assertThat(Cli.refusal("search --n 8 --confidence 1")).contains("confidence");
  }

  @Test
  void adaptingReportsTheBestSeenAndEachRoundsWidth() {
    String line = "search --adapt --n 12 --k 52 --budget 300";
    JsonNode result = Cli.json(line);
    JsonNode rounds = result.get("rounds");

    assertThat(result.get("queries").asLong()).isEqualTo(300);
    assertThat(result.get("difference").asLong())
        .isEqualTo(
            rounds.findValues("difference").stream()
                .mapToLong(JsonNode::asLong)
                .min()
                .orElseThrow());
    assertThat(rounds.get(rounds.size() - 1).get("gamma").asDouble())
        .isLessThan(rounds.get(1).get("gamma").asDouble());
    assertThat(Cli.line(line).err()).contains("not proved best");
    assertThat(Cli.line("search --n 12 --budget 300").err()).contains("--budget is for --adapt");
  }
}
