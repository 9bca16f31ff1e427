package org.groverscope.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.event.EventType;
import javafx.scene.Scene;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.apache.commons.math3.stat.StatUtils;
import org.groverscope.app.Launcher;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.learn.LearnScreen;
import org.groverscope.app.view.shell.MainWindow;
import org.groverscope.io.Examples;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Notation;

/** Drives the real window, and times it until its pixels are drawn. */
final class WindowBenchmark {
  private static final int WARM_MOVES = 100;
  private static final int MOVES = 300;

  private static final int MINUTES = 5;

  /** Caches and compiled code may still add this much to the heap after the second minute. */
  private static final double FLAT = 1.1;

  private static final double YARDSTICKS_A_MOVE = 0.04;

  private static boolean started;

  final MainWindow window;
  final Session session;

  private WindowBenchmark() {
    Appearance appearance = new Appearance();
    Themes.follow(appearance);
    session = new Session(new AppModel(appearance, Document.of(Slide.of(Examples.opening()))));
    window = new MainWindow(new Stage(), session, List.of(), 1400, 900);
    window.stage().show();
  }

  static BenchTable drag() {
    WindowBenchmark bench = open();
    BenchTable table =
        new BenchTable("Drag γ, until every view is drawn", "Median", "95th percentile");
    for (int size : new int[] {16, 20}) {
      for (Variant mode : Variant.values()) {
        bench.show(
            mode.scenario(size, Math.scalb(1.0, -size), 0).with(s -> s.steps(OptionalInt.empty())));
        bench.touch(MouseEvent.MOUSE_PRESSED);
        double[] seconds =
            IntStream.range(0, WARM_MOVES + MOVES)
                .mapToDouble(bench::move)
                .skip(WARM_MOVES)
                .toArray();
        bench.touch(MouseEvent.MOUSE_RELEASED);
        double slow = StatUtils.percentile(seconds, 95);

        table.row(
            "n = k = %d, %s".formatted(size, mode.title.toLowerCase(Locale.ROOT)),
            BenchTable.time(StatUtils.percentile(seconds, 50)),
            BenchTable.time(slow));
        table.budget(slow, YARDSTICKS_A_MOVE);
      }
    }
    bench.close();
    return table;
  }

  static BenchTable largest() {
    WindowBenchmark bench = open();
    BenchTable table =
        new BenchTable(
            "New weights at n = k = 40", "Until the curve begins", "Until every view is at rest");
    for (Variant mode : Variant.values()) {
      bench.show(Examples.opening());
      Scenario scenario =
          Scenario.of(new Instance.Drawn(40, 40))
              .with(
                  s ->
                      s.echo(mode.echo)
                          .rho(mode == Variant.DECAY ? 1e20 : mode.rho)
                          .seed(1 + List.of(Variant.values()).indexOf(mode)));
      CompletableFuture<Long> begun = new CompletableFuture<>();
      ChangeListener<Optional<Run>> watch =
          (property, before, after) ->
              after
                  .filter(run -> run.scenario().equals(scenario))
                  .ifPresent(run -> begun.complete(System.nanoTime()));
      onFx(() -> bench.session.model().results().runProperty().addListener(watch));
      long start = System.nanoTime();
      double whole = bench.show(scenario);
      onFx(() -> bench.session.model().results().runProperty().removeListener(watch));
      double first = (double) (begun.join() - start) / 1e9;
      table.row(mode.title, BenchTable.time(first), BenchTable.time(whole));
      table.budget(first, 3);
    }
    bench.close();
    return table;
  }

  static BenchTable endurance() {
    WindowBenchmark bench = open();
    SplittableRandom random = new SplittableRandom(1);
    double[] heap = new double[Integer.getInteger("endurance.minutes", MINUTES)];
    for (int minute = 0; minute < heap.length; minute++) {
      for (long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(1); System.nanoTime() < end; ) {
        bench.wander(random);
      }
      bench.show(Examples.opening());
      System.gc();
      heap[minute] =
          (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }
    bench.close();
    BenchTable table =
        new BenchTable(
            "Dragging, playing and changing screens", "Heap after collection, each minute (MB)");
    table.row(
        heap.length + " minutes",
        Arrays.stream(heap)
            .mapToObj(size -> Notation.fixed(size, 0))
            .collect(Collectors.joining(", ")));
    table.budget("flat", heap[heap.length - 1] <= FLAT * heap[1]);
    return table;
  }

  static WindowBenchmark open() {
    if (!started) {
      started = true;
      Launcher.chooseRendering();
      Platform.startup(() -> Platform.setImplicitExit(false));
    }
    return read(WindowBenchmark::new);
  }

  void close() {
    onFx(
        () -> {
          window.close();
          window.stage().close();
        });
  }

  private double show(Scenario scenario) {
    return timed(
        () -> {
          session.model().show(ScreenId.EXPLORE);
          session.showAtBest(scenario);
        });
  }

  /** Takes hold of γ's slider, or lets go. */
  private void touch(EventType<MouseEvent> type) {
    onFx(
        () ->
            window
                .stage()
                .getScene()
                .lookup("#gamma .slider")
                .fireEvent(
                    new MouseEvent(
                        type,
                        0,
                        0,
                        0,
                        0,
                        MouseButton.PRIMARY,
                        1,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        null)));
  }

  /** One move of a hand that sweeps the slider to and fro, at any phase of the screen's pulse. */
  private double move(int count) {
    LockSupport.parkNanos(count * 7_300_000L % 16_000_000);
    return timed(
        () ->
            ((Slider) window.stage().getScene().lookup("#gamma .slider"))
                .setValue(0.01 + 0.0097 * Math.abs(count % 200 - 100)));
  }

  private void wander(SplittableRandom random) {
    show(
        Scenario.of(new Instance.Drawn(8 + random.nextInt(9), 12))
            .with(s -> s.seed(random.nextInt(1000)).echo(random.nextBoolean())));
    random.ints(15, 0, 200).forEach(this::move);
    onFx(() -> session.play(session.model().picture()));
    LockSupport.parkNanos(500_000_000);
    for (ScreenId screen : ScreenId.values()) {
      onFx(
          () -> {
            session.model().show(screen);
            if (window.screen() instanceof LearnScreen learn) {
              learn.course().move(learn.course().neighbour(1).isPresent() ? 1 : -1);
            }
          });
      LockSupport.parkNanos(300_000_000);
    }
  }

  /** Seconds from an action to the end of the rendering of the first pulse that is at rest. */
  double timed(Runnable action) {
    CompletableFuture<Long> drawn = new CompletableFuture<>();
    Scene scene = window.stage().getScene();
    AtomicBoolean seen = new AtomicBoolean();
    Runnable watch =
        () -> {
          if (window.isAtRest() && !seen.getAndSet(true)) {
            Platform.runLater(
                () -> {
                  var unused =
                      Toolkit.getToolkit()
                          .addRenderJob(new RenderJob(() -> drawn.complete(System.nanoTime())));
                });
          } else {
            Platform.requestNextPulse();
          }
        };
    long start = System.nanoTime();
    onFx(
        () -> {
          action.run();
          scene.addPostLayoutPulseListener(watch);
          Platform.requestNextPulse();
        });
    long end = drawn.join();
    onFx(() -> scene.removePostLayoutPulseListener(watch));
    return (double) (end - start) / 1e9;
  }

  static void onFx(Runnable action) {
    CompletableFuture.runAsync(action, Platform::runLater).join();
  }

  static <T> T read(Supplier<T> value) {
    return CompletableFuture.supplyAsync(value, Platform::runLater).join();
  }
}
