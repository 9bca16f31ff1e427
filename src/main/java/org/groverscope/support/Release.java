package org.groverscope.support;

/** Which GroverScope this is, and what it runs on. */
public final class Release {
  private Release() {}

  /** "GroverScope 1.0.0". The version comes from the jar, so loose classes have none. */
  public static String name() {
    String version = Release.class.getPackage().getImplementationVersion();
    return version == null ? "GroverScope" : "GroverScope " + version;
  }

  public static String platform() {
    return Host.current().describe();
  }
}
