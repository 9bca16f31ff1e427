package org.groverscope.app.model;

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

  public String title() {
    return title;
  }
}
