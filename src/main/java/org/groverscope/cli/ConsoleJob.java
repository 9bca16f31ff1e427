package org.groverscope.cli;

import java.io.PrintWriter;
import org.groverscope.support.Job;

/** Prints a line of progress to the error stream every few seconds; quick work prints none. */
final class ConsoleJob implements Job {
  private static final long NANOS_BETWEEN_LINES = 3_000_000_000L;

  private final PrintWriter err;
  private long lastLine = System.nanoTime();

  ConsoleJob(PrintWriter err) {
    this.err = err;
  }

  @Override
  public boolean isCancelled() {
    return false;
  }

  @Override
  public synchronized void progress(double fraction) {
    if (System.nanoTime() - lastLine > NANOS_BETWEEN_LINES) {
      lastLine = System.nanoTime();
      err.println((int) (100 * fraction) + "% done");
      err.flush();
    }
  }
}
