package org.groverscope.cli;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groverscope.support.Host;

/**
 * Finds the powers that cmd.exe may have spoilt: it turns an unquoted 10^3 into 103, and 2^-8 into
 * 2-8.
 */
final class LostCarets {
  private static final Pattern NEGATIVE_POWER =
      Pattern.compile("(?<![^\\s=,:])(2|10)(-\\d++)(?![^\\s,:])");

  /** Of the settings that are given as powers, only ρ has such values. */
  private static final Pattern POWER_OF_RHO =
      Pattern.compile("(?<=rho[ =])(?:\\S*?[,:])??(10)([1-9])(?![^\\s,:])");

  private LostCarets() {}

  static Optional<String> notice(Host host, String... args) {
    String line = String.join(" ", args);
    return Stream.of(NEGATIVE_POWER, POWER_OF_RHO)
        .filter(pattern -> host.dropsCarets())
        .flatMap(pattern -> pattern.matcher(line).results())
        .findFirst()
        .map(
            power ->
                "If %1$s%2$s was typed as %1$s^%2$s, the shell dropped the ^. Put it in quotation marks, or write %1$s**%2$s."
                    .formatted(power.group(1), power.group(2)));
  }
}
