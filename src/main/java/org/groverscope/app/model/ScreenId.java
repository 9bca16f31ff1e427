package org.groverscope.app.model;

import java.util.stream.Stream;
import org.groverscope.support.Names;

/** The window's screens, in the order of their tabs. */
public enum ScreenId {
  EXPLORE("Explore"),
  LEARN("Learn"),
  HARDWARE("Hardware"),
  REGIMES("Regimes"),
  RECURSIVE("Recursive"),
  FIGURES("Figures");

  private final String title;

  ScreenId(String title) {
    this.title = title;
  }

  /** The screen of a stored name; Explore for one that this version does not know. */
  public static ScreenId remembered(String name) {
    return Stream.of(values()).filter(id -> Names.of(id).equals(name)).findFirst().orElse(EXPLORE);
  }

  public String title() {
    return title;
  }
}
