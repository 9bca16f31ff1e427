package org.groverscope.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.support.Markup;

/**
 * A figure made of others in rows, lettered (a), (b)… in reading order. Panels may be nested, and
 * the lettering still runs along the rows.
 *
 * <pre>{@code
 * Panels.builder("Echo").row(naive, echo).row(0.6, Panel.of(success).titled()).build();
 * }</pre>
 */
public final class Panels implements Figure {
  /** The room between the panels of a row, in font sizes; between rows it is half of this. */
  static final double GUTTER = 1.1;

  /** A journal's double column in 8-point type, in font sizes. */
  private static final double USUAL_WIDTH = 63;

  private static final double HEADER = 1.5;

  private final String title;
  private final List<Row> rows;
  private final double aspect;

  /** Panels side by side, with their share of the height against the other rows. */
  public record Row(double height, List<Panel> panels) {}

  Panels(String title, List<Row> rows, double aspect) {
    this.title = title;
    this.rows = List.copyOf(rows);
    this.aspect = aspect;
  }

  public static Builder builder(String title) {
    return new Builder(title);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String description() {
    return lettered().panels().stream()
        .map(panel -> (tag(panel) + " " + panel.figure().description()).strip())
        .collect(Collectors.joining(" "));
  }

  @Override
  public double aspect() {
    return aspect;
  }

  /** How many plots a figure holds, those of nested panels included; at least one. */
  public static int countOf(Figure figure) {
    if (figure instanceof CaptionedFigure captioned) {
      return countOf(captioned.figure());
    }
    return figure instanceof Panels all
        ? Math.max(1, all.panels().stream().mapToInt(panel -> countOf(panel.figure())).sum())
        : 1;
  }

  /** The same arrangement of other panels. */
  public Panels map(UnaryOperator<Panel> change) {
    return new Panels(
        title,
        rows.stream()
            .map(row -> new Row(row.height(), row.panels().stream().map(change).toList()))
            .toList(),
        aspect);
  }

  /** From the top down, with every panel's letter settled. */
  public List<Row> rows() {
    return lettered().rows;
  }

  @Override
  public Panels reflowed(double ems) {
    return reflowed(ems, USUAL_WIDTH);
  }

  /**
   * Like {@link #reflowed(double)}, for panels that were laid out for another width than a double
   * column.
   */
  public Panels reflowed(double ems, double designed) {
    return ems < designed ? new Reflow(ems, designed, designed / aspect).of(this) : this;
  }

  /** That of its most crowded row. */
  @Override
  public double leastWidth() {
    return rows.stream()
        .mapToDouble(
            row ->
                row.panels().stream()
                        .mapToDouble(panel -> panel.figure().leastWidth() + GUTTER)
                        .sum()
                    - GUTTER)
        .max()
        .orElse(0);
  }

  /** As they were built, so that their letters still follow from their places. */
  List<Row> unsettledRows() {
    return rows;
  }

  @Override
  public boolean isWide() {
    return true;
  }

  /** The panels' tables as one, with each series named after its panel. */
  @Override
  public Table data() {
    List<Table> tables = new ArrayList<>();
    for (Panel panel : lettered().panels()) {
      String prefix = tag(panel).isEmpty() ? Markup.plain(panel.heading()) : tag(panel);
      Table table = panel.figure().data();
      tables.add(
          new Table(
              table.columns(),
              table.rows().stream()
                  .map(row -> new Table.Row((prefix + " " + row.series()).strip(), row.values()))
                  .toList()));
    }
    return Table.merge(tables);
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    double gap = style.em(GUTTER / 2);
    double shares = rows.stream().mapToDouble(Row::height).sum();
    double unit = (area.getHeight() - gap * (rows.size() - 1)) / shares;
    double y = area.getY();
    for (Row row : lettered().rows) {
      double height = unit * row.height();
      drawRow(g, row, new Rectangle2D.Double(area.getX(), y, area.getWidth(), height), style);
      y += height + gap;
    }
  }

  private static void drawRow(Graphics2D g, Row row, Rectangle2D area, Style style) {
    double gap = style.em(GUTTER);
    double shares = row.panels().stream().mapToDouble(Panel::width).sum();
    double unit = (area.getWidth() - gap * (row.panels().size() - 1)) / shares;
    boolean anyHeader = row.panels().stream().anyMatch(Panels::hasHeader);
    double x = area.getX();
    for (Panel panel : row.panels()) {
      double width = unit * panel.width();
      // Figures in a row start level; nested panels bring headers of their own.
      boolean lowered = hasHeader(panel) || (anyHeader && !(panel.figure() instanceof Panels));
      double header = lowered ? style.em(HEADER) : 0;
      if (width > 0 && area.getHeight() > header) {
        drawHeader(g, panel, x, area.getY(), width, style);
        Graphics2D own = (Graphics2D) g.create();
        Rectangle2D body =
            new Rectangle2D.Double(x, area.getY() + header, width, area.getHeight() - header);
        panel.figure().draw(own, body, style);
        own.dispose();
      }
      x += width + gap;
    }
  }

  private static void drawHeader(
      Graphics2D g, Panel panel, double x, double y, double width, Style style) {
    Text tag = Text.of(tag(panel), style.em(1.05)).bold();
    double indent = tag(panel).isEmpty() ? 0 : tag.width() + style.em(0.45);
    double middle = y + style.em(0.65);
    tag.draw(g, x, middle, Text.Anchor.LEFT, style.color(Ink.TEXT));
    Text.of(panel.heading(), style.em(1))
        .fitted(width - indent)
        .draw(g, x + indent, middle, Text.Anchor.LEFT, style.color(Ink.TEXT));
  }

  private static boolean hasHeader(Panel panel) {
    return !tag(panel).isEmpty() || !panel.heading().isEmpty();
  }

  private static String tag(Panel panel) {
    return panel.letter().filter(text -> !text.isEmpty()).map(text -> "(" + text + ")").orElse("");
  }

  /** In reading order, with each bare column of panels taken apart. */
  private List<Panel> panels() {
    return rows.stream()
        .flatMap(
            row ->
                across(
                    row.panels().stream()
                        .map(
                            panel ->
                                panel.figure() instanceof Panels nested && !hasHeader(panel)
                                    ? nested.panels()
                                    : List.of(panel))
                        .toList()))
        .toList();
  }

  /** The first of each column, then the second of each, and so on. */
  static <T> Stream<T> across(List<List<T>> columns) {
    return IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
        .boxed()
        .flatMap(
            depth ->
                columns.stream()
                    .filter(column -> depth < column.size())
                    .map(column -> column.get(depth)));
  }

  private Panels lettered() {
    List<Double> levels = levels(0, 1).toList();
    List<Integer> reading =
        IntStream.range(0, levels.size())
            .boxed()
            .sorted(Comparator.comparing(levels::get))
            .toList();
    return lettered(
        IntStream.range(0, levels.size()).mapToObj(i -> letter(reading.indexOf(i))).iterator());
  }

  /** The row of each panel that needs a letter. The rows of nested panels count as hundredths. */
  private Stream<Double> levels(double first, double step) {
    return IntStream.range(0, rows.size())
        .boxed()
        .flatMap(
            i ->
                rows.get(i).panels().stream()
                    .flatMap(
                        panel ->
                            panel.figure() instanceof Panels nested
                                ? nested.levels(first + i * step, step / 100)
                                : panel.letter().isEmpty()
                                    ? Stream.of(first + i * step)
                                    : Stream.<Double>empty()));
  }

  /** With a letter settled for each panel that has none of its own. */
  private Panels lettered(Iterator<String> letters) {
    List<Row> settled = new ArrayList<>();
    for (Row row : rows) {
      List<Panel> panels = new ArrayList<>();
      for (Panel panel : row.panels()) {
        if (panel.figure() instanceof Panels nested) {
          Optional<String> own = Optional.of(panel.letter().orElse(""));
          panels.add(new Panel(nested.lettered(letters), panel.width(), own, panel.heading()));
        } else {
          panels.add(panel.lettered(panel.letter().orElseGet(letters::next)));
        }
      }
      settled.add(new Row(row.height(), panels));
    }
    return new Panels(title, settled, aspect);
  }

  private static String letter(int index) {
    return Character.toString('a' + index % 26).repeat(1 + index / 26);
  }

  /** Collects the rows, from the top down. */
  public static final class Builder {
    private final String title;
    private final List<Row> rows = new ArrayList<>();
    private OptionalDouble aspect = OptionalDouble.empty();

    private Builder(String title) {
      this.title = title;
    }

    /** A row of height 1, of lettered figures of equal width. */
    public Builder row(Figure... figures) {
      return row(1, Arrays.stream(figures).map(Panel::of).toList());
    }

    /** A row with its share of the height, against the other rows. */
    public Builder row(double height, Panel... panels) {
      return row(height, List.of(panels));
    }

    public Builder row(double height, List<Panel> panels) {
      if (!panels.isEmpty()) {
        rows.add(new Row(height, List.copyOf(panels)));
      }
      return this;
    }

    /** The width over the height of the whole. Without this it follows from the figures' own. */
    public Builder aspect(double widthOverHeight) {
      aspect = OptionalDouble.of(widthOverHeight);
      return this;
    }

    public Panels build() {
      double height = rows.stream().mapToDouble(row -> 1 / naturalAspect(row)).sum();
      return new Panels(title, rows, aspect.orElse(rows.isEmpty() ? 1 : 1 / height));
    }

    /** The figures side by side at one height, with a tenth more of it for their headers. */
    private static double naturalAspect(Row row) {
      return row.panels().stream().mapToDouble(panel -> panel.figure().aspect()).sum() / 1.1;
    }
  }
}
