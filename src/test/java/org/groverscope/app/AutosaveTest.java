package org.groverscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.groverscope.io.Examples;
import org.groverscope.io.Preferences;
import org.groverscope.io.PreferencesFile;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.slide.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutosaveTest extends WindowFixture {
  @Test
  void thePictureItsFileAndTheWindowsSizeAreKeptWithoutBeingAskedFor(@TempDir Path folder) {
    PreferencesFile store = new PreferencesFile(folder.resolve("preferences.json"));
    Path file = folder.resolve("talk.grover");
    ScenarioFiles.save(Document.of(Examples.openingSlide()), file);
    Autosave autosave =
        read(() -> new Autosave(store, window, new Preferences.WindowSize(1, 1, false)));
    onFx(() -> window.open(file));
    settle();
    clickOn("#add-slide");
    enter("#weights", "3, 5, 8");
    Document shown = read(window::document);
    waitUntil(() -> store.load().preferences().document().equals(Optional.of(shown)));

    Preferences kept = store.load().preferences();
    assertThat(shown.deck().slides()).hasSize(1);
    assertThat(kept.file()).contains(file);
    assertThat(kept.edited()).isTrue();
    assertThat(kept.window()).contains(new Preferences.WindowSize(1380, 860, false));

    clickOn("#theme");
    read(autosave::finish).run();
    assertThat(store.load().preferences().dark()).isTrue();
  }
}
