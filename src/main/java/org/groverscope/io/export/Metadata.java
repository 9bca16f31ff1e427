package org.groverscope.io.export;

import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.io.ScenarioJson;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Markup;

/**
 * What a file says about the figure in it.
 *
 * @param scenario as JSON
 */
record Metadata(String title, String description, Optional<String> scenario) {
  static final String CREATOR = "GroverScope";

  static Metadata of(Figure figure, Optional<Scenario> scenario) {
    return new Metadata(
        printable(Markup.plain(figure.title())),
        printable(figure.description()),
        scenario.map(ScenarioJson::write));
  }

  /** XML has no way to write these characters. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }
}
