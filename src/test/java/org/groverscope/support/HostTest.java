package org.groverscope.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.groverscope.io.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostTest {
  @Test
  void preferencesGoToEachSystemsFolder() {
    assertThat(Hosts.LINUX.preferencesFolder()).isEqualTo(Path.of("home/.config/groverscope"));
    assertThat(Hosts.MAC.preferencesFolder())
        .isEqualTo(Path.of("home/Library/Application Support/GroverScope"));
    assertThat(Hosts.WINDOWS.preferencesFolder())
        .isEqualTo(Path.of("home/AppData/Roaming/groverscope"));
    Map<String, String> moved = Map.of("AppData", "roaming", "XDG_CONFIG_HOME", "config");
    assertThat(Hosts.with(Hosts.WINDOWS, Map.of(), moved).preferencesFolder())
        .isEqualTo(Path.of("roaming/groverscope"));
    assertThat(Hosts.with(Hosts.LINUX, Map.of(), moved).preferencesFolder())
        .isEqualTo(Path.of("config/groverscope"));
    assertThat(Hosts.with(Hosts.MAC, Map.of("groverscope.home", "own"), moved).preferencesFolder())
        .isEqualTo(Path.of("own"));
  }

  @ParameterizedTest
  @CsvSource({
    "sun.stdout.encoding, cp437, IBM437",
    "stdout.encoding, cp850, IBM850",
    "stdout.encoding, Cp1252, UTF-8",
    "sun.stderr.encoding, cp437, UTF-8",
    "sun.stdout.encoding, cp65001, UTF-8",
    "sun.stdout.encoding, ms99999, US-ASCII"
  })
  void onlyAWindowsConsoleHasItsOwnEncoding(String property, String value, String expected) {
    Map<String, String> properties = Map.of(property, value, "native.encoding", "Cp1252");
    assertThat(Hosts.with(Hosts.WINDOWS, properties, Map.of()).encodingOf("stdout"))
        .isEqualTo(Charset.forName(expected));
    assertThat(Hosts.with(Hosts.MAC, properties, Map.of()).encodingOf("stdout"))
        .isEqualTo(StandardCharsets.UTF_8);
  }

  @Test
  void nothingElseAsksWhichSystemThisIs() throws IOException {
    try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
      assertThat(
              sources
                  .filter(Files::isRegularFile)
                  .filter(file -> TextFiles.read(file).contains("\"os.name\"")))
          .containsExactly(Path.of("src/main/java/org/groverscope/support/Host.java"));
    }
  }
}
