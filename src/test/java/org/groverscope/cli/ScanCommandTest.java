package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanCommandTest {
  private static final String FIVE = "scan --weights 19,17,13,9,6 ";

  @Test
  void eachPointIsThatOfASingleRun() {
    JsonNode points =
        Cli.json(FIVE + "--steps 9 --vary gamma=2^-6:2^-2:5 --vary echoPeriod=1,3").get("points");
    assertThat(points).hasSize(10);
    assertThat(points.findValues("gamma"))
        .map(JsonNode::asDouble)
        .startsWith(0x1p-6, 0x1p-6, 0x1p-5)
        .endsWith(0x1p-2);
    for (JsonNode point : points) {
      JsonNode run =
          Cli.json(
              "simulate --weights 19,17,13,9,6 --steps 9 --gamma %s --echo-period %s"
                  .formatted(point.get("gamma"), point.get("echoPeriod")));
      double[] curve =
          run.get("steps").findValues("success").stream().mapToDouble(JsonNode::asDouble).toArray();
      assertThat(point.get("peak").asDouble())
          .isEqualTo(DoubleStream.of(curve).max().orElseThrow())
          .isEqualTo(curve[point.get("peakStep").asInt()]);
      List.of("tOpt", "pOpt", "q")
          .forEach(key -> assertThat(point.get(key)).isEqualTo(run.get(key)));
    }
  }

  @Test
  void rangesAreSpacedAsTheirSlidersAre() {
    assertThat(values("rho", "10:1e4:4")).containsExactly(10.0, 100.0, 1000.0, 10000.0);
    assertThat(values("couplingError", "0:0.3:4")).containsExactly(0.0, 0.1, 0.2, 0.3);
    assertThat(values("echoPeriod", "1:3:9")).containsExactly(1.0, 2.0, 3.0);
    assertThat(values("gamma", "lsb,2^-2")).containsExactly(0x1p-5, 0.25);
  }

  @Test
  void aPointPastALimitIsNullAndTheRestStand() {
    Cli result = Cli.line("scan --n 8 --target 300 --vary k=2,7 --format json");
    assertThat(result.exitCode()).isZero();
    assertThat(result.err()).contains("1 of the points");
    assertThat(result.out())
        .contains("\"k\":2,\"peak\":null")
        .doesNotContain("\"k\":7,\"peak\":null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --vary gama=1,2 | no setting "gama"
      --vary gamma | varies nothing
      --vary gamma=1,x | "x" is not a number
      --vary gamma=1,,2 | not a number
      --vary gamma=1:2 | first:last:count
      --vary gamma=1:2:0 | from 1 to 1000
      --vary gamma=1:2:1e9 | from 1 to 1000
      --vary rho=1:inf:5 | finite ends
      --vary goal=exact:best:2 | list the values
      --vary n=4,5 | Typed weights
      --vary couplingOffsets=1,2 | are a list
      --vary gamma=1,2 --vary gamma=3,4 | two different ones
      --vary gamma=1:2:200 --vary rho=1:2:200 | the limit is 10
      """)
  void badInputNamesItsCause(String options, String cause) {
    assertThat(Cli.refusal(FIVE + options)).contains(cause);
  }

  private static List<Double> values(String key, String values) {
    return Cli.json(FIVE + "--vary " + key + "=" + values).findValues(key).stream()
        .map(JsonNode::asDouble)
        .toList();
  }
}
