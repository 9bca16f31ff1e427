package org.groverscope.slide;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.groverscope.figure.TypedText;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.figure.hardware.HardwarePage;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.InvalidInputException;

/**
 * A whole picture: the physics, and how it is shown.
 *
 * @param title the user's own text, or empty
 * @param caption the same, for under the picture
 * @param choices what only its screen knows how to read, such as a map's axes or a figure's number
 * @param edits the typed words, the hidden marks and the notes of its figures
 */
public record Slide(
    String title,
    String caption,
    ScreenId screen,
    Scenario scenario,
    Presentation presentation,
    Map<String, String> choices,
    FigureEdits edits) {
  public static final int LONGEST_TITLE = 200;

  /** A view's zoom is the choice of this prefix and the view's name. */
  public static final String ZOOM_PREFIX = "zoom-";

  public Slide {
    choices = Map.copyOf(choices);
    TypedText.limited(caption);
    screen = screen == ScreenId.RECURSIVE && !scenario.isRecursive() ? ScreenId.EXPLORE : screen;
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

  /** With no caption and no edits. */
  public Slide(
      String title,
      ScreenId screen,
      Scenario scenario,
      Presentation presentation,
      Map<String, String> choices) {
    this(title, "", screen, scenario, presentation, choices, FigureEdits.NONE);
  }

  /**
   * A scenario in Explore, at its best step. Marked strings get the textbook's views, and any other
   * problem six.
   */
  public static Slide of(Scenario scenario) {
    boolean marked =
        scenario.instance() instanceof Instance.TwoPhase model && !model.marked().isEmpty();
    return of(
        scenario,
        marked
            ? Presentation.DEFAULT.with(p -> p.layout(Layout.Preset.TEXTBOOK.layout()))
            : Presentation.DEFAULT);
  }

  public static Slide of(Scenario scenario, Presentation presentation) {
    return new Slide("", ScreenId.EXPLORE, scenario, presentation, Map.of());
  }

  public Slide withTitle(String value) {
    return new Slide(value, caption, screen, scenario, presentation, choices, edits);
  }

  public Slide withCaption(String value) {
    return new Slide(title, value, screen, scenario, presentation, choices, edits);
  }

  /** With the title and the caption of another. */
  public Slide withWordsOf(Slide other) {
    return withTitle(other.title).withCaption(other.caption);
  }

  /** The picture alone, with no title and no caption. */
  public Slide withoutWords() {
    return withTitle("").withCaption("");
  }

  public Slide withEdits(FigureEdits value) {
    return new Slide(title, caption, screen, scenario, presentation, choices, value);
  }

  public Slide on(ScreenId value) {
    return new Slide(title, caption, value, scenario, presentation, choices, edits);
  }

  public Slide withScenario(Scenario value) {
    return new Slide(title, caption, screen, value, presentation, choices, edits);
  }

  public Slide withChoices(Map<String, String> value) {
    return new Slide(title, caption, screen, scenario, presentation, value, edits);
  }

  /** With these choices, and its others as they are. */
  public Slide choosing(Map<String, String> values) {
    Map<String, String> next = new HashMap<>(choices);
    next.putAll(values);
    return withChoices(next);
  }

  public Slide with(UnaryOperator<Presentation.Builder> change) {
    return new Slide(title, caption, screen, scenario, presentation.with(change), choices, edits);
  }

  public Slide withSpins(UnaryOperator<SpinsState> change) {
    return with(p -> p.spins(change));
  }

  /** At the best step, wherever its run has that. */
  public Slide atBest() {
    return with(p -> p.position(OptionalDouble.empty()));
  }

  /**
   * With other settings. The split on the scale, the charts' zoom, the clocks and what was tried on
   * the spins belong to one problem, so another problem starts without them.
   */
  public Slide edited(Scenario next) {
    return next.posesSameProblem(scenario)
        ? withScenario(next)
        : withScenario(next)
            .with(p -> p.position(OptionalDouble.of(0)).onScale(0).unzoomed())
            .withSpins(spins -> spins.untried().withoutPulses());
  }

  /**
   * What counts as an edit: all but the title, the caption, the clocks, the angles, the zooms and
   * the page.
   */
  public Slide content() {
    Map<String, String> kept = new HashMap<>(choices);
    kept.keySet().removeIf(key -> key.startsWith(ZOOM_PREFIX) || key.equals(HardwarePage.KEY));
    return new Slide("", "", screen.pictureOwner(), scenario, presentation.content(), kept, edits);
  }

  /** Whether it shows anything of its scenario, as a map or one of the paper's figures does not. */
  public boolean runsItsScenario() {
    return screen != ScreenId.REGIMES && screen != ScreenId.FIGURES;
  }

  /** The views that are on show. */
  public Layout layout() {
    return screen == ScreenId.SPINS
        ? Layout.of(presentation.spins())
        : screen == ScreenId.RECURSIVE ? Presentation.DEFAULT.layout() : presentation.layout();
  }
}
