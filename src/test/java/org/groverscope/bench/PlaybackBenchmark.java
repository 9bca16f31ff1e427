package org.groverscope.bench;

import static org.groverscope.bench.WindowBenchmark.onFx;
import static org.groverscope.bench.WindowBenchmark.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javafx.scene.Scene;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.io.Examples;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.PulseTrain;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;

/** Counts the new pictures that each moving view shows while a clock plays. */
record PlaybackBenchmark(WindowBenchmark bench, BenchTable table) {
  private static final int PLAY_SECONDS = 5;

  /** These change only from one half-step to the next, or when a spin turns over. */
  private static final List<RunView> RESTING =
      List.of(RunView.PHASE, RunView.SCALE, RunView.LEVELS, RunView.RETURNED, RunView.ENVELOPE);

  /** Where the first query's pulse is on, in half-steps. */
  private static final double IN_THE_PULSE = 0.45;

  static BenchTable playback() {
    PlaybackBenchmark player = open();
    // At half speed, so that three steps last as long as the count.
    player.search("The opening example", Examples.opening(), Layout.Preset.EVERYTHING, 0.5);
    player.search("Three spheres", Examples.opening(), Layout.Preset.COMPARE, 0.5);
    // So long a run shows whole steps only, and at the usual speed has under 30 a second to show.
    player.search(
        "n = k = 20, at double speed",
        Scenario.of(new Instance.Drawn(20, 20)),
        Layout.Preset.EVERYTHING,
        2);
    for (int size : new int[] {6, 40}) {
      for (SpinsState.Stage stage : SpinsState.Stage.values()) {
        player.spins(size, stage);
      }
    }
    player.train();
    player.bench().close();
    return player.table();
  }

  private static PlaybackBenchmark open() {
    return new PlaybackBenchmark(
        WindowBenchmark.open(),
        new BenchTable(
            "Playback at 1400 × 900",
            "Frames a second, slowest view",
            "Longest wait for the FX thread"));
  }

  private void search(String title, Scenario scenario, Layout.Preset preset, double speed) {
    play(
        title,
        Slide.of(scenario).with(p -> p.layout(preset.layout()).position(OptionalDouble.of(0))),
        speed);
  }

  /** At half speed, so that the pulse lasts as long as the count. */
  private void spins(int size, SpinsState.Stage stage) {
    play(
        "Spins, %s, n = k = %s".formatted(Names.of(stage), size),
        Slide.of(Scenario.of(new Instance.Drawn(size, size)))
            .on(ScreenId.SPINS)
            .with(
                p ->
                    p.position(OptionalDouble.of(IN_THE_PULSE))
                        .spins(spins -> spins.withStage(stage))),
        0.5);
  }

  /** The heaviest echo: the most spins and pulses, with fast flips, decay and a drive error. */
  private void train() {
    EchoSequence sequence =
        new EchoSequence(new PulseTrain(64, 0.5).times(), 0.3, EchoSequence.PulseOn.ANCILLA, 10);
    play(
        "Spins, 64 pulses and random flips, n = 60",
        Slide.of(ScenarioEdit.parse("n=60 k=4 rho=100").scenario())
            .on(ScreenId.SPINS)
            .withSpins(spins -> spins.withSequence(sequence).withTime(24)),
        0.25);
  }

  private void play(String title, Slide slide, double speed) {
    bench.timed(() -> bench.window.show(Document.of(slide), Optional.empty(), false));
    Scene scene = bench.window.stage().getScene();
    List<FigureView> views =
        read(
            () ->
                slide.layout().views().stream()
                    .filter(view -> !RESTING.contains(view))
                    .flatMap(
                        view ->
                            scene
                                .getRoot()
                                .lookupAll("#" + Names.of(view) + " .figure-view")
                                .stream())
                    .filter(FigureView.class::isInstance)
                    .map(FigureView.class::cast)
                    .toList());
    Figure[] last = new Figure[views.size()];
    int[] frames = new int[views.size()];
    Runnable count =
        () -> {
          for (int i = 0; i < last.length; i++) {
            Figure now = views.get(i).figure().orElseThrow();
            frames[i] += System.identityHashCode(now) == System.identityHashCode(last[i]) ? 0 : 1;
            last[i] = now;
          }
        };
    onFx(
        () -> {
          bench.session.player().speedProperty().set(speed);
          bench.session.player().play();
          scene.addPostLayoutPulseListener(count);
        });
    long longest = 0;
    for (long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PLAY_SECONDS);
        System.nanoTime() < end; ) {
      long asked = System.nanoTime();
      longest = Math.max(longest, read(System::nanoTime) - asked);
      LockSupport.parkNanos(5_000_000);
    }
    double rate =
        read(
            () -> {
              scene.removePostLayoutPulseListener(count);
              bench.session.player().pause();
              return Arrays.stream(frames).min().orElseThrow() / (double) PLAY_SECONDS;
            });
    table.row(title, Notation.fixed(rate, 0), BenchTable.time((double) longest / 1e9));
    table.budget(1 / rate, 0.033);
    table.budget((double) longest / 1e9, 0.1);
  }
}
