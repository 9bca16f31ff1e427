package org.groverscope.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Host;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Parameter;

/** Preferences on disk, as versioned JSON. */
public record PreferencesFile(Path path) {
  private static final String FORMAT = "groverscope-preferences";
  private static final int VERSION = 2;
  private static final Parameter PIXELS = PresentationJson.plain("window size", 1, 100_000);

  /** Preferences, and a word for the user if the stored ones could not be used. */
  public record Loaded(Preferences preferences, Optional<String> notice) {}

  /** In the system's usual place. */
  public static PreferencesFile standard() {
    return new PreferencesFile(Host.current().preferencesFolder().resolve("preferences.json"));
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
              + " They are kept as "
              + KeptFiles.setAside(path)
              + ".";
      return new Loaded(Preferences.DEFAULT, Optional.of(notice));
    }
  }

  public void save(Preferences preferences) {
    ObjectNode root =
        JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("version", VERSION);
    preferences.file().ifPresent(file -> root.put("file", file.toString()));
    preferences
        .window()
        .ifPresent(
            size ->
                root.putObject("window")
                    .put("width", size.width())
                    .put("height", size.height())
                    .put("maximised", size.maximised()));
    root.put("edited", preferences.edited())
        .put("dark", preferences.dark())
        .put("reducedMotion", preferences.reducedMotion());
    ArrayNode recent = root.putArray("recentFiles");
    preferences.recentFiles().forEach(file -> recent.add(file.toString()));
    preferences.document().ifPresent(document -> root.set("scenario", DocumentJson.tree(document)));
    KeptFiles.write(path, JsonFields.print(root));
  }

  private static Preferences read(JsonFields fields) {
    fields.checkFormat(FORMAT, VERSION);
    Optional<Document> document = fields.object("scenario").map(DocumentJson::read);
    // Version 1 kept the screen apart, and its scenario was Explore's whichever screen that was.
    Optional<Document> migrated =
        fields
            .text("screen")
            .map(ScreenId::remembered)
            .map(
                screen ->
                    document.orElseGet(() -> Document.of(Examples.openingSlide())).on(screen));
    return new Preferences(
        migrated.or(() -> document),
        fields.text("file").map(Path::of),
        fields.flag("edited").orElse(false),
        fields
            .object("window")
            .map(
                size ->
                    new Preferences.WindowSize(
                        size.number("width", PIXELS)
                            .orElseThrow(() -> JsonFields.missing("width"))
                            .intValue(),
                        size.number("height", PIXELS)
                            .orElseThrow(() -> JsonFields.missing("height"))
                            .intValue(),
                        size.flag("maximised").orElse(false))),
        fields.flag("dark").orElse(false),
        fields.flag("reducedMotion").orElse(false),
        fields.texts("recentFiles").orElse(List.of()).stream().map(Path::of).toList());
  }
}
