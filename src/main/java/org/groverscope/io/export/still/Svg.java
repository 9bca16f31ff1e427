package org.groverscope.io.export.still;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.groverscope.figure.Recording;
import org.groverscope.io.CarriedScenario;
import org.groverscope.io.export.font.EmbeddedFont;
import org.groverscope.io.export.page.Page;

/** A figure as SVG, with its font inside it. */
public final class Svg {

  private Svg() {}

  public static void write(Recording drawing, Page page, Metadata about, OutputStream out)
      throws IOException {
    String width = SvgNumbers.FINE.of(page.width());
    String height = SvgNumbers.FINE.of(page.height());
    List<String> lines = new ArrayList<>();
    lines.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    lines.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
            + " width=\"%spt\" height=\"%spt\" viewBox=\"0 0 %s %s\" %s>"
                .formatted(width, height, width, height, SvgElements.INHERITED));
    lines.add("<title>" + SvgElements.escaped(about.title()) + "</title>");
    lines.add("<desc>" + SvgElements.escaped(about.description()) + "</desc>");
    about.scenario().ifPresent(json -> lines.add("<metadata>" + carried(json) + "</metadata>"));
    for (EmbeddedFont font : EmbeddedFont.of(drawing).values()) {
      lines.add("<style>" + font.css() + "</style>");
    }
    lines.addAll(SvgElements.forFile(drawing));
    lines.add("</svg>\n");
    out.write(String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
  }

  /** The element in which {@link CarriedScenario} looks for the JSON. */
  public static String carried(String json) {
    String name = CarriedScenario.ELEMENT.getLocalPart();
    return "<%s xmlns=\"%s\">%s</%s>"
        .formatted(
            name,
            CarriedScenario.ELEMENT.getNamespaceURI(),
            json.lines()
                .map(line -> SvgElements.escaped(line).replace("&quot;", "\""))
                .collect(Collectors.joining("\n")),
            name);
  }
}
