package org.groverscope.cli;

import org.groverscope.support.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --format} option of every command that prints results. */
final class FormatOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private Report.Format format = Report.Format.TEXT;

  @Option(
      names = "--format",
      paramLabel = "text|csv|json",
      description = "How to print the results (default: text).")
  void choose(String word) {
    format = Names.parse(Report.Format.class, word, "format");
  }

  void print(Report report) {
    report.print(format, command.commandLine().getOut());
  }
}
