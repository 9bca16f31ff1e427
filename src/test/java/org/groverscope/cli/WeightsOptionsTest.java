package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightsOptionsTest {
  @TempDir Path folder;

  @Test
  void noticesGoToTheErrorStream() {
    Cli result = Cli.line("simulate --weights 19,17,13,9,6,0 --format json");
    assertThat(result.err()).isEqualToIgnoringNewLines("note: The zero on line 1 was left out.");
    assertThat(result.out())
        .isEqualTo(Cli.line("simulate --weights 19,17,13,9,6 --format json").out());
  }

  @Test
  void anAmbiguousFileListsFlagsThatSettleIt() throws IOException {
    String file = Files.writeString(folder.resolve("w.csv"), "a;b\n7;19\n3;17\n4;2\n").toString();
    Cli asked = Cli.run("simulate", "--weights-file", file);
    assertThat(asked.exitCode()).isEqualTo(2);
    assertThat(asked.err())
        .contains("--column 1  for 3 weights: 7, 3, 4", "--column 2  for 3 weights: 19, 17, 2");
    String clean = Cli.line("simulate --weights 19,17,2").out();
    assertThat(Cli.run("simulate", "--weights-file", file, "--column", "2").out()).isEqualTo(clean);
    assertThat(Cli.run("simulate", "--weights-file", file, "--column", "b").out()).isEqualTo(clean);
  }

  @Test
  void aFilesTargetIsTheScenariosUnlessOneIsGiven() {
    String file = "simulate --weights-file src/test/resources/weights/";
    String plain = "simulate --weights 11,7,6,12 --target ";
    assertThat(Cli.json(file + "with-target.json")).isEqualTo(Cli.json(plain + 13));
    assertThat(Cli.json(file + "knapsack.txt --column 2")).isEqualTo(Cli.json(plain + 18));
    assertThat(Cli.json(file + "with-target.json --target 19")).isEqualTo(Cli.json(plain + 19));
    assertThat(Cli.line(file + "with-target.json --target 19").err())
        .contains("since --target is given");
  }

  @Test
  void theLayoutsAreListedByName() {
    Cli asked = Cli.run("simulate", "--weights", "11 7 6 12\n18");
    assertThat(asked.exitCode()).isEqualTo(2);
    assertThat(asked.err())
        .contains(
            "--layout list  for 5 weights",
            "--layout weights-target  for 4 weights: 11, 7, 6, 12, and the target 18");
    assertThat(Cli.json("simulate --weights 11,7,6,12,18 --layout weights-target"))
        .isEqualTo(Cli.json("simulate --weights 11,7,6,12 --target 18"));
    assertThat(Cli.refusal("simulate --weights 1,2 --layout knapsack"))
        .contains("count-target-weights");
    assertThat(Cli.line("simulate --weights 3,5,8,6").err()).isEmpty();
  }

  @Test
  void theDecimalMarkCanBeGiven() {
    assertThat(Cli.json("simulate --weights 1,234;17;5,678 --decimal-mark point").get("weights"))
        .hasToString("[1234,17,5678]");
    assertThat(Cli.refusal("simulate --weights 1,2 --decimal-mark dot")).contains("point, comma");
    assertThat(Cli.refusal("simulate --n 4 --column 2")).contains("--weights-file");
  }
}
