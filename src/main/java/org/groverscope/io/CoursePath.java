package org.groverscope.io;

/** A selection of a course's pages that can be taken by itself. */
public enum CoursePath {
  FULL("Whole course"),
  CORE("Core path"),
  GROVER("Grover only"),
  ECHO("Echo only");

  private final String title;

  CoursePath(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
