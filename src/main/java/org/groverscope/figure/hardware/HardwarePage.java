package org.groverscope.figure.hardware;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.scenario.lab.Assessment;
import org.groverscope.support.Names;

/** The pages of the Hardware screen, each with the views that it shows. */
public enum HardwarePage {
  OVERVIEW,
  ATOMS,
  ORACLE,
  PROGRAMME,
  DERIVATION;

  /** The key of the page among a slide's choices. */
  public static final String KEY = "page";

  /**
   * The page that a slide's choices name.
   *
   * @throws InvalidInputException if there is no such page
   */
  public static HardwarePage chosenIn(Map<String, String> choices) {
    return Names.parse(HardwarePage.class, choices.getOrDefault(KEY, Names.of(OVERVIEW)), KEY);
  }

  /** The page that has a view. */
  public static HardwarePage showing(HardwareView view) {
    return Stream.of(values())
        .filter(page -> page.views().contains(view))
        .findFirst()
        .orElseThrow();
  }

  public boolean suits(Assessment assessment) {
    return this != ATOMS || HardwareView.SHIFT.suits(assessment);
  }

  /** In reading order. */
  public List<HardwareView> views() {
    return switch (this) {
      case OVERVIEW -> List.of(HardwareView.APPARATUS, HardwareView.SPEEDUP, HardwareView.BUDGET);
      case ATOMS -> List.of(HardwareView.SHIFT, HardwareView.DEPARTURE, HardwareView.SUCCESS);
      case ORACLE -> List.of(HardwareView.QUERY, HardwareView.RESPONSE, HardwareView.GAIN);
      case PROGRAMME -> List.of(HardwareView.PROGRAMME);
      case DERIVATION -> List.of(HardwareView.DERIVATION);
    };
  }

  /**
   * The page as one figure. The overview, which also stands in for a page that does not suit, is
   * the summary.
   */
  public Figure of(Assessment assessment) {
    if (this == OVERVIEW || !suits(assessment)) {
      return HardwareView.summary(assessment);
    }
    List<Panel> panels =
        views().stream().map(view -> Panel.of(view.of(assessment)).titled()).toList();
    return panels.size() == 1
        ? panels.get(0).figure()
        : Panels.builder(assessment.experiment().platform().title())
            .row(1.25, panels.subList(0, 2))
            .row(1, panels.get(2))
            .aspect(1.5)
            .build();
  }
}
