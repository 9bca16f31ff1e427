package org.groverscope.slide;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.Presentation;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.InvalidInputException;

/**
 * A whole picture: the physics, and how it is shown.
 *
 * @param title the user's own text, or empty
 * @param choices what only its screen knows how to read, such as a map's axes or a figure's number
 */
public record Slide(
    String title,
    ScreenId screen,
    Scenario scenario,
    Presentation presentation,
    Map<String, String> choices) {
  public static final int LONGEST_TITLE = 200;

  public Slide {
    choices = Map.copyOf(choices);
    // A slide may be given a smaller problem than its split was made for.
    long onScale = presentation.onScale(scenario.instance().size());
    if (onScale != presentation.onScale()) {
      presentation = presentation.with(p -> p.onScale(onScale));
    }
    if (title.length() > LONGEST_TITLE) {
      throw new InvalidInputException(
          "A slide's title can have at most %s characters.".formatted(LONGEST_TITLE));
    }
  }

  /** A scenario in Explore, with every view, at its best step. */
  public static Slide of(Scenario scenario) {
    return of(scenario, Presentation.DEFAULT);
  }

  public static Slide of(Scenario scenario, Presentation presentation) {
    return new Slide("", ScreenId.EXPLORE, scenario, presentation, Map.of());
  }

  public Slide withTitle(String value) {
    return new Slide(value, screen, scenario, presentation, choices);
  }

  public Slide on(ScreenId value) {
    return new Slide(title, value, scenario, presentation, choices);
  }

  public Slide withScenario(Scenario value) {
    return new Slide(title, screen, value, presentation, choices);
  }

  public Slide withChoices(Map<String, String> value) {
    return new Slide(title, screen, scenario, presentation, value);
  }

  public Slide with(UnaryOperator<Presentation.Builder> change) {
    return new Slide(title, screen, scenario, presentation.with(change), choices);
  }

  /** The views that are on show. */
  public Layout layout() {
    return screen == ScreenId.SPINS
        ? Layout.of(presentation.spins().stage())
        : presentation.layout();
  }
}
