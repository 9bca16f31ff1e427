package org.groverscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.groverscope.io.Preferences;
import org.junit.jupiter.api.Test;

class WindowSizesTest {
  @Test
  void theFirstWindowSuitsTheScreen() {
    assertThat(WindowSizes.opening(Optional.empty(), 1920, 1080))
        .isEqualTo(new Preferences.WindowSize(1651, 928, false));
    assertThat(WindowSizes.opening(Optional.empty(), 1024, 768))
        .isEqualTo(new Preferences.WindowSize(1024, 732, false));
  }

  @Test
  void aRememberedSizeReturnsAsFarAsThereIsRoom() {
    Preferences.WindowSize remembered = new Preferences.WindowSize(1500, 700, true);
    assertThat(WindowSizes.opening(Optional.of(remembered), 1920, 1080)).isEqualTo(remembered);
    assertThat(WindowSizes.opening(Optional.of(remembered), 1280, 720))
        .isEqualTo(new Preferences.WindowSize(1280, 684, true));
  }
}
