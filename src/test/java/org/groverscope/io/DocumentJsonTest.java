package org.groverscope.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groverscope.Fuzz;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.figure.chart.Viewport;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.hardware.PlatformType;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.scan.ScanChoice;
import org.groverscope.scenario.scan.ScanMeasure;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentJsonTest {
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.E-]*");
  private static final List<String> EXTREMES =
      List.of("0", "-1", "1e-300", "-1e-300", "1e9", "-1e9", "1e19", "1e299", "-1e299");

  @Property(tries = 150, seed = "11")
  void anyDocumentComesBackEqual(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Document document = Document.of(slide(random));
    for (int edits = random.nextInt(8); edits > 0; edits--) {
      Slide slide = slide(random);
      document =
          switch (random.nextInt(4)) {
            case 0 -> document.withDeck(document.deck().adding(slide));
            case 1 ->
                document.withSetAside(
                    document
                        .setAside()
                        .with(pick(random, List.of(PlatformType.values())).preset()));
            case 2 -> document.edited(slide.withTitle(""));
            default -> document.on(slide.screen());
          };
    }
    assertThat(DocumentJson.read(DocumentJson.write(document))).isEqualTo(document);
  }

  @Test
  void aSplitOfALargerProblemDoesNotSpoilTheFile() {
    Slide slide =
        Slide.of(Examples.opening())
            .with(p -> p.onScale(0b100001))
            .withScenario(Scenario.of(new Instance.Drawn(4, 4)));

    assertThat(DocumentJson.read(DocumentJson.write(slide)).shown()).isEqualTo(slide);
    assertThat(slide.presentation().onScale()).isEqualTo(1);
  }

  @Test
  void versionOneOpensInExploreWithSixViewsAtTheBestStep() {
    Document document =
        ScenarioFiles.openDocument(Path.of("src/test/resources/scenarios/version-1.grover"));
    assertThat(document).isEqualTo(Document.of(Slide.of(document.shown().scenario())));
    assertThat(document.shown().layout().views()).hasSize(6);
    assertThat(document.shown().presentation().position()).isEmpty();
    assertThat(document.shown().scenario().echoPeriod()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "show": {"views": ["blok"]} | no view "blok"
      "show": {"views": []} | 1 to 8 views
      "show": {"views": ["dashboard"]} | whole layout
      "show": {"step": -1} | step cannot be
      "show": {"onScale": [4]} | from 1 to 3
      "show": {"viewports": {"phase": {"x": [2, 1]}}} | the lower first
      "show": {"scan": {"across": "gama"}} | no setting "gama"
      "show": {"spins": {"spinFlips": -1}} | from 0 to 100
      "show": {"camra": {}} | no setting "camra"
      "screen": "cinema" | no screen "cinema"
      "slides": [{"title": "No problem"}] | "problem" is missing
      """)
  void aMistakeIsNamed(String field, String cause) {
    assertThatThrownBy(
            () ->
                DocumentJson.read(
                    "{\"format\": \"groverscope-scenario\", \"version\": 2, \"problem\": {\"weights\": [1, 2, 3]}, "
                        + field
                        + "}"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void damagedTextIsReadOrRefused() {
    SplittableRandom random = new SplittableRandom(5);
    Fuzz.run(
        Stream.generate(
                () -> Document.of(slide(random)).withDeck(new Deck(List.of(slide(random)), -1)))
            .limit(12)
            .map(DocumentJson::write)
            .toList(),
        text -> {
          Document document = DocumentJson.read(text);
          assertThat(DocumentJson.read(DocumentJson.write(document))).isEqualTo(document);
        });
  }

  /** A number that was edited by hand must not get past the reader and then break a view. */
  @Test
  void aPictureWithAnExtremeNumberIsRefusedOrDrawn() {
    SplittableRandom random = new SplittableRandom(6);
    int drawn = 0;
    for (int round = 0; round < Fuzz.ROUNDS / 20; round++) {
      Slide sample = slide(random);
      String text =
          DocumentJson.write(
              new Slide(
                  "",
                  pick(random, List.of(ScreenId.EXPLORE, ScreenId.SPINS)),
                  Examples.opening(),
                  sample
                      .presentation()
                      .with(p -> p.pins(List.of()).onScale(5).scan(ScanChoice.DEFAULT)),
                  Map.of()));
      MatchResult number =
          pick(
              random,
              NUMBER
                  .matcher(text)
                  .region(text.indexOf("\"show\""), text.length())
                  .results()
                  .toList());
      String edited =
          text.substring(0, number.start()) + pick(random, EXTREMES) + text.substring(number.end());
      Slide slide;
      try {
        slide = DocumentJson.read(edited).shown();
      } catch (InvalidInputException refusal) {
        continue;
      }
      assertThatCode(
              () ->
                  Raster.render(
                      ComputedSlide.of(slide, Job.UNWATCHED).figure(), 900, 600, 1, Style.SCREEN))
          .as(edited)
          .doesNotThrowAnyException();
      drawn++;
    }
    assertThat(drawn).isGreaterThan(Fuzz.ROUNDS / 60);
  }

  private static Slide slide(SplittableRandom random) {
    Scenario scenario =
        pick(random, Examples.all()).scenario().with(s -> s.echoPeriod(random.nextInt(1, 9)));
    List<RunView> views =
        Stream.generate(() -> pick(random, RunView.placeable()))
            .limit(random.nextInt(1, 8))
            .toList();
    Presentation shown =
        Presentation.DEFAULT.with(
            p ->
                p.layout(new Layout(pick(random, List.of(Layout.Arrangement.values())), views))
                    .position(
                        random.nextBoolean()
                            ? OptionalDouble.of(random.nextDouble(40))
                            : OptionalDouble.empty())
                    .zoom(pick(random, List.of(Zoom.values())))
                    .camera(camera(random))
                    .viewport(
                        pick(random, views),
                        Viewport.ofX(-random.nextDouble(), random.nextDouble()))
                    .pins(
                        Stream.generate(() -> pick(random, Examples.all()).scenario())
                            .limit(random.nextInt(7))
                            .toList())
                    .ahead(random.nextBoolean())
                    .hidden(Set.of(Detail.MEAN, Detail.BEST))
                    .onScale(random.nextLong(1L << scenario.instance().size()))
                    .scan(
                        new ScanChoice(
                            "rho",
                            random.nextBoolean() ? "echoPeriod" : "",
                            pick(random, List.of(ScanMeasure.values()))))
                    .spins(
                        spins ->
                            spins
                                .withStage(pick(random, List.of(SpinsState.Stage.values())))
                                .withSequence(
                                    new EchoSequence(
                                        random.doubles(random.nextInt(3), 0, 9).boxed().toList(),
                                        random.nextDouble(),
                                        pick(random, List.of(EchoSequence.PulseOn.values())),
                                        random.nextInt(3) / 7.0))
                                .withTime(random.nextDouble(9))
                                .having(random.nextDouble(), 2)
                                .querying(OptionalDouble.of(random.nextDouble()))
                                .withPulse(random.nextDouble())
                                .withCamera(camera(random))));
    return new Slide(
        pick(random, List.of("", "γ = \"wide\" <b> \\ _^{")),
        pick(random, List.of(ScreenId.values())),
        scenario,
        shown,
        random.nextBoolean() ? Map.of() : Map.of("figure", "3"));
  }

  private static Camera camera(SplittableRandom random) {
    return Camera.ofDegrees(random.nextDouble(-400, 400), random.nextDouble(-90, 90))
        .zoomed(random.nextDouble(0.5, 9), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }

  private static <T> T pick(SplittableRandom random, List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  @Test
  void versionTwoOpensWhole() {
    Document document =
        ScenarioFiles.openDocument(Path.of("src/test/resources/scenarios/version-2.grover"));
    Slide explored = document.picture(ScreenId.EXPLORE);

    assertThat(document.screen()).isEqualTo(ScreenId.HARDWARE);
    assertThat(document.platform().type()).isEqualTo(PlatformType.OPTICAL);
    assertThat(explored.scenario().platform()).isEmpty();
    assertThat(explored.scenario().echoPeriod()).isEqualTo(2);
    assertThat(explored.presentation().pins()).hasSize(1);
    assertThat(explored.presentation().position()).hasValue(3);
    assertThat(explored.choices()).containsEntry("page", "derivation");
    assertThat(document.deck().slides())
        .map(Slide::screen)
        .containsExactly(
            ScreenId.EXPLORE,
            ScreenId.SPINS,
            ScreenId.HARDWARE,
            ScreenId.REGIMES,
            ScreenId.FIGURES);
    assertThat(document.deck().nameOf(0)).isEqualTo("Five weights");
    assertThat(document.deck().slides().get(1).presentation().spins().sequence())
        .isEqualTo(new EchoSequence(List.of(2.0), 0.1));
  }
}
