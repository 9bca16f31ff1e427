package org.groverscope.io.export.font;

import java.awt.geom.Path2D;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.groverscope.figure.Typeface;

/**
 * A TrueType font of just the characters that a file uses, made from the outlines that figures
 * draw. Inter's own file will not do: PDFBox cannot embed its kind of outline, and it lacks signs
 * such as ⟩.
 */
public final class TrueType {
  static final int UNITS = 2048;

  private static final int ASCENT = 1984;
  private static final int DESCENT = 494;

  /** What fits the 16-bit length of a kerning table. */
  private static final int MOST_PAIRS = 8000;

  private final EmbeddedFont font;
  private final int[] characters;
  private final List<Glyph> glyphs = new ArrayList<>();

  private TrueType(EmbeddedFont font) {
    this.font = font;
    characters = font.characters();
    glyphs.add(new Glyph(new Path2D.Float(), 0.5));
    for (int character : characters) {
      glyphs.add(new Glyph(font.face().glyph(character), font.face().advance(character)));
    }
  }

  public static byte[] of(EmbeddedFont font) {
    return new TrueType(font).file();
  }

  private byte[] file() {
    FontTable outlines = new FontTable();
    FontTable offsets = new FontTable().ints(0);
    FontTable metrics = new FontTable();
    for (Glyph glyph : glyphs) {
      offsets.ints(outlines.bytes(glyph.data()).padded().size());
      metrics.shorts(glyph.advance(), glyph.box().x);
    }
    Map<String, FontTable> tables =
        new TreeMap<>(
            Map.of(
                "OS/2",
                properties(),
                "cmap",
                characterMap(),
                "glyf",
                outlines,
                "head",
                head(),
                "hhea",
                horizontalHead(),
                "hmtx",
                metrics,
                "loca",
                offsets,
                "maxp",
                limits(),
                "name",
                names(),
                "post",
                postScript()));
    kerning().ifPresent(table -> tables.put("kern", table));

    FontTable file =
        new FontTable().ints(0x10000).shorts(tables.size()).searchHints(tables.size(), 16);
    FontTable body = new FontTable();
    int start = 12 + 16 * tables.size();
    int headAt = 0;
    for (Map.Entry<String, FontTable> entry : tables.entrySet()) {
      FontTable table = entry.getValue();
      headAt = entry.getKey().equals("head") ? start + body.size() : headAt;
      file.bytes(entry.getKey().getBytes(StandardCharsets.US_ASCII))
          .ints(table.checksum(), start + body.size(), table.size());
      body.bytes(table.toArray()).padded();
    }
    file.bytes(body.toArray());
    return ByteBuffer.wrap(file.toArray()).putInt(headAt + 8, 0xB1B0AFBA - file.checksum()).array();
  }

  private FontTable head() {
    java.awt.Rectangle all =
        glyphs.stream().map(Glyph::box).reduce(java.awt.Rectangle::union).orElseThrow();
    return new FontTable()
        .ints(0x10000, 0x10000, 0, 0x5F0F3CF5)
        .shorts(3, UNITS)
        .ints(0, 0, 0, 0)
        .shorts(all.x, all.y, all.x + all.width, all.y + all.height)
        .shorts(font.face() == Typeface.ITALIC ? 2 : 0, 6, 2, 1, 0);
  }

  private FontTable horizontalHead() {
    int widest = most(Glyph::advance);
    return new FontTable()
        .ints(0x10000)
        .shorts(ASCENT, -DESCENT, 0, widest, 0, 0, widest, 1, 0, 0, 0, 0, 0, 0, 0, glyphs.size());
  }

  private FontTable limits() {
    return new FontTable()
        .ints(0x10000)
        .shorts(
            glyphs.size(),
            most(Glyph::points),
            most(Glyph::contours),
            0,
            0,
            2,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0);
  }

