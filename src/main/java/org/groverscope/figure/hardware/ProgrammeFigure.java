package org.groverscope.figure.hardware;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.Dimension;
import org.groverscope.hardware.Frequency;
import org.groverscope.hardware.Programme;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Tolerances;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/**
 * What to set, and how closely: the drive and the ring, and then a row for each atom. Lengths are
 * in ems.
 */
public final class ProgrammeFigure implements Typeset {
  private static final double MARGIN = 0.8;
  private static final double GUTTER = 1.3;
  private static final double ROW = 1.7;
  private static final double HEAD = 3;
  private static final double SMALL = 0.9;

  /** Enough digits to set a frequency well inside its tolerance. */
  private static final int DIGITS = 6;

  /** More atoms than this flow into further blocks, where there is room. */
  private static final int ROWS_A_BLOCK = 12;

  private final Programme programme;
  private final Optional<Tolerances> tolerances;
  private final List<Column> common = new ArrayList<>();
  private final List<Column> perAtom = new ArrayList<>();
  private final String note;

  /** A spare column is left out of a narrow table. */
  private enum Role {
    NAME,
    SPARE,
    PLAIN,
    SETTING
  }

  private record Column(String name, String symbol, Role role, List<String> cells, double width) {
    static Column of(String name, String symbol, Role role, List<String> cells) {
      double widest =
          Stream.concat(Stream.of(symbol), cells.stream())
              .mapToDouble(cell -> Text.of(cell, 1).bold().width())
              .max()
              .orElse(0);
      return new Column(name, symbol, role, cells, Math.max(widest, Text.width(name, SMALL)));
    }
  }

  public ProgrammeFigure(
      Experiment experiment, Programme programme, Optional<Tolerances> tolerances) {
    this.programme = programme;
    this.tolerances = tolerances;
    List<Programme.Atom> atoms = programme.atoms();
    perAtom.add(
        Column.of(
            "Atom",
            "i",
            Role.PLAIN,
            IntStream.rangeClosed(1, atoms.size()).mapToObj(Integer::toString).toList()));
    perAtom.add(
        Column.of(
            "Weight",
            "a_i",
            Role.PLAIN,
            experiment.problem().weights().stream()
                .map(experiment.scenario().scale()::typed)
                .map(ProgrammeFigure::typed)
                .toList()));
    perAtom.add(
        Column.of(
            "",
            "w_i",
            Role.SPARE,
            atoms.stream().map(atom -> Notation.number(atom.weight(), 4)).toList()));
    perAtom.add(
        Column.of(
            "Coupling",
            "J_i/2π",
            Role.SPARE,
            atoms.stream().map(atom -> atom.coupling().toString()).toList()));
    for (Programme.Column column : programme.columns()) {
      perAtom.add(
          Column.of(
              column.name(),
              column.symbol() + "/2π",
              Role.SETTING,
              column.values().stream().map(ProgrammeFigure::precise).toList()));
    }
    tolerances
        .filter(found -> !found.lasers().isEmpty())
        .ifPresent(
            found ->
                perAtom.add(
                    Column.of(
                        "Its power may",
                        "be off by",
                        Role.PLAIN,
                        found.lasers().stream().map(ProgrammeFigure::share).toList())));
    addCommon(experiment);
    note =
        "The drive puts the resonance on the target, W* = %s in units of w."
                .formatted(Notation.number(experiment.target(), 4))
            + (tolerances.isPresent()
                ? " Each error alone, held through a run, costs a tenth of P."
                : "");
  }

  @Override
  public String title() {
    return "What to programme";
  }

  @Override
  public String description() {
    String atoms =
        programme.columns().stream()
            .map(
                column ->
                    column.name()
                        + ", for each atom in turn: "
                        + column.values().stream()
                            .map(Frequency::toString)
                            .collect(Collectors.joining(", "))
                        + ".")
            .collect(Collectors.joining(" "));
    String rest =
        IntStream.range(0, common.get(0).cells().size())
            .mapToObj(
                row ->
                    Markup.plain(
                            common.stream()
                                .map(column -> column.cells().get(row))
                                .collect(Collectors.joining(" ")))
                        + ".")
            .collect(Collectors.joining(" "));
    return rest + " " + atoms;
  }

