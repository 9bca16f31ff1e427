package org.groverscope.figure.hardware;

import static org.groverscope.figure.hardware.TextTable.GUTTER;
import static org.groverscope.figure.hardware.TextTable.HEAD;
import static org.groverscope.figure.hardware.TextTable.ROW;
import static org.groverscope.figure.hardware.TextTable.SMALL;
import static org.groverscope.figure.hardware.TextTable.head;
import static org.groverscope.figure.hardware.TextTable.width;

import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.figure.hardware.TextTable.Column;
import org.groverscope.figure.hardware.TextTable.Role;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.Dimension;
import org.groverscope.hardware.Frequency;
import org.groverscope.hardware.Programme;
import org.groverscope.hardware.Rydberg;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.lab.Tolerances;
import org.groverscope.support.Markup;
import org.groverscope.support.Notation;

/**
 * What to set, and how closely: the drive and the ring, and then a row for each atom. Lengths are
 * in ems.
 */
public final class ProgrammeFigure implements Typeset {
  private static final double MARGIN = 0.8;

  /** Enough digits to set a frequency well inside its tolerance. */
  private static final int DIGITS = 6;

  /** More atoms than this flow into further blocks, where there is room. */
  private static final int ROWS_A_BLOCK = 12;

  private final Programme programme;
  private final Optional<Tolerances> tolerances;
  private final List<Column> common = new ArrayList<>();
  private final List<Column> perAtom = new ArrayList<>();
  private final List<Rydberg.Position> positions;
  private final String note;

  public ProgrammeFigure(Forecast forecast, Programme programme, Optional<Tolerances> tolerances) {
    Experiment experiment = forecast.experiment();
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
    positions =
        experiment.platform() instanceof Rydberg ring ? ring.positions(atoms.size()) : List.of();
    if (!positions.isEmpty()) {
      perAtom.add(
          Column.of(
              "Position",
              "x, y (µm)",
              Role.PLAIN,
              positions.stream()
                  .map(
                      at ->
                          Notation.fixed(at.x().micrometres(), 2)
                              + ", "
                              + Notation.fixed(at.y().micrometres(), 2))
                  .toList()));
    }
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
                : "")
            + forecast.assumptions().stream()
                .filter(each -> each.state() != Assumption.State.HOLDS)
                .map(each -> "\n" + each.reason())
                .collect(Collectors.joining());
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
    return rest + " " + atoms + " " + Markup.plain(note).replace('\n', ' ');
  }

  @Override
  public void set(Graphics2D g, double ems, Style style) {
    int commonRows = common.get(0).cells().size();
    double top =
        TextTable.draw(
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
      TextTable.draw(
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

  @Override
  public Table data() {
    return new ProgrammeData(programme, tolerances, positions).table(hasTwoDrives());
  }

  private void addCommon(Experiment experiment) {
    DoubleFunction<String> hertz = size -> Dimension.FREQUENCY.format(size, 2);
    String drive = tolerances.map(found -> margin(found.drive(), hertz)).orElse("");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Drive's detuning", precise(programme.drive()), drive));
    if (hasTwoDrives()) {
      rows.add(List.of("Drive, spins flipped", precise(programme.echoDrive()), drive));
    }
    programme.shared().forEach(each -> rows.add(List.of(each.name(), precise(each.value()), "")));
    tolerances.ifPresent(
        found -> {
          rows.add(List.of("Dressing laser's frequency", "", margin(found.dressing(), hertz)));
          rows.add(List.of("All lasers' power", "", share(found.allLasers())));
          found
              .secondPulse()
              .ifPresent(
                  margin ->
                      rows.add(List.of("Second pulse's power", "the first's", share(margin))));
          rows.add(
              List.of(
                  "Ring radius r_0",
                  Constants.SPACING.format(experiment.platform().value(Constants.SPACING)),
                  margin(found.spacing(), size -> Dimension.LENGTH.format(size, 2))));
        });
    IntFunction<List<String>> cells = column -> rows.stream().map(row -> row.get(column)).toList();
    common.add(Column.of("", "", Role.NAME, cells.apply(0)));
    common.add(Column.of("Set to", "", Role.SETTING, cells.apply(1)));
    if (tolerances.isPresent()) {
      common.add(Column.of("May be off by", "", Role.PLAIN, cells.apply(2)));
    }
  }

  private boolean hasTwoDrives() {
    return !precise(programme.drive()).equals(precise(programme.echoDrive()));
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
    BiFunction<String, Double, String> side =
        (sign, size) ->
            size.isNaN() ? "unknown" : sign + (size.isInfinite() ? "any" : format.apply(size));
    return side.apply("−", margin.below()) + " / " + side.apply("+", margin.above());
  }
}
