package org.groverscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.TypedText;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.AtomicFiles;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.io.export.DeckPdf;
import org.groverscope.io.export.Exportable;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.SlideFigures;
import org.groverscope.io.export.film.Animation;
import org.groverscope.io.export.film.AnimationExporter;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.Preset;
import org.groverscope.io.export.web.WebPage;
import org.groverscope.io.export.web.WebSlide;
import org.groverscope.quantum.internal.gates.Qasm;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.Variation;
import org.groverscope.scenario.scan.ScanChoice;
import org.groverscope.scenario.scan.ScanMeasure;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = "Draw views of a search into a picture, a film or a web page.")
final class ExportCommand implements Runnable {
  private static final String SCREEN = "screen";
  private static final String SLIDES = "slides";

  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "VIEW",
      description =
          "One of ${COMPLETION-CANDIDATES}; or several, between commas. dashboard is a whole layout, screen is"
              + " whatever FILE shows, and slides is its deck, as a PDF or a web page.",
      completionCandidates = ViewNames.class)
  private String viewName = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario, or a figure that carries one.")
  private @Nullable Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description =
          "The file to write: .svg, .pdf, .png or .csv; .qasm for the circuit; .mp4 or .gif, which move; or .html, which plays in a browser.")
  private Path out = Path.of("");

  @Option(
      names = "--frames",
      description = "Write the run as numbered pictures: run.png gives run-001.png and on.")
  private boolean frames;

  @Option(
      names = "--slide",
      paramLabel = "N",
      description = "Start from this slide of FILE, counted from 1.")
  private @Nullable Integer slideNumber;

  @Option(
      names = "--vary",
      paramLabel = "KEY=VALUES",
      description =
          "A curve for each value, a web page's slider, or an axis of scan: gamma=2^-8,2^-6, or gamma=2^-10:2^-2:9.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--plot",
      paramLabel = "WHAT",
      description = "What scan plots: peak (default), best-step or speedup.")
  private @Nullable String plot;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "A title over the figure, or that of a web page or a deck.")
  private String title = "";

  @Mixin private EditOptions editOptions;

  @Mixin private PictureOptions pictureOptions;
  @Mixin private FilmOptions filmOptions;
  @Mixin private PageOptions pageOptions;
  @Mixin private ScenarioOptions options;

  /** For the help, so that a new view is listed there. */
  static final class ViewNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Stream.of(RunView.values()).map(Names::of), Stream.of(SCREEN, SLIDES))
          .iterator();
    }
  }

  @Override
  public void run() {
    Format format = frames ? Format.FRAMES : Format.of(out);
    checkOptions(format);
    Optional<Document> document = Optional.ofNullable(file).map(ScenarioFiles::openDocument);
    Job job = new ConsoleJob(command.commandLine().getErr());
    List<Path> written =
        switch (format.kind()) {
          case DRAWING, BITMAP, TABLE ->
              is(SLIDES)
                  ? writeDeck(document, job)
                  : writeStill(pinned(slide(document)), format, job);
          case FILM, FRAMES -> writeFilm(pinned(slide(document)), format, job);
          case WEB_PAGE -> writePage(document, job);
        };
    written.forEach(command.commandLine().getOut()::println);
  }

  /** Whatever can be refused is refused before the simulation. */
  private void checkOptions(Format format) {
    boolean page = format.kind() == Format.Kind.WEB_PAGE;
    refuseIf(!format.isEndingOf(out), "Frames are PNG pictures: end the name in .png.");
    refuseIf(
        format.moves() && pictureOptions.givesStep(),
        "An animation shows many steps: leave --at out, or give --from and --to.");
    refuseIf(
        is(SLIDES) && !page && format != Format.PDF,
        "Slides make a PDF or a web page: end the name in .pdf or .html, or export one with 'screen --slide N'.");
    refuseIf(is(SLIDES) && slideNumber != null, "--slide picks one slide: export it as 'screen'.");
    refuseIf(
        is(SLIDES) && (editOptions.isUsed() || (!page && !varied.isEmpty())),
        "Each slide has its own words, marks and curves: change them in the window, or export one with 'screen --slide N'.");
    TypedText.checked(title);
    editOptions.check();
    refuseIf(
        varied.size() > (isScan() ? 2 : 1),
        "Give --vary once, or for the view scan at most twice.");
    refuseIf(plot != null && !isScan(), "--plot is for the view scan.");
    if (!format.moves()) {
      filmOptions.checkUnused();
    }
    pageOptions.check(format);
    if (!frames) {
      AtomicFiles.checkWritable(out);
    }
  }

  private List<Path> writeStill(Slide slide, Format format, Job job) {
    if (format.kind() == Format.Kind.BITMAP) {
      SlideFigures.standIn(slide).ifPresent(shape -> pageOptions.check(format, shape));
    }
    if (format == Format.QASM) {
      Qasm.checkSize(
          slide.scenario().instance().size(), slide.presentation().position().orElse(0) / 2);
    }
    Exportable plain = SlideFigures.unedited(slide, job);
    pictureOptions.checkReached(plain);
    Slide edited = edited(slide, plain.figure());
    Figure figure = plain.editedAs(edited).captioned().figure();
    Page page = pageOptions.page(figure, format);
    Exporter.write(figure, page, Optional.of(edited), out);
    PageOptions.warn(figure, page, out, command.commandLine().getErr());
    return List.of(out);
  }

  private List<Path> writeFilm(Slide slide, Format format, Job job) {
    refuseIf(!SlideFigures.showsARun(slide), "This picture does not move: choose SVG, PDF or PNG.");

    SlideFigures.standIn(slide).ifPresent(shape -> pageOptions.check(format, shape));
    Exportable plain = SlideFigures.unedited(slide, job.part(0, 0.1));
    Slide edited = edited(slide, plain.figure());
    Exportable exportable = plain.editedAs(edited).captioned();
    Page page = pageOptions.page(exportable.figure(), format);
    Animation animation =
        new Animation(
            exportable.timed().orElseThrow(), filmOptions.setup(exportable, frames), format);
    if (frames) {
      return AnimationExporter.writeFrames(
          animation, page, Optional.of(edited), out, job.part(0.1, 1));
    }
    AnimationExporter.write(animation, page, out, job.part(0.1, 1));
    return List.of(out);
  }

  private List<Path> writeDeck(Optional<Document> given, Job job) {
    DeckPdf.write(title, slides(given), pageOptions.setup(Preset.SLIDE), out, job);
    return List.of(out);
  }

  private List<Slide> slides(Optional<Document> given) {
    return deck(given).stream()
        .map(each -> pictureOptions.over(withOptions(Optional.of(each))))
        .toList();
  }

  /** With the options' edits, which need the figure to find its plots. */
  private Slide edited(Slide slide, Figure figure) {
    Slide edited = slide.withEdits(editOptions.over(slide.edits(), figure));
    return title.isEmpty()
        ? edited
        : edited.withTitle("").withEdits(edited.edits().withTitle(figure.title(), title));
  }

  private List<Path> writePage(Optional<Document> given, Job job) {
    List<Slide> slides =
        is(SLIDES)
            ? slides(given)
            : Stream.of(slide(given))
                .map(
                    one ->
                        editOptions.isUsed()
                            ? edited(one, SlideFigures.unedited(one, job.quiet()).figure())
                            : one)
                .toList();
    Optional<Variation> variation = vary().map(text -> variation(text, slides));
    WebPage.write(
        title,
        WebSlide.of(slides, variation),
        pageOptions.setup(Preset.WEB),
        Optional.of(
            Document.of(slides.get(0)).withDeck(is(SLIDES) ? new Deck(slides, -1) : Deck.EMPTY)),
        out,
        job);
    return List.of(out);
  }

  /** The picture that the file and the options describe. */
  private Slide slide(Optional<Document> document) {
    Optional<Layout> layout = is(SCREEN) ? Optional.empty() : layout();
    Slide slide =
        withOptions(
            slideNumber == null
                ? document.map(Document::presented)
                : Optional.of(numbered(slideNumber, deck(document))));
    // A figure of one view carries that view as its layout, which is no dashboard.
    Layout whole =
        slide.layout().views().size() > 1 ? slide.layout() : Presentation.DEFAULT.layout();
    Slide shown =
        is(SCREEN)
            ? slide
            : slide
                .on(ScreenId.EXPLORE)
                .withoutWords()
                .withChoices(Map.of())
                .with(p -> p.layout(layout.orElse(whole)).enlarged(Optional.empty()));
    return pictureOptions.over(isScan() ? shown.with(p -> p.scan(scan(shown))) : shown);
  }

  private Slide withOptions(Optional<Slide> base) {
    Scenario scenario = options.over(base.map(Slide::scenario));
    return base.map(slide -> slide.withScenario(scenario)).orElseGet(() -> Slide.of(scenario));
  }

  private ScanChoice scan(Slide slide) {
    ScanChoice kept = slide.presentation().scan();
    long settings =
        varied.stream()
            .map(text -> Variation.parse(text, slide.scenario()).setting())
            .distinct()
            .count();
    refuseIf(settings < varied.size(), "A map needs two different settings: vary another one.");
    ScanMeasure measure =
        plot == null ? kept.measure() : Names.parse(ScanMeasure.class, plot, "plot");
    return varied.isEmpty()
        ? new ScanChoice(kept.across(), kept.up(), measure)
        : new ScanChoice(varied.get(0), varied.size() > 1 ? varied.get(1) : "", measure);
  }

  /** What is varied, unless a scan has taken it for its axes. */
  private Optional<String> vary() {
    return varied.stream().filter(text -> !isScan()).findFirst();
  }

  private boolean isScan() {
    return is(Names.of(RunView.SCAN));
  }

  /** Empty for the dashboard. */
  private Optional<Layout> layout() {
    List<RunView> views =
        Stream.of(viewName.split(",", -1))
            .map(name -> Names.parse(RunView.class, name.strip(), "view"))
            .toList();
    return views.equals(List.of(RunView.DASHBOARD))
        ? Optional.empty()
        : Optional.of(new Layout(Layout.Arrangement.GRID, views));
  }

  /** With --vary, the last value is the run on show, and those before it are pinned over it. */
  private Slide pinned(Slide slide) {
    if (vary().isEmpty()) {
      return slide;
    }
    List<Scenario> all = variation(vary().get(), List.of(slide)).over(slide.scenario());
    refuseIf(
        all.size() > Presentation.MAX_PINS + 1,
        "One picture can tell %s values apart: give fewer, or end the name in .html for a slider."
            .formatted(Presentation.MAX_PINS + 1));
    return slide
        .withScenario(all.get(all.size() - 1))
        .with(p -> p.pins(all.subList(0, all.size() - 1)));
  }

  /** As the first slide that has the setting reads it. */
  private static Variation variation(String text, List<Slide> slides) {
    List<Scenario> runs =
        slides.stream().filter(SlideFigures::showsARun).map(Slide::scenario).toList();
    refuseIf(runs.isEmpty(), "No run is on show, so there is nothing to vary: leave --vary out.");
    String key = text.split("=", 2)[0].strip();
    return Variation.parse(
        text,
        runs.stream()
            .filter(run -> Settings.named(key, run).appliesTo(run))
            .findFirst()
            .orElse(runs.get(0)));
  }

  private static List<Slide> deck(Optional<Document> document) {
    return document
        .map(whole -> whole.deck().slides())
        .filter(slides -> !slides.isEmpty())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "There are no slides: name a file that was saved with some."));
  }

  private static Slide numbered(int number, List<Slide> deck) {
    refuseIf(
        number < 1 || number > deck.size(),
        "There is no slide %s: give --slide from 1 to %s.".formatted(number, deck.size()));
    return deck.get(number - 1);
  }

  private boolean is(String word) {
    return viewName.equalsIgnoreCase(word);
  }

  private static void refuseIf(boolean bad, String reason) {
    if (bad) {
      throw new InvalidInputException(reason);
    }
  }
}