  @Override
  public void set(Graphics2D g, double ems, Style style) {
    int commonRows = common.get(0).cells().size();
    double top =
        table(
            g,
            common,
            0,
            commonRows,
            MARGIN,
            0,
            Math.min(ems - 2 * MARGIN, 1.25 * width(common)),
            style);
    Text.of(note, style.em(SMALL))
        .wrapped(style.em(ems - 2 * MARGIN))
        .draw(g, style.em(MARGIN), style.em(top + 0.5), Anchor.TOP_LEFT, style.color(Ink.MUTED));
    List<Column> shown = shown(ems);
    double pitch =
        Math.min((ems - 2 * MARGIN + 2 * GUTTER) / blocks(ems), 1.4 * width(shown) + 2 * GUTTER);
    for (int first = 0; first < programme.atoms().size(); first += rows(ems)) {
      int last = Math.min(programme.atoms().size(), first + rows(ems));
      table(
          g,
          shown,
          first,
          last,
          MARGIN + pitch * first / rows(ems),
          top + noteHeight(ems),
          pitch - 2 * GUTTER,
          style);
    }
  }

  @Override
  public double height(double ems) {
    return head(common)
        + HEAD
        + (common.get(0).cells().size() + rows(ems)) * ROW
        + noteHeight(ems)
        + MARGIN;
  }

  @Override
  public double naturalWidth() {
    return (programme.atoms().size() > 2 * ROWS_A_BLOCK ? 2 : 1)
            * 1.3
            * Math.max(width(perAtom), width(common))
        + 2 * MARGIN;
  }

  @Override
  public double leastWidth() {
    return Math.max(width(shown(0)), width(common)) + 2 * MARGIN;
  }

  /**
   * Tolerances are shares of a laser's power, hertz for the drives, and micrometres for the
   * spacing.
   */
  @Override
  public Table data() {
    List<String> names = new ArrayList<>(List.of("atom", "w", "coupling (Hz)", "setting (Hz)"));
    List<Programme.Column> further = programme.columns().subList(1, programme.columns().size());
    further.forEach(column -> names.add(column.name().toLowerCase(Locale.ROOT) + " (Hz)"));
    tolerances.ifPresent(found -> names.addAll(List.of("tolerance below", "tolerance above")));
    List<Table.Row> rows = new ArrayList<>();
    for (Programme.Atom atom : programme.atoms()) {
      int i = rows.size();
      DoubleStream own =
          DoubleStream.of(i + 1, atom.weight(), atom.coupling().hertz(), atom.setting().hertz());
      rows.add(
          row(
              "atoms",
              DoubleStream.concat(
                  own, further.stream().mapToDouble(column -> column.values().get(i).hertz())),
              found ->
                  found.lasers().isEmpty()
                      ? new Tolerances.Margin(Double.NaN, Double.NaN)
                      : found.lasers().get(i)));
    }
    DoubleFunction<DoubleStream> setting =
        value ->
            IntStream.range(0, 4 + further.size()).mapToDouble(i -> i == 3 ? value : Double.NaN);
    rows.add(row("drive", setting.apply(programme.drive().hertz()), Tolerances::drive));
    if (hasTwoDrives()) {
      rows.add(
          row(
              "drive in flipped queries",
              setting.apply(programme.echoDrive().hertz()),
              Tolerances::drive));
    }
    if (tolerances.isPresent()) {
      rows.add(row("spacing (µm)", setting.apply(Double.NaN), Tolerances::spacing));
      rows.add(row("power of all lasers", setting.apply(Double.NaN), Tolerances::allLasers));
    }
    return new Table(names, rows);
  }

  private Table.Row row(
      String series, DoubleStream values, Function<Tolerances, Tolerances.Margin> margin) {
    DoubleStream sides =
        tolerances.map(margin).stream()
            .flatMapToDouble(each -> DoubleStream.of(each.below(), each.above()));
    return Table.Row.of(series, DoubleStream.concat(values, sides).toArray());
  }

