package org.groverscope.bench;

import java.io.IOException;
import java.util.List;

/** The heaviest work of each kind, and how it compares with an earlier build in the same run. */
final class LimitsBenchmark {
  private static final double SECONDS_AT_A_LIMIT = 20;
  private static final int DENSE_STEPS = 600;

  @FunctionalInterface
  private interface Timing {
    double seconds(Program program) throws IOException, InterruptedException;
  }

  private LimitsBenchmark() {}

  static Results limits() throws IOException, InterruptedException {
    Results table = new Results("Whole process, 1 GB heap", "Time");
    for (String line :
        List.of(
            "simulate --n 28 --k 28 --recursive 4",
            "simulate --n 24 --k 24 --recursive 4 --rho 1e7",
            "simulate --n 32 --k 32 --coupling-error 0.5",
            "simulate --n 32 --k 32 --coupling-error 0.5 --no-echo")) {
      double seconds = Program.present().seconds(line + " --format csv", 1);
      table.row("`" + line + "`", Results.time(seconds));
      table.budget(Results.time(SECONDS_AT_A_LIMIT), seconds <= SECONDS_AT_A_LIMIT);
    }
    return table;
  }

  static Results dense() throws IOException, InterruptedException {
    Results table = table("One step at n = k = 20");
    for (String kind : List.of("generalized", "transverse")) {
      String line = "simulate --n 20 --format csv --diffusion " + kind + " --steps ";
      compare(
          table,
          "`--diffusion " + kind + "`",
          program ->
              (program.seconds(line + (100 + DENSE_STEPS), 1) - program.seconds(line + 100, 1))
                  / DENSE_STEPS,
          0.010);
    }
    return table;
  }

  static Results unechoed() throws IOException, InterruptedException {
    Results table = table("Whole process, 1 GB heap");
    String line = "simulate --n 24 --gamma 2^-8 --no-echo --steps 22750 --format csv";
    compare(table, "`" + line + "`", program -> program.seconds(line, 3), 3);
    return table;
  }

  static Results figures() throws IOException, InterruptedException {
    Results table = table("Whole process, 1 GB heap");
    String line = "figure all --out figures";
    compare(table, "`" + line + "`", program -> program.seconds(line, 1), 46);
    return table;
  }

  private static Results table(String heading) {
    return Program.earlier().isPresent()
        ? new Results(heading, "Time", "The earlier build", "Faster by")
        : new Results(heading, "Time");
  }

  private static void compare(Results table, String title, Timing timing, double budget)
      throws IOException, InterruptedException {
    double seconds = timing.seconds(Program.present());
    if (Program.earlier().isPresent()) {
      double earlier = timing.seconds(Program.earlier().get());
      table.row(
          title, Results.time(seconds), Results.time(earlier), Results.times(earlier / seconds));
    } else {
      table.row(title, Results.time(seconds));
    }
    table.budget(Results.time(budget), seconds <= budget);
  }
}
