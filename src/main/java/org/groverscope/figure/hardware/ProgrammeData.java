package org.groverscope.figure.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groverscope.figure.Table;
import org.groverscope.hardware.Programme;
import org.groverscope.hardware.Rydberg;
import org.groverscope.scenario.lab.Tolerances;
import org.groverscope.support.Markup;

/** A programme with all its digits, for CSV. */
record ProgrammeData(
    Programme programme, Optional<Tolerances> tolerances, List<Rydberg.Position> positions) {
  private static final Tolerances.Margin UNKNOWN = new Tolerances.Margin(Double.NaN, Double.NaN);

  /**
   * Tolerances are shares of a laser's power, hertz for the frequencies, and micrometres for the
   * ring's radius.
   */
  Table table(boolean twoDrives) {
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
              found -> found.lasers().isEmpty() ? UNKNOWN : found.lasers().get(i)));
    }
    DoubleFunction<DoubleStream> setting =
        value ->
            IntStream.range(0, 4 + further.size()).mapToDouble(i -> i == 3 ? value : Double.NaN);
    rows.add(row("drive", setting.apply(programme.drive().hertz()), Tolerances::drive));
    if (twoDrives) {
      rows.add(
          row(
              "drive in flipped queries",
              setting.apply(programme.echoDrive().hertz()),
              Tolerances::drive));
    }
    if (tolerances.isPresent()) {
      rows.add(row("spacing (µm)", setting.apply(Double.NaN), Tolerances::spacing));
      rows.add(row("power of all lasers", setting.apply(Double.NaN), Tolerances::allLasers));
      tolerances
          .get()
          .secondPulse()
          .ifPresent(
              margin ->
                  rows.add(
                      row(
                          "power of the second pulse",
                          setting.apply(Double.NaN),
                          found -> margin)));
      rows.add(row("dressing laser's frequency", setting.apply(Double.NaN), Tolerances::dressing));
    }
    for (Programme.Shared each : programme.shared()) {
      rows.add(
          row(Markup.plain(each.name()), setting.apply(each.value().hertz()), found -> UNKNOWN));
    }
    if (!positions.isEmpty()) {
      names.addAll(List.of("x (µm)", "y (µm)"));
      for (int i = 0; i < rows.size(); i++) {
        DoubleStream place =
            i < positions.size()
                ? DoubleStream.of(
                    positions.get(i).x().micrometres(), positions.get(i).y().micrometres())
                : DoubleStream.of(Double.NaN, Double.NaN);
        DoubleStream before = rows.get(i).values().stream().mapToDouble(Double::doubleValue);
        rows.set(
            i, Table.Row.of(rows.get(i).series(), DoubleStream.concat(before, place).toArray()));
      }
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
}
