package org.groverscope.io.export.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Text;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.io.export.Drawn;
import org.groverscope.io.export.Exportable;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.Pictures;
import org.groverscope.io.export.TimedFigure;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.page.Preset;
import org.groverscope.io.export.page.Size;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.Variation;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Document;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;
import org.groverscope.support.RecordingJob;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page as a student meets it, in Chromium. */
@EnabledOnOs(OS.LINUX)
@Tag("browser")
class WebPageTest {
  private static final Scenario SCENARIO =
      Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6)).with(s -> s.steps(OptionalInt.of(4)));
  private static final String TITLE =
      "</title></h1><img src=x onerror=alert(1)> $1 {{script}} a_b & \"γ\"";
  private static final PageSetup LOOK = PageSetup.of(Preset.WEB);
  private static final String SHOWN = "$$('figure > svg').filter(svg => svg.checkVisibility())";

  @TempDir static Path folder;
  private static Browser browser;
  private static Path layout;
  private static Variation gammas;

  @BeforeAll
  static void start() throws IOException {
    layout = folder.resolve("layout.html");
    gammas = Variation.parse("gamma=2^-9:2^-1:9", SCENARIO);
    Slide slide = Slide.of(SCENARIO);
    WebPage.write(
        TITLE,
        WebSlide.of(List.of(slide), Optional.of(gammas)),
        LOOK,
        Optional.of(Document.of(slide)),
        layout,
        Job.UNWATCHED);
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  @AfterEach
  void nothingFailedOrWasFetched() {
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.value("performance.getEntriesByType('resource').length").asInt()).isZero();
  }

  @Test
  void aLayoutWithNineValuesIsSmallAndOpensInGroverScopeAgain() throws IOException {
    assertThat(Files.size(layout)).isLessThan(5_000_000);
    assertThat(ScenarioFiles.open(layout)).isEqualTo(SCENARIO);
  }

  @Test
  void aTitleStaysText() {
    open(layout);
    assertThat(browser.text("h1")).isEqualTo(TITLE);
    assertThat(browser.value("document.title").asText()).isEqualTo(TITLE);
    assertThat(browser.value("$$('img').length").asInt()).isZero();
  }

  @Test
  void theKeysStepThroughOurOwnPictures() {
    open(layout);
    browser.press(Browser.HOME, Browser.RIGHT, Browser.RIGHT, Browser.RIGHT);
    assertShows(gammas.at(take(), SCENARIO), 3);
    browser.press(Browser.END, Browser.LEFT);
    assertShows(gammas.at(take(), SCENARIO), 7);
    browser.press("b");
    assertThat(browser.text("#says")).contains("the best step");
  }

  @Test
  void theSliderChangesTheSettingAndKeepsTheStep() {
    open(layout);
    browser.press(Browser.HOME, Browser.RIGHT, Browser.RIGHT);
    browser.press(
        Browser.TAB, Browser.TAB, Browser.TAB, Browser.TAB, Browser.TAB, Browser.TAB, Browser.END);
    awaitValue(8);
    assertShows(gammas.at(8, SCENARIO), 2);
    browser.press("-");
    awaitValue(7);
    assertShows(gammas.at(7, SCENARIO), 2);
  }

  @Test
  void playingStopsAtTheBestStepAndThenAtTheEnd() {
    open(layout);
    Scenario scenario = gammas.at(take(), SCENARIO);
    browser.press(Browser.HOME);
    browser.click("#play");
    browser.await("$('#play').ariaLabel === 'Play'");
    assertShows(scenario, 2 * new Simulator().run(scenario, Job.UNWATCHED).bestStep());
    browser.press(Browser.ENTER);
    browser.await("$('#play').ariaLabel === 'Play'");
    assertShows(scenario, 8);
  }

  @Test
  void aClickOnTheTimeSliderScrubs() {
    open(layout);
    browser.press(Browser.HOME);
    browser.click("#time");
    assertShows(gammas.at(take(), SCENARIO), 4);
  }

  @ParameterizedTest
  @CsvSource({"360,740", "844,390", "1024,768", "1920,1080"})
  void itFitsEveryScreenWithLegibleType(int width, int height) {
    open(layout);
    browser.resize(width, height);
    browser.await(
        SHOWN + ".every(svg => svg.querySelector('text')) && document.fonts.status === 'loaded'");
    assertThat(browser.value(SHOWN + ".length").asInt())
        .isEqualTo(WebLayout.views(exportable(RunView.DASHBOARD, SCENARIO).figure()).size());
    assertThat(browser.value("document.documentElement.scrollWidth").asInt())
        .isLessThanOrEqualTo(width);
    assertThat(
            browser
                .value(
                    "Math.min(..."
                        + SHOWN
                        + ".map(svg => 14 * svg.clientWidth / svg.viewBox.baseVal.width))")
                .asDouble())
        .isGreaterThan(10);
    assertThat(
            browser
                .value(
                    "$$('footer button, footer input').map(control => control.getBoundingClientRect())"
                        + ".every(box => box.width > 24 && box.right <= innerWidth && box.bottom <= innerHeight)")
                .asBoolean())
        .isTrue();
    if (height >= 768) {
      assertThat(browser.value("document.documentElement.scrollHeight").asInt())
          .isLessThanOrEqualTo(height);
    }
  }

  @Test
  void withoutScriptsThePicturesStillShow() {
    browser.devTools("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    browser.open(layout, 360, 740);
    browser.devTools("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    assertThat(
            browser
                .value("$('#still').checkVisibility() && !$('#play').checkVisibility()")
                .asBoolean())
        .isTrue();
    assertThat(browser.value(SHOWN + ".map(svg => svg.textContent).join()").asText())
        .contains("|A⟩", "Step T");
  }

  @Test
  void aDeckTurnsWithTheClickerAndKeepsEachSlidesStep() {
    Path deck = folder.resolve("deck.html");
    Figure still = exportable(RunView.PHASE, SCENARIO).figure();
    WebPage.write(
        "Lecture",
        List.of(
            WebSlide.of(Markup.literal(TITLE), job -> exportable(RunView.SUCCESS, SCENARIO)),
            WebSlide.of("", job -> Exportable.still(still))),
        LOOK,
        Optional.empty(),
        deck,
        Job.UNWATCHED);
    open(deck);
    assertThat(browser.text("section:not([hidden]) h2")).isEqualTo(TITLE);
    browser.press(Browser.HOME, Browser.RIGHT, Browser.PAGE_DOWN);
    browser.await("$('#count').textContent === '2 of 2'");
    assertThat(browser.text("section:not([hidden]) h2")).isEqualTo(Markup.plain(still.title()));
    assertThat(browser.value("$('#play').checkVisibility()").asBoolean()).isFalse();
    browser.press(Browser.PAGE_UP);
    browser.await("$('#count').textContent === '1 of 2'");
    assertThat(browser.text("#says")).startsWith("T = 1, after the oracle");
  }

  @Test
  void anSvgShowsItsEmbeddedFontInABrowser() throws IOException {
    Figure figure =
        new Drawn(
            "",
            (g, style) ->
                Text.draw(
                    g, "AVA |ψ_0⟩ γ^{−k}", 20, 60, Text.Anchor.LEFT, 60, java.awt.Color.BLACK));
    Page page = LOOK.withSize(Size.parse("600x160")).withDpi(96).page(figure);
    Path file = folder.resolve("words.svg");
    Exporter.write(figure, page, Optional.empty(), file);
    browser.open(file, 600, 160);
    browser.await("[...document.fonts].every(font => font.status === 'loaded')");
    BufferedImage expected = page.render(figure);
    assertThat(Pictures.difference(browser.screenshot(), expected))
        .isLessThan(Pictures.difference(page.render(Panels.builder("").build()), expected) / 2);
  }

  @Test
  void theEchoPlaysOnItsOwnClockAndHasNoSliderThatChangesNothing() {
    Slide echo =
        Slide.of(SCENARIO)
            .with(
                p ->
                    p.layout(Layout.of(RunView.SIGNAL))
                        .spins(spins -> spins.withSequence(new EchoSequence(List.of(1.5), 0))));
    Path file = folder.resolve("echo.html");
    WebPage.write(
        "",
        WebSlide.of(List.of(echo), Optional.of(Variation.parse("echo=true,false", SCENARIO))),
        LOOK,
        Optional.empty(),
        file,
        Job.UNWATCHED);
    open(file);
    assertThat(browser.value("$('#slider').checkVisibility()").asBoolean()).isFalse();
    browser.press(" ");
    browser.await("$('#play').ariaLabel === 'Play'");
    assertThat(browser.text("#says")).isEqualTo("t = 3.0, the echo");
  }

  @Test
  void aPaintedSphereKeepsItsColoursInASmallPage() throws IOException {
    Slide wigner =
        Slide.of(Scenario.of(Instance.Typed.of(1, 1, 1, 1)).with(s -> s.steps(OptionalInt.of(1))))
            .with(p -> p.layout(Layout.of(RunView.WIGNER)).position(OptionalDouble.of(0)));
    Path file = folder.resolve("wigner.html");
    WebPage.write(
        "",
        WebSlide.of(List.of(wigner), Optional.empty()),
        LOOK,
        Optional.empty(),
        file,
        Job.UNWATCHED);
    assertThat(Files.size(file)).isLessThan(500_000);
    open(file);
    BufferedImage shown = browser.screenshot();
    assertThat(
            IntStream.of(shown.getRGB(0, 0, 1280, 600, null, 0, 1280))
                .filter(rgb -> (rgb & 0xff) - (rgb >> 16 & 0xff) > 120)
                .count())
        .as("blue pixels")
        .isGreaterThan(10_000);
  }

  @Test
  void aCancelledPageLeavesNoFile(@TempDir Path empty) {
    List<WebSlide> slides = List.of(WebSlide.of("", job -> exportable(RunView.PHASE, SCENARIO)));
    RecordingJob job = new RecordingJob(0.5);
    assertThatThrownBy(
            () -> WebPage.write("", slides, LOOK, Optional.empty(), empty.resolve("a.html"), job))
        .isInstanceOf(CancellationException.class);
    assertThat(job.reports()).isSorted().hasSizeGreaterThan(5);
    assertThat(empty).isEmptyDirectory();
  }

  private static void open(Path file) {
    browser.open(file, 1280, 800);
    browser.await("$('#still').hidden");
  }

  private static void awaitValue(int take) {
    browser.await(
        "$('#value').textContent === '"
            + Markup.plain(gammas.setting().describe(gammas.at(take, SCENARIO)))
            + "'");
  }

  private static int take() {
    return browser.value("Number($('#slider').value)").asInt();
  }

  /** The descriptions hold the numbers of each picture. */
  private static void assertShows(Scenario scenario, int position) {
    TimedFigure timed = exportable(RunView.DASHBOARD, scenario).timed().orElseThrow();
    Moment moment = timed.shown().moment().at(position, Job.UNWATCHED);
    assertThat(browser.text("#says"))
        .startsWith("T = " + (position + 1) / 2 + ",")
        .endsWith("P = " + Notation.probability(moment.success()));
    assertThat(browser.value(SHOWN + ".map(svg => svg.ariaLabel)"))
        .map(JsonNode::asText)
        .containsExactlyElementsOf(
            WebLayout.views(timed.view().apply(new ComputedSlide(moment, timed.shown().context())))
                .stream()
                .map(Figure::description)
                .toList());
  }

  private static Exportable exportable(RunView view, Scenario scenario) {
    return Exportable.of(
        new TimedFigure(
            new ComputedSlide(
                Moment.best(new Simulator().run(scenario, Job.UNWATCHED), Job.UNWATCHED),
                ViewContext.DEFAULT),
            shown -> view.of(shown.moment(), shown.context())));
  }
}
