package org.groverscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.io.Progress;
import org.groverscope.io.ProgressFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressKeeperTest extends WindowFixture {
  @Test
  void progressIsWrittenAsItChangesAndComesBackAtTheNextStart(@TempDir Path folder) {
    ProgressFile store = new ProgressFile(folder.resolve("progress.json"));
    ProgressKeeper keeper = read(() -> new ProgressKeeper(model, store));
    assertThat(store.path()).doesNotExist();
    Progress made =
        Progress.NONE.with(
            new Progress.Place("One", "Two"), new Progress.Answer(Optional.of("Three"), true));
    onFx(() -> model.progressProperty().set(made));
    waitUntil(() -> store.load().progress().equals(made));

    read(keeper::finish).run();

    AppModel next = read(() -> new AppModel(new Appearance(), model.document()));
    onFx(() -> ProgressKeeper.restore(next, store));
    assertThat(read(next.progressProperty()::get)).isEqualTo(made);
  }
}
