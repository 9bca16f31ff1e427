package org.groverscope;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groverscope.cli.Main;
import org.groverscope.io.Manual;
import org.groverscope.io.ScenarioJson;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the README and the manual show must work as shown. */
class ManualTest {
  private static final Path MANUAL = Path.of("resources/manual");
  private static final Pattern SHELL_FENCE = Pattern.compile("(?ms)^ *```sh$(.*?)^ *```$");
  private static final Pattern ANY_FENCE = Pattern.compile("(?ms)^ *```.*?^ *```$");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|(\\S+)");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!\\w+:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
  private static final Pattern JSON_SCENARIO =
      Pattern.compile("(?ms)^```json$([^`]*groverscope-scenario[^`]*)^```$");
  private static final int PATIENCE_MINUTES = 5;

  @TempDir Path folder;
  @TempDir Path logs;

  static List<Path> pages() throws IOException {
    try (Stream<Path> manual = Files.list(MANUAL)) {
      return Stream.concat(Stream.of(Path.of("README.md")), manual.sorted()).toList();
    }
  }

  /** A page's commands run in order, in one empty folder, each as a program of its own. */
  @ParameterizedTest
  @MethodSource("pages")
  @Tag("jvm")
  void everyCommandRuns(Path page) throws IOException, InterruptedException {
    for (String line : commands(Files.readString(page))) {
      Path log = logs.resolve("errors");
      Process process = process(line).redirectError(log.toFile()).start();
      try {
        assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).as(line).isTrue();
      } finally {
        process.destroyForcibly();
      }
      assertThat(process.exitValue()).as("%s%n%s", line, Files.readString(log)).isZero();
    }
  }

  @Test
  void commandsAreFoundAndCutAsAShellDoes() {
    String page =
        "```sh\ninstaller/run\ngroverscope solve \\\n  --weights \"1, 2\" # two\n```\n```text\ngroverscope slow\n```";
    assertThat(commands(page).stream().map(ManualTest::words))
        .containsExactly(List.of("solve", "--weights", "1, 2"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                HEADING
                    .matcher(prose(target))
                    .results()
                    .map(heading -> Manual.anchor(heading.group(1))))
            .contains(link.group(2));
      }
    }
  }

  @Test
  void helpListsEveryPageButTheDevelopers() {
    Stream<String> listed = Manual.pages().stream().map(Manual.Page::name);
    assertThat(Stream.concat(listed, Stream.of("engine.md", "performance.md", "architecture.md")))
        .containsExactlyInAnyOrder(MANUAL.toFile().list());
    assertThat(Manual.pages())
        .noneMatch(
            page -> page.markdown().matches("(?s).*\\((engine|performance|architecture)\\.md.*"));
  }

  @Test
  void everyScenarioShownOpens() {
    assertThat(
            Manual.pages().stream()
                .flatMap(page -> JSON_SCENARIO.matcher(page.markdown()).results())
                .map(json -> ScenarioJson.read(json.group(1))))
        .isNotEmpty();
  }

  private ProcessBuilder process(String line) {
    List<String> words = new ArrayList<>(words(line));
    Path out = logs.resolve("results");
    if (words.size() > 2 && words.get(words.size() - 2).equals(">")) {
      out = folder.resolve(words.remove(words.size() - 1));
      words.remove(words.size() - 1);
    }
    // A window would stay open; with a screenshot to take, it draws and closes.
    if (!words.contains("--screenshot") && (words.isEmpty() || !words.get(0).matches("[a-z]+"))) {
      words.addAll(List.of("--screenshot", logs.resolve("window.png").toString()));
    }
    words.addAll(
        0,
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@" + Path.of("installer/java-options").toAbsolutePath(),
            "-Dgroverscope.home=" + logs,
            Main.class.getName()));
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectOutput(out.toFile());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return builder;
  }

  private static List<String> commands(String markdown) {
    return SHELL_FENCE
        .matcher(markdown)
        .results()
        .flatMap(fence -> fence.group(1).replace("\\\n", " ").lines())
        .map(String::strip)
        .filter(line -> line.matches("groverscope( .*)?"))
        .toList();
  }

  /** The arguments, up to any comment. */
  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .skip(1)
        .takeWhile(word -> !word.group().startsWith("#"))
        .map(
            word ->
                word.group(1) != null
                    ? word.group()
                    : word.group().substring(1, word.group().length() - 1))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return ANY_FENCE.matcher(Files.readString(page)).replaceAll("");
  }
}
