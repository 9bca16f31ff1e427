package org.groverscope.cli;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.groverscope.io.export.Exportable;
import org.groverscope.io.export.film.FilmSetup;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of an animation. */
final class FilmOptions {
  @Option(
      names = "--from",
      paramLabel = "T",
      description = "An animation's first step or time (default: 0).")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "T",
      description = "Its last, or 'end' (default: a run's best step; with --frames, the end).")
  private @Nullable String to;

  @Option(
      names = "--speed",
      paramLabel = "FACTOR",
      description = "From 0.25 to 8; at 1, a step takes about a second.")
  private @Nullable String speed;

  @Option(
      names = "--turn",
      paramLabel = "DEGREES",
      description = "How far the eye goes round the sphere meanwhile.")
  private @Nullable String turn;

  @Option(names = "--no-counter", description = "Leave out the line that counts the steps.")
  private boolean noCounter;

  @Option(names = "--no-pause", description = "Do not rest at the best step.")
  private boolean noPause;

  /** Refuses any of them for a file that is no animation, where it would be lost. */
  void checkUnused() {
    if (noCounter || noPause || Stream.of(from, to, speed, turn).anyMatch(Objects::nonNull)) {
      throw new InvalidInputException(
          "--from, --to, --speed, --turn, --no-counter and --no-pause are for animations: end the name in .mp4 or .gif, or give --frames.");
    }
  }

  /** With {@code whole}, it goes on to the run's end unless it is told where to stop. */
  FilmSetup setup(Exportable exportable, boolean whole) {
    OptionalDouble end = OptionalDouble.of(exportable.timed().orElseThrow().timeline().end());
    OptionalDouble last =
        to == null
            ? (whole ? end : OptionalDouble.empty())
            : to.strip().equalsIgnoreCase("end")
                ? end
                : OptionalDouble.of(Numbers.parse(to, "last step"));
    double degrees = turn == null ? 0 : FilmSetup.TURN.parse(turn);
    if (degrees != 0 && !exportable.turns()) {
      throw new InvalidInputException("This picture has no sphere to go round: leave --turn out.");
    }
    return new FilmSetup(
        from == null ? 0 : Numbers.parse(from, "first step"),
        last,
        speed == null ? 1 : FilmSetup.SPEED.parse(speed),
        degrees,
        !noCounter,
        !noPause);
  }
}
