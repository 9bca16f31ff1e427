package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** One run of the command line, through its own parser. */
public record Cli(int exitCode, String out, String err) {
  public static Cli run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Cli(exitCode, out.toString(), err.toString());
  }

  /** Runs a line whose arguments hold no spaces. */
  public static Cli line(String line) {
    return run(line.split(" ", -1));
  }

  /** Runs a line with {@code --format json}, which must succeed. */
  public static JsonNode json(String line) {
    Cli result = line(line + " --format json");
    assertThat(result.exitCode()).as(result.err()).isZero();
    try {
      return new ObjectMapper().readTree(result.out());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a line that must be refused, and returns the message. */
  public static String refusal(String line) {
    Cli result = line(line);
    assertThat(result.exitCode()).as(result.out()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).doesNotContain("Exception").hasLineCount(1);
    return result.err();
  }
}
