package org.groverscope.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.paper.PaperFigure;
import org.groverscope.figure.paper.PaperFigures;
import org.groverscope.figure.paper.Quality;
import org.groverscope.figure.paper.SharedEnsembles;
import org.groverscope.io.AtomicFiles;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.SlideFigures;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.Preset;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.groverscope.support.Numbers;
import org.groverscope.support.Parameter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "figure", description = "Draw the paper's figures from simulation.")
final class FigureCommand implements Runnable {
  private static final List<Format> TYPES =
      Stream.of(Format.values()).filter(format -> format.still().isPresent()).toList();

  private static final Parameter NUMBER =
      new Parameter(
          "figure number",
          "",
          "",
          Parameter.Scale.INTEGER,
          new Parameter.Range(1, PaperFigures.ALL.size()),
          new Parameter.Range(1, PaperFigures.ALL.size()),
          "A figure's place in the paper.");

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FIGURE",
      description = "A number from 1 to 13, a list 3,5, a range 3:5, or all.")
  private String which = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE|DIR",
      description = "A file for one figure, or a folder to fill with figure-01.svg and on.")
  private Path out = Path.of("");

  @Option(
      names = "--quick",
      description =
          "Use small ensembles: seconds instead of minutes. A note says what was reduced.")
  private boolean quick;

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description =
          "svg, pdf, png, or csv for the plotted numbers (default: the file's ending, or svg).")
  private @Nullable String type;

  @Mixin private PageOptions pageOptions;

  @Override
  public void run() {
    List<PaperFigure> chosen =
        which.equalsIgnoreCase("all")
            ? PaperFigures.ALL
            : WholeNumbers.parse(which, NUMBER).stream().map(PaperFigures::numbered).toList();
    // Whatever can be refused is refused before the minutes of simulation.
    Format format = namesFile() ? formatOfFile(chosen) : givenType().orElse(Format.SVG);
    chosen.stream().map(PaperFigure::blank).forEach(blank -> pageOptions.check(format, blank));
    List<Path> files = namesFile() ? List.of(out) : filesInFolder(chosen, format);
    files.forEach(AtomicFiles::checkWritable);

    PrintWriter err = command.commandLine().getErr();
    Quality quality = quick ? Quality.QUICK : Quality.FULL;
    SharedEnsembles ensembles = new SharedEnsembles(quality);
    Job job = new ConsoleJob(err);
    for (int i = 0; i < chosen.size(); i++) {
      PaperFigure paper = chosen.get(i);
      Figure figure =
          paper.compute(ensembles, job.part((double) i / chosen.size(), (i + 1.0) / chosen.size()));
      Page page = pageOptions.page(figure, Preset.suiting(figure));
      Exporter.write(figure, page, SlideFigures.showing(paper, quality), files.get(i));
      command.commandLine().getOut().println(files.get(i));
      PageOptions.warn(figure, page, files.get(i), err);
      paper
          .reduction()
          .filter(reduced -> quick)
          .ifPresent(
              reduced ->
                  err.println(
                      "note: Figure %s is reduced. %s"
                          .formatted(paper.number(), Markup.plain(reduced))));
    }
  }

  /** A name with an ending is a file's, unless a folder has it already. */
  private boolean namesFile() {
    return !Files.isDirectory(out) && String.valueOf(out.getFileName()).matches(".*\\.\\p{Alpha}+");
  }

  private Format formatOfFile(List<PaperFigure> chosen) {
    if (chosen.size() > 1) {
      throw new InvalidInputException(
          "%s figures do not fit the one file %s: give --out a folder."
              .formatted(chosen.size(), out));
    }
    Format named =
        TYPES.stream()
            .filter(format -> format.isEndingOf(out))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "Cannot write a figure as %s: end the name in .svg, .pdf, .png or .csv."
                            .formatted(out)));
    if (givenType().orElse(named) != named) {
      throw new InvalidInputException(
          "--type %s does not agree with the name %s: change one of them.".formatted(type, out));
    }
    return named;
  }

  private List<Path> filesInFolder(List<PaperFigure> chosen, Format format) {
    String ending = format.extension();
    Folders.made(out);
    return chosen.stream()
        .map(paper -> String.format(Locale.ROOT, "figure-%02d.%s", paper.number(), ending))
        .map(out::resolve)
        .toList();
  }

  private Optional<Format> givenType() {
    return Optional.ofNullable(type)
        .map(
            word ->
                TYPES.stream()
                    .filter(format -> format.extension().equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InvalidInputException(
                                "There is no type %s: choose svg, pdf, png or csv."
                                    .formatted(Numbers.quote(word)))));
  }
}
