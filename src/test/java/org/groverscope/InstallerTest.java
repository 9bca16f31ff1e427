package org.groverscope;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the scripts' functions in a folder that is laid out as another system is. */
@EnabledOnOs(OS.LINUX)
class InstallerTest {
  private static final String BREWED =
      "opt/homebrew/Cellar/openjdk/21/libexec/openjdk.jdk/Contents/Home";

  /** As on macOS before 12.3, readlink has no -f; and the javac on the path is a stub. */
  private static final String PRELUDE =
      """
      set -euo pipefail
      source installer/common.sh
      readlink() { [[ $1 != -f ]] && command readlink "$@"; }
      PATH=$system_root/stubs:$PATH
      """;

  @TempDir Path system;

  @ParameterizedTest
  @CsvSource({"''", "opt/homebrew/opt/openjdk", "opt/homebrew/opt/openjdk/libexec/openjdk.jdk"})
  void aHomebrewJdkIsFound(String javaHome) throws Exception {
    Path home = jdk(BREWED, "21.0.1");
    link(
        "opt/homebrew/Cellar/openjdk/21/bin/javac",
        "../libexec/openjdk.jdk/Contents/Home/bin/javac");
    link("opt/homebrew/opt/openjdk", "../Cellar/openjdk/21");
    jdk("usr/lib/jvm/older", "11.0.2");
    String named = javaHome.isEmpty() ? "" : "JAVA_HOME=$system_root/" + javaHome + "; ";
    assertThat(run(named + "find_jdk; echo $JDK_VERSION $JAVA_HOME")).isEqualTo("21 " + home);
  }

  @Test
  void theJdkThatIsNamedComesFirst() throws Exception {
    jdk("usr/lib/jvm/usual", "17");
    Path named = jdk("own jdk.jdk/Contents/Home", "25");
    assertThat(run("JAVA_HOME=\"$system_root/own jdk.jdk\"; find_jdk; echo $JAVA_HOME"))
        .isEqualTo(named.toString());
  }

  @Test
  void theSystemsOwnPlacesAreSearched() throws Exception {
    assertThat(run("find_jdk || echo none")).isEqualTo("none");
    Path windows = jdk("c/Program Files/Eclipse Adoptium/jdk-17.0.9", "17.0.9");
    assertThat(run("find_jdk; echo $JAVA_HOME")).isEqualTo(windows.toString());
    Path mac = jdk("Library/Java/JavaVirtualMachines/temurin.jdk/Contents/Home", "17.0.9");
    script("usr/libexec/java_home", "echo " + mac);
    assertThat(run("find_jdk; echo $JAVA_HOME")).isEqualTo(mac.toString());
  }

  @Test
  void classesAreArchivedOnlyWhereJavaCan() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
    script("no-archive", "[[ $* != *ArchiveClassesAtExit* ]]");
    String ask = "can_archive_classes $system_root/a.jsa %s && echo yes || echo no";
    assertThat(run(ask.formatted("$system_root/no-archive"))).isEqualTo("no");
    assertThat(run(ask.formatted("'" + java + "'")))
        .isEqualTo(
            Files.exists(Path.of(java, "../../lib/server/classes.jsa").normalize()) ? "yes" : "no");
    assertThat(system.resolve("a.jsa")).doesNotExist();
  }

  @Test
  void theWindowsInstallerHasTheConsoleLauncherAndDoesNotKnowOfIt() throws Exception {
    script(
        "jdk/bin/jpackage",
        """
        echo "$*"
        dest=$(sed 's/.*--dest \\([^ ]*\\).*/\\1/' <<<"$*")/GroverScope
        mkdir -p "$dest/app"
        [[ $* != *--add-launcher* ]] || touch "$dest/groverscope-cli.exe" "$dest/app/groverscope-cli.cfg"
        """);
    List<String> calls =
        run("source installer/bundles.sh; OSTYPE=msys JAVA_HOME=$system_root/jdk work=$system_root out=$system_root/out version=1 options=(-Da=b); make_image; make_packages")
            .lines()
            .toList();
    assertThat(calls)
        .last()
        .asString()
        .contains(
            "--type msi",
            "--win-menu",
            "--file-associations",
            "--app-image " + system + "/GroverScope")
        .doesNotContain("--add-launcher", "--java-options");
    assertThat(calls)
        .filteredOn(call -> call.endsWith("--dest " + system))
        .singleElement()
        .asString()
        .doesNotContain("--add-launcher");
    assertThat(system.resolve("GroverScope/groverscope-cli.exe")).exists();
    assertThat(system.resolve("GroverScope/app/groverscope-cli.cfg")).exists();
  }

  private Path jdk(String place, String version) throws IOException {
    script(place + "/bin/javac", "");
    Files.writeString(system.resolve(place + "/release"), "JAVA_VERSION=\"" + version + "\"\n");
    return system.resolve(place).toRealPath();
  }

  private void script(String place, String body) throws IOException {
    Path file = system.resolve(place);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/usr/bin/env bash\n" + body).toFile().setExecutable(true))
        .isTrue();
  }

  private void link(String place, String target) throws IOException {
    Files.createDirectories(system.resolve(place).getParent());
    Files.createSymbolicLink(system.resolve(place), Path.of(target));
  }

  private String run(String commands) throws IOException, InterruptedException {
    script("stubs/javac", "exit 1");
    ProcessBuilder bash =
        new ProcessBuilder("bash", "-c", PRELUDE + commands).redirectErrorStream(true);
    bash.environment().keySet().removeAll(List.of("JAVA_HOME", "JAVA_TOOL_OPTIONS"));
    bash.environment().putAll(Map.of("system_root", system.toString(), "HOME", system.toString()));
    Process process = bash.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.strip();
  }
}
