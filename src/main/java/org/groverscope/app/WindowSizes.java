package org.groverscope.app;

import java.util.Optional;
import org.groverscope.io.Preferences;

/** How large the window opens. */
final class WindowSizes {
  private static final double SHARE_OF_SCREEN = 0.86;
  private static final double WIDEST = 1900;
  private static final double TALLEST = 1150;

  /** On a screen no wider than this, the window needs all of it. */
  private static final double SMALL_SCREEN = 1400;

  /** Room for the title bar. */
  private static final double FRAME = 36;

  private WindowSizes() {}

  /**
   * The remembered size, as far as the screen still has room for it, or else one that suits the
   * screen.
   */
  static Preferences.WindowSize opening(
      Optional<Preferences.WindowSize> remembered, double screenWidth, double screenHeight) {
    double share = screenWidth <= SMALL_SCREEN ? 1 : SHARE_OF_SCREEN;
    Preferences.WindowSize wanted =
        remembered.orElseGet(
            () ->
                new Preferences.WindowSize(
                    (int) Math.min(WIDEST, share * screenWidth),
                    (int) Math.min(TALLEST, share * screenHeight),
                    false));
    return new Preferences.WindowSize(
        (int) Math.min(wanted.width(), screenWidth),
        (int) Math.min(wanted.height(), screenHeight - FRAME),
        wanted.maximised());
  }
}