  /**
   * OS/2, version 4. Its embedding rights are 0: the font may be installed, and its text edited.
   */
  private FontTable properties() {
    int last = characters.length - 1;
    return new FontTable()
        .shorts(4, UNITS / 2, font.weight(), 5, 0)
        .shorts(1475, 1475, 0, 389, 1475, 1475, 0, 778, 140, 670, 0)
        .bytes(new byte[10])
        .ints(3, 0, 0, 0)
        .bytes("NONE".getBytes(StandardCharsets.US_ASCII))
        .shorts(
            font.face() == Typeface.ITALIC ? 1 : 0x40,
            Math.min(0xFFFF, characters[0]),
            Math.min(0xFFFF, characters[last]))
        .shorts(ASCENT, -DESCENT, 0, ASCENT, DESCENT)
        .ints(1, 0)
        .shorts(1118, 1490, 0, ' ', 2);
  }

  /** Format 4, which every system reads, and format 12, which reaches past 16 bits. */
  private FontTable characterMap() {
    int[] ends =
        IntStream.concat(IntStream.of(characters).filter(c -> c < 0xFFFF), IntStream.of(0xFFFF))
            .toArray();
    int count = ends.length;
    FontTable narrow =
        new FontTable()
            .shorts(4, 16 + 8 * count, 0, 2 * count)
            .searchHints(count, 2)
            .shorts(ends)
            .shorts(0)
            .shorts(ends)
            .shorts(
                IntStream.range(0, count).map(i -> i == count - 1 ? 1 : i + 1 - ends[i]).toArray())
            .shorts(new int[count]);
    FontTable wide =
        new FontTable().shorts(12, 0).ints(16 + 12 * characters.length, 0, characters.length);
    for (int i = 0; i < characters.length; i++) {
      wide.ints(characters[i], characters[i], i + 1);
    }
    return new FontTable()
        .shorts(0, 2, 3, 1)
        .ints(20)
        .shorts(3, 10)
        .ints(20 + narrow.size())
        .bytes(narrow.toArray())
        .bytes(wide.toArray());
  }

  private Optional<FontTable> kerning() {
    FontTable pairs = new FontTable();
    List<EmbeddedFont.Pair> kerned =
        font.pairs().filter(pair -> units(pair) != 0).limit(MOST_PAIRS).toList();
    kerned.forEach(pair -> pairs.shorts(glyphOf(pair.left()), glyphOf(pair.right()), units(pair)));
    return kerned.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new FontTable()
                .shorts(0, 1, 0, 14 + pairs.size(), 1, kerned.size())
                .searchHints(kerned.size(), 6)
                .bytes(pairs.toArray()));
  }

  private FontTable names() {
    String name = font.face().postScriptName();
    List<String> texts =
        List.of(
            "From Inter, © The Inter Project Authors, under the SIL Open Font License 1.1",
            EmbeddedFont.FAMILY,
            name.substring(name.indexOf('-') + 1),
            name,
            name,
            "Version 1.0",
            name);
    FontTable table = new FontTable().shorts(0, texts.size(), 6 + 12 * texts.size());
    FontTable strings = new FontTable();
    for (int id = 0; id < texts.size(); id++) {
      byte[] text = texts.get(id).getBytes(StandardCharsets.UTF_16BE);
      table.shorts(3, 1, 0x409, id, text.length, strings.size());
      strings.bytes(text);
    }
    return table.bytes(strings.toArray());
  }

  private static FontTable postScript() {
    return new FontTable().ints(0x30000, 0).shorts(-300, 140).ints(0, 0, 0, 0, 0);
  }

  private int units(EmbeddedFont.Pair pair) {
    return (int) Math.round(UNITS * font.kerning(pair.left(), pair.right()));
  }

  private int glyphOf(int character) {
    return 1 + Arrays.binarySearch(characters, character);
  }

  private int most(ToIntFunction<Glyph> measure) {
    return glyphs.stream().mapToInt(measure).max().orElseThrow();
  }
}
