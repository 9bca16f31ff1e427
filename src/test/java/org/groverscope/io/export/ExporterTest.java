package org.groverscope.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.groverscope.Fuzz;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.Pen;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.io.ScenarioFiles;
import org.groverscope.io.TextFiles;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.page.Preset;
import org.groverscope.io.export.page.Size;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class ExporterTest {
  private static final Scenario SCENARIO =
      Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6)).with(s -> s.rho(500));
  private static final Figure DASHBOARD =
      RunView.DASHBOARD.of(
          Moment.best(new Simulator().run(SCENARIO, Job.UNWATCHED), Job.UNWATCHED),
          ViewContext.DEFAULT);
  private static final Page PAGE = Preset.DOUBLE_COLUMN.page(DASHBOARD).withDpi(100);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"svg", "pdf", "PNG"})
  void aFigureCarriesItsScenario(String ending) throws IOException {
    Path file = write(DASHBOARD, ending);
    assertThat(ScenarioFiles.looksLikeScenario(file)).isTrue();
    assertThat(ScenarioFiles.open(file)).isEqualTo(SCENARIO);

    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 60));
    assertThatThrownBy(() -> ScenarioFiles.open(file)).hasMessageContaining("is damaged");

    Exporter.write(DASHBOARD, PAGE, Optional.empty(), file);
    assertThatThrownBy(() -> ScenarioFiles.open(file)).hasMessageContaining("carries no scenario");
  }

  @Test
  void anSvgHoldsShapesAndTextAtItsTrueSize() throws Exception {
    Document svg = xml(write(DASHBOARD, "svg"));
    assertThat(svg.getDocumentElement().getAttribute("width")).isEqualTo("504.567pt");
    assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThan(100);
    assertThat(svg.getElementsByTagName("radialGradient").getLength()).isOne();
    assertThat(svg.getElementsByTagName("text").getLength()).isGreaterThan(40);
    assertThat(svg.getElementsByTagName("image").getLength()).isZero();
  }

  @Test
  void aPdfLooksLikeThePicture() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write(DASHBOARD, "pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(178, within(1e-3));

      BufferedImage drawn = new PDFRenderer(pdf).renderImageWithDPI(0, 254);
      BufferedImage expected = PAGE.withDpi(254).render(DASHBOARD);
      BufferedImage blank = PAGE.withDpi(254).render(Panels.builder("").build());
      assertThat(Pictures.difference(drawn, expected))
          .isLessThan(Pictures.difference(blank, expected) / 5);
    }
  }

  @Test
  void aPngHasItsPixelsAndRecordsItsResolution() throws IOException {
    Path file = write(DASHBOARD, "png");
    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(image.getWidth()).isEqualTo(701);
    assertThat(Pictures.difference(image, PAGE.render(DASHBOARD))).isZero();
    int chunk = Files.readString(file, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;
    assertThat(ByteBuffer.wrap(Files.readAllBytes(file)).getInt(chunk) * 0.0254)
        .isCloseTo(100, within(0.02));
  }

  @Test
  void aCsvHoldsEveryDigit() throws IOException {
    List<CSVRecord> records = csv(write(DASHBOARD, "csv"));
    Table table = DASHBOARD.data();
    assertThat(records.get(0).toList().subList(1, records.get(0).size()))
        .isEqualTo(table.columns());
    assertThat(
            records.stream()
                .skip(1)
                .map(
                    record ->
                        new Table.Row(
                            record.get(0),
                            record.stream()
                                .skip(1)
                                .map(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                                .toList())))
        .containsExactlyElementsOf(table.rows());
  }

  @Test
  void aUsersTextStaysText() throws Exception {
    String name = "=1+1, \"<b>\" & co";
    Figure chart =
        Chart.builder(name + "\u0007", Axis.linear("@x"), Axis.linear("y"))
            .line(name, new double[] {-1, 2}, new double[] {1e-7, 4}, Pen.of(Ink.STATE))
            .build();
    assertThat(csv(write(chart, "csv")).stream().limit(2).map(CSVRecord::toList))
        .containsExactly(List.of("series", "'@x", "y"), List.of("'" + name, "-1", "1e-7"));
    assertThat(xml(write(chart, "svg")).getElementsByTagName("title").item(0).getTextContent())
        .isEqualTo(name + " ");
  }

  @Test
  void aRefusedOrCancelledExportLeavesTheEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("figure.png"), "earlier");
    assertThatThrownBy(() -> Exporter.write(DASHBOARD, PAGE.withDpi(2400), Optional.empty(), file))
        .hasMessageContaining("40 million pixels");
    assertThatThrownBy(() -> Exporter.write(DASHBOARD, PAGE, Optional.empty(), file, () -> true))
        .isInstanceOf(CancellationException.class);
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void typeIsSizedForTheFinalWidth() {
    Figure chart = Chart.builder("", Axis.linear("x"), Axis.linear("y")).build();
    assertThat(Preset.COLUMN.page(chart).style()).isEqualTo(Style.JOURNAL);
    assertThat(Preset.COLUMN.page(DASHBOARD).style().fontSize()).isEqualTo(7);
    assertThat(Preset.DOUBLE_COLUMN.page(DASHBOARD).style()).isEqualTo(Style.JOURNAL);
    Page slide = Preset.SLIDE.page(chart);
    assertThat(List.of(slide.pixelWidth(), slide.pixelHeight())).containsExactly(1920, 1080);
    assertThat(slide.style()).isEqualTo(new Style(false, 20, 2.5));
    assertThat(new Color(slide.withDark(true).render(chart).getRGB(1919, 1079)))
        .isEqualTo(Style.SCREEN.withDark(true).color(Ink.BACKGROUND));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"86mm|86 mm", "8,6 CM|8.6 cm", "4in x 3in|4 × 3 in", "1600x900|1600 × 900 px"})
  void aSizeIsReadAsTyped(String typed, String text) {
    assertThat(Size.parse(typed).text()).isEqualTo(text);
    assertThat(Size.parse(text)).isEqualTo(Size.parse(typed));
  }

  @Test
  void aDamagedSizeIsReadOrRefused() {
    Fuzz.run(
        List.of("86mm", "12x8cm", "1600 × 900 px"),
        text ->
            assertThat(
                    PageSetup.of(Preset.COLUMN)
                        .withSize(Size.parse(text))
                        .page(DASHBOARD)
                        .style()
                        .fontSize())
                .isPositive());
  }

  private Path write(Figure figure, String ending) {
    Path file = folder.resolve("figure." + ending);
    Exporter.write(figure, PAGE, Optional.of(Slide.of(SCENARIO)), file);
    return file;
  }

  private static Document xml(Path file) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(file.toFile());
  }

  private static List<CSVRecord> csv(Path file) throws IOException {
    try (CSVParser parser = CSVParser.parse(TextFiles.read(file), CSVFormat.RFC4180)) {
      return parser.getRecords();
    }
  }
}
