package org.groverscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Imprint;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Typeface;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.SlideFigures;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.page.Preset;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.Deck;
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A figure for a journal and a printed deck, from the command line. */
class FinishedFigureTest {
  private static final String THREE = "--weights 19,17,13,9,6 --vary gamma=2^-2,2^-6,2^-4 ";

  @TempDir Path folder;

  @Test
  void threeValuesStandInOrderAndAMarkNamesItsCurve() throws IOException {
    assertThat(text(export("success " + THREE, "plain.pdf")))
        .containsSubsequence("γ = 2⁻⁶", "γ = 2⁻⁴", "γ = 2⁻²")
        .contains("best T: fewest queries (γ = 2⁻⁴)");
    assertThat(export("success " + THREE, "plain.csv")).content().doesNotContain("\n\"\",");
    assertThat(export("success --playhead " + THREE, "dot.csv")).content().contains("\n\"\",");
  }

  @Test
  void theEditsReopenWithTheFigure() throws IOException {
    Path first =
        export(
            "success "
                + THREE
                + "--title Widths --x-label Rounds --y-label $P_T$ --x-range 0:40 --y-range 0:1 --hide best-t,ideal --rename gamma=2^-6 Narrow",
            "first.pdf");
    assertThat(text(first))
        .contains("Widths", "Rounds", "Narrow", "40")
        .doesNotContain("best T", "Ideal", "2⁻⁶", "$");
    assertThat(text(export("screen " + first, "again.pdf"))).isEqualTo(text(first));
    assertThat(export("screen " + first, "page.html"))
        .content()
        .contains("<h1>Widths</h1>", "Narrow");
  }

  @Test
  void anUnknownMarkIsRefusedWithTheKnownOnes() {
    StringWriter err = new StringWriter();
    assertThat(
            Main.execute(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                "export",
                "success",
                "--n",
                "6",
                "--hide",
                "nothing",
                "--out",
                folder.resolve("no.pdf").toString()))
        .isEqualTo(2);
    assertThat(err.toString()).contains("Ideal; This run; best T");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anOpaqueFigureHasNoAlphaAndEachSubsetItsOwnTag() throws IOException {
    Path plain = export("bloch,histogram " + THREE, "plain.pdf");
    Path opaque = export("bloch,histogram --opaque --title Zigzag " + THREE, "opaque.pdf");
    assertThat(plain).content(StandardCharsets.ISO_8859_1).containsPattern("/(ca|CA) 0\\.");
    assertThat(opaque)
        .content(StandardCharsets.ISO_8859_1)
        .doesNotContainPattern("/(ca|CA) 0\\.|/SMask");
    assertThat(tags(plain))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(tags(export("success " + THREE, "other.pdf")));
  }

  @Test
  void aJournalsColumnHasCapitalsOfTwoMillimetresAndLinesOfHalfAPoint() {
    Scenario scenario = Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6));
    Figure figure =
        SlideFigures.of(
                Slide.of(scenario)
                    .with(
                        p ->
                            p.layout(
                                new Layout(
                                    Layout.Arrangement.GRID,
                                    List.of(RunView.SUCCESS, RunView.AMPLITUDES)))),
                Job.UNWATCHED)
            .figure();
    double capital = Typeface.REGULAR.glyph('H').getBounds2D().getHeight() * 25.4 / 72;
    for (Preset preset : List.of(Preset.COLUMN, Preset.DOUBLE_COLUMN)) {
      Recording drawing = preset.page(figure).drawing(figure);
      assertThat(drawing.letterings()).isNotEmpty().allMatch(line -> capital * line.size() >= 2);
      assertThat(drawing.imprints())
          .noneMatch(
              imprint ->
                  imprint instanceof Imprint.Line line && line.stroke().getLineWidth() < 0.5);
    }
    Page film = Format.MP4.page(PageSetup.of(Preset.DOUBLE_COLUMN), figure);
    assertThat(film.pixelWidth()).isBetween(3000, 4096);
    assertThat(film.pixelHeight()).isLessThanOrEqualTo(2304);
  }

  @Test
  void aVideosIndexComesBeforeItsFrames() throws IOException {
    String bytes =
        Files.readString(
            export("success --n 5 --to 0.5 --no-pause --size 96x64", "run.mp4"),
            StandardCharsets.ISO_8859_1);
    assertThat(bytes.indexOf("moov")).isBetween(0, bytes.indexOf("mdat"));
  }

  @Test
  void aDeckHasAPageForEachSlideWithItsOwnWordsAndNoOthers() throws IOException {
    Slide plot =
        Slide.of(Scenario.of(Instance.Typed.of(3, 2, 1)))
            .with(p -> p.layout(Layout.of(RunView.SUCCESS)));
    List<Slide> slides =
        List.of(
            plot.withTitle("First").withCaption("A <b> & $x^2$ here"),
            plot.on(ScreenId.SPINS).withSpins(spins -> spins.withTime(1)));
    Path file = folder.resolve("talk.grover");
    ScenarioFiles.save(Document.of(plot).withDeck(new Deck(slides, -1)), file);
    Path printed = export("slides " + file, "talk.pdf");
    try (PDDocument pdf = Loader.loadPDF(printed.toFile())) {
      assertThat(pdf.getNumberOfPages()).isEqualTo(2);
    }
    assertThat(text(printed))
        .containsSubsequence("First", "A <b> &", "here")
        .doesNotContain("Spins");
    assertThat(printed).content(StandardCharsets.ISO_8859_1).doesNotContain("/Subtype /Image");
    assertThat(ScenarioFiles.openDocument(printed).deck().slides()).isEqualTo(slides);
    assertThat(export("screen " + file + " --slide 1", "one.html"))
        .content()
        .contains("class=\"caption\">A &lt;b&gt; &amp; <svg class=\"tex\"");
  }

  private Path export(String options, String name) {
    Path file = folder.resolve(name);
    StringWriter err = new StringWriter();
    String[] words =
        Stream.concat(
                Stream.of(("export " + options + " --out").split(" +")), Stream.of(file.toString()))
            .toArray(String[]::new);
    assertThat(Main.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), words))
        .as(err::toString)
        .isZero();
    return file;
  }

  private static String text(Path file) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  private static List<String> tags(Path file) throws IOException {
    return Pattern.compile("[A-Z]{6}\\+Inter")
        .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
        .results()
        .map(found -> found.group())
        .toList();
  }
}
