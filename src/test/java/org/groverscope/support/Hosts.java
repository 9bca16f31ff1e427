package org.groverscope.support;

import java.util.HashMap;
import java.util.Map;

/** The systems that tests stand in for. */
public final class Hosts {
  public static final Host LINUX = of("Linux");
  public static final Host MAC = of("Mac OS X");
  public static final Host WINDOWS = of("Windows 11");

  private Hosts() {}

  public static Host with(
      Host host, Map<String, String> properties, Map<String, String> environment) {
    Map<String, String> all = new HashMap<>(host.properties());
    all.putAll(properties);
    return new Host(all, environment);
  }

  private static Host of(String name) {
    return new Host(Map.of("os.name", name, "user.home", "home"), Map.of());
  }
}
