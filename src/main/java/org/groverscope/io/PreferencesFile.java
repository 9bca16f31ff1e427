package org.groverscope.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groverscope.support.InvalidInputException;

/** Preferences on disk, as versioned JSON. */
public record PreferencesFile(Path path) {
  private static final String FORMAT = "groverscope-preferences";
  private static final int VERSION = 1;

  /** Preferences, and a word for the user if the stored ones could not be used. */
  public record Loaded(Preferences preferences, Optional<String> notice) {}

  /** In the system's usual place, unless the property {@code groverscope.home} names a folder. */
  public static PreferencesFile standard() {
    return new PreferencesFile(folder().resolve("preferences.json"));
  }

  /** Never fails: a file that cannot be used is set aside whole, and the defaults serve. */
  public Loaded load() {
    if (!Files.exists(path)) {
      return new Loaded(Preferences.DEFAULT, Optional.empty());
    }
    try {
      return new Loaded(read(JsonFields.parse(TextFiles.read(path))), Optional.empty());
    } catch (InvalidInputException | InvalidPathException unusable) {
      String notice =
          "The saved preferences could not be used. "
              + InvalidInputException.reason(unusable)
              + setAside();
      return new Loaded(Preferences.DEFAULT, Optional.of(notice));
    }
  }

  public void save(Preferences preferences) {
    ObjectNode root =
        JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("version", VERSION);
    root.put("screen", preferences.screen())
        .put("dark", preferences.dark())
        .put("reducedMotion", preferences.reducedMotion());
    ArrayNode recent = root.putArray("recentFiles");
    preferences.recentFiles().forEach(file -> recent.add(file.toString()));
    preferences.scenario().ifPresent(scenario -> root.set("scenario", ScenarioJson.tree(scenario)));
    try {
      Files.createDirectories(path.toAbsolutePath().getParent());
    } catch (IOException e) {
      throw new InvalidInputException("Cannot make the folder of " + path + ".", e);
    }
    AtomicFiles.writeText(path, JsonFields.print(root));
  }

  private static Preferences read(JsonFields fields) {
    fields.checkFormat(FORMAT, VERSION);
    return new Preferences(
        fields.object("scenario").map(ScenarioJson::read),
        fields.text("screen").orElse(Preferences.DEFAULT.screen()),
        fields.flag("dark").orElse(false),
        fields.flag("reducedMotion").orElse(false),
        fields.texts("recentFiles").orElse(List.of()).stream().map(Path::of).toList());
  }

  private String setAside() {
    Path kept = path.resolveSibling("preferences-unread.json");
    for (int copy = 2; Files.exists(kept); copy++) {
      kept = path.resolveSibling("preferences-unread-" + copy + ".json");
    }
    try {
      return " They are kept as " + Files.move(path, kept) + ".";
    } catch (IOException stuck) {
      return " They are in " + path + ".";
    }
  }

  private static Path folder() {
    String chosen = System.getProperty("groverscope.home");
    if (chosen != null) {
      return Path.of(chosen);
    }
    Path home = Path.of(System.getProperty("user.home"));
    String system = System.getProperty("os.name");
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Application Support/GroverScope");
    }
    String base = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
    return (base == null || base.isEmpty() ? home.resolve(".config") : Path.of(base))
        .resolve("groverscope");
  }
}
