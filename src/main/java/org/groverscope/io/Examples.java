package org.groverscope.io;

import java.util.List;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.Slide;

/** The scenarios of the Examples menu. The window opens on the first. */
public final class Examples {
  private static final List<Example> ALL = read();

  private Examples() {}

  /** A picture with its menu group, its title, and a sentence in markup on what to look for. */
  public record Example(String group, String title, String about, Slide slide) {
    public Scenario scenario() {
      return slide.scenario();
    }
  }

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
                    DocumentJson.slide(fields.object("scenario").orElseThrow())))
        .toList();
  }

  public static Slide openingSlide() {
    return all().get(0).slide();
  }

  public static Scenario opening() {
    return all().get(0).scenario();
  }
}
