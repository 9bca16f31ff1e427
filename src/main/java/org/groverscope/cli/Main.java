package org.groverscope.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.groverscope.support.Host;
import org.groverscope.support.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program's entry. It is no JavaFX application, so the commands start without a display. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Figures are drawn with Java2D, which must never open a display of its own beside JavaFX's.
    System.setProperty("java.awt.headless", "true");
    System.exit(
        execute(
            Host.current(),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            args));
  }

  /** Runs a command line as it came from a system's shell. */
  static int execute(Host host, OutputStream out, OutputStream err, String... args) {
    PrintWriter notices = ConsoleWriter.on(err, host.encodingOf("stderr"));
    LostCarets.notice(host, args).ifPresent(notice -> notices.println("note: " + notice));
    return execute(ConsoleWriter.on(out, host.encodingOf("stdout")), notices, args);
  }

  /** Runs a command line and returns its exit code: 0 for success, 2 for bad input. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        new CommandLine(new WindowCommand())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            // "hardware" names a screen as well as a command.
            .setAllowSubcommandsAsOptionParameters(true)
            .setUsageHelpAutoWidth(false)
            .setUsageHelpWidth(100)
            .setUsageHelpLongOptionsMaxWidth(30)
            .setParameterExceptionHandler((mistake, given) -> refuse(err, explain(mistake)))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  if (failure instanceof InvalidInputException) {
                    return refuse(err, InvalidInputException.reason(failure));
                  }
                  throw failure;
                });
    try {
      return line.execute(args);
    } catch (OutOfMemoryError exhausted) {
      return refuse(
          err,
          "There is not enough memory for this. Take a smaller problem, or give Java more with -Xmx.");
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static String explain(ParameterException mistake) {
    if (mistake.getCause() instanceof InvalidInputException cause) {
      return InvalidInputException.reason(cause);
    }
    String guess =
        mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()
            ? " Did you mean " + unmatched.getSuggestions().get(0) + "?"
            : "";
    return "%s.%s See '%s --help'."
        .formatted(
            mistake.getMessage(), guess, mistake.getCommandLine().getCommandSpec().qualifiedName());
  }

  private static int refuse(PrintWriter err, String message) {
    err.println("groverscope: " + message);
    return ExitCode.USAGE;
  }
}
