package org.groverscope.support;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * All that differs between Linux, macOS and Windows. Nothing else asks which system this is, so a
 * test on any of them can stand in for the others.
 *
 * @param properties Java's system properties
 */
public record Host(Map<String, String> properties, Map<String, String> environment) {
  public Host {
    properties = Map.copyOf(properties);
    environment = Map.copyOf(environment);
  }

  /** The system that this runs on. */
  public static Host current() {
    Properties all = System.getProperties();
    return new Host(
        all.stringPropertyNames().stream()
            .collect(Collectors.toMap(name -> name, name -> all.getProperty(name, ""))),
        System.getenv());
  }

  /** "Java 17.0.9 on Linux (amd64)". */
  public String describe() {
    return "Java %s on %s (%s)"
        .formatted(property("java.version").orElse("?"), name(), property("os.arch").orElse("?"));
  }

  /** In the system's usual place, unless the property {@code groverscope.home} names a folder. */
  public Path preferencesFolder() {
    Path home = Path.of(property("user.home").orElse(""));
    Path usual;
    if (isMac()) {
      usual = home.resolve("Library/Application Support/GroverScope");
    } else {
      usual =
          variable(isWindows() ? "APPDATA" : "XDG_CONFIG_HOME")
              .map(Path::of)
              .orElse(home.resolve(isWindows() ? "AppData/Roaming" : ".config"))
              .resolve("groverscope");
    }
    return property("groverscope.home").map(Path::of).orElse(usual);
  }

  /**
   * The filter that shows every file in a file dialog. GTK's *.* would hide those with no ending.
   */
  public String anyFilePattern() {
    return isMac() || isWindows() ? "*.*" : "*";
  }

  /** The filters for an ending. GTK tells capitals apart, and Windows writes DATA.JSON. */
  public List<String> filePatterns(String ending) {
    return isMac() || isWindows()
        ? List.of("*." + ending)
        : List.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT));
  }

  /**
   * UTF-8, but for a Windows console, which has a code page of its own.
   *
   * @param stream "stdout" or "stderr"
   */
  public Charset encodingOf(String stream) {
    // Java 17 names the encoding only of a console. From 19 on, a file or a pipe gets the native
    // one.
    Optional<String> console =
        property("sun." + stream + ".encoding")
            .or(
                () ->
                    property(stream + ".encoding")
                        .filter(name -> !property("native.encoding").equals(Optional.of(name))));
    try {
      return console
          .filter(name -> isWindows())
          .map(Charset::forName)
          .orElse(StandardCharsets.UTF_8);
    } catch (IllegalArgumentException unknown) {
      return console.orElse("").endsWith("65001")
          ? StandardCharsets.UTF_8
          : StandardCharsets.US_ASCII;
    }
  }

  /**
   * Whether the shell may be cmd.exe, which drops a ^ outside quotation marks. It alone sets
   * PROMPT.
   */
  public boolean dropsCarets() {
    return isWindows() && variable("PROMPT").isPresent();
  }

  /** Whether a file cannot be replaced while another program has it open. */
  public boolean locksOpenFiles() {
    return isWindows();
  }

  /** Whether a double-clicked file arrives as an event, and not as an argument. */
  public boolean sendsOpenEvents() {
    return isMac();
  }

  /** Whether JavaFX rounds each glyph to a whole pixel, and so spaces unevenly. */
  public boolean roundsGlyphs() {
    return !isMac() && !isWindows();
  }

  private boolean isMac() {
    return name().startsWith("Mac");
  }

  private boolean isWindows() {
    return name().startsWith("Windows");
  }

  private String name() {
    return property("os.name").orElse("");
  }

  private Optional<String> property(String name) {
    return Optional.ofNullable(properties.get(name));
  }

  private Optional<String> variable(String name) {
    return environment.entrySet().stream()
        .filter(
            entry ->
                isWindows() ? entry.getKey().equalsIgnoreCase(name) : entry.getKey().equals(name))
        .map(Map.Entry::getValue)
        .filter(value -> !value.isEmpty())
        .findFirst();
  }
}
