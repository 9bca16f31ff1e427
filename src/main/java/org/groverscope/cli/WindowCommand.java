package org.groverscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groverscope.app.Launch;
import org.groverscope.app.Launcher;
import org.groverscope.io.Examples;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.io.export.Format;
import org.groverscope.lesson.LessonReader;
import org.groverscope.lesson.Lessons;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;
import org.groverscope.support.Release;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The top of the command line: without a command, it opens the window. */
@Command(
    name = "groverscope",
    description = "Grover's search for number partitioning. Without a command, opens the window.",
    mixinStandardHelpOptions = true,
    versionProvider = WindowCommand.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    subcommands = {
      SimulateCommand.class,
      SearchCommand.class,
      ScanCommand.class,
      SolveCommand.class,
      SweepCommand.class,
      HardwareCommand.class,
      ExportCommand.class,
      FigureCommand.class,
      LessonCommand.class,
    })
final class WindowCommand implements Runnable {
  private static final Pattern SIZE = Pattern.compile("(\\d{3,4})[x×](\\d{3,4})");

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario, a figure that carries one, or a lesson.")
  private @Nullable Path file;

  @Mixin private ScenarioOptions options;

  @Option(
      names = "--screen",
      paramLabel = "NAME",
      description = "explore, spins, learn, hardware, regimes, recursive or figures.")
  private @Nullable String screen;

  @Option(
      names = "--screenshot",
      paramLabel = "F.png",
      description = "Save the window once every view has drawn, and exit.")
  private @Nullable Path screenshot;

  @Option(names = "--size", paramLabel = "1280x720", description = "The window's size in pixels.")
  private @Nullable String size;

  @Option(names = "--dark", description = "Use the dark theme.")
  private boolean dark;

  @Option(names = "--presentation", description = "Start in presentation mode.")
  private boolean presentation;

  @Override
  public void run() {
    if (screenshot != null && !Format.PNG.isEndingOf(screenshot)) {
      throw new InvalidInputException(
          "A screenshot is a PNG: give a name that ends in .png, not "
              + Numbers.quote(screenshot.toString())
              + ".");
    }
    Optional<Path> lesson = Optional.ofNullable(file).filter(Lessons::isLesson);
    lesson.ifPresent(LessonReader::read);
    Optional<Document> stored =
        Optional.ofNullable(file).filter(path -> lesson.isEmpty()).map(ScenarioFiles::openDocument);
    Optional<Document> document = lesson.isPresent() ? Optional.empty() : document(stored);
    Launcher.run(
        new Launch(
            document,
            Optional.ofNullable(file),
            !document.equals(stored),
            Optional.ofNullable(screen).map(name -> Names.parse(ScreenId.class, name, "screen")),
            Optional.ofNullable(size).map(WindowCommand::size),
            dark,
            presentation,
            Optional.ofNullable(screenshot)));
  }

  /** Options that pose no problem, such as --no-echo alone, apply to the opening example. */
  private Optional<Document> document(Optional<Document> stored) {
    if (stored.isEmpty() && options.posesProblem()) {
      return Optional.of(Document.of(Slide.of(options.over(Optional.empty()))));
    }
    Document base = stored.orElseGet(() -> Document.of(Examples.openingSlide()));
    Scenario changed = options.over(Optional.of(base.shown().scenario()));
    if (changed.equals(base.shown().scenario())) {
      return stored;
    }
    Slide shown = base.shown().withScenario(changed).atBest().with(p -> p.onScale(0));
    return Optional.of(base.withPicture(shown).on(shown.screen()));
  }

  private static Launch.Size size(String text) {
    Matcher size = SIZE.matcher(text);
    if (!size.matches()) {
      throw new InvalidInputException(
          "The size %s is not understood: give a width and a height from 100 to 9999 pixels, as in 1280x720."
              .formatted(Numbers.quote(text)));
    }
    return new Launch.Size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Release.name(), Release.platform()};
    }
  }
}
