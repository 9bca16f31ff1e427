package org.groverscope.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.groverscope.io.export.Format;
import org.groverscope.slide.ScreenId;
import org.groverscope.support.Names;

/**
 * Exports every view in every format, and opens every screen. installer/package runs it on the
 * runtime and the libraries of the image that it has built, so it uses no library of the tests.
 */
final class PackageCheck {
  private static final String DECK = "deck.grover";
  private static final String ONE_SLIDE =
      """
      {"format": "groverscope-scenario", "version": 2, "problem": {"weights": [1, 1, 1, 1]},
       "slides": [{"problem": {"weights": [1, 1, 1, 1]}}]}
      """;
  private static final int REFUSED = 2;
  private static final int PATIENCE_MINUTES = 2;

  private PackageCheck() {}

  /** Takes the image's command and a workbook. It writes into the working folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    require(run("solve", "--weights-file", args[1]), "The workbook was refused.");
    exportEveryView();
    for (ScreenId screen : ScreenId.values()) {
      open(args[0], Names.of(screen));
    }
    System.out.println("All " + ScreenId.values().length + " screens open.");
    System.exit(0);
  }

  /**
   * Not every view has every format, as the pulses have no CSV. But each of either must be of use.
   */
  private static void exportEveryView() throws IOException {
    Files.writeString(Path.of(DECK), ONE_SLIDE);
    Set<Format> unused = EnumSet.allOf(Format.class);
    for (String view : new ExportCommand.ViewNames()) {
      List<Format> written = new ArrayList<>();
      for (Format format : Format.values()) {
        if (export(view, format)) {
          written.add(format);
        }
      }
      System.out.println(view + " " + written);
      require(!written.isEmpty(), "The view " + view + " was refused in every format.");
      unused.removeAll(written);
    }
    require(unused.isEmpty(), "Every view was refused as " + unused + ".");
  }

  private static boolean export(String view, Format format) throws IOException {
    String file = view + "." + format.extension();
    List<String> args =
        new ArrayList<>(List.of("export", view, DECK, "--steps", "1", "--size", "200x150"));
    if (format == Format.GIF || format == Format.MP4) {
      args.addAll(List.of("--to", "0.5", "--speed", "8", "--no-pause"));
    }
    args.addAll(List.of("--out", file));
    boolean written = run(args.toArray(String[]::new));
    require(!written || Files.size(Path.of(file)) > 0, file + " is empty.");
    return written;
  }

  /**
   * False if it is refused with advice to take another format. Any other failure ends the check.
   */
  private static boolean run(String... args) {
    StringWriter err = new StringWriter();
    int status = Main.execute(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), args);
    String said = err.toString().replace(args[args.length - 1], "").toLowerCase(Locale.ROOT);
    boolean wrongFormat =
        status == REFUSED
            && Stream.of(Format.values()).anyMatch(other -> said.contains(other.extension()));
    require(status == 0 || wrongFormat, String.join(" ", args) + " failed: " + err);
    return status == 0;
  }

  /** JavaFX starts only once in a process, so each screen has its own. */
  private static void open(String command, String screen) throws IOException, InterruptedException {
    Path picture = Path.of("screen-" + screen + ".png");
    Path log = Path.of("window.log");
    Process window =
        new ProcessBuilder(
                command,
                "--screen",
                screen,
                "--size",
                "800x600",
                "--screenshot",
                picture.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    boolean ended = window.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
    window.destroyForcibly();
    // A view that fails is logged with its stack, while the rest of the window still draws.
    String said = Files.readString(log, StandardCharsets.ISO_8859_1);
    require(
        ended && window.exitValue() == 0 && Files.exists(picture) && !said.contains("\tat "),
        "The screen " + screen + " failed: " + said);
  }

  private static void require(boolean good, String complaint) {
    if (!good) {
      System.err.println(complaint);
      System.exit(1);
    }
  }
}
