package org.groverscope.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Variation;
import org.groverscope.scenario.scan.Scan;
import org.groverscope.scenario.scan.ScanPoint;
import org.groverscope.support.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "scan", description = "Run one problem at many values of one setting, or of two.")
final class ScanCommand implements Runnable {
  @Spec private CommandSpec command;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=VALUES",
      description =
          "A scenario file's key, with a list (gamma=2^-8,2^-6) or first:last:count (gamma=2^-10:2^-4:7). Give it twice for a map.")
  private List<String> variations = new ArrayList<>();

  @Mixin private ScenarioSource source;
  @Mixin private FormatOption format;

  @Override
  public void run() {
    PrintWriter err = command.commandLine().getErr();
    Scenario base = source.scenario();
    List<Variation> axes = variations.stream().map(text -> Variation.parse(text, base)).toList();
    Scan blank = Scan.blank(base, axes);
    List<Scenario> scenarios = IntStream.range(0, blank.size()).mapToObj(blank::scenario).toList();
    Scan scan = blank.completed(new ConsoleJob(err), partial -> {});
    scan.refusal()
        .ifPresent(
            reason -> {
              if (scan.points().isEmpty()) {
                throw new InvalidInputException(reason);
              }
              err.println(
                  "note: %s of the points could not be run. %s"
                      .formatted(scan.size() - scan.points().size(), reason));
            });
    format.print(
        new Report()
            .table(
                "points",
                scan.size(),
                index -> {
                  Report row = new Report();
                  for (int axis = 0; axis < axes.size(); axis++) {
                    row.setting(
                        variations.get(axis).split("=", 2)[0].strip(),
                        axes.get(axis).setting(),
                        scenarios.get(index));
                  }
                  ScanPoint point = scan.points().get(index);
                  return point == null
                      ? row.none("peak").none("peakStep").none("tOpt").none("pOpt").none("q")
                      : row.number("peak", point.peak())
                          .whole("peakStep", point.peakStep())
                          .whole("tOpt", point.bestStep())
                          .number("pOpt", point.bestSuccess())
                          .number("q", point.speedup());
                }));
  }
}
