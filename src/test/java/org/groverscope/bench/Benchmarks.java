package org.groverscope.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What {@code installer/benchmark} runs. It prints the tables of the manual's performance page. */
public final class Benchmarks {
  private static final int REPEATS = 3;
  private static final int LARGE_SIZE = 24;
  private static final int LARGE_STEPS = 2275;

  private Benchmarks() {}

  /** The parts, in the order that they run. */
  enum Part {
    CURVE,
    SIMULATE,
    SCALING,
    SIZE,
    LIMITS,
    DENSE,
    UNECHOED,
    SCAN,
    SWEEP,
    FIGURES,
    ATOMS,
    DRAG,
    LARGEST,
    PLAYBACK,
    START,
    ENDURANCE
  }

  /**
   * The arguments name parts; without any, all run. Exits with 1 where a row is over its budget.
   */
  public static void main(String[] args) throws Exception {
    List<Part> parts = List.of(Part.values());
    try {
      if (args.length > 0) {
        parts =
            Arrays.stream(args).map(word -> Names.parse(Part.class, word, "benchmark")).toList();
      }
    } catch (InvalidInputException unknown) {
      System.err.println(unknown.getMessage());
      System.exit(2);
    }
    System.out.printf(
        "%s cores, %s %s, Java %s%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"));
    System.out.println("The yardstick is " + BenchTable.time(BenchTable.YARDSTICK.get()));
    boolean allMet = true;
    for (Part part : parts) {
      allMet &= run(part).allMet();
    }
    System.exit(allMet ? 0 : 1);
  }

  private static BenchTable run(Part part) throws Exception {
    return switch (part) {
      case CURVE -> curve();
      case SIMULATE -> simulate();
      case SCALING -> scaling();
      case SIZE -> size();
      case SWEEP -> limited("sweep --n 3:16 --k 3:16 --gamma lsb --instances 1000", 15, REPEATS);
      case SCAN -> ScanBenchmark.scan();
      case LIMITS -> LimitsBenchmark.limits();
      case DENSE -> LimitsBenchmark.dense();
      case UNECHOED -> LimitsBenchmark.unechoed();
      case FIGURES -> LimitsBenchmark.figures();
      case LARGEST -> WindowBenchmark.largest();
      case ATOMS -> limited("hardware rydberg --n 12 --programme", 4, REPEATS);
      case DRAG -> WindowBenchmark.drag();
      case PLAYBACK -> PlaybackBenchmark.playback();
      case START -> limited("--screenshot window.png", 5, 5);
      case ENDURANCE -> WindowBenchmark.endurance();
    };
  }

  private static BenchTable curve() throws RunnerException {
    Collection<RunResult> results = measure(CurveBenchmark.class);
    BenchTable table =
        new BenchTable("New γ at n = k = 20, T = 570", "Engine", "Baseline", "Faster by");
    for (int bits : new int[] {20, 8}) {
      for (Variant mode : Variant.values()) {
        double engine = seconds(find(results, "engine", mode, "bits", bits));
        double baseline = seconds(find(results, "baseline", mode, "bits", bits));
        int wanted = mode == Variant.ECHO ? 100 : 30;
        table.row(
            mode.title + ", γ near " + Notation.power(2, -bits),
            BenchTable.time(engine),
            BenchTable.time(baseline),
            BenchTable.times(baseline / engine));
        table.budget(wanted + "×", baseline / engine >= wanted);
      }
    }
    return table;
  }

  private static BenchTable simulate() throws IOException, InterruptedException {
    double baseline = largeBaseline();
    BenchTable table =
        new BenchTable("Whole process, 1 GB heap", "Time", "Baseline's stepping", "Faster by");
    for (Variant mode : Variant.values()) {
      String line =
          "simulate --n %1$s --k %1$s --steps %2$s".formatted(LARGE_SIZE, LARGE_STEPS)
              + mode.options();
      double seconds = Program.present().seconds(line, REPEATS);
      table.row(
          "`" + line + "`",
          BenchTable.time(seconds),
          BenchTable.time(baseline),
          BenchTable.times(baseline / seconds));
      table.budget("10×", baseline / seconds >= 10);
    }
    return table;
  }

  /** The baseline's stepping costs the same in every mode. */
  private static double largeBaseline() {
    double gamma = Math.scalb(1.0, -LARGE_SIZE);
    Scenario scenario = Variant.ECHO.scenario(LARGE_SIZE, gamma, LARGE_STEPS);
    DenseBaseline dense = new DenseBaseline(new Simulator().spectrum(scenario, Job.UNWATCHED));
    dense.setOracle(gamma, Variant.ECHO.rho);
    dense.run(20, true);
    long start = System.nanoTime();
    dense.run(LARGE_STEPS, true);
    return (System.nanoTime() - start) / 1e9;
  }

  private static BenchTable scaling() throws RunnerException {
    Collection<RunResult> results = measure(ScalingBenchmark.class);
    BenchTable table =
        new BenchTable("A run from its weights", "Time", "Allocated", "Growth of each");
    for (Variant mode : Variant.values()) {
      RunResult usual = find(results, "run", mode, "size", ScalingBenchmark.Size.USUAL);
      for (ScalingBenchmark.Size size : ScalingBenchmark.Size.values()) {
        RunResult result = find(results, "run", mode, "size", size);
        double time = seconds(result) / seconds(usual);
        double memory = bytes(result) / bytes(usual);
        int factor = (size.steps << (size.weights - CurveBenchmark.SIZE)) / CurveBenchmark.STEPS;
        table.row(
            "%s, n = k = %s, T = %s".formatted(mode.title, size.weights, size.steps),
            BenchTable.time(seconds(result)),
            Notation.number(bytes(result) / 1e6, 2) + " MB",
            factor == 1 ? "" : BenchTable.times(time) + ", " + BenchTable.times(memory));
        table.budget("at most " + factor + "×", Math.max(time, memory) <= factor);
      }
    }
    return table;
  }

  private static BenchTable size() throws IOException, InterruptedException {
    BenchTable table = new BenchTable("Whole process, past the first peak, 1 GB heap", "Time");
    for (int size : new int[] {32, 40}) {
      for (Variant mode : Variant.values()) {
        // A decay that would leave nothing of so long a run is scaled back with its length.
        String options = mode == Variant.DECAY ? " --rho 1e" + size / 2 : mode.options();
        String line = "simulate --n %1$s --k %1$s --format csv".formatted(size) + options;
        table.row("`" + line + "`", BenchTable.time(Program.present().seconds(line, 1)));
      }
    }
    return table;
  }

  private static BenchTable limited(String line, double yardsticks, int repeats)
      throws IOException, InterruptedException {
    double seconds = Program.present().seconds(line, repeats);
    BenchTable table = new BenchTable("Whole process, 1 GB heap", "Time");
    table.row("`" + line + "`", BenchTable.time(seconds));
    table.budget(seconds, yardsticks);
    return table;
  }

  private static Collection<RunResult> measure(Class<?> benchmark) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .run();
  }

  private static RunResult find(
      Collection<RunResult> results, String method, Variant mode, String key, Object value) {
    return results.stream()
        .filter(result -> result.getParams().getBenchmark().endsWith("." + method))
        .filter(result -> result.getParams().getParam("mode").equals(mode.name()))
        .filter(result -> result.getParams().getParam(key).equals(value.toString()))
        .findFirst()
        .orElseThrow();
  }

  private static double seconds(RunResult result) {
    return result.getPrimaryResult().getScore();
  }

  private static double bytes(RunResult result) {
    return result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
  }
}
