package org.groverscope.figure.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * An axis with its label in markup: {@code Axis.linear("P_T").range(0, 1)}. An end that is not
 * fixed follows the data; rules, spans and notes never move it.
 */
public final class Axis {
  private final String label;
  private final Spacing spacing;
  private final double min;
  private final double max;
  private final List<Double> included;
  private final double finest;
  private final Optional<List<Tick>> ticks;

  /** A labelled place on an axis. */
  public record Tick(double value, String label) {}

  private Axis(
      String label,
      Spacing spacing,
      double min,
      double max,
      List<Double> included,
      double finest,
      Optional<List<Tick>> ticks) {
    this.finest = finest;
    this.label = label;
    this.spacing = spacing;
    this.min = min;
    this.max = max;
    this.included = included;
    this.ticks = ticks;
  }

  public static Axis linear(String label) {
    return of(label, Spacing.Kind.LINEAR, 1);
  }

  /** Linear, with ticks at whole numbers only. */
  public static Axis integer(String label) {
    return of(label, Spacing.Kind.INTEGER, 1);
  }

  /** Radians, with ticks at multiples and fractions of π. */
  public static Axis phase(String label) {
    return of(label, Spacing.Kind.PHASE, 1);
  }

  public static Axis log2(String label) {
    return of(label, Spacing.Kind.LOG2, 1);
  }

  public static Axis log10(String label) {
    return of(label, Spacing.Kind.LOG10, 1);
  }

  /** Linear within the given distance of zero, and logarithmic to either side. */
  public static Axis symmetricLog(String label, double linearWithin) {
    boolean usable = linearWithin > 0 && Double.isFinite(linearWithin);
    return usable ? of(label, Spacing.Kind.SYMMETRIC_LOG, linearWithin) : linear(label);
  }

  /** Fixes both ends. An end that the axis cannot show, such as NaN, follows the data instead. */
  public Axis range(double from, double to) {
    return new Axis(label, spacing, from, to, included, finest, ticks);
  }

  Axis labelled(String markup) {
    return new Axis(markup, spacing, min, max, included, finest, ticks);
  }

  public Axis from(double value) {
    return range(value, max);
  }

  public Axis to(double value) {
    return range(min, value);
  }

  /** Makes the ends that follow the data take in these values too. */
  public Axis including(double... values) {
    return new Axis(
        label, spacing, min, max, DoubleStream.of(values).boxed().toList(), finest, ticks);
  }

  /** The shortest stretch that is worth zooming into. Without this it is 1/10 000 of the axis. */
  public Axis resolving(double stretch) {
    return new Axis(label, spacing, min, max, included, stretch, ticks);
  }

  /** Replaces the automatic ticks. Labels that would collide are left out. */
  public Axis ticks(List<Tick> chosen) {
    return new Axis(label, spacing, min, max, included, finest, Optional.of(List.copyOf(chosen)));
  }

  /** Whether its places stand for the names of its ticks, and not for numbers. */
  boolean isNamed() {
    return ticks.isPresent() && spacing.kind() == Spacing.Kind.LINEAR;
  }

  boolean hasFixedStart() {
    return spacing.canShow(min);
  }

  /** NaN unless it was given. */
  double finest() {
    return finest;
  }

  public String label() {
    return label;
  }

  Spacing spacing() {
    return spacing;
  }

  Optional<List<Tick>> chosenTicks() {
    return ticks;
  }

  /** Settles the range, given what the layers reach on this axis. */
  Scale resolve(Extent data) {
    included.forEach(data::add);
    boolean fixedLow = spacing.canShow(min);
    boolean fixedHigh = spacing.canShow(max) && !(fixedLow && max <= min);
    if (fixedLow) {
      data.add(min);
    }
    if (fixedHigh) {
      data.add(max);
    }
    double least = fixedLow ? min : data.min();
    double most = fixedHigh ? max : data.max();
    double low = spacing.forward(least);
    double high = spacing.forward(most);
    double margin = data.margin() * (high - low);
    if (!(high - low > 1e-12 * Math.abs(high))) {
      margin = spacing.isLog() || high == 0 ? 1 : Math.abs(high) / 2;
    }
    // Data that stops at zero keeps zero as its edge.
    boolean holdLow = fixedLow || (least == 0 && !fixedHigh);
    boolean holdHigh = fixedHigh || (most == 0 && least < 0);
    return new Scale(
        this,
        holdLow || margin == 0 ? least : spacing.inverse(low - margin),
        holdHigh || margin == 0 ? most : spacing.inverse(high + margin));
  }

  private static Axis of(String label, Spacing.Kind kind, double linearWithin) {
    return new Axis(
        label,
        new Spacing(kind, linearWithin),
        Double.NaN,
        Double.NaN,
        List.of(),
        kind == Spacing.Kind.INTEGER ? 2 : Double.NaN,
        Optional.empty());
  }
}
