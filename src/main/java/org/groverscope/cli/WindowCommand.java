package org.groverscope.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The top of the command line: without a command, it opens the window. */
@Command(
    name = "groverscope",
    description = "Grover's search for number partitioning. Without a command, opens the window.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    subcommands = {
      SimulateCommand.class,
      SolveCommand.class,
      SweepCommand.class,
      HardwareCommand.class,
      ExportCommand.class,
    })
final class WindowCommand {}
