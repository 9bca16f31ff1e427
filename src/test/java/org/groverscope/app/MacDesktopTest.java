package org.groverscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.paint.Color;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.scenario.Instance;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Hosts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What macOS does to a program, done to it here. */
class MacDesktopTest extends WindowFixture {
  @TempDir Path folder;

  @Test
  void aDoubleClickedFileIsOpenedAndTheArgumentsAreNot() throws IOException {
    String argument = Files.writeString(folder.resolve("argument.txt"), "1 2 3").toString();
    String clicked = Files.writeString(folder.resolve("clicked.txt"), "19 17 2").toString();
    onFx(
        () -> {
          Application glass = Application.GetApplication();
          Application.EventHandler usual = glass.getEventHandler();
          DesktopLink.listen(Hosts.MAC, List.of(argument), window::open);
          glass
              .getEventHandler()
              .handleOpenFilesAction(
                  glass, 0, new String[] {"org.groverscope.cli.Main", argument, clicked});
          glass.setEventHandler(usual);
        });
    waitUntil(() -> model.scenario().instance().equals(Instance.Typed.of(19, 17, 2)));
  }

  @Test
  void theThemeAndTheScreensLoadWithNoClassLoaderOnTheThread() {
    ClassLoader usual = read(() -> Thread.currentThread().getContextClassLoader());
    try {
      onFx(
          () -> {
            Thread.currentThread().setContextClassLoader(null);
            Themes.follow(model.appearance());
            model.appearance().darkProperty().set(true);
          });
      for (ScreenId screen : List.of(ScreenId.LEARN, ScreenId.EXPLORE)) {
        onFx(() -> model.show(screen));
        settle();
      }
      Color text =
          read(
              () -> {
                Labeled probe = new Button("Dark");
                new Scene(new Group(probe)).getRoot().applyCss();
                return (Color) probe.getTextFill();
              });
      assertThat(text.getBrightness()).isGreaterThan(0.7);
    } finally {
      onFx(
          () -> {
            Thread.currentThread().setContextClassLoader(usual);
            model.appearance().darkProperty().set(false);
          });
    }
  }
}
