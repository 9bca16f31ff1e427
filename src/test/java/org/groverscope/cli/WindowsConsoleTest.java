package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Map;
import org.groverscope.support.Host;
import org.groverscope.support.Hosts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsConsoleTest {
  private static final Charset CODE_PAGE = Charset.forName("cp437");
  private static final Host CMD =
      Hosts.with(
          Hosts.WINDOWS,
          Map.of("sun.stdout.encoding", "cp437", "sun.stderr.encoding", "cp437"),
          Map.of("PROMPT", "$P$G"));

  @Test
  void whatTheCodePageLacksIsSpeltOut() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ConsoleWriter.on(bytes, CODE_PAGE).println("50 µs, γ = 2⁻⁸, Δ₀ → 4×10⁸, π/2…");
    assertThat(bytes.toString(CODE_PAGE).strip())
        .isEqualTo("50 µs, gamma = 2^-8, Delta_0 -> 4x10^8, π/2...");
  }

  @ParameterizedTest
  @CsvSource({
    "hardware rydberg --n 4 --pulse 50us",
    "simulate --weights 3;5;8 --rho 300",
    "solve --weights 3;5;8",
    "simulate --help",
    "hardware --help",
    "export --help"
  })
  void noSignIsLostOnTheConsole(String line) {
    String shown = run(CMD, line).out();
    assertThat(shown).isNotBlank().doesNotContain("┬");
    assertThat(shown.chars().filter(sign -> sign == '?').count())
        .as(shown)
        .isEqualTo(Cli.line(line).out().chars().filter(sign -> sign == '?').count());
  }

  @Test
  void aPowerThatMayHaveLostItsCaretGetsANote() {
    assertThat(run(CMD, "simulate --weights 3,5,8 --rho 103").err())
        .contains("typed as 10^3", "10**3");
    assertThat(run(CMD, "simulate --weights 3,5,8 --gamma 2-8").err()).contains("typed as 2^-8");
    assertThat(run(CMD, "simulate --weights 103,5,108 --rho 1000").err()).isEmpty();
    assertThat(run(Hosts.LINUX, "simulate --weights 3,5,8 --rho 103").err()).isEmpty();
    assertThat(Cli.json("simulate --weights 3,5,8 --rho 10**3 --gamma 2**-4"))
        .isEqualTo(Cli.json("simulate --weights 3,5,8 --rho 10^3 --gamma 2^-4"));
  }

  private static Cli run(Host host, String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = Main.execute(host, out, err, line.split(" ", -1));
    return new Cli(exitCode, out.toString(CODE_PAGE), err.toString(CODE_PAGE));
  }
}
