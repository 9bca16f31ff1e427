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
import org.groverscope.scenario.lab.Tolerances;
import org.groverscope.support.Markup;

/** A programme with all its digits, for CSV. */
record ProgrammeData(Programme programme, Optional<Tolerances> tolerances) {
  /**
   * Tolerances are shares of a laser's power, hertz for the drives, and micrometres for the
   * spacing.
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
              found ->
                  found.lasers().isEmpty()
                      ? new Tolerances.Margin(Double.NaN, Double.NaN)
                      : found.lasers().get(i)));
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
    }
    for (Programme.Shared each : programme.shared()) {
      rows.add(
          row(
              Markup.plain(each.name()),
              setting.apply(each.value().hertz()),
              found -> new Tolerances.Margin(Double.NaN, Double.NaN)));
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
