package org.groverscope.slide;

import java.util.stream.Stream;
import org.groverscope.support.Names;

/** The window's screens, in the order of their tabs. */
public enum ScreenId {
  EXPLORE,
  SPINS,
  LEARN,
  HARDWARE,
  REGIMES,
  RECURSIVE,
  FIGURES;

  /** The screen of a stored name; Explore for one that this version does not know. */
  public static ScreenId remembered(String name) {
    return Stream.of(values()).filter(id -> Names.of(id).equals(name)).findFirst().orElse(EXPLORE);
  }

  public String title() {
    return Names.title(this);
  }

  /** The screen whose picture this one shows: several share Explore's. */
  public ScreenId pictureOwner() {
    return switch (this) {
      case EXPLORE, SPINS, LEARN, HARDWARE -> EXPLORE;
      case REGIMES, RECURSIVE, FIGURES -> this;
    };
  }
}
