package org.groverscope.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.TypedText;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartEdit;
import org.groverscope.figure.chart.ChartEdit.AxisId;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a figure's words, ranges and marks. They add to a file's own edits. */
final class EditOptions {
  @Option(
      names = "--x-label",
      paramLabel = "TEXT",
      description =
          "The label of the first plot's horizontal axis. Any words may have TeX between dollar signs.")
  private @Nullable String xLabel;

  @Option(names = "--y-label", paramLabel = "TEXT", description = "The vertical axis's label.")
  private @Nullable String yLabel;

  @Option(names = "--x-range", paramLabel = "A:B", description = "The ends of the horizontal axis.")
  private @Nullable String xRange;

  @Option(names = "--y-range", paramLabel = "A:B", description = "The ends of the vertical axis.")
  private @Nullable String yRange;

  @Option(
      names = "--hide",
      paramLabel = "MARK[,MARK...]",
      description = "Leave these curves and marks out of every plot: ideal,best-t,peak.")
  private List<String> hidden = new ArrayList<>();

  @Option(
      names = "--rename",
      arity = "2",
      paramLabel = "MARK TEXT",
      hideParamSyntax = true,
      description = "Other words for a legend entry or a mark.")
  private List<String> renamed = new ArrayList<>();

  @Option(
      names = "--playhead",
      description = "Keep the dot at the present step in a still picture.")
  private boolean playhead;

  boolean isUsed() {
    return Stream.of(xLabel, yLabel, xRange, yRange).anyMatch(Objects::nonNull)
        || playhead
        || !hidden.isEmpty()
        || !renamed.isEmpty();
  }

  /** Refuses bad TeX, which can be told before the simulation. */
  void check() {
    Stream.of(Stream.ofNullable(xLabel), Stream.ofNullable(yLabel), renamed.stream())
        .flatMap(texts -> texts)
        .forEach(TypedText::checked);
  }

  FigureEdits over(FigureEdits given, Figure figure) {
    if (!isUsed()) {
      return given;
    }
    List<Chart> charts =
        FigureEdits.partsOf(figure).stream().flatMap(part -> part.chart().stream()).toList();
    if (charts.isEmpty()) {
      throw new InvalidInputException(
          "This picture has no plot with axes, so it can only be given a title.");
    }
    FigureEdits edits = given.with(charts.get(0), edit -> onAxes(charts.get(0), edit));
    for (String list : hidden) {
      // A mark's own name may have commas.
      boolean whole = charts.stream().anyMatch(chart -> markOf(chart, list).isPresent());
      for (String name : whole ? List.of(list) : List.of(list.split(",", -1))) {
        edits = onMark(edits, charts, name, (edit, mark) -> edit.showing(mark, false));
      }
    }
    for (int i = 0; i < renamed.size(); i += 2) {
      String text = renamed.get(i + 1);
      edits = onMark(edits, charts, renamed.get(i), (edit, mark) -> edit.withName(mark, text));
    }
    return playhead
        ? onMark(edits, charts, ChartEdit.PLAYHEAD, (edit, mark) -> edit.withPlayhead(true))
        : edits;
  }

  private ChartEdit onAxes(Chart chart, ChartEdit given) {
    ChartEdit edit = given;
    edit = xLabel == null ? edit : edit.withLabel(AxisId.X, xLabel.isEmpty() ? " " : xLabel);
    edit = yLabel == null ? edit : edit.withLabel(AxisId.Y, yLabel.isEmpty() ? " " : yLabel);
    edit = xRange == null ? edit : edit.withRange(chart, AxisId.X, xRange);
    return yRange == null ? edit : edit.withRange(chart, AxisId.Y, yRange);
  }

  private static FigureEdits onMark(
      FigureEdits given,
      List<Chart> charts,
      String name,
      BiFunction<ChartEdit, String, ChartEdit> change) {
    if (charts.stream().allMatch(chart -> markOf(chart, name).isEmpty())) {
      throw new InvalidInputException(
          "There is no mark %s here. The marks are: %s."
              .formatted(
                  Numbers.quote(name),
                  charts.stream()
                      .flatMap(chart -> chart.marks().stream())
                      .distinct()
                      .collect(Collectors.joining("; "))));
    }
    FigureEdits edits = given;
    for (Chart chart : charts) {
      edits =
          edits.with(
              chart,
              edit -> markOf(chart, name).map(mark -> change.apply(edit, mark)).orElse(edit));
    }
    return edits;
  }

  private static Optional<String> markOf(Chart chart, String name) {
    return chart.marks().stream().filter(mark -> typeable(mark).equals(typeable(name))).findFirst();
  }

  /** So that best-t finds "best T", and gamma=2^-4 finds "γ = 2⁻⁴". */
  private static String typeable(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace('−', '-')
        .replace("γ", "gamma")
        .replace("ρ", "rho")
        .replaceAll("-(?!\\d)|[^\\p{L}\\d.-]", "");
  }
}
