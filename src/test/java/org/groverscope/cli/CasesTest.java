package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.stream.Stream;
import org.groverscope.io.Bundled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds {@code simulate} against results from an independent dense model. */
class CasesTest {
  @TestFactory
  Stream<DynamicTest> everyCase() throws IOException {
    JsonNode file = new ObjectMapper().readTree(Bundled.text("/cases.json"));
    double tolerance = file.get("absoluteTolerance").asDouble();
    return file.get("cases")
        .valueStream()
        .map(
            each ->
                DynamicTest.dynamicTest(each.get("name").asText(), () -> check(each, tolerance)));
  }

  private static void check(JsonNode reference, double tolerance) {
    JsonNode found = Cli.json("simulate " + reference.get("args").asText());
    JsonNode expected = reference.get("expect");
    expected.forEachEntry(
        (key, value) -> {
          if (value.isNumber()) {
            assertThat(found.get(key)).as(key).isEqualTo(value);
          }
        });
    for (JsonNode row : expected.get("steps")) {
      JsonNode step = found.get("steps").get(row.get("t").asInt());
      row.forEachEntry(
          (key, value) -> {
            assertThat(step.get(key).isNumber()).as(key).isTrue();
            assertThat(step.get(key).asDouble())
                .as("%s in %s", key, row)
                .isCloseTo(value.asDouble(), within(tolerance));
          });
    }
  }
}
