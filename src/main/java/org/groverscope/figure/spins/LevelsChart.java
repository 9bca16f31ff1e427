package org.groverscope.figure.spins;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.groverscope.figure.Ink;
import org.groverscope.figure.chart.Axis;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.ChartBuilder;
import org.groverscope.figure.chart.Pen;
import org.groverscope.scenario.spins.CentralSpin;
import org.groverscope.support.Notation;

/**
 * P(S_z) of the start state. Each bar keeps the colour of its arrow, so a π pulse is seen to mirror
 * it.
 */
final class LevelsChart {
  static final String TITLE = "The arrows' levels of S_z";

  private LevelsChart() {}

  static Chart of(SpinsMoment now) {
    CentralSpin.Fan fan = now.fan();
    List<CentralSpin.Level> levels = fan.levels();
    double facing = Math.cos(Math.PI * now.halfTurns());
    double outermost = levels.get(levels.size() - 1).imbalance();
    double half = fan.binWidth() > 0 ? 0.46 * fan.binWidth() : outermost / 60;
    double own = now.spins().imbalance(now.subset());
    double reach = 1.08 * Math.max(outermost + half, Math.abs(own));
    double tallest = levels.stream().mapToDouble(CentralSpin.Level::probability).max().orElse(1);
    ChartBuilder chart =
        Chart.builder(
                TITLE,
                Axis.linear("S_z").range(-reach, reach),
                Axis.linear("P(S_z)").range(0, 1.3 * tallest))
            .withoutLegend();
    DoubleUnaryOperator centre =
        s -> facing * (fan.binWidth() > 0 ? fan.binWidth() * Math.rint(s / fan.binWidth()) : s);
    levels.stream()
        .collect(
            Collectors.groupingBy(
                level -> now.colour(level.imbalance()), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (colour, alike) ->
                chart.bars(
                    "Levels",
                    alike.stream()
                        .mapToDouble(level -> centre.applyAsDouble(level.imbalance()) - half)
                        .toArray(),
                    alike.stream()
                        .mapToDouble(level -> centre.applyAsDouble(level.imbalance()) + half)
                        .toArray(),
                    alike.stream().mapToDouble(CentralSpin.Level::probability).toArray(),
                    Pen.of(colour)));
    return chart
        .verticalRule(facing * own, "", Pen.of(Ink.MUTED).dotted())
        .point(
            facing * own, 1.15 * tallest, "the chosen split", Pen.of(Ink.TEXT).open().weight(1.3))
        .description(
            "The start state's %s %s of Sz, %s. The chosen split is at %s."
                .formatted(
                    levels.size(),
                    fan.binWidth() > 0 ? "bins" : "levels",
                    facing < 0 ? "mirrored" : "as they began",
                    Notation.fixed(facing * own, 2)))
        .build();
  }
}
