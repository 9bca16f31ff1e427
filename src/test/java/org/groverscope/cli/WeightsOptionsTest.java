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
  void theDecimalMarkCanBeGiven() {
    assertThat(Cli.json("simulate --weights 1,234;17;5,678 --decimal-mark point").get("weights"))
        .hasToString("[1234,17,5678]");
    assertThat(Cli.refusal("simulate --weights 1,2 --decimal-mark dot")).contains("point, comma");
    assertThat(Cli.refusal("simulate --n 4 --column 2")).contains("--weights-file");
  }
}