  private void addCommon(Experiment experiment) {
    List<String> names = new ArrayList<>(List.of("Drive δ/2π"));
    List<String> values = new ArrayList<>(List.of(precise(programme.drive())));
    if (hasTwoDrives()) {
      names.add("Drive, spins flipped");
      values.add(precise(programme.echoDrive()));
    }
    tolerances.ifPresent(
        found -> {
          List<String> margins =
              new ArrayList<>(
                  Collections.nCopies(
                      names.size(),
                      margin(found.drive(), size -> Dimension.FREQUENCY.format(size, 2))));
          names.addAll(List.of("Spacing r_0", "All lasers' power"));
          values.addAll(
              List.of(
                  Constants.SPACING.format(experiment.platform().value(Constants.SPACING)), ""));
          margins.addAll(
              List.of(
                  margin(found.spacing(), size -> Dimension.LENGTH.format(size, 2)),
                  share(found.allLasers())));
          common.add(Column.of("May be off by", "", Role.PLAIN, margins));
        });
    common.addAll(
        0,
        List.of(
            Column.of("", "", Role.NAME, names), Column.of("Set to", "", Role.SETTING, values)));
  }

  private boolean hasTwoDrives() {
    return !precise(programme.drive()).equals(precise(programme.echoDrive()));
  }

  /** Draws some rows under the columns' heads, and returns where they end. */
  private static double table(
      Graphics2D g,
      List<Column> columns,
      int first,
      int last,
      double left,
      double top,
      double width,
      Style style) {
    double gutter = GUTTER + (width - width(columns)) / (columns.size() - 1);
    double body = top + head(columns);
    double x = left;
    for (Column column : columns) {
      Anchor anchor = column.role() == Role.NAME ? Anchor.LEFT : Anchor.RIGHT;
      double edge = style.em(x + anchor.across() * column.width());
      Text.draw(
          g,
          column.name(),
          edge,
          style.em(top + 0.8),
          anchor,
          style.em(SMALL),
          style.color(Ink.MUTED));
      Text.draw(
          g,
          column.symbol(),
          edge,
          style.em(top + 2.05),
          anchor,
          style.em(SMALL),
          style.color(Ink.MUTED));
      for (int i = first; i < last; i++) {
        Text cell = Text.of(column.cells().get(i), style.em(1));
        (column.role() == Role.SETTING ? cell.bold() : cell)
            .draw(g, edge, style.em(body + (i - first + 0.5) * ROW), anchor, style.color(Ink.TEXT));
      }
      x += column.width() + gutter;
    }
    g.setStroke(style.line(0.5));
    for (int line = 0; line <= last - first; line++) {
      double y = style.em(body + line * ROW);
      g.setColor(style.color(line == 0 ? Ink.MUTED : Ink.GRID));
      g.draw(new Line2D.Double(style.em(left), y, style.em(left + width), y));
    }
    return body + (last - first) * ROW;
  }

  private static double head(List<Column> columns) {
    return columns.stream().allMatch(column -> column.symbol().isEmpty()) ? ROW : HEAD;
  }

  private static double width(List<Column> columns) {
    return columns.stream().mapToDouble(column -> column.width() + GUTTER).sum() - GUTTER;
  }

  private List<Column> shown(double ems) {
    return perAtom.stream()
        .filter(column -> column.role() != Role.SPARE || width(perAtom) + 2 * MARGIN <= ems)
        .toList();
  }

  private int blocks(double ems) {
    int fitting = (int) ((ems - 2 * MARGIN + 2 * GUTTER) / (width(perAtom) + 2 * GUTTER));
    return Math.max(
        1, Math.min(fitting, (programme.atoms().size() + ROWS_A_BLOCK - 1) / ROWS_A_BLOCK));
  }

  private int rows(double ems) {
    return (programme.atoms().size() + blocks(ems) - 1) / blocks(ems);
  }

  private double noteHeight(double ems) {
    return Text.of(note, SMALL).wrapped(ems - 2 * MARGIN).height() + 1.5;
  }

  private static String typed(BigDecimal weight) {
    return weight.precision() > 9
        ? Notation.number(weight.doubleValue(), 4)
        : weight.toPlainString();
  }

  private static String precise(Frequency frequency) {
    return Dimension.FREQUENCY.format(frequency.hertz(), DIGITS);
  }

  private static String share(Tolerances.Margin margin) {
    return margin(margin, size -> Notation.number(100 * size, 2) + "%");
  }

  private static String margin(Tolerances.Margin margin, DoubleFunction<String> format) {
    DoubleFunction<String> side = size -> Double.isFinite(size) ? format.apply(size) : "any";
    return "−" + side.apply(margin.below()) + " / +" + side.apply(margin.above());
  }
}
