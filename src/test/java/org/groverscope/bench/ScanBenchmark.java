package org.groverscope.bench;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Variation;
import org.groverscope.scenario.scan.Scan;
import org.groverscope.support.Job;

/** The Scan view's work: a hundred values of one setting, from the weights on. */
final class ScanBenchmark {
  private static final int WARM = 3;
  private static final int REPEATS = 7;

  private ScanBenchmark() {}

  static BenchTable scan() {
    BenchTable table = new BenchTable("100 points at n = k = 16", "Time");
    for (String line :
        List.of("gamma=2^-18:2^-4:100", "rho=1e2:1e9:100", "couplingError=1e-6:1e-2:100")) {
      for (boolean echo : new boolean[] {true, false}) {
        Scenario base = Scenario.of(new Instance.Drawn(16, 16)).with(s -> s.echo(echo));
        Scan blank = Scan.blank(base, List.of(Variation.parse(line, base)));
        double seconds =
            StatUtils.percentile(
                DoubleStream.generate(() -> seconds(blank)).skip(WARM).limit(REPEATS).toArray(),
                50);
        table.row("`%s`, %s".formatted(line, echo ? "echo" : "no echo"), BenchTable.time(seconds));
        table.budget(seconds, 0.5);
      }
    }
    return table;
  }

  private static double seconds(Scan blank) {
    long start = System.nanoTime();
    blank.completed(Job.UNWATCHED, partial -> {});
    return (System.nanoTime() - start) / 1e9;
  }
}
