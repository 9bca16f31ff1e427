package org.groverscope.app;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.help.FailureDialog;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.WindowFit;
import org.groverscope.app.view.shell.MainWindow;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.io.Examples;
import org.groverscope.io.Preferences;
import org.groverscope.io.PreferencesFile;
import org.groverscope.io.ProgressFile;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Simulator;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Host;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/** Opens the window, and returns when it has closed. */
public final class Launcher {

  /** Held, or the logger would be collected along with its filter. */
  private static final Logger FX_LOG = Logger.getLogger("javafx");

  private static final String PULSE_RATE = "javafx.animation.pulse";

  private final Launch launch;
  private final PreferencesFile store = PreferencesFile.standard();

  /** What is left to do when the window has gone. */
  private final CompletableFuture<Runnable> closed = new CompletableFuture<>();

  private Launcher(Launch launch) {
    this.launch = launch;
  }

  public static void run(Launch launch) {
    new Launcher(launch).run();
  }

  /** Sets how JavaFX draws. It must come before the toolkit starts. */
  public static void chooseRendering() {
    // Stretching a cached background takes software drawing several times as long as filling it.
    System.getProperties().putIfAbsent("prism.disableRegionCaching", "true");
    // Figures set their text in grey levels, and coloured fringes beside them would jar.
    System.getProperties().putIfAbsent("prism.lcdtext", "false");
    if (Host.current().roundsGlyphs()) {
      // Outlines are exact.
      System.getProperties().putIfAbsent("prism.fontSizeLimit", "1");
    }
    quickenPulse();
  }

  /**
   * A finished picture waits for JavaFX's next pulse, which at 60 Hz is a third of a drag's delay.
   * The toolkit reads the rate as it loads. Left set, the property would be announced on stderr.
   */
  private static void quickenPulse() {
    if (System.getProperties().putIfAbsent(PULSE_RATE, "200") == null) {
      try {
        Class.forName("com.sun.javafx.tk.quantum.QuantumToolkit");
      } catch (ClassNotFoundException otherToolkit) {
        // It keeps its own rate.
      }
      System.clearProperty(PULSE_RATE);
    }
  }

  private void run() {
    // JavaFX runs well from the class path, and warns of it at every start.
    FX_LOG.setFilter(
        entry ->
            !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    chooseRendering();
    CompletableFuture<PreferencesFile.Loaded> stored = CompletableFuture.supplyAsync(this::load);
    Thread rehearsal = new Thread(Launcher::rehearse, "groverscope-rehearsal");
    rehearsal.setDaemon(true);
    // An early exit makes it fail, and any real fault shows again when the window draws.
    rehearsal.setUncaughtExceptionHandler((thread, failure) -> {});
    rehearsal.start();
    try {
      Platform.startup(() -> open(stored.join()));
    } catch (RuntimeException noToolkit) {
      throw new InvalidInputException(
          "There is no display to open the window on (%s). These commands need none: simulate, solve, sweep, hardware, export and figure. See 'groverscope --help'."
              .formatted(noToolkit.getMessage()),
          noToolkit);
    }
    try {
      closed.join().run();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    } finally {
      Platform.exit();
    }
  }

  private PreferencesFile.Loaded load() {
    return launch.screenshot().isPresent()
        ? new PreferencesFile.Loaded(Preferences.DEFAULT, Optional.empty())
        : store.load();
  }

  /** Loads the engine and the fonts on another core while the toolkit starts. */
  private static void rehearse() {
    Moment moment = Moment.best(Simulator.runOnce(Examples.opening()), Job.UNWATCHED);
    Raster.render(
        RunView.DASHBOARD.of(moment, ViewContext.of(Examples.openingSlide().presentation())),
        600,
        400,
        0.5,
        Style.SCREEN);
  }

  private void open(PreferencesFile.Loaded stored) {
    Thread.currentThread()
        .setUncaughtExceptionHandler((thread, failure) -> closed.completeExceptionally(failure));
    DesktopLink.introduce();
    Preferences preferences = stored.preferences();
    Appearance appearance = new Appearance();
    appearance.darkProperty().set(launch.dark() || preferences.dark());
    appearance.reducedMotionProperty().set(preferences.reducedMotion());
    appearance.presentationProperty().set(launch.presentation());
    Themes.follow(appearance);
    Optional<Document> given = launch.document().or(preferences::document);
    Document opened = given.orElseGet(() -> Document.of(Examples.openingSlide()));
    Document document = launch.screen().map(opened::on).orElse(opened);
    Session session = new Session(new AppModel(appearance, document));
    AppModel model = session.model();
    if (launch.screenshot().isEmpty()) {
      ProgressKeeper.restore(model, ProgressFile.beside(store));
    }

    Rectangle2D room = Screen.getPrimary().getVisualBounds();
    Preferences.WindowSize size =
        launch
            .size()
            .map(exact -> new Preferences.WindowSize(exact.width(), exact.height(), false))
            .orElseGet(
                () -> WindowSizes.opening(preferences.window(), room.getWidth(), room.getHeight()));
    Stage stage = new Stage();
    MainWindow window =
        new MainWindow(stage, session, preferences.recentFiles(), size.width(), size.height());
    if (launch.document().isPresent()) {
      window.show(document, launch.file(), launch.edited());
    } else {
      window.show(document, preferences.file(), preferences.edited());
    }

    if (given.isEmpty() && launch.screenshot().isEmpty() && document.screen() == ScreenId.EXPLORE) {
      session.play(Examples.openingSlide());
      model.history().restart(model.document());
    }
    stored.notice().ifPresent(model::refuse);
    stage.setMaximized(size.maximised());
    stage.show();
    launch.file().filter(lesson -> launch.document().isEmpty()).ifPresent(window::open);
    launch
        .screenshot()
        .ifPresentOrElse(file -> photograph(window, file), () -> keepOpen(window, size));
  }

  private void photograph(MainWindow window, Path file) {
    Screenshots.whenAtRest(
        window,
        () -> {
          BufferedImage image = Screenshots.take(window.stage().getScene());
          window.close();
          closed.complete(() -> Screenshots.save(image, file));
        });
  }

  private void keepOpen(MainWindow window, Preferences.WindowSize size) {
    Autosave autosave = new Autosave(store, window, size);
    ProgressKeeper progress =
        new ProgressKeeper(window.session().model(), ProgressFile.beside(store));
    Stage stage = window.stage();
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              if (isShuttingDown()) {
                return;
              }
              Logger.getLogger("groverscope").log(Level.SEVERE, "Unexpected failure", failure);
              FailureDialog.show(stage, window.session().model(), failure);
            });
    if (launch.presentation()) {
      WindowFit.setFullScreen(stage, true);
    }
    List<String> arguments =
        ProcessHandle.current().info().arguments().map(List::of).orElse(List.of());
    DesktopLink.listen(Host.current(), arguments, window::open);
    stage.setOnHidden(
        event -> {
          List<Runnable> lastWrites = List.of(progress.finish(), autosave.finish());
          window.close();
          closed.complete(() -> lastWrites.forEach(Runnable::run));
        });
  }

  /** On Ctrl+C, JavaFX takes its toolkit apart under the running window, which then fails. */
  private static boolean isShuttingDown() {
    try {
      // Java tells of a shutdown only by refusing to change its hooks.
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException underWay) {
      return true;
    }
  }
}
