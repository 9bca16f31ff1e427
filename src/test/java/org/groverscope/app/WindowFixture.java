package org.groverscope.app;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.shell.MainWindow;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.figure.Figure;
import org.groverscope.io.Examples;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;
import org.testfx.util.NodeQueryUtils;
import org.testfx.util.WaitForAsyncUtils;

/** The real window under a robot. A test fails if anything was thrown on the FX thread. */
@Tag("window")
public abstract class WindowFixture extends FxRobot {
  private static final int PATIENCE_SECONDS = 90;

  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
  private final AtomicInteger releases = new AtomicInteger();
  private final EventHandler<InputEvent> counter = event -> releases.incrementAndGet();
  private final ListChangeListener<Window> watcher =
      change -> Window.getWindows().forEach(this::countReleases);
  protected MainWindow window;
  protected Session session;
  protected AppModel model;

  @BeforeEach
  void openWindow() throws TimeoutException {
    FxToolkit.registerPrimaryStage();
    onFx(
        () -> {
          Thread.currentThread()
              .setUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
          Window.getWindows().addListener(watcher);
          Appearance appearance = new Appearance();
          appearance.reducedMotionProperty().set(true);
          Themes.follow(appearance);
          model = new AppModel(appearance, Document.of(firstPicture()).on(firstScreen()));
          session = new Session(model);

          Stage stage = new Stage();
          window = new MainWindow(stage, session, List.of(), 1380, 860);
          stage.setX(0);
          stage.setY(0);
          stage.show();
          stage.requestFocus();
        });
    targetWindow(window.stage());
    waitUntil(window.stage()::isFocused);
    settle();
  }

  @AfterEach
  void closeWindow() {
    release(new KeyCode[0]);
    release(new MouseButton[0]);
    onFx(
        () -> {
          Window.getWindows().removeListener(watcher);
          window.close();
          List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
    if (!uncaught.isEmpty()) {
      throw new AssertionError("Thrown on the FX thread", uncaught.get(0));
    }
  }

  /** A menu opens a moment after its click, so a query waits until it has something to find. */
  @Override
  public FxRobot clickOn(String query, Motion motion, MouseButton... buttons) {
    waitUntil(() -> !lookup(query).match(NodeQueryUtils.isVisible()).queryAll().isEmpty());
    return super.clickOn(query, motion, buttons);
  }

  @Override
  public FxRobot clickOn(PointQuery point, Motion motion, MouseButton... buttons) {
    return delivered(() -> super.clickOn(point, motion, buttons));
  }

  @Override
  public FxRobot push(KeyCode... combination) {
    return delivered(() -> super.push(combination));
  }

  @Override
  public FxRobot type(KeyCode... keys) {
    for (KeyCode key : keys) {
      push(key);
    }
    return this;
  }

  /**
   * The robot's input goes round through the display and its window manager, so it can arrive after
   * the robot is done. Input that closes its window is never seen to end, and gets no more time.
   */
  private FxRobot delivered(Runnable input) {
    int before = releases.get();
    List<Window> open = read(() -> List.copyOf(Window.getWindows()));
    input.run();
    waitUntil(() -> releases.get() > before || !Window.getWindows().equals(open));
    return this;
  }

  private void countReleases(Window each) {
    for (EventType<? extends InputEvent> type :
        List.of(MouseEvent.MOUSE_RELEASED, KeyEvent.KEY_RELEASED)) {
      each.removeEventFilter(type, counter);
      each.addEventFilter(type, counter);
    }
  }

  protected Slide firstPicture() {
    return Examples.openingSlide();
  }

  protected ScreenId firstScreen() {
    return ScreenId.EXPLORE;
  }

  /** Where Explore's run stands, in half-steps. Call it on the FX thread. */
  protected final double position() {
    return model.picture().presentation().positionIn(model.runProperty().getValue().orElseThrow());
  }

  protected final MapChoice map() {
    return MapChoice.fromText(read(model::document).picture(ScreenId.REGIMES).choices());
  }

  protected final void onFx(Runnable action) {
    read(
        () -> {
          action.run();
          return true;
        });
  }

  /** Reads from the window, on its thread. */
  protected final <T> T read(Supplier<T> value) {
    return CompletableFuture.supplyAsync(value, Platform::runLater)
        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /** Waits until all work is done and every view has drawn it. */
  protected final void settle() {
    CompletableFuture<Boolean> rested = new CompletableFuture<>();
    onFx(() -> Screenshots.whenAtRest(window, () -> rested.complete(true)));
    rested.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  /** Waits for a condition, which is read on the FX thread. */
  protected final void waitUntil(Supplier<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> read(condition));
    } catch (TimeoutException e) {
      throw new AssertionError("The condition never held", e);
    }
  }

  /** The node of the main window that a CSS selector names. */
  protected final <T extends Node> T find(String selector, Class<T> type) {
    return read(
        () ->
            type.cast(
                Objects.requireNonNull(window.stage().getScene().lookup(selector), selector)));
  }

  /** The figure that the view inside a node has drawn. */
  protected final Figure drawn(String selector) {
    Node holder = find(selector, Node.class);
    return read(
        () ->
            holder.lookupAll(".figure-view").stream()
                .filter(FigureView.class::isInstance)
                .flatMap(view -> ((FigureView) view).figure().stream())
                .findFirst()
                .orElseThrow());
  }

  /** Replaces a field's text and presses Enter. */
  protected final void enter(String selector, String text) {
    TextInputControl input = find(selector, TextInputControl.class);
    clickOn(input);
    onFx(() -> input.setText(text));
    type(KeyCode.ENTER);
    settle();
  }
}
