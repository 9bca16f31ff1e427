package org.groverscope.io.export.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.TypedText;
import org.groverscope.io.export.still.SvgElements;
import org.groverscope.io.export.still.SvgNumbers;
import org.groverscope.support.Markup;

/**
 * Where the views of a figure stand on a web page: as in the figure on a wide screen, and one under
 * another on a phone. Lengths are in font sizes.
 */
public final class WebLayout {
  private static final double HEADING = 1.8;

  /**
   * The width of a phone. A view that is not much wider is scaled to it, and not drawn a second
   * time.
   */
  private static final double NARROW = 25;

  private static final double WIDEST_SCALED = 29;
  private static final double NARROW_HEIGHT = 19;

  private final double width;
  private final double height;
  private final List<Pane> panes = new ArrayList<>();

  /** The HTML before each pane, and after the last. */
  private final List<String> markup = new ArrayList<>();

  /**
   * One view at one size.
   *
   * @param view its place among {@link #views}
   * @param screens "wide", "narrow" or "any"
   */
  record Pane(int view, String screens, double width, double height) {}

  WebLayout(Figure figure) {
    int count = views(figure).size();
    width = count == 1 && !figure.isWide() ? 46 : count <= 2 ? 54 : count <= 4 ? 66 : 78;
    height = width / Math.max(figure.aspect(), count == 1 ? 1.2 : 1.7);
    markup.add("");
    place(figure, "", width, height);
  }

  /** The figures that are no panels themselves, in reading order. */
  public static List<Figure> views(Figure figure) {
    return figure instanceof Panels panels
        ? panels.rows().stream()
            .flatMap(row -> row.panels().stream())
            .flatMap(panel -> views(panel.figure()).stream())
            .toList()
        : List.of(figure);
  }

  /** Markup as HTML. */
  static String html(String markup) {
    StringBuilder html = new StringBuilder();
    for (Markup.Run run : Markup.runs(markup)) {
      html.append(
          switch (run.level()) {
            case BASE ->
                TypedText.pieces(run.text()).stream()
                    .map(SvgElements::inline)
                    .collect(Collectors.joining());
            case SUBSCRIPT -> "<sub>" + SvgElements.escaped(run.text()) + "</sub>";
            case SUPERSCRIPT -> "<sup>" + SvgElements.escaped(run.text()) + "</sup>";
          });
    }
    return html.toString();
  }

  List<Pane> panes() {
    return panes;
  }

  /** With the given element in each pane. */
  String html(List<String> pictures) {
    StringBuilder html =
        new StringBuilder(
            "<div class=\"views\" style=\"--ems:%s;--aspect:%s\">"
                .formatted(SvgNumbers.FINE.of(width), SvgNumbers.FINE.of(width / height)));
    for (int i = 0; i < markup.size(); i++) {
      html.append(markup.get(i)).append(i < pictures.size() ? pictures.get(i) : "");
    }
    return html.append("</div>").toString();
  }

  private void place(Figure figure, String heading, double across, double down) {
    add("<figure style=\"flex-grow:" + SvgNumbers.FINE.of(across) + "\">");
    if (!heading.isEmpty()) {
      add("<figcaption>" + html(heading) + "</figcaption>");
    }
    double room = Math.max(2, heading.isEmpty() ? down : down - HEADING);
    if (figure instanceof Panels panels) {
      placeRows(panels.rows(), across, room);
    } else {
      placeView(figure, Math.max(2, across), room);
    }
    add("</figure>");
  }

  private void placeRows(List<Panels.Row> rows, double across, double down) {
    double heights = rows.stream().mapToDouble(Panels.Row::height).sum();
    for (Panels.Row row : rows) {
      double widths = row.panels().stream().mapToDouble(Panel::width).sum();
      add("<div class=\"row\">");
      for (Panel panel : row.panels()) {
        place(
            panel.figure(),
            panel.heading(),
            across * panel.width() / widths,
            down * row.height() / heights);
      }
      add("</div>");
    }
  }

  private void placeView(Figure figure, double across, double down) {
    int view = panes.isEmpty() ? 0 : panes.get(panes.size() - 1).view() + 1;
    if (across <= WIDEST_SCALED && across >= down) {
      addPane(new Pane(view, "any", across, down));
    } else {
      double reflowed = figure.reflowed(NARROW).aspect();
      double tall =
          reflowed == figure.aspect()
              ? Math.min(down, Math.max(NARROW_HEIGHT, NARROW / reflowed))
              : NARROW / reflowed;
      addPane(new Pane(view, "wide", across, down));
      addPane(new Pane(view, "narrow", NARROW, tall));
    }
  }

  private void addPane(Pane pane) {
    panes.add(pane);
    markup.add("");
  }

  private void add(String html) {
    markup.set(markup.size() - 1, markup.get(markup.size() - 1) + html);
  }
}
