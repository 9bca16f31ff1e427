package org.groverscope.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Text;
import org.groverscope.figure.Typeface;
import org.groverscope.io.export.font.EmbeddedFont;
import org.groverscope.io.export.font.TrueType;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.page.Preset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

class RealTextTest {
  private static final List<String> LINES =
      List.of(
          "|ψ_0⟩ at γ = 2^{−k}",
          "AVATAR Φ(S_z) ≪ π",
          "Re √N c, x\u0304",
          "S_z^2 ∝ T_{opt}",
          "<b> & \"co\" 𝛾");
  private static final Figure WORDS =
      new Drawn(
          "Words",
          (g, style) -> {
            for (int i = 0; i < LINES.size(); i++) {
              Text.of(LINES.get(i), 16)
                  .draw(
                      g,
                      170,
                      20 + 25 * i,
                      i % 2 == 0 ? Text.Anchor.CENTER : Text.Anchor.RIGHT,
                      Color.BLACK);
            }
            Text.of("Upwards", 16)
                .bold()
                .rotated(Math.PI / 2)
                .drawHaloed(g, 15, 80, Text.Anchor.CENTER, Color.BLACK, Color.WHITE);
          });
  private static final PageSetup SETUP = PageSetup.of(Preset.COLUMN).withDpi(288);

  @TempDir Path folder;

  @Test
  @EnabledOnOs(OS.LINUX)
  void popplerFindsTheWordsOfAPdfInEmbeddedFonts() {
    Path file = write(SETUP, "pdf");
    assertThat(Programs.run("pdftotext", "-raw", file, "-").replaceAll("\\s", ""))
        .contains("|ψ0⟩atγ=2−k", "AVATARΦ(Sz)≪π", "Re√Nc", "∝Topt", "<b>&\"co\"𝛾")
        .containsOnlyOnce("Upwards");
    assertThat(Programs.run("pdffonts", file).lines().skip(2))
        .hasSize(2)
        .allMatch(font -> font.matches(".*Inter-\\w+ +CID TrueType .* yes yes yes .*"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @EnabledOnOs(OS.LINUX)
  void popplerDrawsEachCharacterWhereWeDo(boolean outlines) throws IOException {
    Path file = write(SETUP.with(PageSetup.Option.OUTLINES, outlines), "pdf");
    Programs.run("pdftoppm", "-r", 288, "-png", "-singlefile", file, folder.resolve("drawn"));
    assertLooksRight(folder.resolve("drawn.png"));
  }

  @Test
  void anSvgHasOneTextForEachLine() throws Exception {
    Path file = write(SETUP, "svg");
    NodeList texts =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()))
        .containsExactly(
            "|ψ0⟩ at γ = 2−k",
            "AVATAR Φ(Sz) ≪ π",
            "Re √N c, x",
            "Sz2 ∝ Topt",
            "<b> & \"co\" 𝛾",
            "Upwards");
    assertThat(file).content().contains("@font-face{font-family:Inter;font-weight:600");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void outlinesNeedNoFont() throws IOException {
    PageSetup outlined = SETUP.with(PageSetup.Option.OUTLINES, true);
    assertThat(Programs.run("pdffonts", write(outlined, "pdf")).lines()).hasSize(2);
    Path file = write(outlined, "svg");
    assertThat(file).content().doesNotContain("<text", "@font-face");
    Programs.run("rsvg-convert", "-d", 288, "-p", 288, "-o", folder.resolve("drawn.png"), file);
    assertLooksRight(folder.resolve("drawn.png"));
  }

  @ParameterizedTest
  @EnumSource(Typeface.class)
  void theEmbeddedFontHasTheShapesAndWidthsOfTheScreen(Typeface face) throws Exception {
    String text = "Agψ⟩√≳8%";
    EmbeddedFont embedded = new EmbeddedFont(face);
    embedded.add(text);
    Font font =
        Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(TrueType.of(embedded)))
            .deriveFont(1000f);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      GlyphVector glyph =
          font.createGlyphVector(new FontRenderContext(null, true, true), new char[] {c});
      assertThat(glyph.getGlyphPosition(1).getX()).isCloseTo(1000 * face.advance(c), within(0.5));
      Area astray = new Area(glyph.getOutline());
      java.awt.Shape expected =
          AffineTransform.getScaleInstance(1000, 1000).createTransformedShape(face.glyph(c));
      astray.exclusiveOr(new Area(expected));
      astray.subtract(new Area(new BasicStroke(3).createStrokedShape(expected)));
      assertThat(astray.isEmpty()).as("%s is within 0.0015 of its size", c).isTrue();
    }
  }

  private void assertLooksRight(Path picture) throws IOException {
    Page page = SETUP.page(WORDS);
    BufferedImage expected = page.render(WORDS);
    double ink = Pictures.difference(page.render(Panels.builder("").build()), expected);
    assertThat(Pictures.difference(ImageIO.read(picture.toFile()), expected)).isLessThan(ink / 4);
  }

  private Path write(PageSetup setup, String ending) {
    Path file = folder.resolve("words." + ending);
    Exporter.write(WORDS, setup.page(WORDS), Optional.empty(), file);
    return file;
  }
}
