package org.groverscope.bench;

import java.io.IOException;
import java.util.List;

/** The heaviest work of each kind, and how it compares with an earlier build in the same run. */
final class LimitsBenchmark {
  private static final double YARDSTICKS_AT_A_LIMIT = 20;
  private static final int DENSE_STEPS = 600;

  @FunctionalInterface
  private interface Timing {
    double seconds(Program program) throws IOException, InterruptedException;
  }

  private LimitsBenchmark() {}

  static BenchTable limits() throws IOException, InterruptedException {
    BenchTable table = new BenchTable("Whole process, 1 GB heap", "Time");
    for (String line :
        List.of(
            "simulate --n 28 --k 28 --recursive 4",
            "simulate --n 24 --k 24 --recursive 4 --rho 1e7",
            "simulate --n 32 --k 32 --coupling-error 0.5",
            "simulate --n 32 --k 32 --coupling-error 0.5 --no-echo")) {
      double seconds = Program.present().seconds(line + " --format csv", 1);
      table.row("`" + line + "`", BenchTable.time(seconds));
      table.budget(seconds, YARDSTICKS_AT_A_LIMIT);
    }
    return table;
  }

  static BenchTable dense() throws IOException, InterruptedException {
    BenchTable table = table("One step at n = k = 20");
    for (String kind : List.of("generalized", "transverse")) {
      String line = "simulate --n 20 --format csv --diffusion " + kind + " --steps ";
      compare(
          table,
          "`--diffusion " + kind + "`",
          program ->
              (program.seconds(line + (100 + DENSE_STEPS), 1) - program.seconds(line + 100, 1))
                  / DENSE_STEPS,
          0.03);
    }
    return table;
  }

  static BenchTable unechoed() throws IOException, InterruptedException {
    BenchTable table = table("Whole process, 1 GB heap");
    String line = "simulate --n 24 --gamma 2^-8 --no-echo --steps 22750 --format csv";
    compare(table, "`" + line + "`", program -> program.seconds(line, 3), 4);
    return table;
  }

  static BenchTable figures() throws IOException, InterruptedException {
    BenchTable table = table("Whole process, 1 GB heap");
    String line = "figure all --out figures";
    compare(table, "`" + line + "`", program -> program.seconds(line, 1), 120);
    return table;
  }

  private static BenchTable table(String heading) {
    return Program.earlier().isPresent()
        ? new BenchTable(heading, "Time", "The earlier build", "Faster by")
        : new BenchTable(heading, "Time");
  }

  private static void compare(BenchTable table, String title, Timing timing, double yardsticks)
      throws IOException, InterruptedException {
    double seconds = timing.seconds(Program.present());
    if (Program.earlier().isPresent()) {
      double earlier = timing.seconds(Program.earlier().get());
      table.row(
          title,
          BenchTable.time(seconds),
          BenchTable.time(earlier),
          BenchTable.times(earlier / seconds));
    } else {
      table.row(title, BenchTable.time(seconds));
    }
    table.budget(seconds, yardsticks);
  }
}
