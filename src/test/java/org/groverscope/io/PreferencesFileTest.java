package org.groverscope.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreferencesFileTest {
  @TempDir Path folder;

  @Test
  void aFirstStartHasTheDefaultsAndNoNotice() {
    assertThat(new PreferencesFile(folder.resolve("none.json")).load())
        .isEqualTo(new PreferencesFile.Loaded(Preferences.DEFAULT, Optional.empty()));
  }

  @Test
  void versionOneOpensWhole() throws IOException {
    Path copy =
        Files.copy(Path.of("src/test/resources/preferences-v1.json"), folder.resolve("p.json"));
    Preferences stored = new PreferencesFile(copy).load().preferences();
    Document document = stored.document().orElseThrow();
    assertThat(document.picture(ScreenId.EXPLORE))
        .isEqualTo(Slide.of(Scenario.of(Instance.Typed.of(3, 2, 1))));
    assertThat(document.shown().screen()).isEqualTo(ScreenId.LEARN);
    assertThat(stored.dark() && stored.reducedMotion()).isTrue();
    assertThat(stored.recentFiles()).containsExactly(Path.of("lecture.grover"));
  }

  @Test
  void theLastStateReturns() {
    PreferencesFile file = new PreferencesFile(folder.resolve("new/folder/preferences.json"));
    Preferences state =
        new Preferences(
            Optional.of(
                Document.of(Examples.openingSlide())
                    .withDeck(new Deck(List.of(Examples.openingSlide().withTitle("One")), -1))),
            Optional.of(folder.resolve("talk.grover")),
            true,
            Optional.of(new Preferences.WindowSize(1234, 777, true)),
            true,
            true,
            List.of(folder.resolve("a b.grover")));
    file.save(state);
    assertThat(file.load()).isEqualTo(new PreferencesFile.Loaded(state, Optional.empty()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\0\0\0\0",
        "{\"format\": \"groverscope-preferences\", \"version\": 1, \"dark\": tr",
        "{\"format\": \"groverscope-preferences\", \"version\": 3}",
        "{\"format\": \"groverscope-preferences\", \"version\": 1, \"recentFiles\": [\"\\u0000\"]}"
      })
  void unusablePreferencesAreKeptAside(String text) throws IOException {
    Files.writeString(folder.resolve("preferences-unread.json"), "from an earlier start");
    PreferencesFile.Loaded loaded =
        new PreferencesFile(Files.writeString(folder.resolve("preferences.json"), text)).load();
    assertThat(loaded.preferences()).isEqualTo(Preferences.DEFAULT);
    assertThat(loaded.notice().orElseThrow()).contains("preferences-unread-2.json");
    assertThat(folder.resolve("preferences-unread-2.json")).hasContent(text);
    assertThat(folder.resolve("preferences-unread.json")).hasContent("from an earlier start");
  }

  @Test
  void aFolderThatCannotBeMadeGetsAMessage() throws IOException {
    PreferencesFile file =
        new PreferencesFile(Files.createFile(folder.resolve("taken")).resolve("preferences.json"));
    assertThat(file.load().preferences()).isEqualTo(Preferences.DEFAULT);
    assertThatThrownBy(() -> file.save(Preferences.DEFAULT))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Cannot make the folder");
  }

  @Test
  void recentFilesAreFewAndNewestFirst() {
    List<Path> recent = List.of();
    for (int name : new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 5}) {
      recent = Preferences.remembering(folder.resolve("" + name), recent);
    }
    assertThat(recent.stream().map(file -> file.getFileName().toString()))
        .containsExactly("5", "9", "8", "7", "6", "4", "3", "2");
  }

  @Test
  void versionTwoOpensWhole() throws IOException {
    Path copy =
        Files.copy(Path.of("src/test/resources/preferences-v2.json"), folder.resolve("p.json"));

    Preferences stored = new PreferencesFile(copy).load().preferences();

    Document document = stored.document().orElseThrow();
    assertThat(document.screen()).isEqualTo(ScreenId.RECURSIVE);
    assertThat(document.shown().scenario().instance()).isEqualTo(new Instance.Drawn(8, 8));
    assertThat(document.picture(ScreenId.EXPLORE).scenario().instance())
        .isEqualTo(Instance.Typed.of(19, 17, 13, 9, 6));
    assertThat(document.deck().slides()).hasSize(1);
    assertThat(stored.file()).contains(Path.of("talk.grover"));
    assertThat(stored.edited() && stored.dark()).isTrue();
    assertThat(stored.window()).contains(new Preferences.WindowSize(1200, 800, false));
  }
}
