package org.groverscope.figure.chart;

import java.util.Optional;
import org.groverscope.support.Notation;
import org.groverscope.support.Parameter;

/** An axis with its range settled: the map between values and shares of its length. */
final class Scale {
  /** Ranges are kept inside ±this, and wider than its inverse, so that no arithmetic overflows. */
  private static final double LARGEST = 1e300;

  private static final double DEEPEST_ZOOM = 1e4;

  private final Axis axis;
  private final double min;
  private final double max;
  private final double origin;
  private final double span;

  Scale(Axis axis, double from, double to) {
    Spacing spacing = axis.spacing();
    double low = Math.max(spacing.isLog() ? 1 / LARGEST : -LARGEST, Math.min(from, LARGEST / 2));
    double narrowest = Math.max(1e-11 * Math.abs(low), 1 / LARGEST);
    this.axis = axis;
    this.min = low;
    this.max = Math.max(low + narrowest, Math.min(to, LARGEST));
    this.origin = spacing.forward(min);
    this.span = spacing.forward(max) - origin;
  }

  Axis axis() {
    return axis;
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }

  /** The part of it that lies in the range; the whole of it, if no part does. */
  Scale within(Optional<Parameter.Range> range) {
    double from = Math.max(min, range.map(Parameter.Range::min).orElse(min));
    double to = Math.min(max, range.map(Parameter.Range::max).orElse(max));
    return from < to && (from > min || to < max) ? new Scale(axis, from, to) : this;
  }

  /**
   * A zoomed range after a gesture, kept inside this scale; empty once it is the whole of it.
   *
   * @param shares the new ends, as shares of the present range; they may lie beyond 0 and 1
   */
  Optional<Parameter.Range> moved(Optional<Parameter.Range> present, Parameter.Range shares) {
    if (shares.min() == 0 && shares.max() == 1) {
      return present;
    }
    Spacing spacing = axis.spacing();
    Scale shown = within(present);
    double finest =
        Double.isNaN(axis.finest()) ? span / DEEPEST_ZOOM : spacing.forward(axis.finest());
    double least = Math.max(finest, 1e-9 * Math.abs(shown.origin));
    double wanted = shown.span * (shares.max() - shares.min());
    double length = Math.max(wanted, Math.min(shown.span, least));
    if (length >= span * (1 - 1e-9)) {
      return Optional.empty();
    }
    // At the limit the zoom stops short, and must not drift towards the pointer instead.
    double progress =
        length > wanted && shown.span > wanted ? (shown.span - length) / (shown.span - wanted) : 1;
    double start = shown.origin + progress * shown.span * shares.min();
    start = Math.max(origin, Math.min(origin + span - length, start));
    return Optional.of(
        new Parameter.Range(spacing.inverse(start), spacing.inverse(start + length)));
  }

  /** "P_T from 0 to 1", in markup. */
  String describe() {
    return "%s from %s to %s".formatted(axis.label(), written(min), written(max)).strip();
  }

  /** A value or a stretch under the axis's name; empty where its place stands for nothing. */
  Optional<String> reading(double from, double to) {
    if (axis.isNamed()) {
      return axis.chosenTicks().orElseThrow().stream()
          .filter(tick -> tick.value() >= from && tick.value() <= to)
          .map(Axis.Tick::label)
          .findFirst();
    }
    boolean whole =
        axis.spacing().kind() == Spacing.Kind.INTEGER
            && to - from <= 1
            && Math.abs(Math.IEEEremainder(from / 2 + to / 2, 1)) < 1e-6;
    boolean single = whole || from == to;
    String value =
        whole
            ? Notation.count(Math.round(from / 2 + to / 2))
            : single ? written(from) : written(from) + " to " + written(to);
    return Optional.of(
        axis.label().isEmpty() ? value : axis.label() + (single ? " = " : " from ") + value);
  }

  /** With more digits the deeper the zoom, so that neighbours differ. */
  private String written(double value) {
    boolean phase = axis.spacing().kind() == Spacing.Kind.PHASE;
    int digits =
        3
            + (int)
                Math.max(
                    0, Math.min(10, Math.ceil(Math.log10(Math.abs(value) / (max - min)) - 0.3)));
    return phase ? Notation.number(value / Math.PI, digits) + "π" : Notation.number(value, digits);
  }

  /** 0 at the low end and 1 at the high end. */
  double share(double value) {
    return (axis.spacing().forward(value) - origin) / span;
  }

  double value(double share) {
    return axis.spacing().inverse(origin + share * span);
  }

  boolean contains(double value) {
    return Math.abs(share(value) - 0.5) <= 0.5 + 1e-9;
  }
}
