package org.groverscope.io;

import java.util.List;
import org.groverscope.scenario.Scenario;

/** The scenarios of the Examples menu. The window opens on the first. */
public final class Examples {
  private static final List<Example> ALL = read();

  private Examples() {}

  /** A scenario with its menu group, its title, and a sentence on what to look for. */
  public record Example(String group, String title, String about, Scenario scenario) {}

  public static List<Example> all() {
    return ALL;
  }

  private static List<Example> read() {
    return JsonFields.parse(Bundled.text("/examples/examples.json"))
        .objects("examples")
        .orElseThrow()
        .stream()
        .map(
            fields ->
                new Example(
                    fields.text("group").orElseThrow(),
                    fields.text("title").orElseThrow(),
                    fields.text("about").orElseThrow(),
                    ScenarioJson.settings(fields.object("scenario").orElseThrow())))
        .toList();
  }

  public static Scenario opening() {
    return all().get(0).scenario();
  }
}
