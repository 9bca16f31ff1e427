package org.groverscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.stage.Stage;
import org.groverscope.app.view.files.WeightsImport;
import org.groverscope.app.view.help.FailureDialog;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every screen and dialog, at the sizes of common screens and projectors. */
class FitTest extends DialogFixture {
  private final List<String> misfits = new ArrayList<>();
  private int width;
  private int height;

  @ParameterizedTest
  @CsvSource({"1024, 768", "1280, 720", "1920, 1080"})
  void nothingIsClippedCoveredOrOffTheScreen(int screenWidth, int screenHeight) {
    width = screenWidth;
    height = screenHeight;
    onFx(
        () -> {
          model.chooseMap(
              new MapChoice(
                  MapPlan.DEFAULT.withLargest(6).withInstances(10),
                  org.groverscope.ensemble.map.Quantity.SPEEDUP));
          model.edit(model.scenario().with(s -> s.rho(3000)));
          session.togglePin();
          Slide slide = model.picture().withTitle("A slide with a title of some length");
          model.history().edit(document -> document.withDeck(document.deck().adding(slide)));
        });
    for (boolean projected : List.of(false, true)) {
      resize(projected);
      walkTheScreens();
      walkTheDialogs();
    }
    assertThat(misfits).isEmpty();
  }

  private void walkTheScreens() {
    for (ScreenId screen : ScreenId.values()) {
      onFx(() -> model.show(screen));
      List<Runnable> pages =
          switch (screen) {
            case EXPLORE ->
                Stream.of(Layout.Preset.values())
                    .<Runnable>map(preset -> () -> model.arrange(p -> p.layout(preset.layout())))
                    .toList();
            case SPINS ->
                Stream.of(SpinsState.Stage.values())
                    .<Runnable>map(
                        stage -> () -> model.arrange(p -> p.spins(spins -> spins.withStage(stage))))
                    .toList();
            case HARDWARE ->
                Stream.of(-9, 1, 1, 1, 1)
                    .<Runnable>map(pagesOn -> () -> window.screen().advance(pagesOn))
                    .toList();
            case LEARN, REGIMES, RECURSIVE, FIGURES -> List.of(() -> {});
          };
      for (int page = 0; page < pages.size(); page++) {
        onFx(pages.get(page));
        settle();
        inspect(screen + "-" + page, window.stage());
      }
    }
    onFx(
        () -> {
          model.show(ScreenId.EXPLORE);
          model.arrange(p -> p.layout(Layout.Preset.OVERVIEW.layout()));
          model.refuse("A message of some length takes a row of its own, and covers nothing.");
        });
    settle();
    inspect("message", window.stage());
    onFx(model::dismissMessage);
  }

  private void walkTheDialogs() {
    Map<String, Runnable> openers = new TreeMap<>();
    for (String item :
        List.of(
            "Export the whole screen…",
            "Manual",
            "Keyboard shortcuts",
            "About GroverScope",
            "Quit")) {
      openers.put(
          item,
          () ->
              ((MenuBar) window.stage().getScene().lookup(".menu-bar"))
                  .getMenus().stream()
                      .flatMap(menu -> menu.getItems().stream())
                      .filter(each -> item.equals(each.getText()))
                      .findFirst()
                      .orElseThrow()
                      .fire());
    }
    openers.put(
        "Reading",
        () ->
            WeightsImport.fromText(window.stage(), model, "30,11\n21,17\n25,16\n40,12", () -> {}));
    openers.put(
        "Failure",
        () -> FailureDialog.show(window.stage(), model, new IllegalStateException("an example")));
    openers.forEach(
        (name, opener) -> {
          onFx(opener);
          waitUntil(
              () ->
                  !dialog().equals(window.stage())
                      && dialog().isFocused()
                      && !dialog().getScene().getRoot().isNeedsLayout());
          Stage dialog = read(this::dialog);
          settle();
          inspect(name, dialog);
          if (read(() -> dialog.getWidth() > width || dialog.getHeight() > height)) {
            misfits.add("%s is %s × %s".formatted(name, dialog.getWidth(), dialog.getHeight()));
          }
          onFx(dialog::close);
        });
  }

  /**
   * The window stands in for a smaller screen: all of it on a projector, and else all but a title
   * bar.
   */
  private void resize(boolean projected) {
    Stage stage = window.stage();
    if (projected) {
      onFx(() -> model.appearance().presentationProperty().set(true));
      waitUntil(stage::isFullScreen);
      onFx(() -> stage.setFullScreen(false));
    }
    int inner = projected ? height : height - 36;
    waitUntil(
        () -> {
          Scene scene = stage.getScene();
          stage.setX(0);
          stage.setY(0);
          if (scene.getWidth() == width && scene.getHeight() == inner) {
            return true;
          }
          stage.setWidth(width + stage.getWidth() - scene.getWidth());
          stage.setHeight(inner + stage.getHeight() - scene.getHeight());
          return false;
        });
  }

  private void inspect(String what, Stage stage) {
    assertThat(read(() -> window.stage().getScene().getWidth())).isEqualTo(width);
    String place =
        "%s-%s-%s"
            .formatted(
                width,
                read(model.appearance().presentationProperty()::get) ? "projected" : "desk",
                what);
    read(() -> Misfits.in(stage, model.appearance().style().fontSize()))
        .forEach(misfit -> misfits.add(place + ": " + misfit));
    // -Dfit.pictures=FOLDER keeps a picture of each, to look at.
    Optional.ofNullable(System.getProperty("fit.pictures"))
        .ifPresent(
            folder ->
                Screenshots.save(
                    read(() -> Screenshots.take(stage.getScene())),
                    Path.of(folder, place.replaceAll("\\W+", "-") + ".png")));
  }
}
