package org.groverscope.cli;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.problem.Problem;
import org.groverscope.quantum.Observation;
import org.groverscope.quantum.Oracle;
import org.groverscope.quantum.Search;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "simulate", description = "Run one search and print every step.")
final class SimulateCommand implements Runnable {
  @Spec private CommandSpec command;

  @Mixin private ScenarioSource source;
  @Mixin private FormatOption format;

  @Option(names = "--histogram", description = "Add the last state's probability of each level.")
  private boolean histogram;

  @Option(
      names = "--state",
      description = "Add the last state's amplitude of each bit string, for up to 16 qubits.")
  private boolean state;

  @Override
  public void run() {
    Job job = new ConsoleJob(command.commandLine().getErr());
    Scenario scenario = source.scenario();
    Simulator simulator = new Simulator();
    if (state) {
      Run.checkListable(scenario.instance().size());
    }
    if (histogram) {
      Search.checkListable(simulator.levelBound(scenario, job));
    }
    Run run = simulator.run(scenario, job);
    if (run.solutions() == 0) {
      command
          .commandLine()
          .getErr()
          .println(
              "note: This problem has no exact solution. Add --goal best to search for the closest.");
    }
    Report report =
        header(run).table("steps", run.trajectory().cycles() + 1, cycle -> row(run, cycle));
    if (histogram) {
      List<Search.Level> levels = run.levels(run.lastPosition(), job);
      report.table(
          "histogram",
          levels.size(),
          i ->
              new Report()
                  .number("sz", levels.get(i).imbalance())
                  .number("probability", levels.get(i).probability()));
    }
    if (state) {
      List<Map.Entry<String, Complex>> rows =
          List.copyOf(run.state(run.lastPosition(), job).entrySet());
      report.table(
          "state",
          rows.size(),
          i ->
              new Report()
                  .text("bits", rows.get(i).getKey())
                  .number("re", rows.get(i).getValue().getReal())
                  .number("im", rows.get(i).getValue().getImaginary()));
    }
    format.print(report);
  }

  private static Report header(Run run) {
    Report report = new Report().whole("n", run.size());
    if (run.problem().isPresent()) {
      Problem problem = run.problem().get();
      report.whole("k", problem.bitDepth());
      report.exact(
          "weights", problem.weights().stream().map(run.scenario().scale()::typed).toList());
    } else {
      report.none("k").none("weights");
    }
    return report
        .number("gamma", run.step().map(Oracle.Generalized::gamma).orElse(Double.NaN))
        .number("rho", run.step().map(Oracle.Generalized::rho).orElse(Double.POSITIVE_INFINITY))
        .whole("solutions", run.solutions())
        .whole("tOpt", run.bestStep())
        .number("pOpt", run.bestSuccess())
        .number("q", run.speedup());
  }

  private static Report row(Run run, int cycle) {
    Observation seen = run.trajectory().at(2 * cycle);
    Report row = new Report().whole("t", cycle);
    if (run.scenario().hasLayers()) {
      row.whole("layer", cycle == 0 ? 0 : run.schedule().layerOf(cycle));
    }
    return row.whole("queries", (long) run.schedule().queries(cycle))
        .number("success", seen.success())
        .number("norm", seen.norm())
        .number("x", seen.x())
        .number("y", seen.y())
        .number("z", seen.z());
  }
}
